/** Turns routes into a schedule: who is where in which round, and who cuts how much. */
@NullMarked
package dev.forecut.anticipation.work;

import org.jspecify.annotations.NullMarked;
