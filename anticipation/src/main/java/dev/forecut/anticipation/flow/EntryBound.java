package dev.forecut.anticipation.flow;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The cheapest move onto each block that has a target and no machine at the start. Some machine must make one, so their sum bounds the
 * cost of any schedule. It needs no schedule and no solver, and takes time linear in the periods and quadratic in the blocks.
 */
public final class EntryBound {
    private EntryBound() {}

    public static double of(Sequencing problem, int system) {
        Set<Integer> places = new LinkedHashSet<>();
        IntStream.of(problem.fleet(system)).map(problem::startBlock).forEach(places::add);
        Set<Integer> paidFor = new HashSet<>(places);
        Map<Integer, Double> cheapest = new HashMap<>();
        double lowbedHours = 0;
        for (int period = 0; period < problem.periods() && !places.isEmpty(); period++) {
            int now = period;
            IntStream.of(problem.destinations(period, system)).forEach(places::add);
            int[] origins = places.stream().mapToInt(Integer::intValue).toArray();
            double factor = IntStream.of(problem.fleet(system))
                    .mapToDouble(machine -> problem.moveFactor(machine, now))
                    .min()
                    .orElseThrow();
            for (int block : problem.destinations(period, system)) {
                if (!paidFor.contains(block)) {
                    cheapest.merge(
                            block,
                            factor
                                    * IntStream.of(origins)
                                            .filter(from -> from != block)
                                            .mapToDouble(from -> problem.moves().lowbedHours(from, block))
                                            .min()
                                            .orElseThrow(),
                            Math::min);
                }
            }
            for (Job job : problem.jobs(period, system)) {
                lowbedHours += job.m3() > 2 * Sequencing.DUST_M3 && paidFor.add(job.block())
                        ? cheapest.getOrDefault(job.block(), 0.0)
                        : 0;
            }
        }
        return lowbedHours * problem.forest().settings().moves().lowbedCostPerHour();
    }
}
