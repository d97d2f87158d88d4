package dev.forecut.io.read;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Obstacles;
import dev.forecut.core.model.Site;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Layout;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import dev.forecut.io.table.TableReader;
import dev.forecut.io.table.YesOrNo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a planner's sequence: a table with a row for each stay, and each machine's rows in the order that it works. */
public final class SequenceReader {
    public static final Layout LAYOUT =
            Layout.of("sequence", "machine block", "volume_m3 from_period to_period locked");

    /** A row and its stay, whose volume is NaN if the row states none. */
    private record Entry(Row row, int machine, Stay stay) {}

    private final ForestCase forest;
    private final Conditions expected;
    private final CaseNames names;

    private SequenceReader(ForestCase forest) {
        this.forest = forest;
        expected = new Conditions(forest, Scenario.expected(forest));
        names = CaseNames.of(forest);
    }

    /**
     * Whether a file holds a sequence and not targets: it has the column {@code machine} and not {@code period}. Of a workbook with
     * several sheets, the one for targets counts if there is one.
     */
    public static boolean holdsSequence(Path file) {
        Layout either = Layout.of("targets", "block", "machine period volume_m3 from_period to_period locked system");
        return TableReader.columnsIn(file, either)
                .or(() -> TableReader.columnsIn(
                        file, new Layout(LAYOUT.name(), either.required(), either.optional(), Map.of())))
                .filter(columns -> columns.contains("machine") && !columns.contains("period"))
                .isPresent();
    }

    /**
     * Warnings go to {@code faults}.
     *
     * @throws BadInputException with every fault found
     */
    public static Sequence read(Path file, ForestCase forest, Faults faults) {
        Sequence sequence = readSoundRows(file, forest, faults);
        faults.throwIfAny();
        return sequence;
    }

    /** The same, but a row with a fault is only left out. Its error goes to {@code faults}. */
    public static Sequence readSoundRows(Path file, ForestCase forest, Faults faults) {
        if (TableReader.columnsIn(file, LAYOUT.with("period")).orElse(Set.of()).contains("period")) {
            throw new BadInputException(
                    file.toString(),
                    "this table has the column period, so it holds targets or a schedule. A sequence has the columns "
                            + String.join(", ", LAYOUT.columns()) + ". Start from the sequence.csv of a plan folder.");
        }
        SequenceReader reader = new SequenceReader(forest);
        Table table = TableReader.read(file, file.toString(), LAYOUT, reader.names::has, faults);
        List<Entry> entries =
                table.rows().stream().flatMap(row -> reader.entry(row).stream()).toList();
        UnitSlips.warn(table, CaseTable.TARGETS);
        if (table.isWhole() && table.rows().isEmpty()) {
            faults.warn(file.toString(), "the sequence has no rows, so no machine works.");
        }
        return reader.withVolumes(reader.withoutThePast(entries));
    }

    private Optional<Entry> entry(Row row) {
        int machine = row.reference("machine", names.machines());
        int block = row.reference("block", names.blocks());
        double m3 = row.has("volume_m3") ? row.number("volume_m3", Range.AMOUNT) : Double.NaN;
        int from = row.has("from_period") ? row.reference("from_period", names.periods()) : Stay.UNSTATED;
        int to = row.has("to_period") ? row.reference("to_period", names.periods()) : Stay.UNSTATED;
        boolean isLocked = YesOrNo.read(row.text("locked"), message -> row.error("locked", message));
        if (to != Stay.UNSTATED && to < from) {
            row.error(
                    "to_period",
                    row.text("to_period") + " comes before the from_period, " + row.text("from_period")
                            + ". Correct one of the two, or leave it empty.");
        }
        if (machine >= 0 && block >= 0 && !isOver(to)) {
            refuseImpossible(row, machine, block);
        }
        return row.isSound()
                ? Optional.of(new Entry(row, machine, new Stay(block, m3, from, to, isLocked)))
                : Optional.empty();
    }

    private boolean isOver(int toPeriod) {
        return toPeriod != Stay.UNSTATED && expected.isPast(toPeriod);
    }

    private void refuseImpossible(Row row, int machine, int block) {
        Obstacles obstacles = new Obstacles(forest);
        Optional<String> refusal = obstacles.refusal(machine, block);
        if (refusal.isPresent()) {
            row.error(
                    "block",
                    refusal.get() + ". Give the block to another machine, or " + obstacles.mendOfBan(machine, block)
                            + ".");
        } else if (forest.leftM3(block) == 0) {
            requireDistances(row, block);
        }
    }

    /** A case need not have the distances to a block without wood, but a crew that stops there may go on to any other. */
    private void requireDistances(Row row, int block) {
        IntStream.range(0, forest.blocks().size())
                .filter(other -> forest.block(other).harvesting().stream()
                                .anyMatch(way -> forest.block(block).canBeCutBy(way.system()))
                        || forest.machines().stream()
                                .anyMatch(machine -> machine.startBlock() == other
                                        && forest.block(block).canBeCutBy(machine.system())))
                .filter(other -> !forest.roads().knows(Site.roadside(block), Site.roadside(other)))
                .findFirst()
                .ifPresent(other -> row.error(
                        "block",
                        "the case has no distance from " + row.text("block") + " to "
                                + forest.block(other).name()
                                + ". Give both blocks a position, or add a row to the distances table."));
    }

    private List<Entry> withoutThePast(List<Entry> entries) {
        List<Row> over = entries.stream()
                .filter(entry -> isOver(entry.stay.toPeriod()))
                .map(Entry::row)
                .toList();
        if (!over.isEmpty()) {
            over.get(0)
                    .warn(
                            "to_period",
                            "this row ends before the current period, "
                                    + forest.period(expected.start().period()).name() + ", so it is left out."
                                    + (over.size() > 1 ? " This holds for " + over.size() + " rows." : ""));
        }
        return entries.stream().filter(entry -> !isOver(entry.stay.toPeriod())).toList();
    }

    /** The rows of a block that state no volume share alike what the others leave of it. */
    private Sequence withVolumes(List<Entry> entries) {
        double[] statedM3 = new double[forest.blocks().size()];
        int[] sharers = new int[statedM3.length];
        for (Entry entry : entries) {
            boolean isStated = !Double.isNaN(entry.stay.m3());
            statedM3[entry.stay.block()] += isStated ? entry.stay.m3() : 0;
            sharers[entry.stay.block()] += isStated ? 0 : 1;
        }
        List<List<Stay>> stays = Stream.<List<Stay>>generate(ArrayList::new)
                .limit(forest.machines().size())
                .toList();
        for (Entry entry : entries) {
            Stay stay = entry.stay;
            double m3 = stay.m3();
            if (Double.isNaN(m3)) {
                double leftM3 = expected.standingM3(stay.block()) - statedM3[stay.block()];
                m3 = leftM3 > RuleUse.KEPT_WITHIN_M3 ? leftM3 / sharers[stay.block()] : 0;
                if (m3 == 0) {
                    entry.row.warn(
                            "block",
                            "nothing is left of " + entry.row.text("block")
                                    + " for this row, so it is a stop without work. Lower the volume of the block's other rows, or remove this one.");
                }
            }
            stays.get(entry.machine).add(stay.withM3(m3));
        }
        return new Sequence(stays);
    }
}
