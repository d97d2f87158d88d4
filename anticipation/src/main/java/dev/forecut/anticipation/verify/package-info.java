/** Checks a schedule against the case. It uses nothing from the methods that make schedules. */
@NullMarked
package dev.forecut.anticipation.verify;

import org.jspecify.annotations.NullMarked;
