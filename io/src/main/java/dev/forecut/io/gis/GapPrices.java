package dev.forecut.io.gis;

import dev.forecut.core.model.Site;
import dev.forecut.io.gis.CostlyGap.Kind;
import dev.forecut.io.gis.CostlyGaps.Gap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** For a gap in the roads, finds the pair of places between which it causes the longest detour. */
final class GapPrices {
    private final DrawnRoads roads;
    private final RoadGraph graph;
    private final List<RoadAccess> parts;
    private final List<Site> sites;
    private final PlaceDistances distances;
    private final int[][] metres;

    /** The table has, for each place, its distance to each earlier one. */
    GapPrices(
            DrawnRoads roads,
            RoadGraph graph,
            List<RoadAccess> parts,
            List<Site> sites,
            PlaceDistances distances,
            int[][] metres) {
        this.roads = roads;
        this.graph = graph;
        this.parts = parts;
        this.sites = sites;
        this.distances = distances;
        this.metres = metres;
    }

    /** Those of the gaps that cause a long detour between two places, the worst first. */
    List<CostlyGap> of(List<Gap> gaps) {
        return gaps.parallelStream()
                .flatMap(gap -> price(gap).stream())
                .sorted(Comparator.comparingDouble(CostlyGap::detourKm).reversed())
                .toList();
    }

    private Optional<CostlyGap> price(Gap gap) {
        int first = graph.numberInWays(gap.from());
        int second = graph.numberInWays(gap.to());
        PlaceDistances open = gap.kind() == Kind.BREAK ? distances.without(first, second) : distances;
        double[] firstKm = open.kmFromNode(first);
        double[] secondKm = open.kmFromNode(second);
        int[] ends = nearer(gap, secondKm, firstKm);
        IntFunction<IntToDoubleFunction> across = start -> end -> firstKm[start] + gap.km() + secondKm[end];
        return switch (gap.kind()) {
            case DEAD_END -> worst(gap, nearer(gap, firstKm, secondKm), ends, this::kmFrom, across);
            case PLACE -> {
                RoadAccess part = parts.get(gap.from());
                yield worst(
                        gap,
                        new int[] {part.place()},
                        ends,
                        this::kmFrom,
                        start -> end -> km(start, end) - part.share() * (firstKm[end] - gap.km() - secondKm[end]));
            }
            case BREAK -> {
                // Each start takes a search of its own, so only the one that has most to lose is tried.
                int[] starts = Arrays.stream(nearer(gap, firstKm, secondKm))
                        .boxed()
                        .max(Comparator.comparingDouble(place -> secondKm[place] - firstKm[place]))
                        .stream()
                        .mapToInt(Integer::intValue)
                        .toArray();
                yield worst(
                        gap,
                        starts,
                        ends,
                        start -> {
                            double[] km = open.kmFromPlace(start);
                            return end -> km[end];
                        },
                        this::kmFrom);
            }
        };
    }

    /** Each of the two functions gives, for a start, its distance to an end. */
    private Optional<CostlyGap> worst(
            Gap gap,
            int[] starts,
            int[] ends,
            IntFunction<IntToDoubleFunction> around,
            IntFunction<IntToDoubleFunction> across) {
        Optional<CostlyGap> worst = Optional.empty();
        double worstKm = gap.longDetourKm();
        for (int start : starts) {
            IntToDoubleFunction aroundKm = around.apply(start);
            IntToDoubleFunction acrossKm = across.apply(start);
            for (int end : ends) {
                if (start != end && aroundKm.applyAsDouble(end) - acrossKm.applyAsDouble(end) > worstKm) {
                    boolean isTurned = gap.kind() != Kind.PLACE && end < start;
                    worst = Optional.of(new CostlyGap(
                            roads.inDegrees(List.of(gap.one(), gap.other())),
                            gap.widthM(),
                            gap.kind(),
                            sites.get(isTurned ? end : start),
                            sites.get(isTurned ? start : end),
                            aroundKm.applyAsDouble(end),
                            acrossKm.applyAsDouble(end)));
                    worstKm = worst.orElseThrow().detourKm();
                }
            }
        }
        return worst;
    }

    private IntToDoubleFunction kmFrom(int start) {
        return end -> km(start, end);
    }

    private double km(int one, int other) {
        return metres[Math.max(one, other)][Math.min(one, other)] / 1000.0;
    }

    /** The places on one side of the gap, for which the way round to its other side is a long detour. */
    private static int[] nearer(Gap gap, double[] thisSideKm, double[] otherSideKm) {
        return IntStream.range(0, thisSideKm.length)
                .filter(place -> thisSideKm[place] + gap.km() + gap.longDetourKm() <= otherSideKm[place])
                .toArray();
    }
}
