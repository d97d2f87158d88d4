package dev.forecut.api;

/**
 * One machine on one block, as in a row of {@code sequence.csv}.
 *
 * @param machine its name
 * @param block its name
 * @param volumeM3 what the machine is to cut there; 0 for a stop without work
 * @param fromPeriod the name of the period in which it begins; empty if it is never begun and states none
 * @param toPeriod the name of the period by which it ends; empty likewise
 * @param locked whether a search keeps it
 */
public record CrewStay(
        String machine, String block, double volumeM3, String fromPeriod, String toPeriod, boolean locked) {}
