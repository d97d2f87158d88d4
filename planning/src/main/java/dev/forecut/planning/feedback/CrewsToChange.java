package dev.forecut.planning.feedback;

import dev.forecut.core.operations.Operations;
import dev.forecut.evaluation.accounts.BlockAccess;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.scoring.Tours;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the crews whose work may change to answer a {@link BlockQuestion}, starting with as few as possible. */
record CrewsToChange(Operations operations, Tours plan, BlockQuestion question) {
    private static final AnswerTuning TUNING = AnswerTuning.DEFAULT;

    /** The stages to try in order. Each lists sets of crews of one size, and the last has only the whole fleet. */
    List<List<Set<Integer>>> inTurn() {
        Set<Integer> needed = new TreeSet<>();
        plan.stops().stream()
                .filter(stop -> stop.block() == question.block())
                .forEach(stop -> needed.add(stop.machine()));
        if (question.machine() != BlockAccess.ANY) {
            needed.add(question.machine());
        }
        List<Integer> nearest = IntStream.range(0, operations.machines())
                .boxed()
                .sorted(Comparator.comparing((Integer machine) -> !canDoIt(machine))
                        .thenComparingDouble(this::hoursAway))
                .toList();
        List<List<Set<Integer>>> turns = new ArrayList<>();
        if (!needed.isEmpty() && (question.isWithout() || needed.stream().anyMatch(this::canDoIt))) {
            turns.add(List.of(needed));
        } else {
            turns.add(withOneMore(needed, nearest.stream().filter(this::canDoIt).toList()));
        }
        turns.add(withOneMore(turns.get(0).get(0), nearest));
        turns.add(List.of(new TreeSet<>(nearest)));
        return turns.stream().filter(sets -> !sets.isEmpty()).distinct().toList();
    }

    private static List<Set<Integer>> withOneMore(Set<Integer> crews, List<Integer> others) {
        return others.stream()
                .filter(other -> !crews.contains(other))
                .limit(TUNING.crewsTried())
                .<Set<Integer>>map(other ->
                        Stream.concat(crews.stream(), Stream.of(other)).collect(Collectors.toCollection(TreeSet::new)))
                .toList();
    }

    private boolean canDoIt(int machine) {
        BlockAccess access = new BlockAccess(operations.conditions());
        return access.crews(question.block(), question.machine()).contains(machine)
                && !access.periods(question.block(), machine, question.period()).isEmpty();
    }

    /**
     * The shortest move to the block from where the crew is while the block could be cut, or else from where it
     * starts.
     */
    private double hoursAway(int machine) {
        int block = question.block();
        return plan.stops().stream()
                .filter(stop -> stop.machine() == machine
                        && (question.period() == BlockAccess.ANY
                                ? operations.isOpen(block, stop.period())
                                : stop.period() == question.period()))
                .mapToDouble(stop -> operations.moveHours(stop.block(), block))
                .min()
                .orElseGet(() -> operations.moveHours(operations.startBlock(machine), block));
    }
}
