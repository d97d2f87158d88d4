package dev.forecut.core.model;

import java.io.Serializable;

/**
 * A row of the harvest limits.
 *
 * @param row its number in the table, as a spreadsheet shows it
 * @param place the block or group that it names; empty for all
 */
public record HarvestLimit(int row, String place, CutScope scope, double minM3, double maxM3) implements Serializable {}
