package dev.forecut.anticipation.ruinrecreate;

/** What a search is after, before it looks at cost. */
public enum Aim {
    /** Every target and limit. Any of them may be broken on the way there. */
    FEASIBILITY,
    /** The least uncut volume, and after that the least below the quotas. The limits on moves are never broken for it. */
    LEAST_UNCUT,
    /** As near to the targets and the quotas alike as the limits on moves allow. */
    WORKABLE
}
