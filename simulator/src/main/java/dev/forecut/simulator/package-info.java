/** Replays a plan in a scenario, period by period, with the rules of a dispatcher and no solver. */
@NullMarked
package dev.forecut.simulator;

import org.jspecify.annotations.NullMarked;
