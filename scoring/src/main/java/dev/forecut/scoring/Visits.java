package dev.forecut.scoring;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.RoadCosts;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.rules.VisitLimits;
import java.util.stream.IntStream;

/** What a block's visits and roads cost, and the limits on their volume and number. */
final class Visits implements Term.OfBlock {
    private final Scene scene;
    private final Ledger ledger;
    private final VisitLimits limits;

    /** By block. */
    private final double[] leastM3;

    private final int[] mostVisits;

    /** By block: the accounts of its roads. */
    private final int[][] roads;

    /** By period: the ledger account that counts its visits. The array is empty if their number has no limit. */
    private final int[] visitsIn;

    Visits(Scene scene) {
        this.scene = scene;
        ledger = scene.ledger();
        limits = new VisitLimits(scene.conditions());
        int blocks = scene.operations().blocks();
        leastM3 = IntStream.range(0, blocks).mapToDouble(limits::leastM3).toArray();
        mostVisits = IntStream.range(0, blocks).map(limits::mostVisitsTo).toArray();
        int[] roadAccounts = IntStream.range(0, scene.forest().rules().roads().size())
                .mapToDouble(new RoadCosts(scene.conditions())::of)
                .mapToInt(cost -> ledger.addLimit(users -> ledger.post(Measure.ROAD_COST, users > 0 ? cost : 0)))
                .toArray();
        roads = IntStream.range(0, blocks)
                .mapToObj(block -> scene.forest().rules().roadsTo(block).stream()
                        .mapToInt(road -> roadAccounts[road])
                        .toArray())
                .toArray(int[][]::new);
        visitsIn = IntStream.range(
                        0,
                        limits.mostVisitsInPeriod() < blocks
                                ? scene.operations().periods()
                                : 0)
                .map(period -> ledger.addLimit(visits -> limitBlocks(period, (int) visits)))
                .toArray();
    }

    @Override
    public void score(BlockYear year) {
        if (year.visits == 0) {
            return;
        }
        int block = year.block;
        for (int road : roads[block]) {
            ledger.post(road, 1);
        }
        ledger.post(
                Measure.VISIT_COST, year.visits * scene.forest().block(block).visitCost());
        for (int visit = 0; visit < year.visits; visit++) {
            if (visitsIn.length > 0) {
                ledger.post(visitsIn[year.visitPeriods[visit]], 1);
            }
            requireLeast(year, year.visitPeriods[visit], year.visitM3[visit]);
        }
        double leftM3 = scene.operations().standingM3(block) - year.cutM3;
        ledger.post(Measure.UNFINISHED_BLOCKS, leftM3 > RuleUse.KEPT_WITHIN_M3 ? 1 : 0);
        if (leftM3 < -Tolerance.EMPTY_M3) {
            ledger.broken(
                    Rule.NOT_DONE,
                    -leftM3,
                    () -> new Finding(
                            Rule.NOT_DONE,
                            Finding.NONE,
                            block,
                            Finding.NONE,
                            -leftM3,
                            "The plan cuts " + Finding.m3(-leftM3) + " more on " + scene.block(block)
                                    + " than stands there."));
        }
        int tooMany = year.visits - mostVisits[block];
        if (tooMany > 0) {
            ledger.broken(
                    Rule.MAX_PERIODS_PER_BLOCK,
                    year.stopsOfSmallestVisits(tooMany),
                    () -> new Finding(
                            Rule.MAX_PERIODS_PER_BLOCK,
                            Finding.NONE,
                            block,
                            year.visitPeriods[mostVisits[block]],
                            tooMany,
                            scene.block(block) + " is cut in " + year.visits
                                    + " periods, and max_periods_per_block allows " + mostVisits[block] + "."));
        }
    }

    /**
     * Checks {@code min_visit_m3}. The distance is the smaller of two repairs: cutting more, or dropping the visit.
     */
    private void requireLeast(BlockYear year, int period, double m3) {
        double shortM3 = leastM3[year.block] - m3;
        if (shortM3 > RuleUse.KEPT_WITHIN_M3) {
            ledger.broken(
                    Rule.MIN_VISIT_M3,
                    Math.min(shortM3, m3),
                    () -> new Finding(
                            Rule.MIN_VISIT_M3,
                            year.cutterIn(period),
                            year.block,
                            period,
                            shortM3,
                            "Only " + Finding.m3(m3) + " is cut on " + scene.block(year.block) + " in "
                                    + scene.period(period) + ", and min_visit_m3 asks for "
                                    + Finding.m3(leastM3[year.block]) + "."));
        }
    }

    private void limitBlocks(int period, int visits) {
        int tooMany = visits - limits.mostVisitsInPeriod();
        if (tooMany > 0) {
            ledger.broken(
                    Rule.MAX_BLOCKS_PER_PERIOD,
                    tooMany,
                    () -> new Finding(
                            Rule.MAX_BLOCKS_PER_PERIOD,
                            Finding.NONE,
                            Finding.NONE,
                            period,
                            tooMany,
                            visits + " blocks are cut in " + scene.period(period)
                                    + ", and max_blocks_per_period allows " + limits.mostVisitsInPeriod() + "."));
        }
    }
}
