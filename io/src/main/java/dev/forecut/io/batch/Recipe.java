package dev.forecut.io.batch;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.read.BaseCase;
import dev.forecut.io.read.CaseChanges;
import dev.forecut.io.read.CaseTable;
import dev.forecut.io.table.Faults;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * How a variant is made from the base.
 *
 * @param place where the batch file names it
 * @param parts one entry of the list, or one option of each axis of the grid
 */
record Recipe(String name, String place, List<Changes> parts) {
    private static final int LONGEST_LINE = 200;

    Recipe and(Recipe other) {
        return new Recipe(
                name + ", " + other.name,
                other.place,
                Stream.concat(parts.stream(), other.parts.stream()).toList());
    }

    boolean changesNothing() {
        return parts.stream().allMatch(Changes::isEmpty);
    }

    String words() {
        String words = parts.stream().flatMap(Changes::words).collect(Collectors.joining("; "));
        return words.isEmpty() ? "none" : StringUtils.abbreviate(StringUtils.normalizeSpace(words), "…", LONGEST_LINE);
    }

    /** How many rows it adds to a table. */
    int addedTo(CaseTable table) {
        return (int) added().stream().filter(row -> row.table() == table).count();
    }

    private List<CaseChanges.NewRow> added() {
        return parts.stream()
                .flatMap(part -> part.adds().stream())
                .flatMap(add -> add.rows().stream())
                .toList();
    }

    /** Empty if the variant has faults. */
    Optional<ForestCase> applyTo(BaseCase base, Faults faults) {
        Map<CaseTable, CaseChanges.Replacement> files = new EnumMap<>(CaseTable.class);
        List<CaseChanges.RowChange> rows = new ArrayList<>();
        for (Changes part : parts) {
            files.putAll(part.files());
            rows.addAll(part.drops());
        }
        List<Scale.Use> scales = parts.stream()
                .flatMap(part -> part.scales().stream())
                .map(scale -> scale.new Use())
                .toList();
        rows.addAll(scales);
        Optional<ForestCase> forest = base.vary(
                new CaseChanges(parts.stream().map(Changes::settings).toList(), files, rows, added()), faults);
        if (forest.isPresent()) {
            scales.forEach(scale -> scale.warnIfIdle(faults));
        }
        return forest;
    }
}
