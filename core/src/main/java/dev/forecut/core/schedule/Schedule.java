package dev.forecut.core.schedule;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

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
            implements Serializable {}

    public double moveCost() {
        return steps.stream().mapToDouble(step -> step.move().cost()).sum();
    }

    /** Driven and lowbed moves together. */
    public long moves() {
        return steps.stream()
                .filter(step -> step.move().kind() != Move.Kind.STAY)
                .count();
    }

    public double lowbedHours() {
        return steps.stream().mapToDouble(step -> step.move().lowbedHours()).sum();
    }

    public double cutM3() {
        return steps.stream().mapToDouble(Step::m3).sum();
    }
}
