package dev.forecut.io.read;

import dev.forecut.core.model.Parameter;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Names;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import dev.forecut.io.table.TableReader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tables of a variant: the base's with its changes, less the rows that are about something it has dropped. */
final class ChangedTables implements CaseTables {
    private final CaseTables base;
    private final CaseNames baseNames;
    private final CaseChanges changes;
    private final Faults faults;

    ChangedTables(CaseTables base, CaseNames baseNames, CaseChanges changes, Faults faults) {
        this.base = base;
        this.baseNames = baseNames;
        this.changes = changes;
        this.faults = faults;
    }

    @Override
    public boolean has(CaseTable table) {
        return changes.files().containsKey(table) || base.has(table);
    }

    @Override
    public String nameOf(CaseTable table) {
        CaseChanges.Replacement file = changes.files().get(table);
        return file == null ? base.nameOf(table) : file.shownName();
    }

    @Override
    public Table read(CaseTable table, CaseNames names) {
        CaseChanges.Replacement file = changes.files().get(table);
        Table rows = file == null
                ? base.read(table, names)
                : TableReader.read(file.path(), file.shownName(), table.layout(), names::has, faults);
        Set<Row> dropped = new HashSet<>();
        for (CaseChanges.RowChange change : changes.rows()) {
            if (change.table() == table && rows.isWhole()) {
                dropped.addAll(change.apply(rows, baseNames, faults));
            }
        }
        Map<String, List<Parameter.Subject>> references = references(table);
        return rows.without(row -> dropped.contains(row)
                || references.entrySet().stream()
                        .anyMatch(reference -> reference.getValue().stream()
                                .anyMatch(subject -> hasDropped(subject, row.text(reference.getKey()), names))));
    }

    /** A machine's start block is not among these, so dropping that block is a fault and does not drop the machine. */
    private static Map<String, List<Parameter.Subject>> references(CaseTable table) {
        List<Parameter.Subject> block = List.of(Parameter.Subject.BLOCK);
        List<Parameter.Subject> period = List.of(Parameter.Subject.PERIOD);
        List<Parameter.Subject> mill = List.of(Parameter.Subject.MILL);
        List<Parameter.Subject> site = List.of(Parameter.Subject.BLOCK, Parameter.Subject.MILL);
        return switch (table) {
            case PERIODS, BLOCKS, MACHINES, MILLS, TARGETS -> Map.of();
            case HARVESTING, VOLUMES -> Map.of("block", block);
            case CLOSURES -> Map.of("block", block, "period", period);
            case MACHINE_HOURS -> Map.of("machine", List.of(Parameter.Subject.MACHINE), "period", period);
            case YIELDS -> Map.of("mill", mill);
            case MARKETS, PURCHASES -> Map.of("mill", mill, "period", period);
            case STOCKS -> Map.of("site", site);
            case DISTANCES -> Map.of("from", site, "to", site);
            case FRESHNESS -> Map.of("product", List.of(Parameter.Subject.GOOD));
        };
    }

    @Override
    public boolean hasDropped(Parameter.Subject subject, String name, CaseNames names) {
        Names before = baseNames.of(subject);
        Names now = names.of(subject);
        int index = before.match(name);
        if (index < 0 || now.indexOf(before.get(index)) >= 0) {
            return false;
        }
        // Another file may spell the name differently. Another name of the base that looks alike is not this one.
        int alike = now.match(name);
        return alike < 0 || before.indexOf(now.get(alike)) >= 0;
    }
}
