package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.problem.Holds;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** For each held machine and round up to its block's last period, a variable that is 1 once the machine has moved off the block. */
final class Departures {
    private record Gone(int machine, int period, int round, int variable) {}

    private final Holds holds;
    private final Map<List<Integer>, List<Gone>> byBlockAndRound = new HashMap<>();

    Departures(Sequencing problem, LinearModel model, Window window, MoveNetwork moves) {
        holds = problem.holds();
        for (int machine : holds.machines()) {
            int block = holds.block(machine);
            int before = -1;
            for (int period = window.first(); period < window.end() && period <= holds.lastPeriod(machine); period++) {
                for (int round = 0; round < problem.rounds(period); round++) {
                    int gone = model.continuous("gone", 1, 0);
                    model.atLeast(
                            "gone",
                            moves.presence(machine, period, round, block).plus(gone),
                            1);
                    if (before >= 0) {
                        model.atLeast("stays_gone", Sum.of(gone).minus(before), 0);
                    }
                    byBlockAndRound
                            .computeIfAbsent(List.of(block, period, round), key -> new ArrayList<>())
                            .add(new Gone(machine, period, round, gone));
                    before = gone;
                }
            }
        }
    }

    /** The variables of the machines that are held on the block. */
    IntStream from(int block, int period, int round) {
        return byBlockAndRound.getOrDefault(List.of(block, period, round), List.of()).stream()
                .mapToInt(Gone::variable);
    }

    /** Sets the variables as a schedule has them. */
    void choose(Schedule schedule, double[] values) {
        byBlockAndRound.values().stream()
                .flatMap(List::stream)
                .filter(gone -> schedule.steps().stream()
                        .anyMatch(step -> step.machine() == gone.machine()
                                && step.block() != holds.block(gone.machine())
                                && (step.period() < gone.period()
                                        || (step.period() == gone.period() && step.round() <= gone.round()))))
                .forEach(gone -> values[gone.variable()] = 1);
    }
}
