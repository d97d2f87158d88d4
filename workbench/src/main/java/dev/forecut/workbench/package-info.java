/** One planner's work on one case: the draft that is shown, its price, and the work that runs behind it. */
@NullMarked
package dev.forecut.workbench;

import org.jspecify.annotations.NullMarked;
