package dev.forecut.evaluation;

/** Whether a plan may be recommended, or else the first reason why not. {@link Comparison#eligibility} decides it. */
public enum Eligibility {
    ELIGIBLE("", ""),
    NOT_FEASIBLE("not feasible", "No schedule carries it out, so it cannot be recommended."),
    MISSES_RULES("misses rules", "Another plan misses less, so this one cannot be recommended."),
    CHANGES_DO_NOT_PAY(
            "changes do not pay",
            "It changes more of the previous plan than another does, and does not earn what those changes cost, so it cannot be recommended.");

    private final String label;
    private final String reason;

    Eligibility(String label, String reason) {
        this.label = label;
        this.reason = reason;
    }

    /** A few words for a table. Empty if the plan is eligible. */
    public String label() {
        return label;
    }

    /** A sentence. Empty if the plan is eligible. */
    public String reason() {
        return reason;
    }
}
