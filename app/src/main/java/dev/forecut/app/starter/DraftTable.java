package dev.forecut.app.starter;

import dev.forecut.io.read.CaseTable;
import dev.forecut.io.table.Grid;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table of a new case.
 *
 * @param rows numbers and names, with "" for an empty cell
 * @param isPlaceholder whether its figures are made up, which a title then says
 */
record DraftTable(CaseTable table, List<String> header, List<List<Object>> rows, boolean isPlaceholder) {
    static final String PLACEHOLDER_TITLE =
            Grid.PLACEHOLDER_MARK + " the figures below are made up. Put in your own and then delete this line.";

    /** The header's columns are given with commas between them. Rows may leave out their last cells. */
    static DraftTable of(CaseTable table, String header, Stream<List<Object>> rows) {
        List<String> columns = List.of(header.split(",", -1));
        return new DraftTable(
                table,
                columns,
                rows.map(row -> Stream.concat(row.stream(), Stream.generate(() -> ""))
                                .limit(columns.size())
                                .toList())
                        .toList(),
                false);
    }

    static DraftTable empty(CaseTable table) {
        return new DraftTable(table, table.layout().columns(), List.of(), false);
    }

    DraftTable asPlaceholder() {
        return new DraftTable(table, header, rows, true);
    }
}
