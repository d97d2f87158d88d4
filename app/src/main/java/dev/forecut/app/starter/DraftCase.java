package dev.forecut.app.starter;

import dev.forecut.io.read.CaseTable;
import dev.forecut.io.table.CsvWriter;
import dev.forecut.io.table.Layout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The contents of a new case, and the files that hold them. */
public final class DraftCase {
    public static final String GUIDE = "README.txt";
    public static final String WORKBOOK = "tables.xlsx";
    static final String SETTINGS = "case.yaml";

    /** Targets are left out, as a study makes its own. */
    static final List<CaseTable> TABLES = Stream.of(CaseTable.values())
            .filter(table -> table != CaseTable.TARGETS)
            .toList();

    private static final int NARROWEST_COLUMN = 14;
    private static final int WIDEST_COLUMN = 200;

    private final String settings;
    private final String guide;
    private final List<DraftTable> tables;

    /** A table that is not given gets its header alone. */
    DraftCase(String settings, String guide, List<DraftTable> given) {
        this.settings = settings;
        this.guide = guide;
        tables = TABLES.stream()
                .map(table -> given.stream()
                        .filter(draft -> draft.table() == table)
                        .findFirst()
                        .orElseGet(() -> DraftTable.empty(table)))
                .toList();
    }

    public Map<String, byte[]> asCsvFiles() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(SETTINGS, bytes(settings));
        files.put(GUIDE, bytes(guide));
        for (DraftTable draft : tables) {
            files.put(
                    draft.table().layout().fileName(),
                    bytes((draft.isPlaceholder() ? DraftTable.PLACEHOLDER_TITLE + "\n" : "")
                            + CsvWriter.write(draft.header(), draft.rows().stream())));
        }
        return files;
    }

    public Map<String, byte[]> asWorkbook() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Forecut", null)) {
            Worksheet readme = book.newWorksheet("readme");
            List<String> lines = guide.lines().toList();
            for (int row = 0; row < lines.size(); row++) {
                readme.value(row, 0, lines.get(row));
                readme.style(row, 0).fontName("Courier New").set();
            }
            readme.width(
                    0,
                    Math.min(
                            WIDEST_COLUMN,
                            lines.stream().mapToInt(String::length).max().orElse(0) * 1.25));
            tables.forEach(
                    draft -> fill(book.newWorksheet(draft.table().layout().name()), draft));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Map.of(SETTINGS, bytes(settings), WORKBOOK, bytes.toByteArray());
    }

    /** Columns of names are formatted as text, so that a spreadsheet keeps the zeros of 007. */
    private static void fill(Worksheet sheet, DraftTable draft) {
        int top = draft.isPlaceholder() ? 1 : 0;
        if (draft.isPlaceholder()) {
            sheet.value(0, 0, DraftTable.PLACEHOLDER_TITLE);
            sheet.style(0, 0).bold().fontColor("C00000").set();
        }
        for (int column = 0; column < draft.header().size(); column++) {
            String header = draft.header().get(column);
            sheet.value(top, column, header);
            sheet.style(top, column).bold().set();
            sheet.width(column, Math.max(NARROWEST_COLUMN, header.length() + 3));
            if (Layout.holdsNames(header)) {
                sheet.style(column).format("@").set();
            }
            for (int row = 0; row < draft.rows().size(); row++) {
                Object cell = draft.rows().get(row).get(column);
                if (cell instanceof Number number) {
                    sheet.value(top + 1 + row, column, number);
                } else if (Layout.holdsNames(header)) {
                    sheet.value(top + 1 + row, column, cell.toString());
                    sheet.style(top + 1 + row, column).format("@").set();
                }
            }
        }
        sheet.freezePane(0, top + 1);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
