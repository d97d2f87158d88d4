/** What the page draws from. {@code types.js} describes it from the other side. */
@NullMarked
package dev.forecut.workbench.view;

import org.jspecify.annotations.NullMarked;
