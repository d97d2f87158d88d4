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
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation in a solver, with each opening's visit free, made or banned. Columns are generated as they are needed and dropped
 * when they are not, since the time of a simplex step grows with their number.
 */
final class Relaxation implements AutoCloseable {
    /** What has been decided of a visit. */
    enum Decision {
        FREE,
        MADE,
        BANNED
    }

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

    private static final double LEAST_GAIN_PER_M3 = 1e-6;

    /** A variable that was added to the model: a column of cutting, or one of the two that a made visit needs. */
    private static final class Added {
        final int opening;
        final CutColumns.@Nullable Column column;
        int variable;
        double gainPerM3;
        boolean isKept;

        Added(int opening, CutColumns.@Nullable Column column) {
            this.opening = opening;
            this.column = column;
        }
    }

    /** The constraint of a visit that has been made: volume cut + volume forgone = volume visited for. */
    private record VisitRow(int row, Added forgone, Added visited) {}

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
    private final List<List<Added>> columnsOf;
    private final int baseVariables;
    private List<Added> added = new ArrayList<>();
    private int constraints;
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
        columnsOf =
                openings.stream().<List<Added>>map(opening -> new ArrayList<>()).toList();
        LinearModel base = cuts.withoutCuts();
        cuts.cutRules().remainders().values().forEach(left -> base.setUpper(left.unfinished(), LinearModel.INFINITY));
        this.forgivenM3 = forgivenM3;
        leastMissingM3 = forgivenM3;
        cuts.misses().forgive(base, forgivenM3);
        baseVariables = base.variables().size();
        constraints = base.constraints().size();
        model = solver.load(cuts.hires().offers().isEmpty() ? base : base.relaxation());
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
            work += baseVariables + added.size();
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
                    cutM3(solution),
                    hiring.shares(solution),
                    cuts.misses().m3(solution) + cuts.cutRules().unfinishedM3(solution));
            boolean missesMore = point.missingM3 > leastMissingM3 + Tolerance.ZERO_M3;
            if (round >= rounds + (missesMore ? tuning.mendingRounds() : 0)
                    || (point.profit >= enough && !missesMore)) {
                return point;
            }
            List<Added> offers = new ArrayList<>();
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
            dropWorstColumns(solution, duals);
            addColumns(offers);
        }
    }

    /**
     * Gathers the best columns under some duals, of those that would improve a solution. Gives what the duals' objective could gain at most: no
     * block gains more than its whole volume at its best column's rate. Smoothed duals may overcharge a block, and that is given back.
     */
    private double price(Solution duals, Solution solution, List<Added> offers) {
        boolean areSmoothed = !duals.equals(solution);
        Map<Integer, List<Added>> byBlock = new TreeMap<>();
        for (int opening = 0; opening < decisions.length; opening++) {
            if (decisions[opening] != Decision.BANNED) {
                Added offer = priced(new Added(opening, cuts.best(openings.get(opening), duals)), duals);
                if (areSmoothed || offer.gainPerM3 > LEAST_GAIN_PER_M3) {
                    byBlock.computeIfAbsent(openings.get(opening).block(), block -> new ArrayList<>())
                            .add(offer);
                }
            }
        }
        double possibleGain = 0;
        for (Map.Entry<Integer, List<Added>> block : byBlock.entrySet()) {
            List<Added> ranked = block.getValue();
            ranked.sort(Comparator.comparingDouble(offer -> -offer.gainPerM3));
            possibleGain += conditions.standingM3(block.getKey())
                    * Math.max(ranked.get(0).gainPerM3, -cuts.standingChargePerM3(block.getKey(), duals));
            IntStream.range(0, ranked.size())
                    .filter(rank ->
                            rank < tuning.newOpeningsPerBlock() || decisions[ranked.get(rank).opening] == Decision.MADE)
                    .mapToObj(ranked::get)
                    .filter(offer -> priced(offer, solution).gainPerM3 > LEAST_GAIN_PER_M3)
                    .forEach(offers::add);
        }
        return possibleGain;
    }

    private Added priced(Added offer, Solution duals) {
        CutColumns.Column column = Objects.requireNonNull(offer.column);
        VisitRow visit = visitRows[offer.opening];
        offer.gainPerM3 =
                column.profitPerM3() - duals.dual(column.terms()) - (visit == null ? 0 : duals.dual(visit.row()));
        return offer;
    }

    /** Keeps the columns in use, and about as many of the next best under some duals. */
    private void dropWorstColumns(Solution solution, Solution duals) {
        List<Added> unused = added.stream()
                .filter(each -> each.column != null && !each.isKept && solution.value(each.variable) <= 0)
                .map(each -> priced(each, solution))
                .filter(each -> Math.abs(each.gainPerM3) > LEAST_GAIN_PER_M3)
                .map(each -> priced(each, duals))
                .sorted(Comparator.comparingDouble(each ->
                        decisions[each.opening] == Decision.BANNED ? Double.POSITIVE_INFINITY : -each.gainPerM3))
                .toList();
        int kept = added.size() - unused.size() + tuning.spareColumns();
        BitSet dropped = new BitSet();
        unused.stream().skip(kept).forEach(each -> {
            dropped.set(each.variable);
            columnsOf.get(each.opening).remove(each);
        });
        if (!dropped.isEmpty()) {
            model.removeVariables(dropped);
            List<Added> before = added;
            added = new ArrayList<>();
            before.stream().filter(each -> !dropped.get(each.variable)).forEach(this::number);
        }
    }

    private void addColumns(List<Added> offers) {
        List<LinearModel.Variable> variables = new ArrayList<>();
        List<Sum> columns = new ArrayList<>();
        for (Added offer : offers) {
            CutColumns.Column column = Objects.requireNonNull(offer.column);
            VisitRow visit = visitRows[offer.opening];
            variables.add(new LinearModel.Variable("cut", 0, LinearModel.INFINITY, column.profitPerM3(), false));
            columns.add(visit == null ? column.terms() : Sum.of(visit.row()).plus(1, column.terms()));
            columnsOf.get(offer.opening).add(number(offer));
        }
        model.addVariables(variables, columns);
    }

    private Added number(Added variable) {
        variable.variable = baseVariables + added.size();
        added.add(variable);
        return variable;
    }

    void decide(int index, Decision decision) {
        if (decision == decisions[index]) {
            return;
        }
        if (decision == Decision.BANNED || decisions[index] == Decision.BANNED) {
            columnsOf
                    .get(index)
                    .forEach(column -> model.setBounds(
                            column.variable, 0, decision == Decision.BANNED ? 0 : LinearModel.INFINITY));
        }
        boolean made = decision == Decision.MADE;
        VisitRow visit = made && visitRows[index] == null ? addVisitRow(index) : visitRows[index];
        if (visit != null) {
            Opening opening = openings.get(index);
            model.setBounds(visit.forgone().variable, 0, made ? Math.max(0, opening.mostM3() - opening.leastM3()) : 0);
            model.setBounds(visit.visited().variable, made ? opening.mostM3() : 0, opening.mostM3());
        }
        decisions[index] = decision;
    }

    /**
     * Adds the row that makes a visit count and cost in full. A variable for the volume forgone stands in for what it
     * does not cut.
     */
    private VisitRow addVisitRow(int index) {
        Opening opening = openings.get(index);
        Sum cutM3 = new Sum();
        columnsOf.get(index).forEach(column -> cutM3.plus(column.variable));
        model.addConstraint(new LinearModel.Constraint("visit", cutM3, LinearModel.Relation.EQUAL, 0));
        VisitRow visit = new VisitRow(constraints++, number(new Added(index, null)), number(new Added(index, null)));
        model.addVariables(
                List.of(
                        new LinearModel.Variable("forgone", 0, 0, -cuts.visitCost(opening) / opening.mostM3(), false),
                        new LinearModel.Variable("visited", 0, 0, 0, false)),
                List.of(
                        Sum.of(visit.row()).plus(1 / opening.mostM3(), cuts.useOfVisit(opening)),
                        new Sum().minus(visit.row())));
        visitRows[index] = visit;
        List<Added> lastResorts = cuts.withoutHauls(opening, tuning.lastResorts()).stream()
                .map(column -> new Added(index, column))
                .toList();
        lastResorts.forEach(column -> column.isKept = true);
        addColumns(lastResorts);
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

    private double[] cutM3(Solution solution) {
        double[] m3 = new double[decisions.length];
        added.forEach(each -> m3[each.opening] += each.column == null ? 0 : solution.value(each.variable));
        return m3;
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
