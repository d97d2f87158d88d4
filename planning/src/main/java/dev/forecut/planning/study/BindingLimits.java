package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.HarvestLimit;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.MillPeriod;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.rules.Workload;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.answers.LimitValue;
import dev.forecut.planning.feedback.HeldRoutes;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.model.LimitWorth;
import dev.forecut.tactical.model.RuleKey;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the limits that bind a plan, what each is worth, and where the case states it. */
final class BindingLimits {
    private static final String KEYS = "case.yaml";

    /** The first row under a header is 2, and a market's or an offer's number counts from 1. */
    private static final int FIRST_ROW = 2;

    /** Where a limit is stated and what it limits, as {@link LimitValue} has them. */
    private record Stated(String table, int row, String name, String subject, LimitValue.Unit unit, double size) {}

    private final Conditions expected;
    private final ForestCase forest;
    private final CrewPools pools;
    private final List<Target> targets;
    private final @Nullable HeldRoutes routes;
    private final Solver solver;

    /** Without a schedule, the plan's visits are held in place of its routes. */
    BindingLimits(Conditions expected, List<Target> targets, @Nullable Schedule schedule, Solver solver) {
        this.expected = expected;
        this.targets = targets;
        this.solver = solver;
        forest = expected.forest();
        pools = new CrewPools(forest);
        routes = schedule == null ? null : new HeldRoutes(solver, expected, schedule);
    }

    List<LimitValue> find() {
        LinearModel program = routes == null ? LimitWorth.onVisits(expected, targets) : routes.program();
        // A planner's own visits may break a rule whatever their volumes. Then the volumes are held too.
        return LimitWorth.of(program, this::easing, solver)
                .or(() -> LimitWorth.of(LimitWorth.onVolumes(expected, targets), this::easing, solver))
                .orElseThrow(LimitWorth::noFlows)
                .stream()
                .map(this::valued)
                .filter(limit -> limit.value() > 0 || limit.unit() != LimitValue.Unit.HOURS || limit.sparedM3() > 0)
                .toList();
    }

    /** How the program's limit changes when the case's is eased by one unit. A count of visits cannot be used with the visits held, nor a limit of the past. */
    private double easing(RuleKey key) {
        if (key.period() != RuleKey.NONE && expected.isPast(key.period())) {
            return 0;
        }
        return switch (key.rule()) {
            case STANDING, YARD_BALANCE, PERIODS_PER_BLOCK, BLOCKS_PER_PERIOD -> 0;
            case CREW_HOURS -> Objects.requireNonNull(routes).workOfOneMoreHour(key.subject(), key.period());
            case SYSTEM_HOURS ->
                new VisitLimits(expected).standardHours(pools)[key.period()][key.subject()]
                        / Math.max(1, hoursOfPool(key));
            case WORKLOAD,
                    LEAST_VISIT,
                    FINISH_BY,
                    FINISHES_START_BLOCK,
                    FINISH_STARTED_BLOCKS,
                    LEAST_CUT,
                    LEAST_STOCK -> -1;
            case MOST_CUT, HAUL_CAPACITY, YARD_CAPACITY, MILL_CAPACITY, MARKET_QUANTITY, PURCHASE_OFFER -> 1;
        };
    }

    private LimitValue valued(LimitWorth worth) {
        RuleKey key = worth.key();
        Stated stated = stated(key);
        boolean isLeast = easing(key) < 0;
        // The program has the standby that work spares, but not that which the further hour is owed.
        double gain = worth.gain() - (stated.unit == LimitValue.Unit.HOURS ? new Standby(expected).cost(1) : 0);
        return new LimitValue(
                stated.table,
                stated.row,
                stated.name,
                key.period(),
                stated.subject,
                stated.unit,
                stated.size,
                isLeast,
                isLeast ? -gain : gain,
                worth.sparedM3());
    }

    private Stated stated(RuleKey key) {
        int subject = key.subject();
        int period = key.period();
        return switch (key.rule()) {
            case CREW_HOURS -> ofHours(List.of(subject), period);
            case SYSTEM_HOURS -> ofHours(machinesOf(subject), period);
            case WORKLOAD ->
                inM3(
                        KEYS,
                        0,
                        forest.machine(subject).name(),
                        "the least workload of %s (workload_tolerance)",
                        shareOfWorkM3(subject, period));
            case LEAST_VISIT ->
                inM3(
                        KEYS,
                        0,
                        forest.block(subject).name(),
                        "the least visit to %s (min_visit_m3)",
                        new VisitLimits(expected).leastM3(subject));
            case FINISH_BY ->
                ofRule(
                        new RuleRow(RuleRow.Kind.FINISH_BY, subject),
                        forest.block(subject).name(),
                        expected.standingM3(subject));
            case FINISH_STARTED_BLOCKS ->
                ofRule(
                        new RuleRow(RuleRow.Kind.FINISH_STARTED_BLOCKS, subject),
                        forest.block(subject).name(),
                        expected.standingM3(subject));
            case FINISHES_START_BLOCK ->
                ofRule(
                        new RuleRow(RuleRow.Kind.FINISHES_START_BLOCK, subject),
                        forest.machine(subject).name(),
                        expected.standingM3(StartBlocks.toClear(expected, subject)));
            case LEAST_CUT, MOST_CUT -> ofHarvestLimit(subject, key.rule() == RuleKey.Rule.MOST_CUT);
            case LEAST_STOCK -> {
                RuleRow rule = new RuleRow(RuleRow.Kind.MIN_STOCK_M3, subject, period);
                yield inM3(
                        rule.table(forest),
                        rule.row(forest),
                        forest.mill(subject).name(),
                        "the least stock at %s",
                        expected.minStockM3(subject, period));
            }
            case HAUL_CAPACITY ->
                inM3(
                        "periods",
                        period + FIRST_ROW,
                        "trucks",
                        "the capacity of the %s",
                        expected.haulCapacityM3(period));
            case YARD_CAPACITY -> ofMill(key, "the room in the yard of %s", expected.yardM3(subject, period));
            case MILL_CAPACITY -> ofMill(key, "the capacity of %s", expected.millCapacityM3(subject, period));
            case MARKET_QUANTITY -> ofMarket(forest.markets().get(subject));
            case PURCHASE_OFFER -> ofOffer(forest.purchases().get(subject));
            case STANDING, YARD_BALANCE, PERIODS_PER_BLOCK, BLOCKS_PER_PERIOD ->
                throw new IllegalArgumentException(key + " is never eased");
        };
    }

