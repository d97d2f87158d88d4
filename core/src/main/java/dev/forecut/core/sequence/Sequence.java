package dev.forecut.core.sequence;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.schedule.Schedule;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The crews' plan: each machine's stays, in the order that it works.
 *
 * @param stays one list for each machine of the case
 */
public record Sequence(List<List<Stay>> stays) implements Serializable {
    public Sequence {
        stays = stays.stream().map(List::copyOf).toList();
    }

    /** A stay and its machine, as in a row of {@code sequence.csv}. */
    public record Row(int machine, Stay stay) {}

    /**
     * The sequence that lays out to the same moves. A crew that pauses on an open block, or arrives a period before it works, gets a new
     * stay when it begins again. So every period in which a stay can work is one in which the schedule has it work.
     */
    public static Sequence of(Operations operations, Schedule schedule) {
        List<List<Stay>> stays = new ArrayList<>();
        IntStream.range(0, operations.machines()).forEach(machine -> stays.add(new ArrayList<>()));
        for (Schedule.Step step : schedule.steps()) {
            List<Stay> own = stays.get(step.machine());
            Stay last = own.isEmpty() ? null : own.get(own.size() - 1);
            if (last != null && goesOn(operations, last, step)) {
                own.set(
                        own.size() - 1,
                        new Stay(step.block(), last.m3() + step.m3()).between(last.fromPeriod(), step.period()));
            } else if (step.m3() > 0 || step.isMove()) {
                own.add(new Stay(step.block(), step.m3()).between(step.period(), step.period()));
            }
        }
        return new Sequence(stays);
    }

    private static boolean goesOn(Operations operations, Stay stay, Schedule.Step step) {
        return stay.block() == step.block()
                && step.m3() > 0
                && (stay.m3() > 0 || stay.toPeriod() == step.period())
                && IntStream.range(stay.toPeriod() + 1, step.period())
                        .noneMatch(period -> operations.canCut(step.machine(), step.block(), period));
    }

    public List<Stay> of(int machine) {
        return stays.get(machine);
    }

    /** By machine, and then in order. */
    public List<Row> rows() {
        return IntStream.range(0, stays.size())
                .boxed()
                .flatMap(machine -> of(machine).stream().map(stay -> new Row(machine, stay)))
                .toList();
    }

    /** With other stays for one machine. */
    public Sequence with(int machine, List<Stay> own) {
        List<List<Stay>> changed = new ArrayList<>(stays);
        changed.set(machine, own);
        return new Sequence(changed);
    }
}
