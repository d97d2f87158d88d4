package dev.forecut.io.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestMap;
import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Position;
import dev.forecut.core.model.Roads;
import dev.forecut.core.model.Site;
import dev.forecut.io.CaseText;
import dev.forecut.io.FormatTwoText;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.read.PlacesReading;
import dev.forecut.io.table.Fault;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadDistancesTest {
    private static final String LAYERS = "blocks: {file: b.json, name: name}, roads: {file: r.json";

    /** A block with several points is a polygon. */
    static PlacesReading survey(String blocks, String roads, String keys) {
        String shapes = GisSamples.geoJson(blocks.split("; "))
                .replaceAll("LineString(\",\"coordinates\":)(.*?]])", "Polygon$1[$2]");
        return CaseText.inFolder(folder -> {
            new CaseText()
                    .file("b.json", shapes)
                    .file("r.json", GisSamples.geoJson(roads.split("; ")))
                    .writeTo(folder);
            return GisSamples.read(folder, LAYERS + keys + "}");
        });
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "the way to the road counts | A: 0 300; B: 1000 -400 | r: -500 0, 5000 0 | 25 | 1.7 | 0",
                "crossing | A: -1000 0; B: 0 2000 | r: -1000 0, 1000 0; r: 0 -1000, 0 2000 | 0 | 3 | 0",
                "touching mid-line | A: -1000 0; B: 300 400 | r: -1000 0, 1000 0; r: -300 400, 0 0, 300 400 | 0 | 1.5 | 0",
                "crossing itself | A: -1000 0; B: 0 -1000 | r: -1000 0, 1000 0, 1000 1000, 0 1000, 0 -1000 | 0 | 2 | 0",
                "a gap within the snap counts as it is | A: -1000 0; B: 0 1000 | r: -1000 0, 1000 0; r: 0 80, 0 1000 | 100 | 2 | 0",
                "a wider one is bridged | A: -1000 0; B: 0 1000 | r: -1000 0, 1000 0; r: 0 80, 0 1000 | 25 | 2.024 | 1",
                "an end joins every line near it | A: 0 1000; B: 1000 -60 | r: 0 1000, 0 0; r: -900 -20, 900 -20; r: -1000 -60, 1000 -60 | 70 | 2.06 | 0",
                "the shorter side of a loop | A: 0 0; B: 1000 0 | r: 0 0, 0 900, 1000 900, 1000 0; r: 0 0, 0 -200, 1000 -200, 1000 0 | 25 | 1.4 | 0",
                "a road drawn twice | A: 0 0; B: 1000 0 | r: 0 0, 500 0, 500 0, 1000 0; r: 1000 0, 0 0 | 25 | 1 | 0",
                "a piece without a place is a stepping stone | A: 0 0; B: 5000 0 | r: 0 0, 1000 0; r: 2000 0, 3000 0; r: 4000 0, 5000 0 | 25 | 5.6 | 2",
                "so is one with a place | A: 0 0; B: 5000 0; C: 2500 0 | r: 0 0, 1000 0; r: 2000 0, 3000 0; r: 4000 0, 5000 0 | 25 | 5.6 | 2",
                "a road round a lake is not skipped | A: 8000 100; B: 0 0 | r: 0 0, 2000 0; r: 2000 40, 2000 15000, 6000 15000, 6000 40; r: 6000 0, 8000 0 | 25 | 38.124 | 2",
                "nor one whose gaps add up to more than the jump | A: 0 -100; B: 360 -100 | r: 0 0, 0 -100; r: 0 270, 0 2000, 360 2000, 360 270; r: 360 0, 360 -100 | 25 | 4.722 | 2",
                "a piece that leads nowhere gets no bridge | A: 0 0; B: 1000 0 | r: 0 0, 1000 0; r: 500 50, 500 900 | 25 | 1 | 0",
                "a line ends near itself | A: -900 1000; B: 0 0 | r: 0 0, -5000 0, -5000 5000, -1000 5000, -1000 10 | 25 | 2.1 | 0",
                "a ring is not quite closed | A: 100 0; B: 0 100 | r: 10 0, 3000 0, 3000 3000, 0 3000, 0 10 | 25 | 0.194 | 0",
                "a hairpin is not cut | A: 0 0; B: 0 60 | r: -500 0, 2000 0, 2000 60, -500 60 | 25 | 4.06 | 0",
                "a scrap nearer the centroid does not take the block | A: 1650 -50, 2350 -50, 2350 650, 1650 650, 1650 -50; B: 0 0 | r: 0 0, 20000 0, 20000 3000, 2000 3000; r: 2000 550, 2000 2950 | 25 | 2.3 | 0",
                "nor when the main road only comes close | A: 1800 60, 2200 60, 2200 460, 1800 460, 1800 60; B: 0 0 | r: 0 0, 20000 0, 20000 3000, 2000 3000; r: 2000 300, 2000 2900 | 25 | 2.26 | 0",
                "two parts are each reached by their own road | A: 9800 -200, 10200 -200, 10200 200, 9800 200, 9800 -200; A: 9800 2800, 10200 2800, 10200 3200, 9800 3200, 9800 2800; B: 0 0 | r: 0 0, 10000 0; r: 0 0, 0 3000, 10000 3000; r: 0 3000, 0 20000, 14000 20000, 14000 1500, 9000 1500 | 25 | 11.5 | 0",
                "a horseshoe ignores the road in its hollow | A: 0 0, 3000 0, 3000 3000, 0 3000, 0 2900, 2900 2900, 2900 100, 0 100, 0 0; B: 5000 1500 | r: 2950 1500, 5000 1500; r: 5000 1500, 5000 9000, -3000 9000, -3000 1500, 2000 1500 | 25 | 3.039 | 0",
                "a block takes the better of two roads | A: 0 0, 1000 0, 1000 400, 0 400, 0 0; B: 3000 200 | r: 400 200, -900 200, -900 5000, 3000 5000, 3000 200, 900 200 | 25 | 2.5 | 0",
                "no way leads through a block | A: -900 200; B: 3000 200; C: 0 0, 1000 0, 1000 400, 0 400, 0 0 | r: 400 200, -900 200, -900 5000, 3000 5000, 3000 200, 900 200 | 25 | 13.5 | 0",
                "two places on one spot | A: 0 0; B: 0 0 | r: 0 0, 1000 0 | 25 | 0 | 0"
            })
    void roadsAreJoinedAsTheManualSays(String rule, String blocks, String roads, int snapM, double km, int bridges) {
        Roads surveyed = survey(blocks, roads, ", snap_m: " + snapM).roads();
        assertThat(surveyed.km(Site.roadside(0), Site.roadside(1))).isCloseTo(km, within(0.0015));
        assertThat(surveyed.map().bridges()).hasSize(bridges);
    }

    @Test
    void aRoadThatEndsOnALongLineInDegreesJoinsIt() {
        Roads roads = CaseText.inFolder(folder -> {
            String feature = "{'properties':{'name':'%s'},'geometry':{'type':'%s','coordinates':%s}}";
            new CaseText()
                    .file(
                            "b.json",
                            collection(
                                    feature.formatted("A", "Point", "[-130,60]"),
                                    feature.formatted("B", "Point", "[-129,59.9]")))
                    .file(
                            "r.json",
                            collection(feature.formatted(
                                    "r", "MultiLineString", "[[[-130,60],[-128,60]],[[-129,60],[-129,59.9]]]")))
                    .writeTo(folder);
            return GisSamples.read(folder, LAYERS + "}").roads();
        });
        assertThat(roads.map().bridges()).isEmpty();
        assertThat(roads.km(Site.roadside(0), Site.roadside(1))).isCloseTo(55.8 + 11.141, within(0.005));
    }

    private static String collection(String... features) {
        return ("{'features':[" + String.join(",", features) + "]}").replace('\'', '"');
    }

    @Test
    void aPlaceReachesTheNearestOfALinesManySegments() {
        String line =
                IntStream.rangeClosed(0, 100).mapToObj(at -> 10 * at + " 0").collect(Collectors.joining(", "));
        assertThat(survey("A: 315 50; B: 995 -50", "r: " + line, "").roads().km(Site.roadside(0), Site.roadside(1)))
                .isCloseTo(0.78, within(0.0015));
    }

    @Test
    void bridgesAndRemoteBlocksAreWarnedOf() {
        assertThat(survey("A: 0 3000; B: 5000 0; C: 2500 0", "r: 0 0, 1000 0; r: 1500 0, 3000 0; r: 4000 0, 5000 0", "")
                        .warnings())
                .map(Fault::message)
                .satisfiesExactly(
                        bridges -> assertThat(bridges).contains("with 2 straight lines", "The longest is 1.00 km"),
                        remote -> assertThat(remote)
                                .contains("far from any road", "block A (3.0 km)")
                                .doesNotContain("block B"));
    }

    /** Each piece is one short upright line with a block on it, in a lane of its own, so the gaps are easily measured. */
    @Property(tries = 20, seed = "1")
    void theBridgesAreALeastSpanningTreeAndEachPathIsAsLongAsItsDistance(@ForAll long seed) {
        Random random = new Random(seed);
        List<int[]> feet = IntStream.range(0, 2 + random.nextInt(25))
                .mapToObj(lane -> new int[] {400 * lane + random.nextInt(300), random.nextInt(9000)})
                .toList();
        Roads roads = survey(
                        feet.stream()
                                .map(at -> "B" + at[0] + ": " + at[0] + " " + at[1])
                                .collect(Collectors.joining("; ")),
                        feet.stream()
                                .map(at -> "r: " + at[0] + " " + at[1] + ", " + at[0] + " " + (at[1] + 700))
                                .collect(Collectors.joining("; ")),
                        "")
                .roads();
        Graph<Integer, DefaultWeightedEdge> gaps = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int one = 0; one < feet.size(); one++) {
            for (int other = 0; other < one; other++) {
                Graphs.addEdgeWithVertices(
                        gaps,
                        one,
                        other,
                        Math.hypot(
                                        feet.get(one)[0] - feet.get(other)[0],
                                        Math.max(0, Math.abs(feet.get(one)[1] - feet.get(other)[1]) - 700))
                                / 1000);
            }
        }
        assertThat(roads.map().bridges().stream()
                        .mapToDouble(ForestMap.Bridge::gapKm)
                        .sum())
                .isCloseTo(
                        new KruskalMinimumSpanningTree<>(gaps).getSpanningTree().getWeight(), within(0.002));
        Site last = Site.roadside(feet.size() - 1);
        Polyline path = new RoadPaths(roads).between(last, Site.roadside(0)).orElseThrow();
        IntFunction<Position> point = at -> new Position.Globe(path.latitude(at), path.longitude(at));
        assertThat(point.apply(0).straightKmTo(roads.positions().get(last))).isLessThan(0.001);
        assertThat(roads.km(last, Site.roadside(0))
                        / IntStream.range(1, path.size())
                                .mapToDouble(at -> point.apply(at).straightKmTo(point.apply(at - 1)))
                                .sum())
                .isBetween(1.0, 1.31);
    }

    private static CaseText company() {
        return FormatTwoText.yaml(
                        CaseText.company(),
                        "costs: {haul_per_m3_km: 0.1}",
                        "gis: {" + LAYERS + "}, mills: {file: m.json, name: name}}")
                .table("blocks", "block|A|B|C")
                .table("mills", "mill|Mill")
                .file("b.json", GisSamples.geoJson("C: 3000 4000", "Spare: 9 9", "b: 3000 0", "A: 0 0"))
                .file("m.json", GisSamples.geoJson("Mill: 0 -500"))
                .file("r.json", GisSamples.geoJson("r: 0 0, 3000 0, 3000 4000"));
    }

    @Test
    void aCaseTakesItsDistancesFromTheRoadsUnlessARowStatesThem() {
        CaseReading reading = company().table("distances", "from,to,km|B,A,9").read(CaseUse.STUDY);
        Roads roads = reading.forest().roads();
        assertThat(roads.km(Site.roadside(2), Site.yard(0))).isEqualTo(7.5);
        assertThat(roads.km(Site.roadside(0), Site.roadside(1))).isEqualTo(9);
        assertThat(reading.warnings()).map(Fault::place).noneMatch(place -> place.contains("gis"));
    }

    @Test
    void withoutRoadsTheStraightLineIsTimesTheRoadFactor() {
        Roads roads = FormatTwoText.yaml(company(), "gis: {blocks: {file: b.json, name: name}}")
                .read(CaseUse.STUDY)
                .forest()
                .roads();
        assertThat(roads.km(Site.roadside(0), Site.roadside(2))).isCloseTo(1.3 * 5, within(0.02));
    }

    @Test
    void aPlaceThatNoLayerHasNeedsAPositionInDegrees() {
        CaseText text = company().table("mills", "mill,latitude,longitude|Mill,,|Other,62.2,25");
        assertThat(text.read(CaseUse.STUDY).forest().roads().km(Site.yard(1), Site.roadside(0)))
                .isBetween(0.1, 5.0);
        assertThatThrownBy(() ->
                        text.table("mills", "mill,x_km,y_km|Mill,,|Other,1,1").read(CaseUse.STUDY))
                .hasMessageContaining("x_km and y_km do not say where mill Other");
        assertThatThrownBy(() -> text.table("mills", "mill,latitude,longitude|Mill,,|Other,25,62.2")
                        .read(CaseUse.STUDY))
                .hasMessageContaining("over 2,500 km from mill Other");
        assertThatThrownBy(() -> company()
                        .file("b.json", GisSamples.geoJson("C: 0 0", "B: 1 1"))
                        .read(CaseUse.STUDY))
                .hasMessageContaining("blocks.csv, row 2")
                .hasMessageContaining("No place of its layer under gis has this name");
        assertThatThrownBy(() ->
                        company().file("b.json", GisSamples.geoJson("7: 0 0")).read(CaseUse.STUDY))
                .hasMessageContaining("Its places are named 7.");
    }

    @Test
    void aMissingTableIsNotBlamedOnTheRoads() {
        assertThatThrownBy(() ->
                        company().without("blocks.csv").without("mills.csv").read(CaseUse.STUDY))
                .hasMessageContaining("blocks.csv: the table is missing")
                .hasMessageNotContaining("gis.roads");
    }

    @Test
    void onePlaceAloneNeedsNoRoad() {
        assertThat(survey("A: 0 9", "r: 0 0, 50 0", "").roads().map().network().stretches())
                .isEmpty();
    }

    @Test
    void formatOneHasNoLayers() {
        assertThatThrownBy(() ->
                        CaseText.company().yaml("gis: {blocks: {file: b.json}}").read(CaseUse.STUDY))
                .hasMessageContaining("key gis: this key belongs to format 2");
    }
}
