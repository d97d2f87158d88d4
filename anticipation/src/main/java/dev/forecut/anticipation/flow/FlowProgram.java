package dev.forecut.anticipation.flow;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The linear program of a run of periods, with the ways and cuts that have been added so far. Each pool's machines flow through the stops
 * of one period after another. They come from their start blocks, or from any earlier stops, each at its price.
 */
final class FlowProgram implements AutoCloseable {
    /** A system's machines, and the lowbed hours that count as 1 in the objective. */
    record Fleet(Sequencing problem, int system, List<Pool> pools, double unitHours, FlowTuning tuning) {}

    private final List<Pool> pools;
    private final int first;
    /** By pool and block. */
    private final List<Map<Integer, Origin>> before;

    private final List<Map<Integer, Integer>> startRows = new ArrayList<>();
    /** By pool: no more machines come from before than it has. */
    private final int[] fleetRows;

    private final List<PeriodFlows> periods = new ArrayList<>();
    private final LoadedModel loaded;
    private int variables;
    private int constraints;

    /**
     * Builds the program for the periods from {@code first} up to {@code end}. If {@code first} is 0, there are no
     * earlier stops.
     */
    FlowProgram(Fleet fleet, int first, int end, List<Map<Integer, Origin>> before, Solver solver) {
        Sequencing problem = fleet.problem();
        pools = fleet.pools();
        this.first = first;
        this.before = before;
        LinearModel model = new LinearModel(LinearModel.Goal.MINIMISE);
        for (Pool pool : pools) {
            Map<Integer, Integer> starts = new TreeMap<>();
            IntStream.of(pool.machines)
                    .filter(machine -> first == 0)
                    .forEach(machine -> starts.merge(problem.startBlock(machine), 1, Integer::sum));
            starts.replaceAll((block, machines) -> model.atLeast("start", new Sum(), -machines));
            startRows.add(starts);
        }
        fleetRows = pools.stream()
                .mapToInt(pool -> model.atLeast("fleet", new Sum(), -pool.machines.length))
                .toArray();
        for (int period = first; period < end; period++) {
            periods.add(new PeriodFlows(fleet, period, model));
        }
        variables = model.variables().size();
        constraints = model.constraints().size();
        loaded = solver.load(model);
        periods.forEach(flows -> flows.addEscape(loaded, variables++));
    }

    PeriodFlows in(int period) {
        return periods.get(period - first);
    }

    /** Adds the wanted ways that are new and that their pool may take. Gives whether it added any. */
    boolean addWays(Stream<Way> wanted) {
        List<LinearModel.Variable> added = new ArrayList<>();
        List<Sum> columns = new ArrayList<>();
        wanted.forEach(given -> {
            boolean isPriced = first > 0 && given.fromPeriod() < first;
            Origin origin = isPriced
                    ? before.get(given.pool()).get(given.fromBlock())
                    : new Origin(given.fromPeriod(), given.fromBlock(), 0);
            if (origin == null || !pools.get(given.pool()).mayStop(given.period(), given.block())) {
                return;
            }
            Way way = new Way(given.pool(), origin.period(), origin.block(), given.period(), given.block());
            PeriodFlows flows = in(way.period());
            if (flows.ways.putIfAbsent(way, variables) == null) {
                variables++;
                added.add(new LinearModel.Variable(
                        "way", 0, LinearModel.INFINITY, flows.cost(way) + origin.price(), false));
                columns.add(flows.column(way).minus(isPriced ? fleetRows[way.pool()] : leavingRow(way)));
            }
        });
        if (!added.isEmpty()) {
            loaded.addVariables(added, columns);
        }
        return !added.isEmpty();
    }

    private int leavingRow(Way way) {
        return way.fromPeriod() < 0
                ? Objects.requireNonNull(startRows.get(way.pool()).get(way.fromBlock()))
                : in(way.fromPeriod()).stopRow(way.pool(), way.fromBlock());
    }

    void addCut(Inequality cut) {
        loaded.addConstraint(in(cut.period()).add(cut, constraints++));
    }

    /** Adds cuts that the solution breaks, and gives whether it found any. */
    boolean addBrokenCuts(Solution solution) {
        int known = constraints;
        periods.forEach(flows -> flows.brokenCuts(solution).forEach(this::addCut));
        return constraints > known;
    }

    /**
     * Solves to the optimum over all ways, adding them as their reduced costs call for. It is empty if a limit stopped
     * it.
     */
    Optional<Solution> solve(Budget budget) {
        LoadedModel.Algorithm algorithm = LoadedModel.Algorithm.DUAL_SIMPLEX;
        while (!budget.isOutOfTime()) {
            Solution solution = budget.noting(loaded.solve(budget.limitsLeft().withThreads(1), algorithm));
            if (solution.status() != Status.OPTIMAL) {
                break;
            }
            if (!addWays(gainfulWays(solution, budget)) && !budget.isOutOfTime()) {
                return Optional.of(solution);
            }
            algorithm = LoadedModel.Algorithm.PRIMAL_SIMPLEX;
        }
        return Optional.empty();
    }

    /** Finds ways that would lower the objective. The list is incomplete if the time runs out. */
    private Stream<Way> gainfulWays(Solution duals, Budget budget) {
        List<Way> found = new ArrayList<>();
        for (int pool = 0; pool < pools.size(); pool++) {
            Map<Integer, Origin> origins = origins(pool, first, duals);
            for (int period = first; period < first + periods.size() && !budget.isOutOfTime(); period++) {
                in(period).gainfulWays(pool, origins.values(), duals).forEach(found::add);
                in(period)
                        .gainfulWays(pool, in(period).stops(pool, duals), duals)
                        .forEach(found::add);
                goThrough(pool, period, origins, duals);
            }
        }
        return found.stream();
    }

    /** By block: the cheapest origin from which the pool could begin a tour of the period. */
    Map<Integer, Origin> origins(int pool, int period, Solution duals) {
        Map<Integer, Origin> origins = new LinkedHashMap<>();
        before.get(pool)
                .forEach((block, origin) -> origins.put(
                        block, new Origin(origin.period(), block, origin.price() + duals.dual(fleetRows[pool]))));
        startRows.get(pool).forEach((block, row) -> origins.put(block, new Origin(-1, block, duals.dual(row))));
        for (int earlier = first; earlier < period; earlier++) {
            goThrough(pool, earlier, origins, duals);
        }
        return origins;
    }

    private void goThrough(int pool, int period, Map<Integer, Origin> origins, Solution duals) {
        if (pools.get(pool).workers(period) == pools.get(pool).machines.length) {
            origins.clear();
        }
        in(period)
                .stops(pool, duals)
                .forEach(stop ->
                        origins.merge(stop.block(), stop, (old, now) -> now.price() <= old.price() ? now : old));
    }

    @Override
    public void close() {
        loaded.close();
    }
}
