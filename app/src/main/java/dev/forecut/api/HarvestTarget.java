package dev.forecut.api;

/**
 * A volume that one system is to cut on a block in a period.
 *
 * @param block its name
 * @param period its name
 * @param system its name
 * @param volumeM3 above 0
 */
public record HarvestTarget(String block, String period, String system, double volumeM3) {}
