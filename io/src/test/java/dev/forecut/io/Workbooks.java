package dev.forecut.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes the tables of a case as the sheets of a workbook. */
public final class Workbooks {
    private Workbooks() {}

    /** The tables may have no quoted cells. {@code edit} gets the sheets by name before they are saved. */
    public static Path write(CaseText text, Path folder, Consumer<Function<String, Worksheet>> edit) {
        new CaseText().file("case.yaml", text.files().get("case.yaml")).writeTo(folder);
        try (OutputStream out = Files.newOutputStream(folder.resolve("tables.xlsx"));
                Workbook book = new Workbook(out, "Forecut", null)) {
            Map<String, Worksheet> sheets = new HashMap<>();
            Function<String, Worksheet> sheet = name -> sheets.computeIfAbsent(name, book::newWorksheet);
            text.files().forEach((file, rows) -> {
                if (file.endsWith(".csv")) {
                    fill(sheet.apply(file.replace(".csv", "")), rows.lines().toList());
                }
            });
            edit.accept(sheet);
            return folder;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void fill(Worksheet sheet, List<String> rows) {
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).split(",");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
                    sheet.value(row, column, new BigDecimal(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }
}
