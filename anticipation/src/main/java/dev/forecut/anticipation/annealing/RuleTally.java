package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.RoadCosts;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/** The part of a {@link Worksheet} that keeps count of the planner's own rules. Its cells are undone with the worksheet's. */
final class RuleTally {

    /** A m³ that a rule forcing work misses counts as so much strain, since no plan may have any of the other kinds. */
    private static final double MISSING_AS_STRAIN = 0.4;

    private static final double LONG_MOVES_HOURS = 10;

    private final Prospects prospects;
    private final Cells cells;
    private final CutQuotas quotas;
    private final VisitLimits limits;
    private final int periods;

    /** By block. */
    private final int[][] roads;

    private final double[] roadCost;

    /** By quota. */
    private final double[] missCost;

    /** By period and block: the nearest periods in which it is open to cutting, or -1. Empty unless visits are unbroken. */
    private final int[][] openBefore;

    private final int[][] openAfter;

    /** By machine: the block that it clears before it leaves, or -1. */
    private final int[] startBlocks;

    private final int costs;
    private final int strainM3;
    private final int breaches;
    private final int leftEarly;

    /** By quota, and by road. */
    private final int usedM3;

    private final int roadVisits;

    /** By block, and by period and block. */
    private final int runs;

    private final int unfinishedM3;
    private final int isVisited;

