package dev.forecut.io.read;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.YearSoFar;
import dev.forecut.core.rules.Clearing;
import dev.forecut.io.table.Keys;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import dev.forecut.io.table.YesOrNo;
import dev.forecut.io.yaml.YamlSection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Reads how far the year has come: {@code now}, what was harvested, and what is measured to be left. */
final class YearSoFarReader {
    private static final String NOW = "now";

    /** Harvesting more than so many times a block's volume is doubted. */
    private static final double MOST_OVERRUN = 1.5;

    /** Finding more left than was expected, by over this share of a block's volume, is doubted. */
    private static final double MOST_SURPLUS = 0.25;

    private final CaseTables tables;
    private final CaseNames names;
    private final YamlSection keys;

    /** -1 if the key has a fault. */
    private final int now;

    /** The periods must be known by now. */
    YearSoFarReader(CaseTables tables, CaseNames names, YamlSection keys) {
        this.tables = tables;
        this.names = names;
        this.keys = keys;
        now = SettingsReader.isRead(keys, NOW, tables.format())
                ? keys.text(NOW)
                        .map(name -> names.periods().find(name, message -> keys.error(NOW, message)))
                        .orElse(keys.has(NOW) ? -1 : 0)
                : 0;
    }

    /** The first period that is still to come. */
    int now() {
        return Math.max(0, now);
    }

    /** Takes the rows that define the blocks. */
    YearSoFar read(ForestCase forest, List<Row> blockRows) {
        Table table = tables.read(CaseTable.HARVESTED, names);
        Set<Integer> finished = new HashSet<>();
        List<Target> harvested = harvested(forest, table, finished);
        Set<Integer> measured = new HashSet<>(finished);
        Map<Integer, List<Target>> byBlock = harvested.stream().collect(Collectors.groupingBy(Target::block));
        Map<Integer, Double> leftM3 = new HashMap<>();
        for (int block = 0; block < blockRows.size(); block++) {
            Row row = blockRows.get(block);
            List<Target> cuts = byBlock.getOrDefault(block, List.of());
            double wholeM3 = sum(forest.block(block).volumes().stream().mapToDouble(Block.Volume::m3));
            double uncutM3 = wholeM3 - sum(cuts.stream().mapToDouble(Target::m3));
            double m3 = row.number(
                    "left_m3",
                    Range.AMOUNT,
                    !finished.contains(block) && uncutM3 > Clearing.roundingM3(cuts.size(), wholeM3) ? uncutM3 : 0);
            if (m3 > 0 && finished.contains(block)) {
                row.error(
                        "left_m3",
                        tables.nameOf(CaseTable.HARVESTED) + " says that " + row.text("block")
                                + " is finished. Leave this cell empty, or clear the block's cell under finished in that table.");
            }
            if (m3 > 0 && wholeM3 == 0 && names.goods().isComplete()) {
                row.error(
                        "left_m3",
                        "the block has no volume, so the products of what is left are not known. Give it rows in "
                                + tables.nameOf(CaseTable.VOLUMES) + ".");
            }
            if (m3 != wholeM3) {
                leftM3.put(block, m3);
            }
            if (row.has("left_m3")) {
                measured.add(block);
                warnOfSurplus(row, m3, wholeM3, uncutM3);
            }
            warnOfThePast(forest, row, cuts, wholeM3);
        }
        if (now > 0 && table.isWhole() && table.rows().isEmpty() && measured.isEmpty()) {
            keys.warn(
                    NOW,
                    "the year has come to " + names.periods().get(now)
                            + ", but nothing is harvested, so every block is planned as if it stood whole. List what was cut in "
                            + tables.nameOf(CaseTable.HARVESTED)
                            + ". If nothing was, give that table a row with a volume of 0.");
        }
        return new YearSoFar(now(), harvested, leftM3, measured, null);
    }

    private void warnOfSurplus(Row row, double leftM3, double wholeM3, double uncutM3) {
        if (wholeM3 > 0 && leftM3 > Math.max(0, uncutM3) + MOST_SURPLUS * wholeM3) {
            row.warn(
                    "left_m3",
                    String.format(
                            Locale.ROOT,
                            "%,.0f m³ is far more than can be expected on %s, which held %,.0f m³ and has had %,.0f m³ harvested."
                                    + " It is planned as written. Write only what still stands, or correct the block's rows in %s.",
                            leftM3,
                            row.text("block"),
                            wholeM3,
                            wholeM3 - uncutM3,
                            tables.nameOf(CaseTable.VOLUMES)));
        }
    }

