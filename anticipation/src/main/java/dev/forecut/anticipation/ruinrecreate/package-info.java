/** Ruin and recreate over routes, for any fleet. It finds schedules and proves nothing. */
@NullMarked
package dev.forecut.anticipation.ruinrecreate;

import org.jspecify.annotations.NullMarked;
