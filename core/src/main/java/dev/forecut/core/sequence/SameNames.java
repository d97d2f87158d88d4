package dev.forecut.core.sequence;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Period;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Takes the crews' work from one case to a variant of it, by the names of machines, blocks and periods. What the variant lacks is left out. */
public final class SameNames {
    private final ForestCase to;

    /** By old index: the new one, or -1. */
    private final int[] machines;

    private final int[] blocks;
    private final int[] periods;

    public SameNames(ForestCase from, ForestCase to) {
        this.to = to;
        machines = match(from.machines(), to.machines(), Machine::name);
        blocks = match(from.blocks(), to.blocks(), Block::name);
        periods = match(from.periods(), to.periods(), Period::name);
    }

    private static <T> int[] match(List<T> from, List<T> to, Function<T, String> name) {
        Map<String, Integer> places = new HashMap<>();
        to.forEach(each -> places.put(name.apply(each), places.size()));
        return from.stream()
                .mapToInt(each -> places.getOrDefault(name.apply(each), -1))
                .toArray();
    }

    private boolean allows(int machine, int block, double m3) {
        return machine >= 0
                && block >= 0
                && to.rules().mayWork(machine, block)
                && (m3 == 0 || to.block(block).canBeCutBy(to.machine(machine).system()));
    }

    /** Only the steps' machines, periods, rounds, blocks and volumes hold. Their moves are yet to be worked out. */
    public Schedule of(Schedule schedule) {
        return new Schedule(schedule.steps().stream()
                .filter(step ->
                        periods[step.period()] >= 0 && machines[step.machine()] >= 0 && blocks[step.block()] >= 0)
                .map(step -> new Schedule.Step(
                        machines[step.machine()],
                        periods[step.period()],
                        step.round(),
                        blocks[step.block()],
                        blocks[step.block()],
                        Move.STAY,
                        0,
                        step.m3()))
                .toList());
    }

    /** A stay that the variant bans is left out too. A period that the variant lacks is left unstated. */
    public Sequence of(Sequence sequence) {
        List<List<Stay>> stays = to.machines().stream()
                .<List<Stay>>map(machine -> new ArrayList<>())
                .toList();
        for (Sequence.Row row : sequence.rows()) {
            Stay stay = row.stay();
            if (allows(machines[row.machine()], blocks[stay.block()], stay.m3())) {
                stays.get(machines[row.machine()])
                        .add(new Stay(
                                blocks[stay.block()],
                                stay.m3(),
                                period(stay.fromPeriod()),
                                period(stay.toPeriod()),
                                stay.isLocked()));
            }
        }
        return new Sequence(stays);
    }

    private int period(int old) {
        return old == Stay.UNSTATED || periods[old] < 0 ? Stay.UNSTATED : periods[old];
    }
}
