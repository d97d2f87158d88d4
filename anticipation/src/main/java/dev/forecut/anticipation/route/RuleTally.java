package dev.forecut.anticipation.route;

import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.RoadCosts;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The part of a {@link Worksheet} that keeps count of the planner's own rules. Its cells are undone with the worksheet's. */
final class RuleTally {
    private static final double DUST_M3 = 1e-3;

    /** A m³ that a rule forcing work misses counts as so much strain, since no plan may have any of the other kinds. */
    private static final double MISSING_AS_STRAIN = 0.4;

    private final Prospects prospects;
    private final Cells cells;
    private final CutQuotas quotas;
    private final VisitLimits limits;
    private final int periods;

    /** By block. */
    private final int[][] roads;

    private final double[] roadCost;

    /** By period and block: the nearest periods in which it is open to cutting, or -1. Empty unless visits are unbroken. */
    private final int[][] openBefore;

    private final int[][] openAfter;

    /** By machine: the block that it clears before it leaves, or -1. */
    private final int[] startBlocks;

    private final int roadsPaid;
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
                if (prospects.isOpen[period][block] && openBefore[period][block] >= 0) {
                    openAfter[openBefore[period][block]][block] = period;
                }
            }
        }
        startBlocks = IntStream.range(0, prospects.fleet.machines())
                .map(machine -> StartBlocks.toClear(own, machine))
                .toArray();
        roadsPaid = cells.reserve(1);
        strainM3 = cells.reserve(1);
        breaches = cells.reserve(1);
        leftEarly = cells.reserve(1);
        usedM3 = cells.reserve(quotas.all().size());
        roadVisits = cells.reserve(roadCost.length);
        runs = cells.reserve(prospects.blocks);
        unfinishedM3 = cells.reserve(prospects.blocks);
        isVisited = cells.reserve(periods * prospects.blocks);
        quotas.all().forEach(quota -> cells.add(strainM3, strainM3(quota, 0)));
    }

    double roadCost() {
        return cells.get(roadsPaid);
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
            cells.add(roadsPaid, before == 0 || before + more == 0 ? more * roadCost[road] : 0);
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
                CutQuotas.Quota quota = quotas.all().get(part.quota());
                double before = cells.get(usedM3 + part.quota());
                cells.add(usedM3 + part.quota(), counted);
                cells.add(strainM3, strainM3(quota, before + counted) - strainM3(quota, before));
            }
        }
        if (limits.finishStarted()) {
            // It is mended by cutting the rest, or by never starting.
            double nearestM3 =
                    visits(block, periods - 1) > 0 ? 0 : Math.min(leftM3, prospects.standingM3[block] - leftM3);
            double unfinished = nearestM3 > DUST_M3 ? nearestM3 : 0;
            cells.add(strainM3, unfinished - cells.get(unfinishedM3 + block));
            cells.set(unfinishedM3 + block, unfinished);
        }
    }

    private static double strainM3(CutQuotas.Quota quota, double usedM3) {
        return quota.rule().isCap()
                ? Math.max(0, usedM3 - quota.m3())
                : MISSING_AS_STRAIN * Math.max(0, quota.m3() - usedM3);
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
