/** The fewest machine-periods to hire for a set of targets. */
@NullMarked
package dev.forecut.anticipation.contracts;

import org.jspecify.annotations.NullMarked;
