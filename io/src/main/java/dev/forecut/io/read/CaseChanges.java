package dev.forecut.io.read;

import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import dev.forecut.io.yaml.YamlSection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What sets a variant apart from its base case.
 *
 * @param settings laid over case.yaml, in order
 * @param files read in place of the base's tables
 * @param rows applied after that, each to the table as it was read
 * @param added put at the end of their tables last, so that no other change selects them
 */
public record CaseChanges(
        List<YamlSection> settings, Map<CaseTable, Replacement> files, List<RowChange> rows, List<NewRow> added) {
    /**
     * A row that the base lacks.
     *
     * @param place where the batch file states it
     * @param cells by column
     */
    public record NewRow(CaseTable table, String place, Map<String, String> cells) {}

    /** A table's other file, and its name in messages. */
    public record Replacement(Path path, String shownName) {}

    /** A change to the rows of one table. */
    public interface RowChange {
        CaseTable table();

        /** Those that the base's format must have. */
        List<String> columns();

        /** Changes the rows that it selects, and gives those that are to be dropped. */
        Set<Row> apply(Table rows, CaseNames baseNames, Faults faults);
    }
}
