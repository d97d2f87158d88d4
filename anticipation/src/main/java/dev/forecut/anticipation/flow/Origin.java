package dev.forecut.anticipation.flow;

/**
 * Where a machine could be taken from: a stop that it made in some period, or its start block.
 *
 * @param period -1 for a start block
 * @param price of taking one from there
 */
record Origin(int period, int block, double price) {}
