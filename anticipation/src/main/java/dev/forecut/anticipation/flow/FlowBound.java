package dev.forecut.anticipation.flow;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.solver.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A lower bound for one system of any size: the linear relaxation of a flow of machines through their stops, with subtour, capacity and
 * workload cuts. Passing through, arriving early, rounds, hours and the lowbed are all in it, summed over each pool of like machines.
 *
 * <p>A pass solves a few periods at a time, so its time is linear in the periods. It keeps the duals of all but the last of them, and the
 * next run of periods pays those prices for its machines. Together the duals are feasible for the whole horizon, which makes their value a
 * bound. Each pass starts from the cuts that bound in the one before.
 */
public final class FlowBound {

    private final Sequencing problem;
    private final int system;
    private final FlowTuning tuning;
    private final List<Pool> pools;
    /** By period. */
    private final List<Set<Way>> ways;

    private final List<List<Inequality>> cuts;
    /** The machines on each way, as last solved. */
    private final List<Map<Way, Double>> flows;
    /** The programs count in mean moves, so that the solver's tolerances mean the same in every case. */
    private final double unitHours;

    private int passes;
    private double bound;
    private boolean isFinished;

    /** The known routes need not be feasible. The programs start with their moves, which saves some steps. */
    public FlowBound(Sequencing problem, int system, Routes known) {
        this(problem, system, known, FlowTuning.DEFAULT);
    }

    FlowBound(Sequencing problem, int system, Routes known, FlowTuning tuning) {
        this.tuning = tuning;
        this.problem = problem;
        this.system = system;
        pools = Pool.of(problem, system, tuning);
        ways = Stream.<Set<Way>>generate(LinkedHashSet::new)
                .limit(problem.periods())
                .toList();
        cuts = new ArrayList<>(Collections.nCopies(problem.periods(), List.of()));
        flows = new ArrayList<>(Collections.nCopies(problem.periods(), Map.of()));
        for (int pool = 0; pool < pools.size(); pool++) {
            for (int machine : pools.get(pool).machines) {
                addWaysOf(pool, machine, known);
            }
        }
        for (int period = 0; period < problem.periods(); period++) {
            for (Job job : problem.jobs(period, system)) {
                addNearestWays(period, job, tuning.nearestNow());
                addNearestWays(Math.max(0, period - 1), job, tuning.nearestBefore());
            }
        }
        unitHours = ways.stream()
                .flatMap(Set::stream)
                .mapToDouble(way -> problem.operations().rideHours(way.fromBlock(), way.block()))
                .filter(hours -> hours > 0)
                .average()
                .orElse(1);
    }

    private void addWaysOf(int pool, int machine, Routes routes) {
        int fromPeriod = -1;
        int from = problem.startBlock(machine);
        for (int period = 0; period < problem.periods(); period++) {
            for (int block : routes.stops(machine, period)) {
                ways.get(period).add(new Way(pool, fromPeriod, from, period, block));
                fromPeriod = period;
                from = block;
            }
        }
    }

    private void addNearestWays(int fromPeriod, Job to, int count) {
        Stream.of(problem.jobs(fromPeriod, system))
                .filter(job -> !job.equals(to))
                .map(Job::block)
                .sorted(Comparator.comparingDouble(block -> problem.operations().rideHours(block, to.block())))
                .limit(count)
                .forEach(block -> IntStream.range(0, pools.size())
                        .forEach(pool ->
                                ways.get(to.period()).add(new Way(pool, fromPeriod, block, to.period(), to.block()))));
    }

    /** Whether the last pass gained next to nothing. */
    public boolean isFinished() {
        return isFinished;
    }

    /** Makes one more pass, and gives the best bound so far on the cost of the system's moves. Infinite if it has no schedule. */
    public double tighten(Budget budget) {
        double reached = pass(
                Math.max(1, tuning.fewJobs() / Math.max(1, problem.jobCount()))
                        * (1 + tuning.moreRoundsOfCuts() * passes++),
                budget);
        isFinished = reached <= (1 + tuning.leastGain()) * bound && passes > 1;
        bound = Math.max(bound, reached);
        return bound;
    }

