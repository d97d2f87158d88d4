package dev.forecut.anticipation.bound;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A lower bound for one system of any size: the linear relaxation of a route formulation, solved by column generation. A column is one
 * machine's tour of one period, with the share of each job that it cuts. Machines that are nearly alike flow through one network, with
 * the best figures of any of them. The bound of every iteration is valid, so a limit only weakens it. An iteration is one linear solve
 * and one {@link RoutePricer} search for each period and network.
 */
public final class RouteBound {
    private static final int MOST_ITERATIONS = 100;
    /** Machines share a network when their standard hours differ by less than this share in every period. */
    private static final double ALIKE = 0.15;

    private static final int MOST_STATES = 40;

    /** The bound, and routes that follow the relaxation's flows. They are a good start, but may break any limit. */
    public record Result(double lowerBound, Routes rounded) {}

    private final Sequencing problem;
    private final int system;
    private final Legs legs;
    private final RouteNetwork network = new RouteNetwork();
    private final List<RoutePricer> pricers = new ArrayList<>();
    private final Map<Integer, Integer> sources = new TreeMap<>();
    /** By period and job: the constraint that it is cut, and the one that enough machines come to it, or -1 if one will do. */
    private final int[][] cutRows;

    private final int[][] visitRows;

    public RouteBound(Sequencing problem, int system, Legs legs) {
        this.problem = problem;
        this.system = system;
        cutRows = new int[problem.periods()][];
        visitRows = new int[problem.periods()][];
        for (int period = 0; period < problem.periods(); period++) {
            double mostHours = mostStandardHours(problem.fleet(system), period);
            cutRows[period] = Stream.of(problem.jobs(period, system))
                    .mapToInt(job -> network.cover(1 - Math.min(1, Sequencing.DUST_M3 / job.m3())))
                    .toArray();
            visitRows[period] = Stream.of(problem.jobs(period, system))
                    .mapToDouble(job -> Math.ceil((job.m3() - 2 * Sequencing.DUST_M3) / job.m3PerHour() / mostHours))
                    .mapToInt(visits -> visits > 1 && mostHours > 0 ? network.cover(visits) : -1)
                    .toArray();
        }
        this.legs = legs;
    }

    private double mostStandardHours(int[] machines, int period) {
        return IntStream.of(machines)
                .mapToDouble(machine -> problem.standardHours(machine, period, 0))
                .max()
                .orElse(0);
    }

    private List<List<Integer>> groups() {
        List<List<Integer>> groups = new ArrayList<>();
        for (int machine : problem.fleet(system)) {
            groups.stream()
                    .filter(group -> areAlike(group.get(0), machine))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(machine), () -> groups.add(new ArrayList<>(List.of(machine))));
        }
        return groups;
    }

    private boolean areAlike(int one, int other) {
        return IntStream.range(0, problem.periods())
                .allMatch(period -> problem.isHired(one, period) == problem.isHired(other, period)
                        && Math.abs(problem.standardHours(one, period, 0) - problem.standardHours(other, period, 0))
                                <= ALIKE * problem.standardHours(one, period, 0)
                        && Math.abs(problem.moveFactor(one, period) - problem.moveFactor(other, period))
                                <= ALIKE / 3 * problem.moveFactor(one, period));
    }

    private void addNetwork(int[] machines, Budget budget) {
        int cheapest = IntStream.of(machines)
                .boxed()
                .min(Comparator.comparingDouble(
                        machine -> problem.forest().machine(machine).moveFactor()))
                .orElseThrow();
        Lookahead lookahead = new Lookahead(problem, cheapest, legs, MOST_STATES);
        int[] entering = network.nodes(lookahead.states(0));
        for (int machine : machines) {
            int source = network.source();
            sources.put(machine, source);
            network.addLinks(source, lookahead.from(0, problem.startBlock(machine)), entering);
        }
        for (int period = 0; period < problem.periods() && !budget.isOutOfTime(); period++) {
            int[] leaving = entering.clone();
            int jobs = lookahead.workable(period).length;
            System.arraycopy(network.nodes(jobs), 0, leaving, 0, jobs);
            if (jobs > 0) {
                int now = period;
                double slowestPace = IntStream.of(machines)
                        .mapToDouble(machine -> problem.pace(machine, now))
                        .min()
                        .orElseThrow();
                pricers.add(new RoutePricer(
                        new RoutePricer.Crew(
                                machines.length,
                                mostStandardHours(machines, period),
                                problem.quotaM3(cheapest, period),
                                problem.rounds(period),
                                lookahead.ownFactor(),
                                slowestPace),
                        lookahead.workable(period),
                        legs,
                        new RoutePricer.Rows(entering, leaving, cutRows[period], visitRows[period])));
            }
            entering = period + 1 < problem.periods()
                    ? network.nodes(lookahead.states(period + 1))
                    : new int[] {RouteNetwork.END};
            double[][] links = lookahead.links(period);
            for (int state = 0; state < links.length; state++) {
                network.addLinks(leaving[state], links[state], entering);
            }
        }
    }

    public Result compute(Budget budget) {
        for (List<Integer> alike : groups()) {
            if (!budget.isOutOfTime()) {
                addNetwork(alike.stream().mapToInt(Integer::intValue).toArray(), budget);
            }
        }
        if (budget.isOutOfTime()) {
            return new Result(0, new Routes(problem));
        }
        pricers.forEach(pricer -> pricer.addSingleJobTours(network));
        double best = 0;
        Solution last = null;
        try (LoadedModel master = network.load(budget.solver())) {
            for (int iteration = 0; iteration < MOST_ITERATIONS && !budget.isOutOfTime(); iteration++) {

                Solution solution =
                        budget.noting(master.solve(budget.limitsLeft(), LoadedModel.Algorithm.DUAL_SIMPLEX));
                if (solution.status() != Status.OPTIMAL) {
                    break;
                }

                last = solution;
                double bound = solution.objective();
                for (RoutePricer pricer : pricers) {
                    bound += budget.isOutOfTime() ? Double.NEGATIVE_INFINITY : pricer.price(solution, network);
                }
                best = Math.max(best, bound);

                boolean isSolved = best >= solution.objective() * (1 - 1e-7) || !network.passNewTours(master);
                if (isSolved && !network.raisePenalty(master, solution)) {
                    break;
                }
            }
        }
        Routes rounded = new Routes(problem);
        if (last != null) {
            network.round(last, sources, rounded);
        }
        return new Result(best, rounded);
    }
}
