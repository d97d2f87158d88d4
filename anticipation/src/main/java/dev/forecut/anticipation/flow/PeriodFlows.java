package dev.forecut.anticipation.flow;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Worksites;
import dev.forecut.core.model.Tolerance;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One period's part of a {@link FlowProgram}: its rows, what each way into it adds to them, and the ways that would gain at some duals. */
final class PeriodFlows {
    private static final int NONE = LinearModel.NO_CONSTRAINT;

    /** Each way's variable. */
    final Map<Way, Integer> ways = new LinkedHashMap<>();

    private final Map<Inequality, Integer> cuts = new LinkedHashMap<>();
    /** The right-hand sides, by row. */
    private final Sum limits = new Sum();

    private final FlowTuning tuning;
    private final Sequencing problem;
    private final int period;
    private final int system;
    private final Worksites sites;
    private final double unitHours;
    private final int lowbedRow;
    private final Sum escapeColumn;
    private int escape;
    private final List<PoolRows> rows = new ArrayList<>();

    /** One pool's rows. */
    private final class PoolRows {
        final double moveFactor;
        final double lossPerMoveHour;
        final double mostHours;

        /** By place. */
        final boolean[] mayStop;
        /** By place: what arrives is at least what leaves. */
        final int[] stop;
        /** By job: enough arrive for the pool's share of it. */
        final int[] visit;

        final int tours;
        final int rounds;
        final int hours;

        /** Where there are several pools, it adds its share of each job to {@code shares}. */
        PoolRows(LinearModel model, Pool pool, Sum @Nullable [] shares) {
            moveFactor = pool.moveFactor(period);
            lossPerMoveHour = pool.lossPerMoveHour(period);
            mostHours = pool.mostHours(period) + Tolerance.FIT_HOURS;
            stop = IntStream.of(sites.destinations())
                    .map(block -> model.atLeast("stop", new Sum(), 0))
                    .toArray();
            mayStop = new boolean[stop.length];
            for (int place = 0; place < stop.length; place++) {
                mayStop[place] = pool.mayStop(period, sites.destinations()[place]);
            }
            visit = new int[sites.jobs().length];
            Separation counting = new Separation(problem, period, system, tuning);
            Sum workHours = new Sum();
            Sum cutM3 = new Sum();
            double hoursLeft = pool.standardHours(period) + Tolerance.FIT_HOURS;
            for (Job job : sites.jobs()) {
                double jobHours = Separation.leastStandardHours(job);
                if (shares == null) {
                    visit[job.index()] = model.atLeast(
                            "visit", new Sum(), counting.leastMachines(jobHours > 0 ? 1 : 0, jobHours, job.m3()));
                    hoursLeft -= jobHours;
                } else {
                    int share = model.continuous(
                            "share", jobHours == 0 || pool.mayStop(period, job.block()) ? LinearModel.INFINITY : 0, 0);
                    double visits =
                            jobHours == 0 ? 0 : Math.max(1, jobHours / Math.max(1, pool.mostStandardHours(period)));
                    visit[job.index()] = model.atLeast("visit", new Sum().plus(-visits, share), 0);
                    shares[job.index()].plus(share);
                    workHours.plus(jobHours, share);
                    cutM3.plus(job.m3(), share);
                }
            }
            hours = model.atMost("hours", workHours, hoursLeft);
            tours = model.atLeast("tours", new Sum(), pool.workers(period));
            rounds = model.atMost("rounds", new Sum(), 0);
            if (cutM3.size() > 0) {
                model.atLeast("quota", cutM3, pool.quotaM3(period) - 2 * Tolerance.FIT_M3);
            }
        }
    }

    PeriodFlows(FlowProgram.Fleet fleet, int period, LinearModel model) {
        this.period = period;
        tuning = fleet.tuning();
        problem = fleet.problem();
        system = fleet.system();
        unitHours = fleet.unitHours();
        List<Pool> pools = fleet.pools();
        sites = problem.sites(period, system);
        int firstRow = model.constraints().size();
        lowbedRow = model.atMost("lowbed", new Sum(), (problem.lowbedHours(period) + Tolerance.FIT_HOURS) / unitHours);
        Sum[] shares = Stream.generate(Sum::new).limit(sites.jobs().length).toArray(Sum[]::new);
        pools.forEach(pool -> rows.add(new PoolRows(model, pool, pools.size() > 1 ? shares : null)));
        Stream.of(shares).filter(sum -> sum.size() > 0).forEach(sum -> model.equal("cut", sum, 1));
        Sum unmet = new Sum();
        for (int row = firstRow; row < model.constraints().size(); row++) {
            LinearModel.Constraint constraint = model.constraints().get(row);
            limits.plus(constraint.limit(), row);
            unmet.plus(constraint.lower() > 0 || constraint.upper() < 0 ? constraint.limit() : 0, row);
        }
        escapeColumn = unmet;
    }

    /**
     * Adds a variable that stands in for the whole period's work at a high cost, so that the program always has a solution. No
     * schedule uses it, so the optimum is still a bound.
     */
    void addEscape(LoadedModel loaded, int variable) {
        escape = variable;
        loaded.addVariables(
                List.of(new LinearModel.Variable(
                        "escape", 0, LinearModel.INFINITY, tuning.escapeMovesPerJob() * sites.jobs().length, false)),
                List.of(escapeColumn));
    }

