package dev.forecut.core.schedule;

/**
 * What the anticipation tells the tactical model before it chooses its visits again. The figures are estimates around one set of
 * routes, so they steer a plan and prove nothing.
 */
public interface Allowance {
    /** The standard hours that moves and the workload rule leave a system for cutting. */
    double standardHours(int system, int period);

    /** The most of them that can go to one block. */
    double standardHoursOn(int block, int system, int period);

    /** How many blocks the machines have the rounds for. */
    int mostVisits(int period);

    /** What a visit adds to the moves. */
    Detour detour(int block, int period);

    /** What the detours of a period's visits must fit in. */
    double lowbedHours(int period);

    /** The money and the lowbed hours of a visit's moves. */
    record Detour(double cost, double lowbedHours) {}
}
