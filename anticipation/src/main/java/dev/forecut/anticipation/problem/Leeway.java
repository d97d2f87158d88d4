package dev.forecut.anticipation.problem;

/** Limits that are eased, to find out which of them keeps a plan from fitting. */
public record Leeway(boolean ignoresWorkload, boolean ignoresLowbed, int extraMachinesPerBlock, int extraRounds) {
    public static final Leeway NONE = new Leeway(false, false, 0, 0);
    public static final Leeway NO_WORKLOAD = new Leeway(true, false, 0, 0);
}
