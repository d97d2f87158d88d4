package dev.forecut.anticipation.bound;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The linear program behind {@link RouteBound}. Machines flow along links between periods and tours within them. A node's row
 * holds what leaves it less what enters. Cover rows may be missed at a penalty, which only lowers the bound.
 */
final class RouteNetwork {
    static final int END = -1;
    private static final int MOST_RAISES = 3;

    /** A tour, or a link if it has no stops. */
    private static final class Arc {
        final int variable;
        final int from;
        final int to;
        final List<Job> stops;
        double flow;

        Arc(int variable, int from, int to, List<Job> stops) {
            this.variable = variable;
            this.from = from;
            this.to = to;
            this.stops = stops;
        }
    }

    private final LinearModel rows = new LinearModel(LinearModel.Goal.MINIMISE);
    private final List<Integer> covers = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final List<LinearModel.Variable> newVariables = new ArrayList<>();
    private final List<Sum> newColumns = new ArrayList<>();
    private final List<Integer> slacks = new ArrayList<>();
    private double penalty = 1;
    private int raises;
    private int passed;

    int[] nodes(int count) {
        return IntStream.range(0, count)
                .map(node -> row(LinearModel.Relation.EQUAL, 0))
                .toArray();
    }

    /** A node that one machine starts from. */
    int source() {
        return row(LinearModel.Relation.EQUAL, 1);
    }

    int cover(double least) {
        covers.add(row(LinearModel.Relation.AT_LEAST, least));
        return covers.get(covers.size() - 1);
    }

    private int row(LinearModel.Relation relation, double limit) {
        return rows.add(new LinearModel.Constraint("row", new Sum(), relation, limit));
    }

    void addLinks(int from, double[] costs, int[] to) {
        for (int index = 0; index < costs.length; index++) {
            if (costs[index] < Double.POSITIVE_INFINITY) {
                addArc(from, to[index], List.of(), costs[index], new Sum());
                penalty = Math.max(penalty, costs[index]);
            }
        }
    }

    void addArc(int from, int to, List<Job> stops, double cost, Sum covered) {
        arcs.add(new Arc(
                addColumn(cost, Sum.of(from).plus(to == END ? 0 : -1, to).plus(1, covered)), from, to, stops));
    }

    private int addColumn(double cost, Sum column) {
        newVariables.add(new LinearModel.Variable("arc", 0, LinearModel.INFINITY, cost, false));
        newColumns.add(column);
        return passed + newColumns.size() - 1;
    }

    LoadedModel load(Solver solver) {
        covers.forEach(row -> slacks.add(addColumn(penalty, Sum.of(row))));
        LoadedModel master = solver.load(rows);
        try {
            passNewTours(master);
            return master;
        } catch (RuntimeException failure) {
            master.close();
            throw failure;
        }
    }

    /** False if there are none. */
    boolean passNewTours(LoadedModel master) {
        if (newColumns.isEmpty()) {
            return false;
        }
        master.addVariables(newVariables, newColumns);
        passed += newColumns.size();
        newVariables.clear();
        newColumns.clear();
        return true;
    }

    /** A low penalty keeps the early duals sensible. If the solution still pays it, it is raised. */
    boolean raisePenalty(LoadedModel master, Solution solution) {
        if (raises++ == MOST_RAISES || slacks.stream().allMatch(slack -> solution.value(slack) < 1e-6)) {
            return false;
        }
        penalty *= 4;
        slacks.forEach(slack -> master.setBounds(slack, 0, 0));
        slacks.clear();
        covers.forEach(row -> slacks.add(addColumn(penalty, Sum.of(row))));
        return passNewTours(master);
    }

    /** Sends each machine from its source along the arcs with the most flow left. */
    void round(Solution solution, Map<Integer, Integer> sourceOfMachine, Routes routes) {
        double[] values = solution.values();
        Map<Integer, List<Arc>> leaving = new HashMap<>();
        for (Arc arc : arcs) {
            if (arc.variable < values.length && values[arc.variable] > 1e-9) {
                // Tours that differ only in how they share their hours count as one.
                List<Arc> known = leaving.computeIfAbsent(arc.from, node -> new ArrayList<>());
                Arc same = known.stream()
                        .filter(other -> other.to == arc.to && other.stops.equals(arc.stops))
                        .findFirst()
                        .orElse(arc);
                same.flow += values[arc.variable];
                if (same == arc) {
                    known.add(arc);
                }
            }
        }
        sourceOfMachine.forEach((machine, source) -> {
            for (List<Arc> choices = leaving.get(source); choices != null; ) {
                Arc arc = Collections.max(choices, Comparator.comparingDouble(choice -> choice.flow));
                arc.flow -= 1;
                if (!arc.stops.isEmpty()) {
                    routes.set(
                            machine,
                            arc.stops.get(0).period(),
                            arc.stops.stream().mapToInt(Job::block).toArray());
                }
                choices = leaving.get(arc.to);
            }
        });
    }
}
