package dev.forecut.tactical.model;

import dev.forecut.core.model.AccessRoad;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.RoadCosts;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.RuleKey.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A planner's own rules on cutting, as constraints beside those of {@link Harvest}. */
public final class CutRules {
    /** Leaving a started block is ruled out, and only a search may do it on its way, at so many times the penalty of a miss. */
    private static final double UNFINISHED_PENALTIES = 10;

    /** The variables for what is left of a block: where the rules allow that, and where they do not, which is held at 0 unless the past began it. */
    public record Remainder(int spare, int unfinished) {}

    private final LinearModel model;
    private final Conditions conditions;
    private final ForestCase forest;
    private final VisitLimits limits;
    private final CrewPools pools;
    private final Misses misses;
    private final CutQuotas quotas;
    private final Map<Integer, List<Integer>> heldMachines;
    private final int periods;

    /** By block. */
    private final Map<Integer, List<Cut>> cuts = new HashMap<>();

    private final Map<Integer, NavigableMap<Integer, Integer>> visits = new TreeMap<>();
    private final Map<Integer, Remainder> remainders = new TreeMap<>();
    private final Map<Integer, Integer> roadRows = new HashMap<>();

    /** By block, period and system; and by block and period. */
    private final Map<List<Integer>, Integer> idleRows = new HashMap<>();

    private final Map<List<Integer>, Integer> heldRows = new HashMap<>();
    private int[] quotaRows = {};

    /** By road. */
    private int[] built = {};

    CutRules(LinearModel model, Conditions conditions, CrewPools pools, Misses misses) {
        this.pools = pools;
        this.model = model;
        this.conditions = conditions;
        this.misses = misses;
        forest = conditions.forest();
        limits = new VisitLimits(conditions);
        quotas = new CutQuotas(conditions);
        heldMachines = StartBlocks.of(conditions);
        periods = forest.periods().size();
    }

    /** Whether a rule depends on when the block is visited, or on whether it is. */
    boolean needsVisitsTo(int block) {
        return heldMachines.containsKey(block) || forest.rules().roadOfBlock().containsKey(block);
    }

    /** Gives the hours that the rules keep machines idle for, to count among those of their pools. */
    List<IdleHours> keep(List<Cut> allCuts, List<Visit> allVisits, boolean awaitsColumns) {
        allCuts.forEach(cut ->
                cuts.computeIfAbsent(cut.block(), block -> new ArrayList<>()).add(cut));
        allVisits.forEach(visit -> visits.computeIfAbsent(visit.opening().block(), block -> new TreeMap<>())
                .put(visit.opening().period(), visit.variable()));
        meetQuotas(allCuts);
        finishStartedBlocks(awaitsColumns);
        keepVisitsUnbroken();
        buildRoads();
        return holdMachinesOnStartBlocks();
    }

    /** Deadlines, start blocks and least cuts are met, or missed by so many m³. No cap is passed. */
    private void meetQuotas(List<Cut> allCuts) {
        Sum[] m3 = byQuota(quotas, allCuts);
        quotaRows = IntStream.range(0, m3.length)
                .map(index -> {
                    CutQuotas.Quota quota = quotas.all().get(index);
                    return quota.rule().isCap()
                            ? model.atMost(RuleKey.of(quota.rule()), m3[index], quota.m3())
                            : model.atLeast(RuleKey.of(quota.rule()), m3[index].plus(misses.add()), quota.m3());
                })
                .toArray();
    }

    /** What some cuts come to in each quota. */
    static Sum[] byQuota(CutQuotas quotas, List<Cut> cuts) {
        Sum[] m3 = Stream.generate(Sum::new).limit(quotas.all().size()).toArray(Sum[]::new);
        for (Cut cut : cuts) {
            for (CutQuotas.Part part : quotas.of(cut.block())) {
                m3[part.quota()].plus(part.shareIn(cut.period(), cut.system()), cut.variable());
            }
        }
        return m3;
    }

