package dev.forecut.scoring;

/**
 * A row of a sequence that a search must keep. Its stops carry the row's number, and come after those of the machine's
 * locks with lower numbers.
 *
 * @param m3 what the stay cuts
 * @param firstPeriod the earliest period in which the stay may begin
 * @param lastStart the latest period in which the stay may begin
 * @param lastPeriod the latest period in which the stay may end
 */
public record Lock(int row, int machine, int block, double m3, int firstPeriod, int lastStart, int lastPeriod) {}
