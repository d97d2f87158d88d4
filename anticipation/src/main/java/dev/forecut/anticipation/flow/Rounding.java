package dev.forecut.anticipation.flow;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Stops;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes whole tours out of one period's fractional flows, one machine at a time. */
final class Rounding {

    private final Map<Way, Double> left;
    private final int rounds;
    private final double leastFlow;

    Rounding(Map<Way, Double> flows, int rounds, double leastFlow) {
        this.leastFlow = leastFlow;
        left = new LinkedHashMap<>(flows);
        this.rounds = rounds;
    }

    /** Follows the largest flows from a block, and ends at a stop from which less than half of the flow goes on. */
    int[] takeTour(int pool, int start) {
        int[] stops = Routes.NO_STOPS;
        Optional<Way> next = largest(way -> way.pool() == pool && way.begins() && way.fromBlock() == start);
        while (next.isPresent() && stops.length < rounds) {
            int block = next.get().block();
            Predicate<Way> goesOn = way -> way.pool() == pool && !way.begins() && way.fromBlock() == block;
            boolean ends = sum(goesOn) < sum(way -> way.pool() == pool && way.block() == block) / 2;
            left.merge(next.get(), -1.0, Double::sum);
            stops = Stops.insert(stops, stops.length, block);
            next = ends ? Optional.empty() : largest(goesOn);
        }
        return stops;
    }

    private Optional<Way> largest(Predicate<Way> counts) {
        return flows(counts).max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private double sum(Predicate<Way> counts) {
        return flows(counts).mapToDouble(Map.Entry::getValue).sum();
    }

    private Stream<Map.Entry<Way, Double>> flows(Predicate<Way> counts) {
        return left.entrySet().stream().filter(flow -> flow.getValue() > leastFlow && counts.test(flow.getKey()));
    }
}
