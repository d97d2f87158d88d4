package dev.forecut.io.gis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.Site;
import dev.forecut.io.CaseText;
import dev.forecut.io.read.PlacesReading;
import dev.forecut.io.table.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class DamagedFilesTest {
    private static final List<String> FILES =
            List.of("blocks.shp", "blocks.shx", "blocks.dbf", "blocks.prj", "blocks.geojson", "woods.gpkg");

    private static byte[] damaged(byte[] bytes, Random random, boolean isText) {
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            int any = isText
                    ? "0123456789.-e,[]{}\"".charAt(random.nextInt(19))
                    : List.of(0, 255, 127, 128, random.nextInt(256)).get(random.nextInt(5));
            bytes[random.nextInt(bytes.length)] = (byte) any;
        }
        return random.nextInt(6) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    @Property(tries = 300, seed = "1")
    @Tag("slow")
    void aDamagedFileGivesSoundPlacesOrAnErrorAtItsKey(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        String name = FILES.get(random.nextInt(FILES.size()));
        CaseText.inFolder(folder -> {
            try {
                GisSamples.copyTo(folder);
                Files.write(
                        folder.resolve(name),
                        damaged(Files.readAllBytes(folder.resolve(name)), random, name.matches(".*(prj|json)")));
                PlacesReading places = GisSamples.read(
                        folder,
                        "blocks: {name: NOM, file: "
                                + (name.endsWith("gpkg")
                                        ? name + ", layer: blocks"
                                        : name.endsWith("json") ? name : "blocks.shp")
                                + "}, roads: {file: woods.gpkg, layer: roads}");
                assertThat(places.roads().map().outlines().values())
                        .isNotEmpty()
                        .allSatisfy(outline -> assertThat(outline.areaHa()).isFinite());
                assertThat(places.sites())
                        .allSatisfy(site -> assertThat(places.roads().km(Site.roadside(0), site))
                                .isBetween(0.0, 10_000.0));
            } catch (BadInputException refused) {
                assertThat(refused.faults())
                        .allSatisfy(fault -> assertThat(fault.place()).startsWith("case.yaml, line 2, key gis."));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            return name;
        });
    }

    /** Damage to a whole GeoPackage seldom lands in a shape. */
    @Property(tries = 3000, seed = "1")
    void aDamagedShapeOfAGeoPackageIsReadOrRefused(@ForAll long seed) throws ParseException {
        byte[] shape = new WKBWriter()
                .write(
                        new WKTReader()
                                .read(
                                        "GEOMETRYCOLLECTION(POINT(1 2), LINESTRING(0 0, 1 1, 2 0), MULTIPOLYGON(((0 0, 4 0, 4 4, 0 0))))"));
        Random random = new Random(new SplittableRandom(seed).nextLong());
        // The line becomes an arc.
        shape[34] = (byte) (random.nextBoolean() ? 8 : 2);
        byte[] cell = ByteBuffer.allocate(8 + shape.length)
                .put(new byte[] {'G', 'P', 0, 0, 0, 0, 0, 0})
                .put(shape)
                .array();
        try {
            assertThat(Wkb.ofCell(damaged(cell, random, false)).getNumPoints()).isLessThan(500);
        } catch (IOException refused) {
            assertThat(refused).hasMessageStartingWith("a shape ");
        }
    }
}
