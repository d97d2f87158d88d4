package dev.forecut.core.schedule;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What each machine does in each round. A round without a step is an idle stay. */
public record Schedule(List<Step> steps) implements Serializable {
    public static final Schedule IDLE = new Schedule(List.of());

    public Schedule {
        steps = steps.stream()
                .sorted(Comparator.comparingInt(Step::machine)
                        .thenComparingInt(Step::period)
                        .thenComparingInt(Step::round))
                .toList();
    }

    /** One round, counted from 0: the machine moves or stays, then works or not. */
    public record Step(
            int machine, int period, int round, int fromBlock, int block, Move move, double workHours, double m3)
            implements Serializable {
        public boolean isMove() {
            return move.kind() != Move.Kind.STAY;
        }

        /** The length of its move, driven or on the lowbed. */
        public double km(ForestCase forest) {
            return forest.roads().km(Site.roadside(fromBlock), Site.roadside(block));
        }
    }

    public double moveCost() {
        return steps.stream().mapToDouble(step -> step.move().cost()).sum();
    }

    /** Driven and lowbed moves together. */
    public long moves() {
        return steps.stream().filter(Step::isMove).count();
    }

    /**
     * The times that a block is left and entered again: moves onto a block that no machine is on and that one has left before. A machine
     * counts as being on its starting block only once it has worked there. In a round all leave before any arrives, so the order of the
     * machines does not matter, and crews that swap blocks make two returns.
     */
    public long returns() {
        Map<Integer, Integer> blockOfMachine = new HashMap<>();
        Set<Integer> left = new HashSet<>();
        long returns = 0;
        for (List<Step> round : rounds()) {
            for (Step step : round) {
                if (step.isMove() && blockOfMachine.remove(step.machine()) != null) {
                    left.add(step.fromBlock());
                }
            }
            for (Step step : round) {
                if (step.isMove() && left.contains(step.block()) && !blockOfMachine.containsValue(step.block())) {
                    returns++;
                }
                if (step.isMove() || step.workHours() > 0) {
                    blockOfMachine.put(step.machine(), step.block());
                }
            }
        }
        return returns;
    }

    /** The steps of each round, the earliest first. Within one, the stays come before the moves. */
    private Collection<List<Step>> rounds() {
        Map<Step, List<Step>> rounds =
                new TreeMap<>(Comparator.comparingInt(Step::period).thenComparingInt(Step::round));
        steps.stream()
                .sorted(Comparator.comparing(Step::isMove))
                .forEach(step ->
                        rounds.computeIfAbsent(step, first -> new ArrayList<>()).add(step));
        return rounds.values();
    }

    public double lowbedHours() {
        return steps.stream().mapToDouble(step -> step.move().lowbedHours()).sum();
    }

    public double moveKm(ForestCase forest) {
        return steps.stream().mapToDouble(step -> step.km(forest)).sum();
    }

    /** 0 without a move. */
    public double longestMoveKm(ForestCase forest) {
        return steps.stream().mapToDouble(step -> step.km(forest)).reduce(0, Math::max);
    }

    /** What the steps cut, by period, block and system. */
    public List<Target> targets(ForestCase forest) {
        Map<CutKey, Double> m3 = new TreeMap<>(CutKey.ORDER);
        steps.stream()
                .filter(step -> step.m3() > 0)
                .forEach(step -> m3.merge(
                        new CutKey(
                                step.block(),
                                step.period(),
                                forest.machine(step.machine()).system()),
                        step.m3(),
                        Double::sum));
        return m3.entrySet().stream()
                .map(cut -> cut.getKey().withM3(cut.getValue()))
                .toList();
    }

    public double cutM3() {
        return steps.stream().mapToDouble(Step::m3).sum();
    }
}
