package dev.forecut.io.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.core.model.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;

class CoordinateSystemTest {
    static Stream<List<String>> systems() throws IOException {
        return Files.readAllLines(GisSamples.FOLDER.resolve("projections.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("systems")
    void aCodeAndAPrjWithoutOneBothPlaceAPointAsProjDoes(List<String> row) throws IOException {
        Coordinate point = new Coordinate(Double.parseDouble(row.get(1)), Double.parseDouble(row.get(2)));
        Position expected = new Position.Globe(Double.parseDouble(row.get(4)), Double.parseDouble(row.get(3)));
        for (Layer.StatedSystem stated : List.of(
                new Layer.StatedSystem(Integer.parseInt(row.get(0)), ""), new Layer.StatedSystem(0, row.get(5)))) {
            CoordinateSystem system = CoordinateSystem.of(stated);
            Coordinate degrees = system.degrees(point);
            assertThat(1000 * expected.straightKmTo(new Position.Globe(degrees.y, degrees.x)))
                    .as("%s of %s", row.get(0), stated)
                    .isLessThan(10);
            assertThat(system.canPlace(point)).as(row.get(0)).isTrue();
        }
    }

    @Test
    void aProjectionThatTheLibraryGetsWrongIsRefused() {
        assertThatThrownBy(() -> CoordinateSystem.of(new Layer.StatedSystem(5880, "")))
                .hasMessage("the projection of the code 5880 is not known");
    }
}