    RuleTally(Prospects prospects, Cells cells) {
        this.prospects = prospects;
        this.cells = cells;
        Conditions own = prospects.own;
        PlannerRules rules = own.forest().rules();
        quotas = new CutQuotas(own);
        limits = new VisitLimits(own);
        periods = prospects.periods;
        roads = IntStream.range(0, prospects.blocks)
                .mapToObj(block -> rules.roadsTo(block).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
        roadCost = IntStream.range(0, rules.roads().size())
                .mapToDouble(new RoadCosts(own)::of)
                .toArray();
        openBefore = new int[limits.areUnbroken() ? periods : 0][prospects.blocks];
        openAfter = new int[openBefore.length][prospects.blocks];
        for (int period = 0; period < openBefore.length; period++) {
            Arrays.fill(openAfter[period], -1);
            for (int block = 0; block < prospects.blocks; block++) {
                openBefore[period][block] = limits.openBefore(block, period);
                if (own.forest().block(block).isOpen(period) && openBefore[period][block] >= 0) {
                    openAfter[openBefore[period][block]][block] = period;
                }
            }
        }
        startBlocks = IntStream.range(0, prospects.fleet.machines())
                .map(machine -> StartBlocks.toClear(own, machine))
                .toArray();
        costs = cells.reserve(1);
        strainM3 = cells.reserve(1);
        breaches = cells.reserve(1);
        leftEarly = cells.reserve(1);
        usedM3 = cells.reserve(quotas.all().size());
        roadVisits = cells.reserve(roadCost.length);
        runs = cells.reserve(prospects.blocks);
        unfinishedM3 = cells.reserve(prospects.blocks);
        isVisited = cells.reserve(periods * prospects.blocks);
        missCost = quotas.all().stream().mapToDouble(this::missCost).toArray();
        IntStream.range(0, missCost.length).forEach(quota -> countQuota(quota, 0, 1));
        for (int block = 0; block < prospects.blocks; block++) {
            if (limits.goesOn(block)) {
                cells.set(runs + block, 1);
                cells.set(
                        isVisited
                                + Math.max(
                                                0,
                                                limits.openBefore(
                                                        block, own.start().period()))
                                        * prospects.blocks
                                + block,
                        1);
            }
            countUnfinished(block, prospects.standingM3[block]);
        }
    }

    /** The most that missing a quota could spare in costs that do not grow with the volume: a block's roads, its visit and two long moves. */
    private double missCost(CutQuotas.Quota quota) {
        Set<Integer> named = quota.scope().blocks();
        double moves =
                LONG_MOVES_HOURS * prospects.own.forest().settings().moves().lowbedCostPerHour();
        return quota.rule().isCap()
                ? 0
                : moves
                        + (named.isEmpty()
                                        ? IntStream.range(0, prospects.blocks)
                                        : named.stream().mapToInt(Integer::intValue))
                                .mapToDouble(block -> prospects.visitCost[block]
                                        + IntStream.of(roads[block])
                                                .mapToDouble(road -> roadCost[road])
                                                .sum())
                                .max()
                                .orElse(0);
    }

    /** Of roads, and of missing any of a quota. */
    double cost() {
        return cells.get(costs);
    }

    double strainM3() {
        return cells.get(strainM3);
    }

    double breaches() {
        return cells.get(breaches) + cells.get(leftEarly);
    }

    /** Counts a visit that is made, or with -1 given up. */
    void visit(int block, int period, int more) {
        cells.add(isVisited + period * prospects.blocks + block, more);
        for (int road : roads[block]) {
            double before = cells.get(roadVisits + road);
            cells.add(roadVisits + road, more);
            cells.add(costs, before == 0 || before + more == 0 ? more * roadCost[road] : 0);
        }
        if (openBefore.length > 0) {
            double before = cells.get(runs + block);
            cells.add(
                    runs + block,
                    more * (1 - visits(block, openBefore[period][block]) - visits(block, openAfter[period][block])));
            cells.add(breaches, Math.max(1, cells.get(runs + block)) - Math.max(1, before));
        }
    }

    private double visits(int block, int period) {
        return period < 0 ? 0 : cells.get(isVisited + period * prospects.blocks + block);
    }

    /** Counts a change in a cut, after its visit. Takes what the block then has left. */
    void cut(int block, int period, int system, double m3, double leftM3) {
        for (CutQuotas.Part part : quotas.of(block)) {
            double counted = m3 * part.shareIn(period, system);
            if (counted != 0) {
                double before = cells.get(usedM3 + part.quota());
                cells.add(usedM3 + part.quota(), counted);
                countQuota(part.quota(), before, -1);
                countQuota(part.quota(), before + counted, 1);
            }
        }
        countUnfinished(block, leftM3);
    }

    /** That is mended by cutting the rest or, unless the past began the block, by never starting. */
    private void countUnfinished(int block, double leftM3) {
        if (limits.finishStarted()) {
            double nearestM3 = limits.isBegun(block)
                    ? MISSING_AS_STRAIN * leftM3
                    : Math.min(leftM3, prospects.standingM3[block] - leftM3);
            double unfinished = nearestM3 > Tolerance.EMPTY_M3 && visits(block, periods - 1) == 0 ? nearestM3 : 0;
            cells.add(strainM3, unfinished - cells.get(unfinishedM3 + block));
            cells.set(unfinishedM3 + block, unfinished);
        }
    }

    /** Adds what a quota comes to at some use, or with -1 takes that off. */
    private void countQuota(int index, double m3, int sign) {
        CutQuotas.Quota quota = quotas.all().get(index);
        double missM3 = Math.max(0, quota.rule().isCap() ? m3 - quota.m3() : quota.m3() - m3);
        cells.add(strainM3, sign * missM3 * (quota.rule().isCap() ? 1 : MISSING_AS_STRAIN));
        cells.add(costs, missM3 > Tolerance.EMPTY_M3 ? sign * missCost[index] : 0);
    }

    /** Counts the visits to a start block after a machine that must clear it has left. */
    void settle(Worksheet sheet) {
        int late = 0;
        for (int machine = 0; machine < startBlocks.length; machine++) {
            late += startBlocks[machine] < 0 ? 0 : lateVisits(sheet, machine, startBlocks[machine]);
        }
        cells.add(leftEarly, late - cells.get(leftEarly));
    }

    private int lateVisits(Worksheet sheet, int machine, int block) {
        int leaves = 0;
        while (leaves < periods && staysOn(sheet.tour(machine, leaves).blocks, block)) {
            leaves++;
        }
        int late = 0;
        if (leaves < periods && visits(block, leaves) > 0) {
            // The work there must all be in the first round, and the machine on it.
            late += sheet.tour(machine, leaves).blocks[0] == block ? 0 : 1;
            for (int any = 0; any < startBlocks.length; any++) {
                int[] stops = sheet.tour(any, leaves).blocks;
                for (int stop = 1; stop < stops.length; stop++) {
                    late += stops[stop] == block ? 1 : 0;
                }
            }
        }
        for (int period = leaves + 1; period < periods; period++) {
            late += (int) visits(block, period);
        }
        return late;
    }

    private static boolean staysOn(int[] stops, int block) {
        return stops.length == 0 || (stops.length == 1 && stops[0] == block);
    }
}
