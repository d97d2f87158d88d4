package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The binary variables y of the paper's model, with the constraints that make them paths: [8], [9] and [10]. */
final class MoveNetwork {
    /** y[m,i,j,r,t]. A stay has {@code from == to}. */
    record Arc(int from, int to, Move move, int variable) {}

    private final Sequencing problem;
    private final LinearModel model;
    private final Window window;
    private final boolean meetsTargets;
    private final Map<List<Integer>, List<Arc>> arcs = new HashMap<>();

    /** Where all targets are to be met, a held machine has no moves before the last period of its block, in the window or beyond it. */
    MoveNetwork(Sequencing problem, LinearModel model, Window window, boolean meetsTargets) {
        this.meetsTargets = meetsTargets;
        this.problem = problem;
        this.model = model;
        this.window = window;
        for (int machine = 0; machine < problem.machines(); machine++) {
            Map<Integer, Sum> arrivals = null;
            for (int period = window.first(); period < window.end(); period++) {
                for (int round = 0; round < problem.rounds(period); round++) {
                    List<Arc> made = addArcs(
                            machine,
                            period,
                            arrivals == null
                                    ? IntStream.of(window.starts().get(machine))
                                            .boxed()
                                            .toList()
                                    : arrivals.keySet());
                    arcs.put(List.of(machine, period, round), made);
                    if (arrivals == null) {
                        startOnOneBlock(made);
                    } else {
                        leaveFromWhereItArrived(arrivals, made);
                    }
                    arrivals = byBlock(made, Arc::to);
                }
            }
        }
    }

    /** [1] and [12]. A machine stays, or moves to a destination that its hours reach and its rules allow. */
    private List<Arc> addArcs(int machine, int period, Collection<Integer> places) {
        List<Arc> made = new ArrayList<>();
        for (int from : places) {
            made.add(new Arc(from, from, Move.STAY, model.binary("stay", 0)));
            for (int to : problem.destinations(period, problem.systemOf(machine))) {
                Move move = from == Window.ANYWHERE ? Move.STAY : problem.move(machine, period, from, to);
                boolean isAllowed = meetsTargets ? problem.mayStop(machine, period, to) : problem.mayWork(machine, to);
                if (to != from && isAllowed && move.hours() <= problem.hours(machine, period) + Tolerance.FIT_HOURS) {
                    made.add(new Arc(from, to, move, model.binary("move", move.cost())));
                }
            }
        }
        return made;
    }

    /** [8] and [9]. */
    private void startOnOneBlock(List<Arc> first) {
        Sum all = new Sum();
        first.forEach(arc -> all.plus(arc.variable()));
        model.equal("start", all, 1);
    }

    /** [10.1] and [10.2]. */
    private void leaveFromWhereItArrived(Map<Integer, Sum> arrivals, List<Arc> next) {
        byBlock(next, Arc::from)
                .forEach((block, departures) ->
                        model.equal("flow", departures.plus(-1, Objects.requireNonNull(arrivals.get(block))), 0));
    }

    private static Map<Integer, Sum> byBlock(List<Arc> arcs, ToIntFunction<Arc> end) {
        Map<Integer, Sum> sums = new LinkedHashMap<>();
        arcs.forEach(arc ->
                sums.computeIfAbsent(end.applyAsInt(arc), key -> new Sum()).plus(arc.variable()));
        return sums;
    }

    List<Arc> arcs(int machine, int period, int round) {
        return Objects.requireNonNull(arcs.get(List.of(machine, period, round)));
    }

    /** A weighted sum over one round's arcs. */
    Sum sum(int machine, int period, int round, ToDoubleFunction<Arc> weight) {
        Sum sum = new Sum();
        arcs(machine, period, round).forEach(arc -> sum.plus(weight.applyAsDouble(arc), arc.variable()));
        return sum;
    }

    /** A weighted sum over a period's moves. */
    Sum sum(int machine, int period, ToDoubleFunction<Move> weight) {
        Sum sum = new Sum();
        for (int round = 0; round < problem.rounds(period); round++) {
            sum.plus(1, sum(machine, period, round, arc -> weight.applyAsDouble(arc.move())));
        }
        return sum;
    }

    /** 1 if the machine is on the block in the round. */
    Sum presence(int machine, int period, int round, int block) {
        return sum(machine, period, round, arc -> arc.to() == block ? 1 : 0);
    }

    /** 1 if it moves onto the block then. */
    Sum entry(int machine, int period, int round, int block) {
        return sum(machine, period, round, arc -> arc.to() == block && arc.from() != block ? 1 : 0);
    }

    Arc chosen(Solution solution, int machine, int period, int round) {
        return arcs(machine, period, round).stream()
                .filter(arc -> solution.isChosen(arc.variable()))
                .findFirst()
                .orElseThrow();
    }

    /** Sets the arcs that a schedule uses to 1. The window must have one start for each machine. */
    void choose(Schedule schedule, double[] values) {
        Map<List<Integer>, Integer> blocks = new HashMap<>();
        schedule.steps()
                .forEach(step -> blocks.put(List.of(step.machine(), step.period(), step.round()), step.block()));
        for (int machine = 0; machine < problem.machines(); machine++) {
            int from = window.starts().get(machine)[0];
            for (int period = window.first(); period < window.end(); period++) {
                for (int round = 0; round < problem.rounds(period); round++) {
                    int to = blocks.getOrDefault(List.of(machine, period, round), from);
                    for (Arc arc : arcs(machine, period, round)) {
                        values[arc.variable()] = arc.from() == from && arc.to() == to ? 1 : 0;
                    }
                    from = to;
                }
            }
        }
    }
}
