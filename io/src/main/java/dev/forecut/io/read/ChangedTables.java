package dev.forecut.io.read;

import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Layout;
import dev.forecut.io.table.Names;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Spelling;
import dev.forecut.io.table.Table;
import dev.forecut.io.table.TableReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The tables of a variant: the base's with its changes, less the rows that are about something it has dropped. */
final class ChangedTables implements CaseTables {
    private final CaseTables base;
    private final CaseNames baseNames;
    private final CaseChanges changes;
    private final Faults faults;

    /** By a group's folded name: whether all its blocks have left the case. */
    private final Map<String, Boolean> groupHasLeft = new HashMap<>();

    ChangedTables(CaseTables base, CaseNames baseNames, CaseChanges changes, Faults faults) {
        this.base = base;
        this.baseNames = baseNames;
        this.changes = changes;
        this.faults = faults;
    }

    @Override
    public boolean has(CaseTable table) {
        return changes.files().containsKey(table)
                || base.has(table)
                || !addedTo(table).isEmpty();
    }

    private List<CaseChanges.NewRow> addedTo(CaseTable table) {
        return changes.added().stream().filter(row -> row.table() == table).toList();
    }

    @Override
    public String nameOf(CaseTable table) {
        CaseChanges.Replacement file = changes.files().get(table);
        return file == null ? base.nameOf(table) : file.shownName();
    }

    @Override
    public Table read(CaseTable table, CaseNames names) {
        if (!table.isOf(format())) {
            if (changes.files().containsKey(table)
                    || !addedTo(table).isEmpty()
                    || changes.rows().stream().anyMatch(change -> change.table() == table)) {
                faults.error(nameOf(table), "this table" + isLater(table.firstFormat()));
            }
            return Table.EMPTY;
        }
        CaseChanges.Replacement file = changes.files().get(table);
        Table rows = file == null
                ? base.read(table, names)
                : TableReader.read(file.path(), file.shownName(), table.layout(format()), names::has, faults);
        Set<Row> dropped = new HashSet<>();
        for (CaseChanges.RowChange change : changes.rows()) {
            if (change.table() == table && rows.isWhole() && isOfFormat(change)) {
                dropped.addAll(change.apply(rows, baseNames, faults));
            }
        }
        if (table == CaseTable.GROUPS) {
            rows.rows().stream()
                    .filter(row -> row.has("group"))
                    .forEach(row -> groupHasLeft.merge(
                            Spelling.fold(row.text("group")),
                            hasDropped(CaseNames::blocks, row.text("block"), names),
                            Boolean::logicalAnd));
        }
        Map<String, Predicate<String>> references = references(table, names);
        Table left = rows.without(row -> dropped.contains(row)
                || references.entrySet().stream()
                        .anyMatch(reference -> reference.getValue().test(row.text(reference.getKey()))));
        return withAdded(table, new DroppedPeriods(baseNames.periods(), names.periods()).move(table, left), rows);
    }

    /** The new rows are numbered on from the last of the table as it was read. */
    private Table withAdded(CaseTable table, Table left, Table read) {
        List<Row> rows = new ArrayList<>(left.rows());
        int number = read.rows().stream().mapToInt(Row::rowNumber).max().orElse(1);
        Layout layout = table.layout(format());
        for (CaseChanges.NewRow row : addedTo(table)) {
            row.cells().keySet().stream()
                    .filter(layout.ofLaterFormat()::containsKey)
                    .forEach(column -> faults.error(
                            row.place(),
                            "the column " + column
                                    + isLater(layout.ofLaterFormat().getOrDefault(column, 0))));
            rows.add(TableReader.row(
                    row.place() + ", added to " + layout.name(), ++number, row.cells(), layout, faults));
        }
        return new Table(rows, left.isWhole());
    }

    private boolean isOfFormat(CaseChanges.RowChange change) {
        Map<String, Integer> later =
                new LinkedHashMap<>(change.table().layout(format()).ofLaterFormat());
        later.keySet().retainAll(change.columns());
        later.forEach((column, format) ->
                faults.error(nameOf(change.table()) + ", column " + column, "this column" + isLater(format)));
        return later.isEmpty();
    }

    private String isLater(int format) {
        return " belongs to format " + format + ", and the base is of format " + format() + ". "
                + Layout.writeFormat(format);
    }

    /**
     * By column: whether a name has left. A machine's start and home are not among these, so dropping such a place is a fault and does not drop the
     * machine. Nor is a block's road, or a group whose blocks stay: their rules would be lifted unseen. Nor is the period of a harvest,
     * whose wood would stand again.
     */
    private Map<String, Predicate<String>> references(CaseTable table, CaseNames names) {
        Predicate<String> block = name -> hasDropped(CaseNames::blocks, name, names);
        Predicate<String> blocks = name -> (block.test(name) && names.groups().indexOf(name) < 0)
                || groupHasLeft.getOrDefault(Spelling.fold(name), false);
        Predicate<String> period = name -> hasDropped(CaseNames::periods, name, names);
        Predicate<String> machine = name -> hasDropped(CaseNames::machines, name, names);
        Predicate<String> system = name -> hasDropped(CaseNames::systems, name, names);
        Predicate<String> mill = name -> hasDropped(CaseNames::mills, name, names);
        Predicate<String> good = name -> hasDropped(CaseNames::goods, name, names);
        Predicate<String> product = name -> hasDropped(CaseNames::products, name, names);
        Predicate<String> site = block.or(mill);
        Predicate<String> place = site.or(name -> hasDropped(CaseNames::bases, name, names));
        return switch (table) {
            case PERIODS, BLOCKS, MACHINES, MILLS, TARGETS, ROADS, BASES -> Map.of();
            case TIME_OFF -> Map.of("machine", machine);
            case HARVESTING, VOLUMES, GROUPS, HARVESTED -> Map.of("block", block);
            case CLOSURES -> Map.of("block", blocks, "period", period);
            case MACHINE_HOURS -> Map.of("machine", machine, "period", period);
            case YIELDS -> Map.of("mill", mill);
            case MARKETS, PURCHASES, MILL_CALENDAR -> Map.of("mill", mill, "period", period);
            case STOCKS -> Map.of("site", site);
            case DISTANCES -> Map.of("from", place, "to", place);
            case FRESHNESS -> Map.of("product", good);
            case HARVEST_LIMITS -> Map.of("block", blocks, "product", product, "system", system, "machine", machine);
            case HAUL_RATES -> Map.of("block", blocks, "mill", mill, "product", product);

            case BANS, MACHINE_RATES -> Map.of("machine", machine, "block", blocks);
        };
    }

    @Override
    public boolean hasDropped(Function<CaseNames, Names> kind, String name, CaseNames names) {
        Names before = kind.apply(baseNames);
        Names now = kind.apply(names);
        int index = before.match(name);
        if (index < 0 || now.indexOf(before.get(index)) >= 0) {
            return false;
        }
        // Another file may spell the name differently. Another name of the base that looks alike is not this one.
        int alike = now.match(name);
        return alike < 0 || before.indexOf(now.get(alike)) >= 0;
    }

    @Override
    public String systemInBase(String machine) {
        return baseNames.systemOf(machine);
    }

    @Override
    public List<String> placeholders() {
        return base.placeholders();
    }

    @Override
    public int format() {
        return base.format();
    }
}
