/** Simulated annealing over routes, for any fleet. It finds schedules and proves nothing. */
@NullMarked
package dev.forecut.anticipation.anneal;

import org.jspecify.annotations.NullMarked;
