package dev.forecut.io.batch;

import dev.forecut.core.model.Keyword;
import dev.forecut.io.read.CaseChanges;
import dev.forecut.io.read.CaseNames;
import dev.forecut.io.read.CaseTable;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import dev.forecut.io.yaml.YamlSection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Removes the rows of a table that match. */
record Drop(CaseTable table, RowFilter where) implements CaseChanges.RowChange {
    static Optional<Drop> read(YamlSection keys) {
        Optional<CaseTable> table = Changes.table(keys);
        YamlSection where = keys.section("where");
        keys.refuseOtherKeys();
        return table.map(known -> new Drop(known, new RowFilter(where, known))).filter(drop -> drop.where.isSound());
    }

    String words() {
        return "without " + Keyword.of(table) + where.words();
    }

    @Override
    public List<String> columns() {
        return where.columns();
    }

    @Override
    public Set<Row> apply(Table rows, CaseNames baseNames, Faults faults) {
        return where.select(rows, baseNames, faults);
    }
}
