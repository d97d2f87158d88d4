package dev.forecut.io.read;

import dev.forecut.io.table.Names;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/** A case's tables, with a warning for each column that has legal numbers which seem to be in another unit. */
final class UnitSlips implements CaseTables {
    static final double LONGEST_ROAD_KM = 1_500;

    private static final String FACTOR =
            "looks like a percentage, but is read as a factor, where 1 is no change. For 95%, write 0.95 or 95%.";
    private static final String DAYS = "days is over three years. Write days, not hours; for no limit, leave it empty.";
    private static final String M3 = "is a very large volume. Write it in m³, not in litres, kg or board feet.";

    private static final List<Doubt> DOUBTS = List.of(
            new Doubt(
                    "productivity_factor harvest_cost_factor haul_cost_factor move_factor decay_factor",
                    factor -> factor >= 10,
                    FACTOR),
            new Doubt(
                    "km max_home_km",
                    km -> km > LONGEST_ROAD_KM,
                    "km looks like metres. If it is, divide the column by 1,000."),
            new Doubt("days", days -> days > 366, "days is over a year. If these are hours, write days."),
            new Doubt(
                    "min_stock_days",
                    days -> days > 366,
                    "days is over a year. If this is a volume, write it as min_stock_m3 in the mill calendar."),
            new Doubt("age_days max_age_days", days -> days > 1_100, DAYS),
            new Doubt(
                    "m3_per_hour",
                    rate -> rate > 300 || rate < 0.5,
                    "is an unlikely rate. Write m³ for one hour, not for a day or a week, and not hours for one m³."),
            new Doubt(
                    "capacity_m3_per_day",
                    m3 -> m3 > 50_000,
                    "m³ a day looks like a figure for a year or a period. If it is, divide it by the days."),
            new Doubt("volume_m3 left_m3 max_m3 min_m3 min_stock_m3", m3 -> m3 > 5_000_000, M3),
            new Doubt("yard_m3 haul_capacity_m3", m3 -> m3 > 20_000_000, M3 + " For no limit, leave it empty."),
            new Doubt(
                    "per_m3",
                    units -> units >= 10 && units <= 100,
                    "looks like a percentage, but is read as the units of output from one m³. For 45%, write 0.45 or 45%."));

    private final CaseTables tables;
    private final KeptRows kept;

    private record Doubt(List<String> columns, DoublePredicate isOdd, String words) {
        Doubt(String columns, DoublePredicate isOdd, String words) {
            this(List.of(columns.split(" ", -1)), isOdd, words);
        }
    }

    UnitSlips(CaseTables tables, KeptRows kept) {
        this.tables = tables;
        this.kept = kept;
    }

    @Override
    public Table read(CaseTable table, CaseNames names) {
        Table read = tables.read(table, names);
        warn(read, table);
        kept.see(table, read.rows());
        return read;
    }

    static void warn(Table read, CaseTable table) {
        for (String column : table.layout().columns()) {
            for (Doubt doubt : DOUBTS) {
                // The per_m3 of a haul rate is money, and not a yield.
                if (doubt.columns().contains(column) && table != CaseTable.HAUL_RATES) {
                    warn(read.rows(), column, doubt.isOdd(), doubt.words());
                }
            }
        }
    }

    /** A slip usually runs through its column, so only the first cell is named. */
    static void warn(List<Row> rows, String column, DoublePredicate isOdd, String words) {
        List<Row> odd = new ArrayList<>();
        for (Row row : rows) {
            if (row.has(column) && isOdd.test(row.peek(column))) {
                odd.add(row);
            }
        }
        warn(odd, column, words);
    }

    static void warn(List<Row> odd, String column, String words) {
        if (!odd.isEmpty()) {
            odd.get(0)
                    .warn(
                            column,
                            odd.get(0).numeral(column) + " " + words
                                    + (odd.size() > 1 ? " This holds for " + odd.size() + " rows." : ""));
        }
    }

    @Override
    public boolean has(CaseTable table) {
        return tables.has(table);
    }

    @Override
    public String nameOf(CaseTable table) {
        return tables.nameOf(table);
    }

    @Override
    public boolean hasDropped(Function<CaseNames, Names> kind, String name, CaseNames names) {
        return tables.hasDropped(kind, name, names);
    }

    @Override
    public String systemInBase(String machine) {
        return tables.systemInBase(machine);
    }

    @Override
    public List<String> placeholders() {
        return tables.placeholders();
    }

    @Override
    public int format() {
        return tables.format();
    }
}
