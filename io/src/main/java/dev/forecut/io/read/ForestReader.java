package dev.forecut.io.read;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.Hire;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.WorkingDays;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Keys;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Spelling;
import dev.forecut.io.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the tables of the woods: periods, blocks, bases and machines. */
final class ForestReader {
    static final Range ROUNDS = Range.whole(1, 1000);
    private static final double MOST_LOWBED_HOURS_A_DAY = 240;
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final CaseTables tables;
    private final CaseNames names;
    private final RoadsReader roads;
    private final IdleRowWarnings idleRows;
    private final Faults faults;
    private boolean sound = true;

    private record StatedHours(double hours, Row row) {}

    ForestReader(CaseTables tables, CaseNames names, RoadsReader roads, IdleRowWarnings idleRows, Faults faults) {
        this.tables = tables;
        this.names = names;
        this.roads = roads;
        this.idleRows = idleRows;
        this.faults = faults;
    }

    /** Whether it is known in full which system cuts which block, and which machines it has. */
    boolean isSound() {
        return sound;
    }

    List<Period> periods(int defaultRounds) {
        Table table = tables.read(CaseTable.PERIODS, names);
        if (table.isWhole() && table.rows().isEmpty()) {
            faults.error(
                    names.periods().source() + ", row 2, column period",
                    "there are no periods. Add a row for each, in time order.");
            names.periods().markIncomplete();
        }
        UnitSlips.warn(
                table.rows().stream()
                        .filter(row -> row.has("lowbed_hours")
                                && row.peek("lowbed_hours") > MOST_LOWBED_HOURS_A_DAY * row.peek("days"))
                        .toList(),
                "lowbed_hours",
                "is more than ten lowbeds can work in the period. Write hours, not minutes; for no limit, leave it empty.");
        List<Row> rows = table.define("period", names.periods());
        return IntStream.range(0, rows.size())
                .mapToObj(place -> period(rows.get(place), place, defaultRounds))
                .toList();
    }

    private static Period period(Row row, int place, int defaultRounds) {
        return new Period(
                row.text("period"),
                row.number("days", Range.POSITIVE),
                row.number("lowbed_hours", Range.AMOUNT, NO_LIMIT),
                row.number("haul_capacity_m3", Range.AMOUNT, NO_LIMIT),
                row.count("rounds", ROUNDS, defaultRounds),
                factor(row, "productivity_factor"),
                factor(row, "harvest_cost_factor"),
                factor(row, "haul_cost_factor"),
                factor(row, "move_factor"),
                factor(row, "decay_factor"),
                place);
    }

    List<Block> blocks(List<Row> rows, AccessReader access) {

        Map<Integer, List<Block.Harvesting>> harvesting = harvesting();
        Map<Integer, List<Block.Volume>> volumes = volumes();

        List<Block> blocks = new ArrayList<>();
        for (Row row : rows) {
            int block = blocks.size();
            roads.place(Site.roadside(block), row);
            idleRows.ofBlock(row, block);
            blocks.add(new Block(
                    row.text("block"),
                    row.number("stumpage_per_m3", Range.AMOUNT, 0),
                    row.number("visit_cost", Range.AMOUNT, 0),
                    row.count("max_machines", Range.COUNT, Integer.MAX_VALUE),
                    harvesting.getOrDefault(block, List.of()),
                    volumes.getOrDefault(block, List.of()),
                    access.closedToCutting(block),
                    access.closedToHauling(block),
                    access.cutUntil(block)));
        }
        return blocks;
    }

    private Map<Integer, List<Block.Harvesting>> harvesting() {
        Table table = tables.read(CaseTable.HARVESTING, names);
        Map<Integer, List<Block.Harvesting>> byBlock = new HashMap<>();
        Keys keys = new Keys("block", "system");
        for (Row row : table.rows()) {
            int block = row.reference("block", names.blocks());
            Block.Harvesting way = new Block.Harvesting(
                    row.introduce("system", names.systems()),
                    row.number("m3_per_hour", Range.POSITIVE),
                    row.number("cost_per_m3", Range.AMOUNT, 0),
                    0);
            if (keys.isNew(row)) {
                byBlock.computeIfAbsent(block, key -> new ArrayList<>()).add(way);
            }
            sound &= block >= 0 && way.system() >= 0;
        }
        if (!table.isWhole()) {
            names.systems().markIncomplete();
            sound = false;
        }
        return byBlock;
    }

    private Map<Integer, List<Block.Volume>> volumes() {
        Table table = tables.read(CaseTable.VOLUMES, names);
        Map<Integer, List<Block.Volume>> byBlock = new HashMap<>();
        Keys keys = new Keys("block", "product");
        for (Row row : table.rows()) {
            int block = row.reference("block", names.blocks());
            Block.Volume volume = new Block.Volume(names.product(row), row.number("volume_m3", Range.AMOUNT));
            if (keys.isNew(row) && row.isSound()) {
                byBlock.computeIfAbsent(block, key -> new ArrayList<>()).add(volume);
                if (volume.m3() > 0) {
                    idleRows.ofProduct(row, volume.product());
                }
            }
        }
        if (!table.isWhole()) {
            names.goods().markIncomplete();
        }
        return byBlock;
    }

