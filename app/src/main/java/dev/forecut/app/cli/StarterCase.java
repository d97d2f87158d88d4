package dev.forecut.app.cli;

import dev.forecut.io.read.CaseTable;
import dev.forecut.io.table.Layout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The files of the case that {@code init} writes. Their texts are the resources in {@code starter}. */
final class StarterCase {
    static final String GUIDE = "README.txt";

    private static final String SETTINGS = "case.yaml";

    /** Targets are left out, as a study makes its own. */
    private static final List<Layout> TABLES = Stream.of(CaseTable.values())
            .filter(table -> table != CaseTable.TARGETS)
            .map(CaseTable::layout)
            .toList();

    private static final int NARROWEST_COLUMN = 14;

    private StarterCase() {}

    static Map<String, byte[]> asCsvFiles() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        Stream.concat(Stream.of(SETTINGS, GUIDE), TABLES.stream().map(Layout::fileName))
                .forEach(name -> files.put(name, resource(name)));
        return files;
    }

    static Map<String, byte[]> asWorkbook() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Forecut", null)) {
            Worksheet guide = book.newWorksheet("readme");
            List<String> lines = lines(GUIDE);
            for (int row = 0; row < lines.size(); row++) {
                guide.value(row, 0, lines.get(row));
                guide.style(row, 0).fontName("Courier New").set();
            }
            guide.width(0, lines.stream().mapToInt(String::length).max().orElse(0) * 1.25);
            TABLES.forEach(table -> fill(book.newWorksheet(table.name()), lines(table.fileName())));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Map.of(SETTINGS, resource(SETTINGS), "tables.xlsx", bytes.toByteArray());
    }

    /** Columns of names are formatted as text, so that a spreadsheet keeps the zeros of 007. */
    private static void fill(Worksheet sheet, List<String> lines) {
        List<String[]> rows = lines.stream().map(line -> line.split(",", -1)).toList();
        for (int column = 0; column < rows.get(0).length; column++) {
            String header = rows.get(0)[column];
            sheet.value(0, column, header);
            sheet.style(0, column).bold().set();
            sheet.width(column, Math.max(NARROWEST_COLUMN, header.length() + 3));
            if (Layout.holdsNames(header)) {
                sheet.style(column).format("@").set();
            }
            for (int row = 1; row < rows.size(); row++) {
                String cell = rows.get(row)[column];
                if (Layout.holdsNames(header)) {
                    sheet.value(row, column, cell);
                    sheet.style(row, column).format("@").set();
                } else if (!cell.isEmpty()) {
                    sheet.value(row, column, new BigDecimal(cell));
                }
            }
        }
        sheet.freezePane(0, 1);
    }

    private static List<String> lines(String name) {
        return new String(resource(name), StandardCharsets.UTF_8).lines().toList();
    }

    private static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(StarterCase.class.getResourceAsStream("starter/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
