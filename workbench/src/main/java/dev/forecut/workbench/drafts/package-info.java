/** Drafts, the edits that can be made to them, and their files. */
@NullMarked
package dev.forecut.workbench.drafts;

import org.jspecify.annotations.NullMarked;
