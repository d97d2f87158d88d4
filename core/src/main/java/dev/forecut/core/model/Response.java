package dev.forecut.core.model;

/** What the company does when the year differs from the plan, as in {@code --response}. */
public enum Response {
    /** It follows the plan's flows, by five rules. */
    RULES,
    /** It follows the targets, and chooses the rest of the year's flows again in each period. */
    DISPATCH,
    /** It also resizes the rest of the year's cuts in each period, on the plan's visits. */
    REPLAN,
    /** It knows the whole year and may cut anything, which is a bound and not a policy. */
    HINDSIGHT;

    /** Whether the machines cut a plan that has a schedule, and pay for each move that they make. */
    public boolean cutsByMachines() {
        return this == DISPATCH || this == REPLAN;
    }
}
