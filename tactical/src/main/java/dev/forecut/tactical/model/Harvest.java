package dev.forecut.tactical.model;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.RoadCosts;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.RuleKey.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is cut, where, when and by which system. */
final class Harvest {

    private final LinearModel model;
    private final Conditions conditions;
    private final ForestCase forest;
    private final VisitLimits limits;

    private final CrewPools pools;
    private final Standby standby;
    private final CutRules cutRules;
    private final Hires hires;
    private final ChangeCosts changes;
    private final KeptTargets kept;

    /** By period and pool. */
    private final double[][] plannedHours;

    private final List<Opening> openings = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private final Map<Opening, Sum> cutM3 = new LinkedHashMap<>();
    /** Constraints, or {@link LinearModel#NO_CONSTRAINT}. */
    private int[] standingRows = {};

    private int[] periodsRows = {};
    private int[] blocksRows = {};
    private int[] hoursRows = {};

    /** Only the openings that are included get variables.  */
    Harvest(LinearModel model, Conditions conditions, Misses misses, Predicate<Opening> included) {
        this.model = model;

        this.conditions = conditions;
        forest = conditions.forest();
        limits = new VisitLimits(conditions);
        pools = new CrewPools(forest);
        standby = new Standby(conditions);
        cutRules = new CutRules(model, conditions, pools, misses);
        changes = new ChangeCosts(conditions);
        kept = new KeptTargets(model, changes);
        hires = new Hires(model, conditions);
        model.addToObjective(-standby.costWithoutWork() - new Contracts(conditions).paid());
        plannedHours = limits.standardHours(pools);
        Map<Integer, Integer> lastOpening = new HashMap<>();
        for (int period = 0; period < plannedHours.length; period++) {
            for (int block = 0; block < forest.blocks().size(); block++) {
                Opening opening = opening(block, period);
                if (limits.mayVisit(block, period)
                        && opening.mostM3() > Tolerance.NOISE
                        && opening.mostM3() >= opening.leastM3() - Tolerance.NOISE
                        && isInReach(opening, lastOpening)) {
                    openings.add(opening);
                    lastOpening.put(block, period);
                }
            }
        }
        openings.stream().filter(included).forEach(this::addCuts);
    }

    /** Visits that go on from the past reach no further than the first period in which there can be none. */
    private boolean isInReach(Opening opening, Map<Integer, Integer> lastOpening) {
        int before = limits.goesOn(opening.block()) ? limits.openBefore(opening.block(), opening.period()) : -1;
        return conditions.isPast(before) || lastOpening.getOrDefault(opening.block(), -1) == before;
    }

    private Opening opening(int block, int period) {
        double standingM3 = conditions.standingM3(block);
        double leastM3 = limits.leastM3(block);
        double reachM3 = 0;

        for (Block.Harvesting way : forest.block(block).harvesting()) {
            reachM3 += plannedHours(block, period, way.system()) * way.m3PerHour();
        }
        return new Opening(block, period, leastM3, Math.min(standingM3, reachM3));
    }

    /** Of the machines that may work there. */
    private double plannedHours(int block, int period, int system) {
        return plannedHours[period][pools.of(system, block)[0]];
    }

    private void addCuts(Opening opening) {
        Sum m3 = new Sum();
        for (int system : systemsFor(opening)) {
            m3.plus(addCut(opening, system));
        }
        cutM3.put(opening, m3);
        if (isChargedWhole(opening)
                || opening.leastM3() > 0
                || limitsVisitsTo(opening.block())
                || limitsBlocksPerPeriod()
                || cutRules.needsVisitsTo(opening.block())) {
            visits.add(new Visit(opening, model.binary("visit", -visitCost(opening)), m3));
        }
    }

    private int addCut(Opening opening, int system) {
        int variable = model.continuous("cut", LinearModel.INFINITY, -cutCostPerM3(opening, system));
        cuts.add(new Cut(opening.block(), system, opening.period(), variable));
        return variable;
    }

