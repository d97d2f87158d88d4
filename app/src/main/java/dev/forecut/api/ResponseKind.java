package dev.forecut.api;

import dev.forecut.core.model.Response;

/** What the company does in a replay when the year differs from the plan. Later versions may add constants. */
public enum ResponseKind {
    /** It follows the plan's flows, by five rules. */
    RULES,
    /** It follows the targets, and chooses the rest of the year's flows again in each period. */
    DISPATCH,
    /** It knows the whole year and may cut anything. This is a bound, and follows no plan. */
    HINDSIGHT,
    /** It resizes the rest of the year's cuts in each period, on the plan's visits, and chooses the flows as dispatch does. */
    REPLAN;

    Response internal() {
        return Response.valueOf(name());
    }
}