    /** Sends the system's machines where the most of the last pass's flow went. That is a good start, but may break any limit. */
    public void round(Routes routes) {
        int[] blocks = problem.startBlocks();
        for (int period = 0; period < problem.periods(); period++) {
            Rounding rounding = new Rounding(flows.get(period), problem.rounds(period), tuning.leastFlow());
            for (int pool = 0; pool < pools.size(); pool++) {
                for (int machine : pools.get(pool).machines) {
                    routes.set(
                            machine,
                            period,
                            problem.isHired(machine, period)
                                    ? rounding.takeTour(pool, blocks[machine])
                                    : Routes.NO_STOPS);
                }
            }
            blocks = routes.after(period, blocks);
        }
    }

    /** Solves each run of periods in turn, and gives the bound on the cost. Gives 0 if a limit stopped it. */
    private double pass(int rounds, Budget budget) {
        FlowProgram.Fleet fleet = new FlowProgram.Fleet(problem, system, pools, unitHours, tuning);
        double units = 0;
        List<Map<Integer, Origin>> before = Collections.nCopies(pools.size(), Map.of());
        for (int first = 0, end = 0; end < problem.periods(); first = end - 1) {
            end = endOfRun(first);
            try (FlowProgram program = new FlowProgram(fleet, first, end, before, budget.solver())) {
                Solution duals = solve(program, first, end, rounds, budget).orElse(null);
                if (duals == null) {
                    return 0;
                }
                int last = end - 1;
                units += duals.objective()
                        - (end < problem.periods() ? program.in(last).worth(duals) : 0);
                before = IntStream.range(0, pools.size())
                        .mapToObj(pool -> program.origins(pool, last, duals))
                        .toList();
            }
        }
        // Only escapes can cost more than any schedule could. The margin of one move is for the solver's tolerances.
        return (units - 1) * unitHours > mostLowbedHours()
                ? Double.POSITIVE_INFINITY
                : units * unitHours * problem.forest().settings().moves().lowbedCostPerHour();
    }

    /** Gives the most lowbed hours that any schedule could use, within the machines' hours [2] and the lowbed's [3]. */
    private double mostLowbedHours() {
        return IntStream.range(0, problem.periods())
                .mapToDouble(period -> Math.min(
                        problem.lowbedHours(period),
                        IntStream.of(problem.fleet(system))
                                .mapToDouble(machine -> problem.hours(machine, period))
                                .sum()))
                .sum();
    }

    private int endOfRun(int first) {
        int end = first;
        for (int stops = 0; end < problem.periods(); end++) {
            stops += pools.size() * problem.destinations(end, system).length;
            if (stops > tuning.mostStopsInARun() && end >= first + 2) {
                break;
            }
        }
        return end;
    }

    private Optional<Solution> solve(FlowProgram program, int first, int end, int rounds, Budget budget) {
        program.addWays(ways.subList(first, end).stream().flatMap(Set::stream));
        cuts.subList(first, end).stream().flatMap(List::stream).forEach(program::addCut);
        Optional<Solution> solved = program.solve(budget);
        for (int round = 0; round < rounds && solved.isPresent() && program.addBrokenCuts(solved.get()); round++) {
            solved = program.solve(budget);
        }
        solved.ifPresent(solution -> {
            for (int period = first; period < end; period++) {
                cuts.set(period, program.in(period).bindingCuts(solution));
                Map<Way, Double> used = new LinkedHashMap<>();
                program.in(period).ways.forEach((way, variable) -> {
                    if (solution.value(variable) > 1e-7 || (way.begins() && way.fromBlock() == way.block())) {
                        used.put(way, solution.value(variable));
                    }
                });
                flows.set(period, used);
                ways.get(period).addAll(used.keySet());
            }
        });
        return solved;
    }
}