    /** Nothing is left of a block that is visited, unless it is visited in the last period. One that the past began may miss that. */
    private void finishStartedBlocks(boolean awaitsColumns) {
        for (int block = 0; block < forest.blocks().size() && limits.finishStarted(); block++) {
            double standingM3 = conditions.standingM3(block);
            Remainder left = new Remainder(
                    model.keys()
                            .inUpperBound(RuleKey.of(Rule.STANDING, block), model.continuous("spare", standingM3, 0)),
                    limits.isBegun(block)
                            ? misses.add()
                            : model.continuous("unfinished", 0, -UNFINISHED_PENALTIES * misses.penaltyPerM3()));
            remainders.put(block, left);
            NavigableMap<Integer, Integer> blockVisits = visits.getOrDefault(block, new TreeMap<>());
            Sum goesOn = new Sum();
            blockVisits.entrySet().stream()
                    .filter(visit -> !limits.mustBeFinished(visit.getKey()))
                    .forEach(visit -> goesOn.plus(visit.getValue()));
            if (limits.isBegun(block) && !awaitsColumns) {
                model.atMost("finished", Sum.of(left.spare()).plus(-standingM3, goesOn), 0);
            }
            blockVisits.entrySet().stream()
                    .filter(visit -> limits.mustBeFinished(visit.getKey()))
                    .forEach(visit -> model.atMost(
                            "finished",
                            Sum.of(left.spare())
                                    .plus(standingM3, visit.getValue())
                                    .plus(-standingM3, goesOn),
                            standingM3));
        }
    }

    /** A block's visits begin only once. */
    private void keepVisitsUnbroken() {
        if (limits.areUnbroken()) {
            visits.forEach((block, blockVisits) -> {
                Sum beginnings = new Sum();
                blockVisits.forEach((period, visit) -> {
                    int begins = model.continuous("begins", 1, 0);
                    Integer before = blockVisits.get(limits.openBefore(block, period));
                    Sum excess = Sum.of(visit).minus(begins);
                    boolean followsThePast =
                            limits.goesOn(block) && conditions.isPast(limits.openBefore(block, period));
                    model.atMost("begins", before == null ? excess : excess.minus(before), followsThePast ? 1 : 0);
                    beginnings.plus(begins);
                });
                model.atMost("unbroken", beginnings, limits.goesOn(block) ? 0 : 1);
            });
        }
    }

    /** A visit has its block's road built and paid for, and so each road that it comes after. */
    private void buildRoads() {
        List<AccessRoad> roads = forest.rules().roads();
        built = IntStream.range(0, roads.size())
                .map(road -> model.continuous("built", 1, -new RoadCosts(conditions).of(road)))
                .toArray();
        IntStream.range(0, built.length)
                .filter(road -> roads.get(road).after() != AccessRoad.NONE)
                .forEach(road -> model.atMost(
                        "road_after",
                        Sum.of(built[road]).minus(built[roads.get(road).after()]),
                        0));
        forest.rules().roadOfBlock().forEach((block, road) -> {
            Sum m3 = new Sum().plus(-conditions.standingM3(block), built[road]);
            cuts.getOrDefault(block, List.of()).forEach(cut -> m3.plus(cut.variable()));
            int row = model.atMost("road_volume", m3, 0);
            roadRows.put(block, row);
            model.keys().inCoefficient(RuleKey.of(Rule.STANDING, block), -1, row, built[road]);
            visits.getOrDefault(block, new TreeMap<>())
                    .values()
                    .forEach(visit -> model.atMost("road", Sum.of(visit).minus(built[road]), 0));
        });
    }

    /** Standard hours of a pool that are lost in a period. */
    record IdleHours(int pool, int period, Sum hours) {}