    /** Adds cuts whose volumes are given, whatever the rules, and pays for their visits and roads. */
    void cutExactly(List<Target> targets) {
        model.addToObjective(-new RoadCosts(conditions).of(targets));
        // Hours beyond those that a system has spare no standby.
        Map<List<Integer>, Double> hours = new LinkedHashMap<>();
        targets.forEach(target -> hours.merge(
                List.of(target.system(), target.period()), target.m3() / forest.m3PerHour(target), Double::sum));
        hours.forEach((work, needed) -> {
            double has = conditions.standardHours(work.get(0), work.get(1));
            model.addToObjective(
                    has > 0 && needed > has
                            ? -standby.cost(standby.idleHours(work.get(0), work.get(1), needed - has, machine -> 0))
                            : 0);
        });
        for (Target target : targets) {
            Opening opening = opening(target.block(), target.period());
            model.addToObjective(cutM3.containsKey(opening) ? 0 : -visitCost(opening));
            int variable = addCut(opening, target.system());
            model.fix(variable, target.m3());
            cutM3.computeIfAbsent(opening, key -> new Sum()).plus(variable);
        }
    }

    double cutCostPerM3(Opening opening, int system) {
        return standby.netCutCostPerM3(opening.block(), system, opening.period());
    }

    double visitCost(Opening opening) {
        return forest.block(opening.block()).visitCost() + changes.ofVisit(opening.block(), opening.period());
    }

    /** Whether a visit takes money or hours in full, however little it cuts. */
    boolean isChargedWhole(Opening opening) {
        return visitCost(opening) > 0 || cutRules.holdsAMachine(opening.block());
    }

    /** A model that awaits columns has no variables for visits. */
    void keepRules(boolean awaitsColumns) {
        List<CutRules.IdleHours> idle = cutRules.keep(cuts, visits, awaitsColumns);
        kept.hold(cuts);
        limitStandingVolume();
        tieCutsToVisits();
        limitPeriodsPerBlock();
        limitBlocksPerPeriod();
        limitMachineHours(idle);
        hires.decide(cuts);
    }

    /** A block gives at most its standing volume, in m³. */
    private void limitStandingVolume() {
        Sum[] totals = sums(forest.blocks().size());
        cuts.forEach(cut -> totals[cut.block()].plus(cut.variable()));
        standingRows = IntStream.range(0, totals.length)
                .map(block -> {
                    RuleKey key = RuleKey.of(Rule.STANDING, block);
                    CutRules.Remainder left = cutRules.remainders().get(block);
                    return left == null
                            ? model.atMost(key, totals[block], conditions.standingM3(block))
                            : model.equal(
                                    key,
                                    totals[block].plus(left.spare()).plus(left.unfinished()),
                                    conditions.standingM3(block));
                })
                .toArray();
    }

    /** Cutting takes a visit, and a visit cuts at least {@code min_visit_m3} or the whole block. */
    private void tieCutsToVisits() {
        for (Visit visit : visits) {
            Opening opening = visit.opening();
            keyMostOfVisit(
                    visit,
                    model.atMost(
                            "visit_most",
                            new Sum().plus(1, visit.cutM3()).plus(-opening.mostM3(), visit.variable()),
                            0));
            if (opening.leastM3() > 0) {
                int row = model.atLeast(
                        "visit_least", new Sum().plus(1, visit.cutM3()).plus(-opening.leastM3(), visit.variable()), 0);
                RuleKey key = opening.leastM3() < conditions.standingM3(opening.block())
                        ? RuleKey.of(Rule.LEAST_VISIT, opening.block(), opening.period())
                        : RuleKey.of(Rule.STANDING, opening.block());
                model.keys().inCoefficient(key, -1, row, visit.variable());
            }
        }
    }

    /** The most that a visit can cut restates the block's volume or its systems' hours, so its dual is part of theirs. */
    private void keyMostOfVisit(Visit visit, int row) {
        Opening opening = visit.opening();
        int block = opening.block();
        if (opening.mostM3() >= conditions.standingM3(block)) {
            model.keys().inCoefficient(RuleKey.of(Rule.STANDING, block), -1, row, visit.variable());
            return;
        }
        for (int system : systemsFor(opening)) {
            RuleKey hours = RuleKey.of(Rule.SYSTEM_HOURS, pools.of(system, block)[0], opening.period());
            model.keys().inCoefficient(hours, -forest.m3PerHour(block, system), row, visit.variable());
        }
    }

    /** A block is visited in at most {@code max_periods_per_block} periods. */
    private void limitPeriodsPerBlock() {
        Sum[] counts = sums(forest.blocks().size());
        visits.forEach(visit -> counts[visit.opening().block()].plus(visit.variable()));
        periodsRows = limit(
                block -> RuleKey.of(Rule.PERIODS_PER_BLOCK, block),
                counts,
                block -> limitsVisitsTo(block) ? limits.mostVisitsTo(block) : LinearModel.INFINITY);
    }

