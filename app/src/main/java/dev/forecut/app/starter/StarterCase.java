package dev.forecut.app.starter;

import dev.forecut.io.read.CaseTable;
import dev.forecut.io.table.Layout;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The small synthetic case that {@code init} writes without a layer. Its texts are this package's resources. */
public final class StarterCase {
    private StarterCase() {}

    public static DraftCase draft() {
        return new DraftCase(
                resource(DraftCase.SETTINGS),
                guide(List.of("Every name and figure in this case is synthetic. Replace them with your own.")),
                DraftCase.TABLES.stream().map(StarterCase::table).toList());
    }

    /** What explains every column, after these lines on where the case's figures come from. */
    static String guide(List<String> origin) {
        return "The tables of a Forecut case\n\n" + String.join("\n", origin) + "\n" + resource("columns.txt");
    }

    private static DraftTable table(CaseTable table) {
        List<String> lines = resource(table.layout().fileName()).lines().toList();
        String[] header = lines.get(0).split(",", -1);
        return DraftTable.of(
                table,
                lines.get(0),
                lines.stream()
                        .skip(1)
                        .map(line -> line.split(",", -1))
                        .map(cells -> IntStream.range(0, cells.length)
                                .<Object>mapToObj(column -> cells[column].isEmpty() || Layout.holdsNames(header[column])
                                        ? cells[column]
                                        : new BigDecimal(cells[column]))
                                .toList()));
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(StarterCase.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
