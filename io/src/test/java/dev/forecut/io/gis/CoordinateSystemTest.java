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
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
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

    private static List<String> row(String code) throws IOException {
        return systems().filter(row -> row.get(0).equals(code)).findFirst().orElseThrow();
    }

    private static double metresOff(String text, List<String> row) throws IOException {
        Coordinate degrees = CoordinateSystem.of(new Layer.StatedSystem(0, text))
                .degrees(new Coordinate(Double.parseDouble(row.get(1)), Double.parseDouble(row.get(2))));
        return 1000
                * new Position.Globe(Double.parseDouble(row.get(4)), Double.parseDouble(row.get(3)))
                        .straightKmTo(new Position.Globe(degrees.y, degrees.x));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/gis/second-version.tsv", delimiter = '\t', numLinesToSkip = 1)
    void soDoesTextOfVersionTwo(String code, String text) throws IOException {
        assertThat(metresOff(text, row(code))).isLessThan(10);
    }

    @Test
    void anEditedTextWinsOverTheCodeThatItKept() throws IOException {
        List<String> feet = row("2992");
        assertThat(metresOff(feet.get(5).replaceFirst("]$", ",AUTHORITY[\"EPSG\",\"2991\"]]"), feet))
                .isLessThan(10);
        assertThat(metresOff("PROJCS[\"Bare\",AUTHORITY[\"EPSG\",\"2992\"]]", feet))
                .isLessThan(10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"AUTHORITY[\"EPSG\",\"3857\"]", "EXTENSION[\"PROJ4\",\"+proj=merc +a=6378137 +b=6378137\"]"})
    void webMercatorIsKnownUnderThePlainOnesName(String mark) throws IOException {
        assertThat(metresOff(row("3395").get(5).replaceFirst("]$", "," + mark + "]"), row("3857")))
                .isLessThan(10);
    }

    @Test
    void axesToTheSouthAndWestAreRefused() throws IOException {
        String turned = row("2314").get(5).replaceFirst("]$", ",AXIS[\"X\",SOUTH],AXIS[\"Y\",WEST]]");
        assertThatThrownBy(() -> CoordinateSystem.of(new Layer.StatedSystem(0, turned)))
                .hasMessage("its axes run to the south or west");
        assertThatThrownBy(() -> CoordinateSystem.of(new Layer.StatedSystem(8044, "")))
                .hasMessage("the projection of the code 8044 is not known");
    }

    @Test
    void aProjectionThatTheLibraryGetsWrongIsRefused() {
        assertThatThrownBy(() -> CoordinateSystem.of(new Layer.StatedSystem(5880, "")))
                .hasMessage("the projection of the code 5880 is not known");
    }
}
