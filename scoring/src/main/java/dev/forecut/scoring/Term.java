package dev.forecut.scoring;

/**
 * One rule or cost of a plan. A term looks at the parts of the plan that it depends on, and posts what it finds to the
 * {@link Ledger}. The same code gives a search its totals and a planner the findings.
 */
interface Term {
    /** Looks at one machine in one period. */
    interface OfTour extends Term {
        /** {@code start} is the block that the machine is on when the period begins. */
        void score(int machine, int period, int start, Tour tour);
    }

    /** Looks at one block over the whole year. */
    interface OfBlock extends Term {
        void score(BlockYear year);
    }

    /** Looks at all machines of one system in one period. */
    interface OfFleet extends Term {
        void score(int system, int period);
    }

    /** Looks at one machine over the whole year. */
    interface OfCrew extends Term {
        void score(int machine);
    }
}
