package dev.forecut.io.read;

import dev.forecut.core.model.ForestMap;
import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Site;
import dev.forecut.io.gis.CostlyGap;
import dev.forecut.io.gis.LayerReader;
import dev.forecut.io.gis.RoadSurvey;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says where the distances along a layer of roads may be wrong, and how to mend the layer. */
final class RoadWarnings {
    private static final double FAR_FROM_ROAD_KM = 2;
    private static final int MOST_PLACES = 5;
    private static final int MOST_GAPS = 3;

    private RoadWarnings() {}

    static List<String> of(RoadSurvey survey, Function<Site, String> nameOf) {
        return Stream.of(
                        bridges(survey.bridges()),
                        gaps(survey.costlyGaps(), nameOf),
                        remote(survey.offRoadKm(), nameOf))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> bridges(List<ForestMap.Bridge> bridges) {
        return bridges.stream()
                .max(Comparator.comparingDouble(ForestMap.Bridge::gapKm))
                .map(longest -> String.format(
                        Locale.ROOT,
                        "the roads are in pieces, and %s. The longest is %.2f km, from %s. To see them, run \"forecut distances\" and open its bridges.geojson. Draw the missing roads, or raise snap_m.",
                        bridges.size() == 1
                                ? "Forecut joins them with 1 straight line, which it calls a bridge"
                                : "Forecut joins them with " + bridges.size()
                                        + " straight lines, which it calls bridges",
                        longest.gapKm(),
                        start(longest.line())));
    }

    private static Optional<String> gaps(List<CostlyGap> gaps, Function<Site, String> nameOf) {
        if (gaps.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((gaps.size() == 1
                        ? "the way round 1 small gap in the roads is a long detour. "
                        : "the ways round " + gaps.size()
                                + " small gaps in the roads are long detours. The worst come first. ")
                + gaps.stream().limit(MOST_GAPS).map(gap -> gap(gap, nameOf)).collect(Collectors.joining(" "))
                + " To see each gap, run \"forecut distances\" and open its gaps.geojson. Where trucks can cross, draw the road."
                + (gaps.stream().anyMatch(CostlyGap::isBridged)
                        ? " Where trucks cannot cross a bridged gap, lower snap_m to under a quarter of that gap's width."
                        : ""));
    }

    private static String gap(CostlyGap gap, Function<Site, String> nameOf) {
        return String.format(
                Locale.ROOT,
                gap.isBridged()
                        ? "A gap of %1$.0f m at %3$s is bridged, since the road goes on straight ahead, which saves %4$.1f km: %5$s to %6$s is %8$.1f km, and would be %7$.1f km round it."
                        : "A gap of %1$.0f m%2$s at %3$s adds %4$.1f km: %5$s to %6$s is %7$.1f km, and would be %8$.1f km across it.",
                gap.gapM(),
                gap.kind() == CostlyGap.Kind.PLACE ? " between " + nameOf.apply(gap.from()) + " and a road" : "",
                start(gap.line()),
                gap.detourKm(),
                nameOf.apply(gap.from()),
                nameOf.apply(gap.to()),
                gap.kmAround(),
                gap.kmAcross());
    }

    private static Optional<String> remote(Map<Site, Double> offRoadKm, Function<Site, String> nameOf) {
        List<String> remote = offRoadKm.entrySet().stream()
                .filter(entry -> entry.getValue() > FAR_FROM_ROAD_KM)
                .sorted(Map.Entry.<Site, Double>comparingByValue().reversed())
                .map(entry ->
                        String.format(Locale.ROOT, "%s (%.1f km)", nameOf.apply(entry.getKey()), entry.getValue()))
                .toList();
        return remote.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "these places are far from any road, so their distances include a straight line to the nearest road: "
                                + LayerReader.listed(remote, MOST_PLACES)
                                + ". Draw their roads, or give their distances in the table.");
    }

    private static String start(Polyline line) {
        return String.format(Locale.ROOT, "latitude %.5f, longitude %.5f", line.latitude(0), line.longitude(0));
    }
}
