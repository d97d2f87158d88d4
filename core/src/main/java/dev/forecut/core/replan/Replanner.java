package dev.forecut.core.replan;

import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Flows;
import dev.forecut.core.scenario.Conditions;

/**
 * Sizes the {@link Jobs} of one year as it goes, and chooses its flows. It knows only what it is told here, which is nothing that the
 * company could not know. Each period has a {@link #begin}, then its cutting, and then a {@link #dispatch}.
 */
public interface Replanner {
    /** Takes the factors of this period and of earlier ones; all others are as expected. */
    void begin(int period, Conditions known);

    /** Says how many standard hours a crew still has for cutting in this period. */
    void leaveHours(int crew, double standardHours);

    /** How much more to cut in one of this period's jobs, after all that has been noted. */
    double wantedM3(int job);

    /** Whether that is all that is thought to stand there. */
    boolean wantsAll(int job);

    /**
     * Says what was cut, and whether the block was then found empty.
     *
     * @param job or -1 if a rule forced the cut
     */
    void noteCut(int job, Target cut, boolean ranOut);

    /** Says that no more can be cut in a job. */
    void close(int job);

    /**
     * Closes a visit on which nothing is cut yet, if the year earns more without it.
     *
     * @param sparedCost what is saved then, besides the cost of the visit itself
     */
    void dropUnlessItPays(int job, double sparedCost);

    /** Ends the period's cutting, and gives its orders. */
    void dispatch(Flows flows);
}