    /** The terms are sorted, so that the order of their rows does not change the rounding. */
    private static double sum(DoubleStream terms) {
        return terms.sorted().sum();
    }

    private static void warnOfThePast(ForestCase forest, Row row, List<Target> cuts, double wholeM3) {
        long visits = cuts.stream().map(Target::period).distinct().count();
        if (visits > forest.settings().rules().maxPeriodsPerBlock()) {
            row.warn(
                    "block",
                    row.text("block") + " has already been cut in " + visits
                            + " periods, which is more than max_periods_per_block. It is not cut again.");
        }
        if (!row.has("left_m3")
                && wholeM3 > 0
                && cuts.stream().mapToDouble(Target::m3).sum() > MOST_OVERRUN * wholeM3) {
            row.warn(
                    "block",
                    "far more was harvested on " + row.text("block")
                            + " than its volume, so it counts as finished. Its volume is that of the first day;"
                            + " write what is left under left_m3.");
        }
    }

    /** Adds the blocks that are marked as finished. The cuts of machines that share a system are added up. */
    private List<Target> harvested(ForestCase forest, Table table, Set<Integer> finished) {
        Map<CutKey, Double> cuts = new LinkedHashMap<>();
        Keys unique = new Keys("block", "period", "system", "machine");
        boolean countsSystems = forest.rules().harvestLimits().stream()
                .anyMatch(limit -> limit.scope().system() != CutScope.ANY);
        for (Row row : table.rows()) {
            int block = row.reference("block", names.blocks());
            int period = row.reference("period", names.periods());
            double m3 = row.number("volume_m3", Range.AMOUNT);
            int stated = system(row, block < 0 ? List.of() : forest.statedHarvesting(block));
            // What a machine has cut stays cut when a variant drops the machine, and even when its system goes too.
            boolean isDropped = tables.hasDropped(CaseNames::machines, row.text("machine"), names);
            int system = isDropped
                    ? names.systems().match(tables.systemInBase(row.text("machine")))
                    : RuleCells.ofMachine(row, stated, forest, names);
            boolean isFinished = YesOrNo.read(row.text("finished"), message -> row.error("finished", message));
            if (now >= 0 && period >= now && (m3 > 0 || isFinished)) {
                row.error(
                        "period",
                        keys.has(NOW)
                                ? row.text("period") + " is not before \"now\", which is "
                                        + names.periods().get(now)
                                        + ". Move \"now\" in case.yaml on, or remove the row."
                                : "nothing can have been harvested before the first period. Write the first period that is still to come in case.yaml, as \"now: ...\".");
            } else if (row.isSound() && system == CutScope.ANY && countsSystems && !isDropped) {
                row.error(
                        "system",
                        "a harvest limit counts by system, and several can cut " + row.text("block")
                                + ". Write the one that did.");
            }
            if (row.isSound() && unique.isNew(row, List.of(block, period, system, row.text("machine"))) && m3 > 0) {
                cuts.merge(new CutKey(block, period, system), m3, Double::sum);
                warnOfUnnamedMachine(row, new CutKey(block, period, system), forest);
            }
            if (row.isSound() && isFinished) {
                finished.add(block);
            }
        }
        return cuts.entrySet().stream()
                .map(cut -> cut.getKey().withM3(cut.getValue()))
                .toList();
    }

    private static void warnOfUnnamedMachine(Row row, CutKey cut, ForestCase forest) {
        forest.rules().harvestLimits().stream()
                .filter(limit -> !row.has("machine")
                        && forest.ownSystemsOf(cut.system())
                                .contains(limit.scope().system())
                        && limit.scope().covers(cut.period(), limit.scope().system())
                        && limit.scope().shareOf(forest, cut.block()) > 0)
                .findFirst()
                .ifPresent(
                        limit -> row.warn(
                                "machine",
                                "row " + limit.row() + " of the harvest limits counts what "
                                        + forest.systems().get(limit.scope().system())
                                        + " cuts. This row names no machine, so it is taken to be another machine's work. Write the machine that did it."));
    }

    private int system(Row row, List<Block.Harvesting> ways) {
        return row.has("system")
                ? row.reference("system", names.systems())
                : ways.size() == 1 ? ways.get(0).system() : CutScope.ANY;
    }
}
