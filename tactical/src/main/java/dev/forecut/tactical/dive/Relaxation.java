package dev.forecut.tactical.dive;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.CutColumns;
import dev.forecut.tactical.model.CutRules;
import dev.forecut.tactical.model.Hires;
import dev.forecut.tactical.model.Opening;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The linear relaxation of the tactical model, solved by column generation, with each opening's visit free, made or banned.
 */
final class Relaxation implements AutoCloseable {
    /** A solve: what it earns less its penalties, or minus infinity if it has no solution, and what it cuts on each opening. */
    static final class Point {
        final double profit;

        /** What a gap or a loss is a share of. */
        final double stake;

        final double[] cutM3;

        /**
         * The m³ by which it misses the rules that force work, and those that it leaves on blocks that it had to
         * finish.
         */
        final double missingM3;

        /** By offer of {@link Hires}: the share of it that is taken. */
        final double[] hired;

        Point(double profit, double stake, double[] cutM3, double[] hired, double missingM3) {
            this.hired = hired;
            this.missingM3 = missingM3;
            this.profit = profit;
            this.stake = stake;
            this.cutM3 = cutM3;
        }
    }

    /** The constraint of a visit that has been made: volume cut + volume forgone = volume visited for. */
    private record VisitRow(ColumnPool.Entry forgone, ColumnPool.Entry visited) {}

    final List<Opening> openings;
    final HireDecisions hiring;
    private final DiveTuning.Columns tuning;
    private final Conditions conditions;
    private final CutColumns cuts;
    private final LoadedModel model;
    private final Limits limits;
    private final Deadline deadline;
    private final Decision[] decisions;
    private final @Nullable VisitRow[] visitRows;
    private final ColumnPool columns;
    private double bound = Double.POSITIVE_INFINITY;
    private int solves;
    private long work;
    private final double forgivenM3;
    private double leastMissingM3;
    private final BitSet finished = new BitSet();
    private final BitSet built = new BitSet();

    /** The first {@code forgivenM3} by which the rules are missed carry no penalty. */
    Relaxation(
            Conditions conditions,
            double forgivenM3,
            Solver solver,
            Limits limits,
            Deadline deadline,
            DiveTuning.Columns tuning) {
        this.tuning = tuning;
        this.conditions = conditions;
        this.limits = limits;
        this.deadline = deadline;
        cuts = new CutColumns(conditions);
        openings = cuts.openings();
        decisions = openings.stream().map(opening -> Decision.FREE).toArray(Decision[]::new);
        visitRows = new VisitRow[openings.size()];
        LinearModel base = cuts.withoutCuts();
        cuts.cutRules().remainders().values().forEach(left -> base.setUpper(left.unfinished(), LinearModel.INFINITY));
        this.forgivenM3 = forgivenM3;
        leastMissingM3 = forgivenM3;
        cuts.misses().forgive(base, forgivenM3);
        model = solver.load(cuts.hires().offers().isEmpty() ? base : base.relaxation());
        columns = new ColumnPool(model, base, openings.size());
        hiring = new HireDecisions(cuts.hires(), base, model);
    }

    /**
     * Solves, with up to {@code rounds} rounds of new columns, until more could add at most a share {@code tolerance} of the profit or
     * it earns {@code enough}. While nothing is decided, every round proves a bound on the whole model.
     */
    Point solve(int rounds, double tolerance, double enough) {
        boolean hasFreeVisits = Stream.of(decisions).allMatch(decision -> decision == Decision.FREE);
        boolean isRoot = hasFreeVisits && hiring.isFree();
        Point point = new Point(
                Double.NEGATIVE_INFINITY, 1, new double[openings.size()], new double[0], Double.POSITIVE_INFINITY);
        DualSmoothing smoothing = new DualSmoothing(hasFreeVisits ? tuning.smoothing() : 0);
        for (int round = 0; ; round++) {
            solves++;
            work += columns.variables();
            Solution solution = model.solve(
                    limits.withSeconds(deadline.secondsLeft()),
                    round == 0 ? LoadedModel.Algorithm.DUAL_SIMPLEX : LoadedModel.Algorithm.PRIMAL_SIMPLEX);
            if (solution.status() != Status.OPTIMAL) {
                return point;
            }
            double profit =
                    cuts.misses().profit(solution, forgivenM3) + cuts.cutRules().penalty(solution);
            point = new Point(
                    solution.objective(),
                    cuts.stake(solution).amount(profit),
                    columns.cutM3(solution),
                    hiring.shares(solution),
                    cuts.misses().m3(solution) + cuts.cutRules().unfinishedM3(solution));
            boolean missesMore = point.missingM3 > leastMissingM3 + Tolerance.ZERO_M3;
            if (round >= rounds + (missesMore ? tuning.mendingRounds() : 0)
                    || (point.profit >= enough && !missesMore)) {
                return point;
            }
            List<ColumnPool.Entry> offers = new ArrayList<>();
            Solution duals = smoothing.add(solution);
            double reachable = duals.objective() + price(duals, solution, offers);
            if (offers.isEmpty() && !duals.equals(solution)) {
                duals = smoothing.restartFrom(solution);
                reachable = Math.min(reachable, point.profit + price(duals, solution, offers));
            }
            bound = isRoot ? Math.min(bound, reachable) : bound;
            leastMissingM3 = isRoot && offers.isEmpty() ? Math.max(forgivenM3, point.missingM3) : leastMissingM3;
            if (offers.isEmpty()
                    || (!missesMore
                            && Math.abs(Math.min(bound, reachable) - point.profit) <= tolerance * point.stake)) {
                return point;
            }
            columns.dropWorst(solution, duals, opening -> decisions[opening] == Decision.BANNED, tuning.spareColumns());
            columns.add(offers);
        }
    }

