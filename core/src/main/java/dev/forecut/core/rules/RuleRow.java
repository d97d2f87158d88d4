package dev.forecut.core.rules;

import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.HarvestLimit;
import dev.forecut.core.model.PlannerRules;
import java.io.Serializable;
import java.util.Objects;

/**
 * One of a planner's rules that a plan can break, by the row that states it.
 *
 * @param subject the index of the block, machine, harvest limit or mill, as its kind says
 * @param period of a least stock; otherwise 0
 */
public record RuleRow(Kind kind, int subject, int period) implements Serializable {
    /** Each is named after its column or key. */
    public enum Kind {
        /** Of a block. */
        FINISH_BY,
        /** Of a machine. */
        FINISHES_START_BLOCK,
        /** Of a harvest limit. */
        MIN_M3,
        /** Of a harvest limit. */
        MAX_M3,
        /** Of a mill. */
        MIN_STOCK_M3,
        /** Of a block. */
        FINISH_STARTED_BLOCKS,
        /** Of a block. */
        UNBROKEN_VISITS
    }

    public RuleRow(Kind kind, int subject) {
        this(kind, subject, 0);
    }

    /** Whether it is broken by too much, and not by too little. */
    public boolean isCap() {
        return kind == Kind.MAX_M3 || kind == Kind.UNBROKEN_VISITS;
    }

    public String table(ForestCase forest) {
        return switch (kind) {
            case FINISH_BY, FINISH_STARTED_BLOCKS, UNBROKEN_VISITS -> "blocks";
            case FINISHES_START_BLOCK -> "machines";
            case MIN_M3, MAX_M3 -> "harvest_limits";
            case MIN_STOCK_M3 ->
                Objects.requireNonNull(forest.rules().calendarOf(subject, period))
                                .isInDays()
                        ? "mills"
                        : "mill_calendar";
        };
    }

    /** As a spreadsheet numbers it, so the first under a header is 2. */
    public int row(ForestCase forest) {
        PlannerRules rules = forest.rules();
        return switch (kind) {
            case FINISH_BY, FINISH_STARTED_BLOCKS, UNBROKEN_VISITS ->
                rules.blockRows().get(subject);
            case FINISHES_START_BLOCK -> rules.machineRows().get(subject);
            case MIN_M3, MAX_M3 -> rules.harvestLimits().get(subject).row();
            case MIN_STOCK_M3 ->
                Objects.requireNonNull(rules.calendarOf(subject, period)).minStockRow();
        };
    }

    /** What it asks for, without its volume. */
    public String words(ForestCase forest) {
        return switch (kind) {
            case FINISH_BY ->
                "finish " + forest.block(subject).name() + " by "
                        + forest.period(forest.rules().finishBy().getOrDefault(subject, 0))
                                .name();
            case FINISHES_START_BLOCK ->
                forest.machine(subject).name() + " clears "
                        + forest.block(forest.machine(subject).startBlock()).name() + " before it leaves";
            case MIN_M3 -> "the least cut" + scopeWords(forest);
            case MAX_M3 -> "the most cut" + scopeWords(forest);
            case MIN_STOCK_M3 ->
                "the least stock at " + forest.mill(subject).name() + " after "
                        + forest.period(period).name();
            case FINISH_STARTED_BLOCKS -> "finish " + forest.block(subject).name() + " once it is started";
            case UNBROKEN_VISITS -> "cut " + forest.block(subject).name() + " without a break";
        };
    }

    /** Such as "blocks, row 8". */
    public String place(ForestCase forest) {
        return table(forest) + ", row " + row(forest);
    }

    private String scopeWords(ForestCase forest) {
        HarvestLimit limit = forest.rules().harvestLimits().get(subject);
        CutScope scope = limit.scope();
        String from = forest.period(scope.fromPeriod()).name();
        String when = scope.fromPeriod() == scope.toPeriod()
                ? " in " + from
                : " from " + from + " to " + forest.period(scope.toPeriod()).name();
        return (scope.product() == CutScope.ANY ? "" : " of " + forest.goods().get(scope.product()))
                + (limit.place().isEmpty() ? "" : " on " + limit.place())
                + (scope.system() == CutScope.ANY
                        ? ""
                        : " by " + forest.systems().get(scope.system()))
                + when;
    }
}