    /** Takes a subject with a place for the name. */
    private static Stated inM3(String table, int row, String name, String subject, double m3) {
        return new Stated(table, row, name, subject.replace("%s", name), LimitValue.Unit.M3, m3);
    }

    private List<Integer> machinesOf(int pool) {
        return IntStream.range(0, forest.machines().size())
                .filter(machine -> pools.has(pool, machine))
                .boxed()
                .toList();
    }

    private double hoursOfPool(RuleKey key) {
        return ofHours(machinesOf(key.subject()), key.period()).size;
    }

    private Stated ofHours(List<Integer> machines, int period) {
        List<Integer> rows = forest.rules().machineRows();
        List<String> names =
                machines.stream().map(machine -> forest.machine(machine).name()).toList();
        return new Stated(
                "machines",
                machines.size() != 1 ? 0 : rows.isEmpty() ? machines.get(0) + FIRST_ROW : rows.get(machines.get(0)),
                String.join(", ", names),
                "the hours of " + (names.isEmpty() ? "no machine" : Words.listing(names)),
                LimitValue.Unit.HOURS,
                machines.stream()
                        .mapToDouble(machine -> expected.machineHours(machine, period))
                        .sum());
    }

    private double shareOfWorkM3(int machine, int period) {
        return Workload.share(expected, machine, period)
                * targets.stream()
                        .filter(cut -> cut.period() == period
                                && cut.system() == forest.machine(machine).system())
                        .mapToDouble(Target::m3)
                        .sum();
    }

    private Stated ofRule(RuleRow rule, String name, double m3) {
        return new Stated(
                rule.table(forest),
                rule.row(forest),
                name,
                rule.kind() == RuleRow.Kind.MIN_M3 || rule.isCap()
                        ? rule.words(forest)
                        : "the volume of the rule \"" + rule.words(forest) + "\"",
                LimitValue.Unit.M3,
                m3);
    }

    private Stated ofHarvestLimit(int index, boolean isCap) {
        HarvestLimit limit = forest.rules().harvestLimits().get(index);
        return ofRule(
                new RuleRow(isCap ? RuleRow.Kind.MAX_M3 : RuleRow.Kind.MIN_M3, index),
                limit.place(),
                isCap ? limit.maxM3() : limit.minM3());
    }

    private Stated ofMill(RuleKey key, String subject, double m3) {
        Mill mill = forest.mill(key.subject());
        MillPeriod row = forest.rules().calendarOf(key.subject(), key.period());
        boolean isInCalendar = row != null
                && (key.rule() == RuleKey.Rule.YARD_CAPACITY
                        ? row.yardM3() != mill.yardM3()
                        : row.capacityM3PerDay() != mill.capacityM3PerDay());
        return row != null && isInCalendar
                ? inM3("mill_calendar", row.row(), mill.name(), subject, m3)
                : inM3("mills", key.subject() + FIRST_ROW, mill.name(), subject, m3);
    }

    private Stated ofMarket(MarketLine line) {
        String mill = forest.mill(line.mill()).name();
        String good = forest.goods().get(line.good());
        int row = line.number() - 1 + FIRST_ROW;
        return new Stated(
                "markets",
                row,
                mill + ": " + good,
                (line.isContract() ? "the contract for " : "the spot market for ") + good + " at " + mill,
                forest.logProducts().contains(line.good()) ? LimitValue.Unit.M3 : LimitValue.Unit.UNITS,
                expected.quantity(line));
    }

    private Stated ofOffer(PurchaseOffer offer) {
        String mill = forest.mill(offer.mill()).name();
        String product = forest.goods().get(offer.product());
        int row = offer.number() - 1 + FIRST_ROW;
        return new Stated(
                "purchases",
                row,
                mill + ": " + product,
                "the offer of " + product + " at " + mill,
                LimitValue.Unit.M3,
                offer.maxM3());
    }
}