    /**
     * Gathers the best columns under some duals, of those that would improve a solution. Gives what the duals' objective could gain at most: no
     * block gains more than its whole volume at its best column's rate. Smoothed duals may overcharge a block, and that is given back.
     */
    private double price(Solution duals, Solution solution, List<ColumnPool.Entry> offers) {
        boolean areSmoothed = !duals.equals(solution);
        Map<Integer, List<ColumnPool.Entry>> byBlock = new TreeMap<>();
        for (int opening = 0; opening < decisions.length; opening++) {
            if (decisions[opening] != Decision.BANNED) {
                ColumnPool.Entry offer =
                        columns.priced(new ColumnPool.Entry(opening, cuts.best(openings.get(opening), duals)), duals);
                if (areSmoothed || offer.gainPerM3 > ColumnPool.LEAST_GAIN_PER_M3) {
                    byBlock.computeIfAbsent(openings.get(opening).block(), block -> new ArrayList<>())
                            .add(offer);
                }
            }
        }
        double possibleGain = 0;
        for (Map.Entry<Integer, List<ColumnPool.Entry>> block : byBlock.entrySet()) {
            List<ColumnPool.Entry> ranked = block.getValue();
            ranked.sort(Comparator.comparingDouble(offer -> -offer.gainPerM3));
            possibleGain += conditions.standingM3(block.getKey())
                    * Math.max(ranked.get(0).gainPerM3, -cuts.standingChargePerM3(block.getKey(), duals));
            IntStream.range(0, ranked.size())
                    .filter(rank ->
                            rank < tuning.newOpeningsPerBlock() || decisions[ranked.get(rank).opening] == Decision.MADE)
                    .mapToObj(ranked::get)
                    .filter(offer -> columns.priced(offer, solution).gainPerM3 > ColumnPool.LEAST_GAIN_PER_M3)
                    .forEach(offers::add);
        }
        return possibleGain;
    }

    void decide(int index, Decision decision) {
        if (decision == decisions[index]) {
            return;
        }
        if (decision == Decision.BANNED || decisions[index] == Decision.BANNED) {
            columns.allow(index, decision != Decision.BANNED);
        }
        boolean made = decision == Decision.MADE;
        VisitRow visit = made && visitRows[index] == null ? addVisitRow(index) : visitRows[index];
        if (visit != null) {
            Opening opening = openings.get(index);
            model.setBounds(
                    visit.forgone().variable(), 0, made ? Math.max(0, opening.mostM3() - opening.leastM3()) : 0);
            model.setBounds(visit.visited().variable(), made ? opening.mostM3() : 0, opening.mostM3());
        }
        decisions[index] = decision;
    }

    /**
     * Adds the row that makes a visit count and cost in full. A variable for the volume forgone stands in for what it
     * does not cut.
     */
    private VisitRow addVisitRow(int index) {
        Opening opening = openings.get(index);
        int row = columns.addSumRow(index, "visit");
        VisitRow visit = new VisitRow(
                columns.addOther(
                        index,
                        new LinearModel.Variable("forgone", 0, 0, -cuts.visitCost(opening) / opening.mostM3(), false),
                        Sum.of(row).plus(1 / opening.mostM3(), cuts.useOfVisit(opening))),
                columns.addOther(index, new LinearModel.Variable("visited", 0, 0, 0, false), new Sum().minus(row)));
        visitRows[index] = visit;
        columns.addForGood(index, cuts.withoutHauls(opening, tuning.lastResorts()));
        return visit;
    }

    /** Requires a block to be cut whole, at a penalty for what is left, or lifts that requirement. */
    void finish(int block, boolean must) {
        CutRules.Remainder left = cuts.cutRules().remainders().get(block);
        if (left != null && finished.get(block) != must) {
            model.setBounds(left.spare(), 0, must ? 0 : conditions.standingM3(block));
            finished.set(block, must);
        }
    }

    /** Requires a road to be paid for in full. Otherwise it is paid for only by the share of its blocks that is cut. */
    void build(int road, boolean must) {
        if (built.get(road) != must) {
            model.setBounds(cuts.cutRules().built(road), must ? 1 : 0, 1);
            built.set(road, must);
        }
    }

    boolean isBuilt(int road) {
        return built.get(road);
    }

    /** Gives a lower bound on the m³ that any plan misses, or the m³ forgiven if those are more. */
    double leastMissingM3() {
        return leastMissingM3;
    }

    boolean isChargedWhole(Opening opening) {
        return cuts.isChargedWhole(opening);
    }

    Decision decision(int index) {
        return decisions[index];
    }

    double bound() {
        return bound;
    }

    int solves() {
        return solves;
    }

    /** The variables of all its solves together. */
    long work() {
        return work;
    }

    @Override
    public void close() {
        model.close();
    }
}
