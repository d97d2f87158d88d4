/** The table of what each crew can do, and at what rate and cost. */
@NullMarked
package dev.forecut.core.operations;

import org.jspecify.annotations.NullMarked;
