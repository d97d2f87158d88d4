package dev.forecut.tactical.hedge;

import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Clearing;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.Crews;
import dev.forecut.tactical.model.HarvestModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Optimises the volumes of given visits over weighted scenarios: a two-stage model in which the targets are shared, and flows and sales
 * are free in each scenario. It is solved by the L-shaped method with a cut for each scenario, in a trust region. The targets keep every
 * rule of the expected scenario. A scenario's profit is not quite concave in them, so the result is a local optimum. Each step takes, for each scenario, a warm solve and time quadratic in the targets.
 */
public final class Hedger implements AutoCloseable {
    /** A scenario and its share of the objective. */
    public record Weighted(Conditions conditions, double weight) {}

    private final HedgeTuning tuning;
    private final Solver solver;
    private final Conditions expected;
    private final List<Target> targets;
    private final double stake;
    private final List<Weighted> scenarios;
    private final List<Recourse> recourses = new ArrayList<>();

    /** The targets must keep every rule in the expected scenario. */
    public Hedger(Solver solver, Conditions expected, List<Target> targets, double stake, List<Weighted> scenarios) {
        this(solver, expected, targets, stake, scenarios, HedgeTuning.DEFAULT);
    }

    Hedger(
            Solver solver,
            Conditions expected,
            List<Target> targets,
            double stake,
            List<Weighted> scenarios,
            HedgeTuning tuning) {
        this.tuning = tuning;
        this.stake = stake;
        this.solver = solver;
        this.expected = expected;
        this.targets = targets;
        this.scenarios = scenarios;
    }

    /**
     * Gives the targets with new volumes. If crews are given, they must be able to cut the present volumes, and can
     * then cut the new ones too.
     */
    public List<Target> hedge(@Nullable Crews crews, Deadline deadline) {
        if (targets.isEmpty()) {
            return targets;
        }
        while (recourses.size() < scenarios.size()) {
            recourses.add(new Recourse(solver, scenarios.get(recourses.size()).conditions(), targets));
        }
        recourses.forEach(recourse -> recourse.loseHoursTo(crews));
        HarvestModel master = HarvestModel.of(expected, targets);
        if (crews != null) {
            crews.limit(master.linear(), master.cuts());
        }
        for (int index = 0; index < targets.size(); index++) {
            master.linear()
                    .atLeast(
                            "kept",
                            Sum.of(master.cuts().get(index).variable()),
                            Math.min(Target.TOKEN_M3, targets.get(index).m3()));
        }
        leaveNoNewSliver(master);
        double[] m3 = climb(master, deadline);
        return IntStream.range(0, m3.length)
                .mapToObj(index -> targets.get(index).withM3(m3[index]))
                .toList();
    }

    /**
     * Keeps a block that is cut whole that way. On any other, it leaves enough to be worth a return, or at least what
     * is left now.
     */
    private void leaveNoNewSliver(HarvestModel master) {
        Clearing clearing = new Clearing(expected, targets);
        Map<Integer, Sum> byBlock = new TreeMap<>();
        master.cuts()
                .forEach(cut ->
                        byBlock.computeIfAbsent(cut.block(), block -> new Sum()).plus(cut.variable()));
        byBlock.forEach((block, cutM3) -> {
            double standingM3 = expected.standingM3(block);
            if (clearing.takesWhole(block)) {
                master.linear().atLeast("whole", cutM3, standingM3 - Math.max(0, clearing.leftM3(block)));
            } else {
                master.linear()
                        .atMost(
                                "no_sliver",
                                cutM3,
                                standingM3 - Math.min(clearing.leftM3(block), clearing.leastLeftM3(block)));
            }
        });
    }

    private double[] climb(HarvestModel master, Deadline deadline) {
        int[] gains = scenarios.stream()
                .mapToInt(scenario -> master.linear()
                        .add(new LinearModel.Variable(
                                "gain", -LinearModel.INFINITY, LinearModel.INFINITY, scenario.weight(), false)))
                .toArray();
        double[] best = targets.stream().mapToDouble(Target::m3).toArray();
        double meanM3 = DoubleStream.of(best).average().orElseThrow();
        double reach = tuning.firstReach();
        double bestGain = Double.NEGATIVE_INFINITY;
        double[] firstProfits = new double[gains.length];
        double[] tried = best;
        int fruitlessTargets = 0;
        try (LoadedModel model = solver.load(master.linear())) {
            for (int step = 0;
                    step <= tuning.mostSteps() && reach >= tuning.leastReach() && !deadline.hasPassed();
                    step++) {
                double gain = 0;
                for (int scenario = 0; scenario < gains.length; scenario++) {
                    Recourse.Slope slope = recourses.get(scenario).at(tried);
                    firstProfits[scenario] = step == 0 ? slope.profit : firstProfits[scenario];
                    gain += scenarios.get(scenario).weight() * (slope.profit - firstProfits[scenario]);
                    model.addConstraint(tangent(
                            master, gains[scenario], slope.perM3, tried, slope.profit - firstProfits[scenario]));
                }
                fruitlessTargets = gain > bestGain + tuning.fruitfulGain() * stake ? 0 : fruitlessTargets + best.length;
                if (gain > bestGain) {
                    best = tried;
                    bestGain = gain;
                } else {
                    reach *= tuning.reachShrink();
                }
                if (fruitlessTargets >= tuning.fruitlessTargets()) {
                    break;
                }
                for (int index = 0; index < best.length; index++) {
                    model.setBounds(
                            master.cuts().get(index).variable(),
                            Math.max(0, best[index] - reach * meanM3),
                            best[index] + reach * meanM3);
                }
                Solution next = model.solve(Limits.NONE, LoadedModel.Algorithm.DUAL_SIMPLEX);
                if (next.status() != Status.OPTIMAL || next.objective() <= bestGain + tuning.leastGain() * stake) {
                    break;
                }
                tried = master.cuts().stream()
                        .mapToDouble(cut -> next.value(cut.variable()))
                        .toArray();
            }
        }
        return best;
    }

    private static LinearModel.Constraint tangent(
            HarvestModel master, int gainVariable, double[] perM3, double[] atM3, double gain) {
        Sum sum = Sum.of(gainVariable);
        double limit = gain;
        for (int index = 0; index < perM3.length; index++) {
            double slope = Math.abs(perM3[index]) < 1e-6 ? 0 : perM3[index];
            sum.plus(-slope, master.cuts().get(index).variable());
            limit -= slope * atM3[index];
        }
        return new LinearModel.Constraint("tangent", sum, LinearModel.Relation.AT_MOST, limit);
    }

    @Override
    public void close() {
        recourses.forEach(Recourse::close);
    }
}
