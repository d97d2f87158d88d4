package dev.forecut.scoring;

/**
 * Every rule that a plan of the crews can break. In lower case, a constant's name is generally the key, column or
 * table that states the rule in the input.
 */
public enum Rule {
    /** Work that the year or the block has no room for. */
    NOT_DONE(Unit.M3, Mend.VOLUMES),
    /** A stay that runs past its own last period. */
    TO_PERIOD(Unit.M3, Mend.VOLUMES),
    FINISH_BY(Unit.M3, Mend.VOLUMES),
    FINISHES_START_BLOCK(Unit.M3, Mend.ROUTES),
    HARVEST_LIMITS(Unit.M3, Mend.VOLUMES),
    MIN_STOCK_M3(Unit.M3, Mend.VOLUMES),
    FINISH_STARTED_BLOCKS(Unit.M3, Mend.VOLUMES),
    UNBROKEN_VISITS(Unit.M3, Mend.ROUTES),
    MIN_VISIT_M3(Unit.M3, Mend.VOLUMES),
    MAX_PERIODS_PER_BLOCK(Unit.PERIODS, Mend.ROUTES),
    MAX_BLOCKS_PER_PERIOD(Unit.BLOCKS, Mend.ROUTES),
    WORKLOAD_TOLERANCE(Unit.M3, Mend.VOLUMES),
    MAX_MACHINES(Unit.MACHINES, Mend.ROUTES),
    LOWBED_HOURS(Unit.HOURS, Mend.ROUTES),
    MACHINE_HOURS(Unit.HOURS, Mend.VOLUMES),
    CAPACITY_RESERVE(Unit.HOURS, Mend.VOLUMES),
    CLOSURES(Unit.M3, Mend.ROUTES),
    /** A stop on a block that the machine is banned from, or that its system cannot cut. */
    BANS(Unit.M3, Mend.ROUTES),
    /** A move of a machine that is for hire, in a period in which it is not hired. */
    CONTRACTS(Unit.PERIODS, Mend.ROUTES),
    /** A row of a sequence that a search must keep. */
    LOCKED(Unit.M3, Mend.ROUTES);

    /** What the amount of a finding counts. */
    public enum Unit {
        M3,
        HOURS,
        PERIODS,
        BLOCKS,
        MACHINES
    }

    /**
     * The kind of change that repairs a broken rule. It decides how a search measures the distance to a plan that
     * keeps the rule.
     */
    public enum Mend {
        /** Changing the volumes on the same stops may be enough. The distance is in m³. */
        VOLUMES,
        /** The stops must change. The distance is roughly the number of stops to change. */
        ROUTES
    }

    public final Unit unit;
    public final Mend mend;

    Rule(Unit unit, Mend mend) {
        this.unit = unit;
        this.mend = mend;
    }
}
