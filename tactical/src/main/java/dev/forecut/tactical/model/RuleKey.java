package dev.forecut.tactical.model;

import dev.forecut.core.plan.Lots;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.solver.LimitKeys;
import dev.forecut.solver.LinearModel;

/**
 * Names one limit of the case in the tactical model. {@link LinearModel#duals} gives, for each key, what one more unit of
 * that limit adds to the objective. Where a rule that forces work is missed, that includes the penalty of {@link Misses}.
 *
 * @param subject the index of the block, mill or whatever else the rule says, or {@link #NONE}
 * @param period {@link #NONE} unless the rule holds by period
 * @param lot the product and age of the wood, as {@link Lots} numbers them, or {@link #NONE}
 */
public record RuleKey(Rule rule, int subject, int period, int lot) implements LimitKeys.Key {
    public static final int NONE = -1;

    /** The kinds of limit. Each says what its subject is, and its unit. */
    public enum Rule {
        /** The m³ that stand on a block. A rule that has the block cleared counts its m³ under a key of its own. */
        STANDING,
        /** The standard hours of one of the {@link CrewPools} in a period. A whole system's pool has the system's number. */
        SYSTEM_HOURS,
        /** The standard hours that a machine has for cutting in a period, once its route is fixed. */
        CREW_HOURS,
        /** The m³ that a machine must cut in a period as its share of the workload. */
        WORKLOAD,
        /** The m³ that a visit to a block in a period must cut. */
        LEAST_VISIT,
        /** The number of periods in which a block may be visited. */
        PERIODS_PER_BLOCK,
        /** The number of blocks that may be visited in a period. It has no subject. */
        BLOCKS_PER_PERIOD,
        /** The m³ that must be cut on a block by its deadline. */
        FINISH_BY,
        /** The m³ that must be cut to clear a machine's start block. The subject is the machine. */
        FINISHES_START_BLOCK,
        /** The m³ that must be cut on a block once it is begun, where the routes are fixed. */
        FINISH_STARTED_BLOCKS,
        /** The m³ that a harvest limit asks for. */
        LEAST_CUT,
        /** The m³ that a harvest limit allows. */
        MOST_CUT,
        /** The m³ that can be hauled in a period. It has no subject. */
        HAUL_CAPACITY,
        /** The m³ of a lot that come to a mill's yard in a period for nothing, so its dual is the worth of a further m³. */
        YARD_BALANCE,
        /** The m³ that a mill's yard can hold at the end of a period. */
        YARD_CAPACITY,
        /** The m³ that a mill must have in its yard at the end of a period. */
        LEAST_STOCK,
        /** The m³ that a mill can process in a period. */
        MILL_CAPACITY,
        /** The units of a spot or contract line, in the line's period. For a contract, a further unit is also owed. */
        MARKET_QUANTITY,
        /** The m³ of a purchase offer, in the offer's period. */
        PURCHASE_OFFER
    }

    /** The key of a rule that holds for the whole year. */
    public static RuleKey of(Rule rule, int subject) {
        return of(rule, subject, NONE);
    }

    /** The key of a rule that holds in one period. */
    public static RuleKey of(Rule rule, int subject, int period) {
        return new RuleKey(rule, subject, period, NONE);
    }

    /** The key of one of the planner's own rules. It must be one that bounds a volume. */
    public static RuleKey of(RuleRow row) {
        return switch (row.kind()) {
            case FINISH_BY -> of(Rule.FINISH_BY, row.subject());
            case FINISHES_START_BLOCK -> of(Rule.FINISHES_START_BLOCK, row.subject());
            case MIN_M3 -> of(Rule.LEAST_CUT, row.subject());
            case MAX_M3 -> of(Rule.MOST_CUT, row.subject());
            case MIN_STOCK_M3 -> of(Rule.LEAST_STOCK, row.subject(), row.period());
            case FINISH_STARTED_BLOCKS, UNBROKEN_VISITS ->
                throw new IllegalArgumentException(row + " bounds no volume");
        };
    }

    @Override
    public String kind() {
        return rule.name();
    }
}