    int stopRow(int pool, int block) {
        return rows.get(pool).stop[sites.placeOf(block)];
    }

    double cost(Way way) {
        return rows.get(way.pool()).moveFactor
                * problem.operations().rideHours(way.fromBlock(), way.block())
                / unitHours;
    }

    /** Gives the column of a way, except for its term in the row of the stop that it leaves. */
    Sum column(Way way) {
        PoolRows poolRows = rows.get(way.pool());
        int to = sites.placeOf(way.block());
        Sum column = Sum.of(poolRows.stop[to])
                .plus(way.begins() ? 1 : 0, poolRows.tours)
                .plus(way.begins() ? 1 - problem.rounds(period) : 1, poolRows.rounds)
                .plus(
                        poolRows.lossPerMoveHour * problem.operations().moveHours(way.fromBlock(), way.block()),
                        poolRows.hours)
                .plus(lowbedRow == NONE ? 0 : cost(way), lowbedRow);
        if (to < poolRows.visit.length) {
            column.plus(poolRows.visit[to]);
        }
        cuts.forEach((cut, row) -> column.plus(cut.weight(fromPlace(way), to), row));
        return column;
    }

    private int fromPlace(Way way) {
        return way.begins() ? -1 : sites.placeOf(way.fromBlock());
    }

    /** Records a cut under the number that its row will have, and gives that row. */
    LinearModel.Constraint add(Inequality cut, int row) {
        Sum sum = new Sum().plus(Math.max(0, cut.least()), escape);
        ways.forEach((way, variable) -> sum.plus(cut.weight(fromPlace(way), sites.placeOf(way.block())), variable));
        cuts.put(cut, row);
        limits.plus(cut.least(), row);
        return new LinearModel.Constraint("cut", sum, LinearModel.Relation.AT_LEAST, cut.least());
    }

    Set<Inequality> brokenCuts(Solution solution) {
        Separation separation = new Separation(problem, period, system, tuning);
        ways.forEach((way, variable) -> {
            if (solution.value(variable) > 1e-7) {
                separation.add(fromPlace(way), sites.placeOf(way.block()), solution.value(variable));
            }
        });
        Set<Inequality> broken = separation.brokenCuts();
        broken.removeAll(cuts.keySet());
        return broken;
    }

    List<Inequality> bindingCuts(Solution duals) {
        return cuts.entrySet().stream()
                .filter(cut -> duals.dual(cut.getValue()) != 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What the period's rows add to the dual objective. */
    double worth(Solution duals) {
        return duals.dual(limits);
    }

    List<Origin> stops(int pool, Solution duals) {
        return IntStream.of(sites.destinations())
                .mapToObj(block -> new Origin(period, block, duals.dual(stopRow(pool, block))))
                .toList();
    }

    /**
     * Gives, for each stop, the way from these origins that would lower the objective most, if any would. The origins
     * are either all in earlier periods or all in this one.
     */
    Stream<Way> gainfulWays(int pool, Collection<Origin> origins, Solution duals) {
        PoolRows poolRows = rows.get(pool);
        int[] blocks = sites.destinations();
        double perLowbedHour = poolRows.moveFactor / unitHours * (1 - (lowbedRow == NONE ? 0 : duals.dual(lowbedRow)));
        double perHour = -poolRows.lossPerMoveHour * duals.dual(poolRows.hours);
        List<Inequality> binding = bindingCuts(duals);
        double[] forBeginning = prizes(poolRows, -1, binding, duals);
        @Nullable Way[] best = new Way[blocks.length];
        double[] least = new double[blocks.length];
        Arrays.fill(least, -1e-7);
        for (Origin origin : origins) {
            int from = origin.period() < period ? -1 : sites.placeOf(origin.block());
            double[] prizes = from < 0 ? forBeginning : prizes(poolRows, from, binding, duals);
            for (int to = 0; to < blocks.length; to++) {
                double hours = problem.operations().moveHours(origin.block(), blocks[to]);
                double reduced = perLowbedHour * problem.operations().rideHours(origin.block(), blocks[to])
                        + perHour * hours
                        + origin.price()
                        - prizes[to];
                if (reduced < least[to]
                        && from != to
                        && poolRows.mayStop[to]
                        && poolRows.moveFactor * hours <= poolRows.mostHours) {
                    least[to] = reduced;
                    best[to] = new Way(pool, origin.period(), origin.block(), period, blocks[to]);
                }
            }
        }
        return Stream.of(best).filter(Objects::nonNull);
    }

    /**
     * Gives what the duals pay for arriving at each place from the place {@code from}, or from an earlier period if
     * that is -1.
     */
    private double[] prizes(PoolRows poolRows, int from, List<Inequality> binding, Solution duals) {
        double each = from < 0
                ? duals.dual(poolRows.tours) + (1 - problem.rounds(period)) * duals.dual(poolRows.rounds)
                : duals.dual(poolRows.rounds);
        double[] prizes = new double[poolRows.stop.length];
        Arrays.setAll(
                prizes,
                to -> each
                        + duals.dual(poolRows.stop[to])
                        + (to < poolRows.visit.length ? duals.dual(poolRows.visit[to]) : 0));
        for (Inequality cut : binding) {
            cut.addWeights(from, duals.dual(Objects.requireNonNull(cuts.get(cut))), prizes);
        }
        return prizes;
    }
}
