package dev.forecut.tactical.model;

/**
 * A block that can be cut in a period.
 *
 * @param leastM3 the least that a visit cuts
 * @param mostM3 the most that it can, by its standing volume and the machines' hours
 */
public record Opening(int block, int period, double leastM3, double mostM3) {}
