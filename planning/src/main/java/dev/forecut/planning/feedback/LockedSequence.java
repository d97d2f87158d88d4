package dev.forecut.planning.feedback;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.scoring.LaidOut;
import dev.forecut.scoring.Lock;
import dev.forecut.scoring.Tour;
import dev.forecut.scoring.Tours;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Converts a priced sequence into the tours and locks that a search works on, and converts the search's tours back
 * into a sequence.
 */
final class LockedSequence {
    private final LaidOut laidOut;
    private final Set<Integer> fixedMachines;
    private final List<Sequence.Row> rows;
    private final Map<Integer, Lock> locks = new TreeMap<>();
    private final Tours tours;

    /** Every row of a fixed machine counts as locked. */
    LockedSequence(SequencePricer.Priced priced, Set<Integer> fixedMachines) {
        this.fixedMachines = fixedMachines;
        laidOut = priced.laidOut();
        rows = laidOut.sequence().rows();
        laidOut.stopsByRow().forEach((row, stops) -> {
            if (rows.get(row).stay().isLocked()
                    || fixedMachines.contains(rows.get(row).machine())) {
                locks.put(row, lock(row, stops));
            }
        });
        tours = priced.fitted()
                .tours()
                .keeping(stop -> stop.m3() > 0
                        || stop.isMove()
                        || (locks.containsKey(stop.row())
                                && locks.get(stop.row()).m3() == 0))
                .withRows(row -> locks.containsKey(row) ? row : Tour.NO_ROW);
    }

    /**
     * Builds a row's lock. If the row cannot meet a period that it states, the period of its layout is used instead.
     */
    private Lock lock(int row, List<Tours.Stop> stops) {
        Stay stay = rows.get(row).stay();
        int lastPeriod = stay.toPeriod() == Stay.UNSTATED
                ? Integer.MAX_VALUE
                : Math.max(stay.toPeriod(), stops.get(stops.size() - 1).period());
        return new Lock(
                row,
                rows.get(row).machine(),
                stay.block(),
                stops.stream().mapToDouble(Tours.Stop::m3).sum(),
                stay.fromPeriod(),
                stay.fromPeriod() == Stay.UNSTATED ? lastPeriod : stops.get(0).period(),
                lastPeriod);
    }

    List<Lock> locks() {
        return List.copyOf(locks.values());
    }

    Tours tours() {
        return tours;
    }

    Sequence sequenceOf(Tours found, Operations operations) {
        Sequence sequence = laidOut.withPeriods();
        Map<Integer, List<Tours.Stop>> stops =
                found.stops().stream().collect(Collectors.groupingBy(Tours.Stop::machine));
        Map<List<Integer>, Schedule.Step> steps = found.schedule(operations).steps().stream()
                .collect(Collectors.toMap(step -> List.of(step.machine(), step.period(), step.round()), step -> step));
        for (int machine = 0; machine < operations.machines(); machine++) {
            if (!fixedMachines.contains(machine)) {
                sequence = sequence.with(
                        machine, staysOf(machine, stops.getOrDefault(machine, List.of()), steps, operations));
            }
        }
        return sequence;
    }

    /** Converts one machine's stops into stays. Locked rows that were never begun are appended at the end. */
    private List<Stay> staysOf(
            int machine, List<Tours.Stop> stops, Map<List<Integer>, Schedule.Step> steps, Operations operations) {
        List<Stay> stays = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= stops.size(); end++) {
            int row = stops.get(first).row();
            if (end == stops.size() || stops.get(end).row() != row) {
                List<Tours.Stop> run = stops.subList(first, end);
                stays.addAll(
                        row == Tour.NO_ROW
                                ? Sequence.staysOf(
                                        operations,
                                        run.stream()
                                                .flatMap(stop -> Stream.ofNullable(
                                                        steps.get(List.of(machine, stop.period(), stop.round()))))
                                                .toList())
                                : List.of(rows.get(row)
                                        .stay()
                                        .orBetween(
                                                run.get(0).period(),
                                                run.get(run.size() - 1).period())));
                first = end;
            }
        }
        IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).machine() == machine
                        && rows.get(row).stay().isLocked()
                        && !locks.containsKey(row))
                .forEach(row -> stays.add(rows.get(row).stay()));
        return stays;
    }
}
