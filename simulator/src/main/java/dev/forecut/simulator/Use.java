package dev.forecut.simulator;

import org.jspecify.annotations.Nullable;

/**
 * A way to use a lot at a mill.
 *
 * @param line the line that takes the logs, or null to process them
 * @param m3 how much can go this way before its value changes
 */
record Use(int lot, OrderBook.@Nullable Line line, double valuePerM3, double m3) {}
