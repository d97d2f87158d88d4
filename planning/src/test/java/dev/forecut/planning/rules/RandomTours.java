package dev.forecut.planning.rules;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.scoring.Lock;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import dev.forecut.scoring.Tours;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes random edits of a plan of the crews, with no regard for the rules.
 *
 * @param strays whether a crew may also stop on a block that is closed, or that it is banned from
 */
record RandomTours(Operations operations, Random random, boolean strays) {
    private static final int LOCKS = 3;

    /** The case, with a random plan as its previous one. */
    static ForestCase withPrevious(ForestCase forest, Random random) {
        Operations operations = new Operations(ScenarioGenerator.expected(forest));
        Scorer scorer = new Scorer(operations, List.of());
        for (int edit = 0; edit < 10; edit++) {
            new RandomTours(operations, random, false).edit(scorer);
        }
        Schedule schedule = scorer.tours().schedule(operations);
        PreviousPlan previous = new PreviousPlan(
                "earlier",
                schedule.targets(forest),
                schedule.steps().stream()
                        .map(step ->
                                new PreviousPlan.Assignment(step.machine(), step.period(), step.block(), step.m3()))
                        .toList(),
                List.of(),
                100,
                random.nextInt(2),
                Double.NaN,
                Double.NaN);
        return forest.withYear(forest.soFar().withPrevious(previous), forest.calendar());
    }

    /** Locks that the edits keep only by chance. */
    List<Lock> locks() {
        return IntStream.range(0, LOCKS)
                .mapToObj(row -> new Lock(
                        row,
                        random.nextInt(operations.machines()),
                        random.nextInt(operations.blocks()),
                        100,
                        0,
                        random.nextInt(operations.periods()),
                        operations.periods() - 1))
                .toList();
    }

    /** Replaces up to three tours, and neither keeps nor undoes that. */
    void edit(Scorer scorer) {
        int now = operations.conditions().start().period();
        for (int left = random.nextInt(3); left >= 0; left--) {
            int machine = random.nextInt(operations.machines());
            int period = now + random.nextInt(operations.periods() - now);
            scorer.set(machine, period, tour(scorer, machine, period));
        }
    }

    private Tour tour(Scorer scorer, int machine, int period) {
        int[] allowed = IntStream.range(0, operations.blocks())
                .filter(block -> operations.forest().block(block).canBeCutBy(operations.systemOf(machine))
                        && (strays || operations.canCut(machine, block, period)))
                .toArray();
        int[] rounds = IntStream.range(0, operations.rounds(period))
                .filter(round -> allowed.length > 0 && random.nextInt(5) < 2)
                .toArray();
        int[] blocks = IntStream.of(rounds)
                .map(round -> allowed[random.nextInt(allowed.length)])
                .toArray();
        double[] m3 = IntStream.of(blocks)
                .mapToDouble(block -> operations.standingM3(block) == 0
                        ? 0
                        : List.of(0.0, 40.0, 100.0, 400.0, Math.max(0, Math.rint(scorer.leftM3(block))))
                                .get(random.nextInt(5)))
                .toArray();
        int[] rows = IntStream.of(blocks)
                .map(block -> Math.max(Tour.NO_ROW, random.nextInt(3 * LOCKS) - 2 * LOCKS))
                .toArray();
        return new Tour(blocks, m3, rounds, rows);
    }

    /** As {@link Tours#schedule}, with one hour for work that the crew has no rate for. */
    Schedule schedule(Tours tours) {
        return new Schedule(tours.schedule(operations).steps().stream()
                .map(step -> new Schedule.Step(
                        step.machine(),
                        step.period(),
                        step.round(),
                        step.fromBlock(),
                        step.block(),
                        step.move(),
                        Double.isFinite(step.workHours()) ? step.workHours() : 1,
                        step.m3()))
                .toList());
    }
}
