/** Gives a schedule its dates and times. */
@NullMarked
package dev.forecut.anticipation.calendar;

import org.jspecify.annotations.NullMarked;