    /** At most {@code max_blocks_per_period} blocks are visited in a period. */
    private void limitBlocksPerPeriod() {
        Sum[] counts = sums(forest.periods().size());
        visits.forEach(visit -> counts[visit.opening().period()].plus(visit.variable()));
        blocksRows = limit(
                period -> RuleKey.of(Rule.BLOCKS_PER_PERIOD, RuleKey.NONE, period),
                counts,
                period -> limitsBlocksPerPeriod() ? limits.mostVisitsInPeriod() : LinearModel.INFINITY);
    }

    /** Work fits the standard hours of the machines that may do it, less the reserve. Moves are not counted. */
    private void limitMachineHours(List<CutRules.IdleHours> idle) {
        int count = pools.count();
        Sum[] hours = sums(forest.periods().size() * count);
        cuts.forEach(cut -> IntStream.of(pools.of(cut.system(), cut.block()))
                .forEach(pool -> hours[cut.period() * count + pool].plus(
                        hoursPerM3(cut.block(), cut.system()), cut.variable())));
        BitSet needed = new BitSet();
        IntStream.range(0, hours.length)
                .filter(index -> !hires.limitsHours(index % count, index / count))
                .forEach(needed::set);
        for (CutRules.IdleHours lost : idle) {
            hours[lost.period() * count + lost.pool()].plus(1, lost.hours());
            needed.set(lost.period() * count + lost.pool());
        }
        hoursRows = limit(
                index -> RuleKey.of(Rule.SYSTEM_HOURS, index % count, index / count),
                hours,
                index -> needed.get(index) ? plannedHours[index / count][index % count] : LinearModel.INFINITY);
    }

    private boolean limitsVisitsTo(int block) {
        return limits.mostVisitsTo(block)
                < forest.periods().size() - conditions.start().period();
    }

    private boolean limitsBlocksPerPeriod() {
        return limits.mostVisitsInPeriod() < forest.blocks().size();
    }

    private double hoursPerM3(int block, int system) {
        return 1 / forest.m3PerHour(block, system);
    }

    private static Sum[] sums(int count) {
        return Stream.generate(Sum::new).limit(count).toArray(Sum[]::new);
    }

    private int[] limit(IntFunction<RuleKey> key, Sum[] sums, IntToDoubleFunction limit) {
        return IntStream.range(0, sums.length)
                .map(index -> model.atMost(key.apply(index), sums[index], limit.applyAsDouble(index)))
                .toArray();
    }

    /** The systems that can cut the block and have hours then. */
    int[] systemsFor(Opening opening) {
        return forest.block(opening.block()).harvesting().stream()
                .mapToInt(Block.Harvesting::system)
                .filter(system -> plannedHours(opening.block(), opening.period(), system) > 0)
                .toArray();
    }

    /** What one m³ of cutting adds to the constraints above. */
    Sum useOfCut(Opening opening, int system) {
        Sum use = Sum.of(standingRows[opening.block()]);
        for (int pool : pools.of(system, opening.block())) {
            int row = hoursRows[opening.period() * pools.count() + pool];
            use.plus(row == LinearModel.NO_CONSTRAINT ? 0 : hoursPerM3(opening.block(), system), row);
        }
        return cutRules.addUseOfCut(
                kept.addUseOfCut(hires.addUseOfCut(use, opening, system), opening, system), opening, system);
    }

    /** What one visit adds to them. */
    Sum useOfVisit(Opening opening) {
        return cutRules.addUseOfVisit(
                new Sum()
                        .plus(limitsVisitsTo(opening.block()) ? 1 : 0, periodsRows[opening.block()])
                        .plus(limitsBlocksPerPeriod() ? 1 : 0, blocksRows[opening.period()]),
                opening);
    }

    int standingRow(int block) {
        return standingRows[block];
    }

    Hires hires() {
        return hires;
    }

    CutRules cutRules() {
        return cutRules;
    }

    /** All of them, included or not, by period. */
    List<Opening> openings() {
        return Collections.unmodifiableList(openings);
    }

    /** For each included opening. */
    Map<Opening, Sum> cutM3() {
        return Collections.unmodifiableMap(cutM3);
    }

    List<Cut> cuts() {
        return Collections.unmodifiableList(cuts);
    }

    List<Visit> visits() {
        return Collections.unmodifiableList(visits);
    }

    List<Target> targets(Solution solution) {
        return TacticalModel.flows(
                cuts,
                cut -> solution.value(cut.variable()),
                (cut, m3) -> new Target(cut.block(), cut.period(), cut.system(), m3));
    }
}
