package dev.forecut.tactical.model;

import dev.forecut.core.operations.Operations;
import dev.forecut.scoring.Tour;
import dev.forecut.scoring.Tours;
import dev.forecut.scoring.Turn;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows that leave crews time to take {@link Turn}s on a block. For two crews that follow each other in one place, the first one's
 * work until it leaves and the second one's work from when it comes must fit in the period together, with that of any crew between them.
 */
final class TakingTurns {
    private final Operations operations;
    private final Tours tours;
    private final int[] stopVariables;
    private final Elastic rules;

    /** By machine and period: the place of the tour's first stop among all stops. */
    private final int[][] firstStop;

    /** Takes the variable of each of the tours' stops, or -1 for one without work. */
    TakingTurns(Crews crews, int[] stopVariables, Elastic rules) {
        operations = crews.operations();
        tours = crews.tours();
        this.stopVariables = stopVariables;
        this.rules = rules;
        firstStop = new int[operations.machines()][operations.periods()];
    }

    void addRows() {
        Map<List<Integer>, List<Turn>> turns = new LinkedHashMap<>();
        int stops = 0;
        for (int machine = 0; machine < operations.machines(); machine++) {
            int start = operations.startBlock(machine);
            for (int period = 0; period < operations.periods(); period++) {
                Tour tour = tours.of(machine, period);
                firstStop[machine][period] = stops;
                for (int stop = 0; stop < tour.stops(); stop++) {
                    if (stopVariables[stops++] >= 0
                            && Turn.m3PerPeriod(operations, machine, period, tour.block(stop)) > 0) {
                        turns.computeIfAbsent(List.of(tour.block(stop), period), visit -> new ArrayList<>())
                                .add(Turn.of(operations, machine, period, start, tour, stop));
                    }
                }
                start = tour.before(tour.stops(), start);
            }
        }
        turns.forEach((visit, there) -> {
            int places = operations.maxMachines(visit.get(0));
            if (there.size() > places && places > 0) {
                Turn.queues(there, places).forEach(queue -> limitQueue(queue, visit.get(1)));
            }
        });
    }

    private void limitQueue(List<Turn> queue, int period) {
        for (int first = 0; first < queue.size(); first++) {
            for (int last = first + 1; last < queue.size(); last++) {
                limit(queue.subList(first, last + 1), period);
            }
        }
    }

    /** The row is in the last crew's m³. What the turns take now, less their present work, is the time of their moves. */
    private void limit(List<Turn> turns, int period) {
        Turn first = turns.get(0);
        Turn last = turns.get(turns.size() - 1);
        Sum work = new Sum();
        double moves = first.before() - addWork(work, first.machine(), period, 0, first.stop());
        turns.forEach(turn -> addWork(work, turn.machine(), period, turn.stop(), turn.stop() + 1));
        moves += last.after()
                - addWork(
                        work,
                        last.machine(),
                        period,
                        last.stop() + 1,
                        tours.of(last.machine(), period).stops());
        rules.model()
                .atMost(
                        "turns",
                        new Sum().plus(last.m3PerPeriod(), work).plus(-1, rules.slack()),
                        last.m3PerPeriod() * Math.max(0, 1 - moves));
    }

    /** Adds the share of the period that a machine works on some stops, and gives that share for the tours' present volumes. */
    private double addWork(Sum work, int machine, int period, int from, int end) {
        Tour tour = tours.of(machine, period);
        double share = 0;
        for (int stop = from; stop < end; stop++) {
            int variable = stopVariables[firstStop[machine][period] + stop];
            double m3PerPeriod = Turn.m3PerPeriod(operations, machine, period, tour.block(stop));
            if (variable >= 0 && m3PerPeriod > 0) {
                work.plus(1 / m3PerPeriod, variable);
                share += tour.m3(stop) / m3PerPeriod;
            }
        }
        return share;
    }
}
