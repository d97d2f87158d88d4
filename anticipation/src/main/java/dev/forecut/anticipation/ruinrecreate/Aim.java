package dev.forecut.anticipation.ruinrecreate;

/** What a search is after, before it looks at cost. */
public enum Aim {
    /** It seeks to meet every target and limit, and may break any of them on the way. */
    FEASIBILITY,
    /** It seeks the least uncut volume, and then the least below the quotas. It never breaks a limit on moves. */
    LEAST_UNCUT,
    /** It comes as near to both the targets and the quotas as the limits on moves allow. */
    WORKABLE
}
