/** For targets that do not fit: the schedule that leaves least uncut, and the causes. */
@NullMarked
package dev.forecut.anticipation.shortfall;

import org.jspecify.annotations.NullMarked;
