/** An exact search for small teams, period by period, guided by a lower bound on the cost to go. */
@NullMarked
package dev.forecut.anticipation.beam;

import org.jspecify.annotations.NullMarked;
