/**
 * What is cut when the year differs from the plan. There are two cutters, one by crew and one by system. Each has a policy for the
 * volumes, which either follows the targets or asks a replanner.
 */
@NullMarked
package dev.forecut.simulator.cutting;

import org.jspecify.annotations.NullMarked;
