package dev.forecut.anticipation.problem;

/** Limits that are eased, to find out which of them keeps a plan from fitting. */
public record EasedLimits(
        boolean ignoresWorkload,
        boolean ignoresLowbed,
        int extraMachinesPerBlock,
        int extraRounds,
        boolean ignoresBans,
        boolean ignoresHolds) {
    public static final EasedLimits NONE = new EasedLimits(false, false, 0, 0);
    public static final EasedLimits NO_WORKLOAD = new EasedLimits(true, false, 0, 0);

    /** With the bans and the holds in force. */
    public EasedLimits(boolean ignoresWorkload, boolean ignoresLowbed, int extraMachinesPerBlock, int extraRounds) {
        this(ignoresWorkload, ignoresLowbed, extraMachinesPerBlock, extraRounds, false, false);
    }
}
