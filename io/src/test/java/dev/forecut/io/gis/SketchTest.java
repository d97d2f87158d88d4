package dev.forecut.io.gis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Position;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SketchTest {
    private final Sketch sketch = new Sketch(List.of(new Position.Globe(60, 0)));

    @Test
    void aLineIsStepsInMetresAlsoAcrossTheDateLine() {
        Sketch atDateLine = new Sketch(List.of(new Position.Globe(60, 179.99)));
        assertThat(atDateLine.lines(List.of(new Polyline(179.99, 60.01, -179.99, 60.01, -179.99, 60)), 10))
                .containsExactly(List.of(0, 1112, 1112, 0, 0, -1112));
    }

    @Test
    void linesLoseDetailOnlyToKeepTheBudgetAndASmallRingKeepsItsArea() {
        Polyline zigzag = new Polyline(IntStream.rangeClosed(0, 100)
                .boxed()
                .flatMapToDouble(point -> DoubleStream.of(point * 0.001, 60 + (point % 2) * 0.0002))
                .toArray());
        List<Polyline> lines = List.of(zigzag, new Polyline(0, 60, 0.0001, 60, 0, 60.00005, 0, 60));
        assertThat(sketch.lines(lines, 200)).map(line -> line.size() / 2).containsExactly(101, 4);
        assertThat(sketch.lines(lines, 20)).map(line -> line.size() / 2).containsExactly(2, 4);
    }

    @Test
    void roadsAreJoinedAndTheFarOnesAndThenTheShortOnesAreLeftOut() {
        List<Polyline> roads = List.of(
                new Polyline(0, 60.01, 0.001, 60.01),
                new Polyline(0, 60, 0.01, 60),
                new Polyline(0.01, 60, 0.02, 60),
                new Polyline(5, 60, 6, 60));
        List<Integer> joined = List.of(0, 0, 1112, 0);
        assertThat(sketch.roads(roads, 4))
                .isEqualTo(new Sketch.RoadLines(List.of(joined, List.of(0, 1112, 56, 0)), false));
        assertThat(sketch.roads(roads, 3)).isEqualTo(new Sketch.RoadLines(List.of(joined), true));
    }
}
