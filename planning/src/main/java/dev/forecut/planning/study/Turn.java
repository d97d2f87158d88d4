package dev.forecut.planning.study;

/** The kinds of work that share a study's total time. */
enum Turn {
    EXPECTED_SOLVE(1, 0.3, 1),
    /** Or its anticipation, in a process without feedback. */
    EXPECTED_FEEDBACK(2, 0.55, 1),
    OWN_PLAN(3, 0.65, 0.25),
    NAMED_PLAN(4, 0.55, 1),
    /** A sampled plan is finished before another is begun. */
    SAMPLED_FEEDBACK(5, 0.55, 1),
    SAMPLED_SOLVE(6, 0.55, 0.5),
    FIT(7, 0.68, 1),
    COMPARISON(8, 0.8, 1),
    SLACK(8, 0.66, 1),
    BAD_YEAR(9, 1, 1),
    WITHOUT_FEEDBACK(10, 0.88, 0.5),
    CONTRACTS(11, 0.88, 1),
    GAIN(12, 0.95, 1),
    REPLAN_GAIN(13, 0.97, 1),
    DRIVERS(14, 1, 1);

    /** When tasks wait for a thread, the lowest goes first. */
    final int rank;

    /** The share of the total time by which this work ends. Time that earlier work does not need goes to the later. */
    final double end;

    /** The share of the time until then that one task may take. */
    final double shareOfTask;

    Turn(int rank, double end, double shareOfTask) {
        this.rank = rank;
        this.end = end;
        this.shareOfTask = shareOfTask;
    }
}
