package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Deadline;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.io.Serializable;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The scenarios of one stream that are numbered from {@code first} to {@code last}. */
public record Sample(long seed, Purpose purpose, int first, int last) implements Serializable {
    public static Sample first(int count, Purpose purpose, long seed) {
        return new Sample(seed, purpose, 1, count);
    }

    Stream<Conditions> of(ForestCase forest) {
        ScenarioGenerator generator = new ScenarioGenerator(forest, seed);
        return IntStream.rangeClosed(first, last).mapToObj(number -> generator.sample(purpose, number));
    }

    int size() {
        return last - first + 1;
    }

    /** Its first scenarios, at most so many. */
    Sample head(int count) {
        return new Sample(seed, purpose, first, Math.min(last, first + count - 1));
    }

    /** All but its first so many. */
    Sample after(int count) {
        return new Sample(seed, purpose, first + count, last);
    }

    /** They end when the seconds are up, counted from now. */
    Stream<Conditions> of(ForestCase forest, double seconds) {
        Deadline deadline = new Deadline(seconds);
        return of(forest).takeWhile(conditions -> !deadline.hasPassed());
    }

    /** In order, each of at most {@code size} scenarios. */
    Stream<Sample> parts(int size) {
        return IntStream.iterate(first, from -> from <= last, from -> from + size)
                .mapToObj(from -> new Sample(seed, purpose, from, Math.min(last, from + size - 1)));
    }
}
