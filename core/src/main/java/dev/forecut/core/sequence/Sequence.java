package dev.forecut.core.sequence;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.schedule.Schedule;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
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
     * stay when it begins again. So every period in which a stay can work is one in which the schedule has it work. A period in which
     * a crew works more than its own share of the hours has stays of its own, since a layout allows that only to a stay that needs it.
     */
    public static Sequence of(Operations operations, Schedule schedule) {
        Map<Integer, List<Schedule.Step>> steps =
                schedule.steps().stream().collect(Collectors.groupingBy(Schedule.Step::machine));
        return new Sequence(IntStream.range(0, operations.machines())
                .mapToObj(machine -> staysOf(operations, steps.getOrDefault(machine, List.of())))
                .toList());
    }

    /** The same for some steps of one machine that follow each other. */
    public static List<Stay> staysOf(Operations operations, List<Schedule.Step> steps) {
        List<Stay> stays = new ArrayList<>();
        Set<Integer> borrowing = periodsOverItsShare(operations, steps);
        for (Schedule.Step step : steps) {
            Stay last = stays.isEmpty() ? null : stays.get(stays.size() - 1);
            if (last != null
                    && goesOn(operations, last, step)
                    && (last.toPeriod() == step.period()
                            || !(borrowing.contains(last.toPeriod()) || borrowing.contains(step.period())))) {
                stays.set(
                        stays.size() - 1,
                        new Stay(step.block(), last.m3() + step.m3()).between(last.fromPeriod(), step.period()));
            } else if (step.m3() > 0 || step.isMove()) {
                stays.add(new Stay(step.block(), step.m3()).between(step.period(), step.period()));
            }
        }
        return stays;
    }

    /** The periods in which the steps of one machine use some of its part of the {@code capacity_reserve}. */
    private static Set<Integer> periodsOverItsShare(Operations operations, List<Schedule.Step> steps) {
        double[] standardHours = new double[operations.periods()];
        Set<Integer> periods = new HashSet<>();
        for (Schedule.Step step : steps) {
            standardHours[step.period()] += step.workHours() * operations.pace(step.machine(), step.period());
            if (standardHours[step.period()]
                    > operations.plannedHours(step.machine(), step.period()) + Tolerance.ZERO_HOURS) {
                periods.add(step.period());
            }
        }
        return periods;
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

    /** The place of the machine's first stay among the {@link #rows}. */
    public int firstRow(int machine) {
        return stays.stream().limit(machine).mapToInt(List::size).sum();
    }

    /** What its stays ask of a block. */
    public double m3On(int block) {
        return stays.stream()
                .flatMap(List::stream)
                .filter(stay -> stay.block() == block)
                .mapToDouble(Stay::m3)
                .sum();
    }

    /** With each stay changed. The change is told the stay's place among the {@link #rows}. */
    public Sequence changed(BiFunction<Integer, Stay, Stay> change) {
        List<List<Stay>> changed = new ArrayList<>();
        int row = 0;
        for (List<Stay> own : stays) {
            int first = row;
            changed.add(IntStream.range(0, own.size())
                    .mapToObj(place -> change.apply(first + place, own.get(place)))
                    .toList());
            row += own.size();
        }
        return new Sequence(changed);
    }

    /** With other stays for one machine. */
    public Sequence with(int machine, List<Stay> own) {
        List<List<Stay>> changed = new ArrayList<>(stays);
        changed.set(machine, own);
        return new Sequence(changed);
    }
}