    /** Until the period of the last visit to its start block, a machine that must clear it works there or not at all. */
    private List<IdleHours> holdMachinesOnStartBlocks() {
        List<IdleHours> idle = new ArrayList<>();
        heldMachines.forEach((block, machines) -> {
            Sum heldLater = new Sum();
            for (int period = periods - 2; period >= conditions.start().period(); period--) {
                int held = model.continuous("held", 1, 0);
                Integer visit = visits.getOrDefault(block, new TreeMap<>()).get(period + 1);
                heldRows.put(
                        List.of(block, period + 1),
                        model.atMost(
                                "held",
                                visit == null
                                        ? new Sum().minus(held)
                                        : Sum.of(visit).minus(held),
                                0));
                model.atMost("held_before", heldLater.minus(held), 0);
                heldLater = Sum.of(held);
                for (int system : machines.stream()
                        .mapToInt(machine -> forest.machine(machine).system())
                        .distinct()
                        .toArray()) {
                    idle.addAll(idleWhileHeld(block, period, system, held, machines));
                }
            }
        });
        return idle;
    }

    /** A pool that counts the work on the block loses the hours that are not spent on it. Any other loses all that its held machines have. */
    private List<IdleHours> idleWhileHeld(int block, int period, int system, int held, List<Integer> machines) {
        int idle = model.continuous("idle", LinearModel.INFINITY, 0);
        Sum hours = new Sum()
                .plus(limits.standardHoursOf(machines, system, period), held)
                .minus(idle);
        cuts.getOrDefault(block, List.of()).stream()
                .filter(cut -> cut.period() == period && cut.system() == system)
                .forEach(cut -> hours.plus(-1 / forest.m3PerHour(block, system), cut.variable()));
        idleRows.put(List.of(block, period, system), model.atMost("idle", hours, 0));
        return IntStream.of(pools.of(system))
                .mapToObj(pool -> new IdleHours(
                        pool,
                        period,
                        pools.counts(pool, block)
                                ? Sum.of(idle)
                                : new Sum()
                                        .plus(
                                                limits.standardHoursOf(
                                                        machines.stream()
                                                                .filter(machine -> pools.has(pool, machine))
                                                                .toList(),
                                                        system,
                                                        period),
                                                held)))
                .toList();
    }

    /** Adds what one m³ of cutting adds to the constraints above. */
    Sum addUseOfCut(Sum use, Opening opening, int system) {
        int block = opening.block();
        for (CutQuotas.Part part : quotas.of(block)) {
            use.plus(part.shareIn(opening.period(), system), quotaRows[part.quota()]);
        }
        if (needsVisitsTo(block)) {
            Optional.ofNullable(roadRows.get(block)).ifPresent(use::plus);
            Optional.ofNullable(idleRows.get(List.of(block, opening.period(), system)))
                    .ifPresent(row -> use.plus(-1 / forest.m3PerHour(block, system), row));
        }
        return use;
    }

    /** Adds what one visit adds to them, but for the rules that a search keeps by bounds: finishing, unbroken visits and whole roads. */
    Sum addUseOfVisit(Sum use, Opening opening) {
        if (holdsAMachine(opening.block())) {
            Optional.ofNullable(heldRows.get(List.of(opening.block(), opening.period())))
                    .ifPresent(use::plus);
        }
        return use;
    }

    boolean holdsAMachine(int block) {
        return heldMachines.containsKey(block);
    }

    /** By block. Empty unless started blocks are finished. */
    public Map<Integer, Remainder> remainders() {
        return Collections.unmodifiableMap(remainders);
    }

    /** The variable for the share of a road that is built. */
    public int built(int road) {
        return built[road];
    }

    /** What a solution leaves of blocks that it started itself, and had to finish. */
    public double unfinishedM3(Solution solution) {
        return remainders.entrySet().stream()
                .filter(left -> !limits.isBegun(left.getKey()))
                .mapToDouble(left -> solution.value(left.getValue().unfinished()))
                .sum();
    }

    /** What that takes off its objective. */
    public double penalty(Solution solution) {
        return remainders.isEmpty() ? 0 : UNFINISHED_PENALTIES * misses.penaltyPerM3() * unfinishedM3(solution);
    }
}
