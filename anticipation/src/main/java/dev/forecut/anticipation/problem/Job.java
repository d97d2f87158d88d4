package dev.forecut.anticipation.problem;

/**
 * A target, as work for machines.
 *
 * @param index its place among the jobs of its system in its period
 * @param m3PerHour per standard hour
 */
public record Job(int index, int block, int period, int system, double m3, double m3PerHour) {
    public double standardHours() {
        return m3 / m3PerHour;
    }
}