    /** Takes the rows that define the bases. */
    void placeBases(List<Row> rows) {
        for (int base = 0; base < rows.size(); base++) {
            Row row = rows.get(base);
            if (names.blocks().indexOf(row.text("base")) >= 0 || names.mills().indexOf(row.text("base")) >= 0) {
                row.error(
                        "base",
                        "\"" + row.text("base")
                                + "\" is also a block or a mill. They share one set of names, so rename one."
                                + " A crew can have its home at a block or a mill without a base there.");
            }
            roads.place(Site.base(base), row);
            idleRows.ofBase(row, base);
        }
    }

    /** Takes the machines' table, those of its rows that define one, and the first period that is still to come. */
    List<Machine> machines(
            Table table, List<Row> rows, List<Period> periods, TimeOffReader timeOff, Parkings parkings, int now) {
        Map<List<Integer>, StatedHours> statedHours = machineHours(periods);
        List<String> cuttingSystems = names.systems().list();
        List<Machine> machines = new ArrayList<>();
        for (Row row : rows) {
            int machine = machines.size();
            int system = systemOf(row, cuttingSystems);
            names.setSystemOf(machine, row.text("system"));
            sound &= row.isSound();
            double hoursPerDay = row.number("hours_per_day", Range.AMOUNT);
            if (hoursPerDay > 24) {
                row.warn(
                        "hours_per_day",
                        "more than 24 hours a day. Check that this is not a figure for a week or a period.");
            }
            WorkingDays days = timeOff.of(machine, row);
            double[] sharesLeft = timeOff.sharesLeft(days, periods);
            List<Double> hours = new ArrayList<>();
            for (int period = 0; period < periods.size(); period++) {
                StatedHours stated = statedHours.get(List.of(machine, period));
                hours.add(
                        stated == null
                                ? hoursPerDay * periods.get(period).days() * sharesLeft[period]
                                : stated.hours());
                if (stated != null && stated.hours() > 0 && sharesLeft[period] == 0) {
                    stated.row()
                            .warn(
                                    "hours",
                                    row.text("machine") + " is off on every working day of "
                                            + periods.get(period).name()
                                            + ", so no calendar has room for these hours. Remove the row, or shorten the time off.");
                }
            }
            TermsReader terms = new TermsReader(names, row);
            Hire hire = terms.hire();
            machines.add(new Machine(
                    row.text("machine"),
                    system,
                    tables.format() < 3
                            ? row.reference("start_block", names.blocks())
                            : names.place(row, "start_block")
                                    .map(parkings::blockAt)
                                    .orElse(-1),
                    hire == null ? hours : terms.withinContracts(hours, hire, now),
                    factor(row, "productivity_factor"),
                    factor(row, "move_factor"),
                    system,
                    terms.home(),
                    hire,
                    days));
        }
        sound &= table.isWhole() && rows.size() == table.rows().size();
        return machines;
    }

    /** A system that cuts no block is legal, unless its name looks like a slip for one that does. */
    private int systemOf(Row row, List<String> cuttingSystems) {
        String system = row.text("system");
        int known = names.systems().match(system);
        boolean cutsABlock = known >= 0 && known < cuttingSystems.size();
        if (row.has("system") && names.systems().isComplete() && !cutsABlock) {
            if (Spelling.nearMiss(system, cuttingSystems).isPresent()) {
                return row.reference("system", names.systems());
            }
            row.warn(
                    "system",
                    names.systems().source() + " has no block for \"" + system + "\", so this machine can cut nothing. "
                            + Spelling.suggest(system, cuttingSystems));
        }
        return row.introduce("system", names.systems());
    }

    private Map<List<Integer>, StatedHours> machineHours(List<Period> periods) {
        List<Row> overfull = new ArrayList<>();
        Map<List<Integer>, StatedHours> hours = new HashMap<>();
        Keys keys = new Keys("machine", "period");
        for (Row row : tables.read(CaseTable.MACHINE_HOURS, names).rows()) {
            List<Integer> key =
                    List.of(row.reference("machine", names.machines()), row.reference("period", names.periods()));
            double stated = row.number("hours", Range.AMOUNT);
            if (keys.isNew(row)) {
                hours.put(key, new StatedHours(stated, row));
            }
            if (row.isSound() && stated > 24 * periods.get(key.get(1)).days()) {
                overfull.add(row);
            }
        }
        UnitSlips.warn(
                overfull,
                "hours",
                "is more than 24 hours for each day of the period. Write its hours, not minutes or a year's.");
        return hours;
    }

    private static double factor(Row row, String column) {
        return row.number(column, Range.FACTOR, 1);
    }
}
