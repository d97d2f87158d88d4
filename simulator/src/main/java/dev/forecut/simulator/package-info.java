/** Plays a plan through a scenario, period by period. The flows follow five rules, or a dispatcher that it asks. */
@NullMarked
package dev.forecut.simulator;

import org.jspecify.annotations.NullMarked;
