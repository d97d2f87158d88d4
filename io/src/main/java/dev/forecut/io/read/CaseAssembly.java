package dev.forecut.io.read;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Freshness;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.YearSoFar;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Limit;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import dev.forecut.io.yaml.YamlSection;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a case from its settings and tables. The case has stand-ins for as long as there are faults. */
final class CaseAssembly {
    private final Faults faults;
    private final CaseNames names;
    private final RoadsReader roads;
    private final ForestReader woods;
    private final IdleRowWarnings idleRows = new IdleRowWarnings();
    private final KeptRows kept = new KeptRows();
    private final YamlSection keys;
    private final String volumesName;
    private final Groups groups;
    private final Parkings parkings;
    private final TimeOffReader timeOff;
    private final RulesReader rules;
    private final ForestCase forest;

    CaseAssembly(CaseTables given, YamlSection keys, GisLayers layers, String folderName, Faults faults) {
        CaseTables tables = new UnitSlips(given, kept);
        this.keys = keys;
        this.faults = faults;
        volumesName = tables.nameOf(CaseTable.VOLUMES);
        names = new CaseNames(tables::nameOf, tables.format());
        SettingsReader settings = new SettingsReader(keys, tables.format());
        roads = new RoadsReader(
                names,
                tables.nameOf(CaseTable.DISTANCES),
                new MapReader(layers, layers.read(keys, tables.format(), faults), names),
                faults);
        woods = new ForestReader(tables, names, roads, idleRows, faults);
        List<Period> periods = woods.periods(settings.moves().rounds());
        YearSoFarReader soFar = new YearSoFarReader(tables, names, keys);
        // All names come before any reference, so that one of the wrong kind is known for what it is.
        List<Row> blockRows = tables.read(CaseTable.BLOCKS, names).define("block", names.blocks());
        Table machineTable = tables.read(CaseTable.MACHINES, names);
        List<Row> machineRows = machineTable.define("machine", names.machines());
        List<Row> millRows = tables.read(CaseTable.MILLS, names).define("mill", names.mills());
        List<Row> baseRows = tables.read(CaseTable.BASES, names).define("base", names.bases());
        Limit.BLOCK_PERIODS.check(
                (long) blockRows.size() * periods.size(), names.blocks().source());
        groups = new Groups(tables, names);
        AccessReader access = new AccessReader(tables, names, groups, blockRows);
        List<Block> blocks = woods.blocks(blockRows, access);
        woods.placeBases(baseRows);
        parkings = new Parkings(names);
        timeOff = new TimeOffReader(tables, names, keys, settings.calendar(), periods);
        List<Machine> machines = woods.machines(machineTable, machineRows, periods, timeOff, parkings, soFar.now());
        TradeReader trade = new TradeReader(tables, names, roads, idleRows);
        List<Mill> mills = trade.mills(millRows);
        List<MarketLine> markets = trade.markets();
        List<PurchaseOffer> purchases = trade.purchases();
        List<OpeningStock> stocks = trade.stocks();
        List<Freshness> freshness = trade.freshness();
        ForestCase plain = new ForestCase(
                settings.finish(folderName, new UncertaintyReader(tables, names)),
                periods,
                Stream.concat(blocks.stream(), parkings.blocks().stream()).toList(),
                names.systems().list(),
                machines,
                names.goods().list(),
                freshness,
                mills,
                markets,
                purchases,
                stocks,
                roads.finish(
                                tables.read(CaseTable.DISTANCES, names),
                                settings.moves().roadFactor())
                        .withTwins(parkings.twins()),
                PlannerRules.NONE,
                YearSoFar.NOTHING,
                settings.calendar(),
                parkings.bases());
        rules = new RulesReader(tables, names, groups, plain, machineRows);
        ForestCase ruled = rules.read(settings.ruleKeys(), access, blockRows, millRows);
        ForestCase begun = ruled.withYear(soFar.read(ruled, blockRows), ruled.calendar());
        forest = begun.withSettings(begun.settings()
                .withPlaceholders(
                        Stream.concat(tables.placeholders().stream(), begun.settings().placeholders().stream())
                                .toList()));
    }

    CaseNames names() {
        return names;
    }

    ForestCase forest() {
        return forest;
    }

    StatedTerms terms() {
        return StatedTerms.of(kept);
    }

    /** Takes the table's file, or null for the case's own. */
    GivenTargets targets(Table table, @Nullable Path file) {
        return new TargetsReader(forest, names, file, woods.isSound()).read(table);
    }

    /** Reports the distances that are needed and missing, and then, if nothing is wrong, what is doubtful. */
    void check(boolean hauls, boolean anyMove, List<Target> targets) {
        if (hauls) {
            NeededLegs.forHauls(forest, roads::require);
        }
        if (anyMove) {
            NeededLegs.forAnyPlan(forest, this::requireMove);
        }
        NeededLegs.forTargets(forest, targets, this::requireMove);
        NeededLegs.forHomes(forest, rules.homesThatNeedDistances(), targets, roads::require);
        roads.reportMissing();
        if (faults.errorCount() == 0 && names.areComplete()) {
            forest.settings()
                    .placeholderWarning()
                    .ifPresent(
                            sentence -> faults.warn(
                                    "placeholders",
                                    sentence
                                            + " Put your own figures in each, and then delete its line that says \"placeholders\"."));
            roads.warnOfOddPositions();
            DenseBlocks.warn(forest, volumesName, faults);
            PeriodDates.warning(forest, PeriodDates.CASE_START)
                    .ifPresent(warning -> faults.warn(warning.place(), warning.message()));
            idleRows.warn(forest);
            WorkloadWarnings.warn(forest, timeOff, kept.of(CaseTable.MACHINES));
            groups.warnOfSlips();
            if (hauls) {
                rules.warnOfConflicts(forest);
                rules.warnOfTangledBans(forest);
            }
            new MoneySlips(kept).warn(forest, keys.section("costs"));
        }
    }

    private void requireMove(Site from, Site to) {
        roads.require(parkings.placeOf(from), to);
    }

    Optional<ForestCase> forStudy() {
        check(true, true, List.of());
        return faults.errorCount() == 0 ? Optional.of(forest) : Optional.empty();
    }
}
