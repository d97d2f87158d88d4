package dev.forecut.evaluation;

import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Obstacles;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleCounting;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.io.table.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules that a plan misses, and what stands in their way.
 *
 * @param uses what the plan comes to on each rule
 * @param schedule null if it has none
 * @param isOwn whether the planner chose the targets, so that nothing need stand in the way
 */
public record BrokenRules(
        Conditions conditions, Plan plan, @Nullable Schedule schedule, List<RuleUse> uses, boolean isOwn) {
    public static final String FILE = "broken_rules.csv";

    /** Hours count as used up from this share, since a stop too small to be worth a move does not fill them. */
    private static final double USED_UP = 0.97;

    /** For a plan that was made for these conditions. */
    public static BrokenRules of(Conditions conditions, Plan plan, @Nullable Schedule schedule, boolean isOwn) {
        return new BrokenRules(conditions, plan, schedule, RuleAudit.of(conditions, plan), isOwn);
    }

    /** None for a case of format 1, which has no such rules. */
    public static List<String> fileNames(ForestCase forest) {
        return forest.rules().areStated() ? List.of(FILE) : List.of();
    }

    public double m3() {
        return RuleUse.brokenM3(uses);
    }

    /** The text of each of the {@link #fileNames}. */
    public Map<String, String> files() {
        ForestCase forest = conditions.forest();
        return forest.rules().areStated()
                ? Map.of(
                        FILE,
                        CsvWriter.write(
                                List.of("table", "row", "missing_m3"),
                                broken().map(use -> List.of(
                                        use.rule().table(forest), use.rule().row(forest), use.missingM3()))))
                : Map.of();
    }

    /** One for each broken rule. */
    public List<String> sentences() {
        if (m3() == 0) {
            return List.of();
        }
        ForestCase forest = conditions.forest();
        RuleCounting counting = new RuleCounting(conditions);
        return broken().map(use -> (use.rule().place(forest) + " (" + use.rule().words(forest) + "): "
                                + Words.amount(use.missingM3())
                                + (use.rule().isCap() ? " m³ too much. " : " m³ missing. ")
                                + counting.conflict(use.rule()).orElseGet(() -> isOwn ? "" : obstacles(use.rule())))
                        .strip())
                .toList();
    }

    private Stream<RuleUse> broken() {
        return uses.stream().filter(RuleUse::isBroken);
    }

    /** The limits that the plan has reached where and when the rule could be kept. */
    private String obstacles(RuleRow rule) {
        ForestCase forest = conditions.forest();
        List<CutQuotas.Quota> quotas = new CutQuotas(conditions).all();
        CutScope scope = quotas.stream()
                .filter(quota -> quota.rule().equals(rule))
                .map(CutQuotas.Quota::scope)
                .findFirst()
                .orElse(
                        rule.kind() == RuleRow.Kind.MIN_STOCK_M3
                                ? new CutScope(Set.of(), CutScope.ANY, CutScope.ANY, 0, rule.period(), Set.of())
                                : CutScope.ofBlock(
                                        rule.subject(), forest.periods().size() - 1));
        boolean isOfABlock =
                rule.kind() == RuleRow.Kind.UNBROKEN_VISITS || rule.kind() == RuleRow.Kind.FINISH_STARTED_BLOCKS;
        boolean isOfThePast = isOfABlock && conditions.start().lastVisit(rule.subject()) >= 0;
        if (rule.isCap() || (isOfABlock && !isOfThePast)) {
            return isOfThePast ? "The past broke it off." : "The plan was made for another future.";
        }
        List<Integer> blocks = IntStream.range(0, forest.blocks().size())
                .filter(block -> scope.shareOf(forest, block) > 0)
                .boxed()
                .toList();
        List<Integer> open = IntStream.rangeClosed(
                        Math.max(scope.fromPeriod(), conditions.start().period()), scope.toPeriod())
                .filter(period ->
                        blocks.stream().anyMatch(block -> forest.block(block).isOpen(period)))
                .boxed()
                .toList();
        if (isOfThePast && open.isEmpty()) {
            return new Obstacles(forest)
                            .hasExpired(rule.subject(), conditions.start().period())
                    ? "Its permit has expired."
                    : "It is closed to cutting for the rest of the year.";
        }
        if (blocks.size() == 1 && new VisitLimits(conditions).mostVisitsTo(blocks.get(0)) == 0) {
            return "It has already been cut in as many periods as max_periods_per_block allows.";
        }
        if (isOfThePast && new VisitLimits(conditions).isBrokenOff(rule.subject())) {
            return "The past broke it off, so whatever is cut there now breaks unbroken_visits instead.";
        }
        return limitsReached(rule, scope, blocks, open);
    }

    private String limitsReached(RuleRow rule, CutScope scope, List<Integer> blocks, List<Integer> open) {
        ForestCase forest = conditions.forest();
        List<Integer> periods = blocks.size() == 1 ? untilABreak(blocks.get(0), open) : open;
        Stream<String> unbroken = periods.size() == open.size()
                ? Stream.empty()
                : Stream.of("unbroken_visits allows no return after "
                        + forest.period(periods.get(periods.size() - 1)).name());
        Stream<String> caps = new CutQuotas(conditions)
                .all().stream()
                        .filter(cap -> cap.rule().isCap()
                                && uses.stream().anyMatch(use -> use.rule().equals(cap.rule()) && use.isAtLimit()))
                        .filter(cap -> blocks.stream()
                                        .anyMatch(block -> cap.scope().shareOf(forest, block) > 0)
                                && periods.stream()
                                        .anyMatch(period -> cap.scope()
                                                .covers(period, cap.scope().system())))
                        .map(cap -> cap.rule().place(forest) + " allows no more");
        Obstacles obstacles = new Obstacles(forest);
        Stream<String> permit = blocks.stream()
                .filter(block -> blocks.size() == 1 && obstacles.hasExpired(block, scope.toPeriod()))
                .map(obstacles::permit);
        List<String> reached = Stream.of(
                        caps,
                        permit,
                        hours(scope, blocks, periods),
                        visits(blocks, periods),
                        unbroken,
                        trucks(rule, periods))
                .flatMap(each -> each)
                .toList();
        return reached.isEmpty()
                ? "Within its limits, the search found no plan that keeps it beside " + remainingLimits() + "."
                : "In its way: " + String.join("; ", reached) + ".";
    }

    /** Visits that go on from the past end with the first open period that has none, so the hours of later ones are not in their way. */
    private List<Integer> untilABreak(int block, List<Integer> open) {
        if (!new VisitLimits(conditions).goesOn(block)) {
            return open;
        }
        long visited = open.stream()
                .takeWhile(period -> plan.targets().stream()
                        .anyMatch(target -> target.block() == block && target.period() == period))
                .count();
        return open.stream().limit(visited + 1).toList();
    }

    private Stream<String> hours(CutScope scope, List<Integer> blocks, List<Integer> periods) {
        ForestCase forest = conditions.forest();
        CrewPools pools = new CrewPools(forest);
        double[][] standardHours = new VisitLimits(conditions).standardHours(pools);
        return IntStream.range(0, forest.systems().size())
                .filter(system -> scope.covers(scope.toPeriod(), system))
                .boxed()
                .flatMap(system -> {
                    List<Integer> cuttable = blocks.stream()
                            .filter(block -> forest.block(block).canBeCutBy(system))
                            .toList();
                    int pool = cuttable.size() == 1 ? pools.of(system, cuttable.get(0))[0] : system;
                    return during(
                                    periods,
                                    period -> !cuttable.isEmpty()
                                            && isAtHand(system, cuttable)
                                            && workHours(pools, system, pool, period)
                                                    >= USED_UP
                                                            * Math.min(
                                                                    standardHours[period][pool],
                                                                    pools.standardHours(
                                                                                    conditions,
                                                                                    period,
                                                                                    machine ->
                                                                                            moveHours(machine, period))[
                                                                            pool]))
                            .map(when -> "the hours of " + forest.systems().get(system)
                                    + (pool == system ? "" : " that the bans allow there")
                                    + (schedule == null ? "" : ", moves included,") + " are used up in " + when);
                });
    }

    /** False for a machine with a system to itself that may work on none of the blocks, and for a system that all its machines have left so. */
    private boolean isAtHand(int system, List<Integer> blocks) {
        ForestCase forest = conditions.forest();
        int owner = forest.ownerOf(system);
        return owner < 0
                ? forest.ownSystemsOf(system).isEmpty()
                        || !forest.machinesOf(system).isEmpty()
                : blocks.stream().anyMatch(block -> forest.rules().mayWork(owner, block));
    }

    private double workHours(CrewPools pools, int system, int pool, int period) {
        return plan.targets().stream()
                .filter(target ->
                        target.period() == period && target.system() == system && pools.counts(pool, target.block()))
                .mapToDouble(target -> target.m3() / conditions.forest().m3PerHour(target))
                .sum();
    }

    private double moveHours(int machine, int period) {
        return schedule == null
                ? 0
                : schedule.steps().stream()
                        .filter(step -> step.machine() == machine && step.period() == period)
                        .mapToDouble(step -> step.move().hours())
                        .sum();
    }

    private Stream<String> visits(List<Integer> blocks, List<Integer> periods) {
        VisitLimits limits = new VisitLimits(conditions);
        Stream<String> full = during(
                        periods,
                        period -> count(target -> target.period() == period, Target::block)
                                >= limits.mostVisitsInPeriod())
                .map(when -> "max_blocks_per_period is reached in " + when);
        boolean isSpent = blocks.size() == 1
                && count(target -> target.block() == blocks.get(0), Target::period)
                        >= limits.mostVisitsTo(blocks.get(0));
        return Stream.concat(full, isSpent ? Stream.of("max_periods_per_block is reached") : Stream.empty());
    }

    private long count(Predicate<Target> counts, ToIntFunction<Target> what) {
        return plan.targets().stream().filter(counts).mapToInt(what).distinct().count();
    }

    private Stream<String> trucks(RuleRow rule, List<Integer> periods) {
        return during(
                        periods,
                        period -> rule.kind() == RuleRow.Kind.MIN_STOCK_M3
                                && plan.hauls().stream()
                                                .filter(haul -> haul.period() == period)
                                                .mapToDouble(Plan.Haul::m3)
                                                .sum()
                                        >= USED_UP * conditions.haulCapacityM3(period))
                .map(when -> "haul_capacity_m3 is used up in " + when);
    }

    /** The names of the periods that pass a test, if any does. */
    private Stream<String> during(List<Integer> periods, Predicate<Integer> test) {
        List<String> names = periods.stream()
                .filter(test)
                .map(period -> conditions.forest().period(period).name())
                .toList();
        return names.isEmpty() ? Stream.empty() : Stream.of(Words.listing(names));
    }

    private String remainingLimits() {
        VisitLimits limits = new VisitLimits(conditions);
        List<String> names = new ArrayList<>();
        if (IntStream.range(0, conditions.forest().blocks().size())
                .anyMatch(block -> limits.leastM3(block) > Target.TOKEN_M3)) {
            names.add("min_visit_m3");
        }
        if (limits.finishStarted()) {
            names.add("finish_started_blocks");
        }
        if (limits.areUnbroken()) {
            names.add("unbroken_visits");
        }
        if (schedule != null) {
            names.add("the moves");
            names.add("the workload");
        }
        names.add("the other rules");
        return Words.listing(names);
    }
}
