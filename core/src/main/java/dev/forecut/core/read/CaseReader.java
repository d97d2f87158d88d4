package dev.forecut.core.read;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Freshness;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Target;
import dev.forecut.core.table.CsvReader;
import dev.forecut.core.table.Faults;
import dev.forecut.core.table.Table;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a case folder, and checks it for the use that it is wanted for. */
public final class CaseReader {
    private CaseReader() {}

    public static CaseReading read(Path path, CaseUse use) {
        return read(path, use, null);
    }

    /**
     * Reads the case, with targets from another file in place of its own if one is given.
     *
     * @throws BadInputException with every fault found
     */
    public static CaseReading read(Path path, CaseUse use, @Nullable Path targetsFile) {
        Faults faults = new Faults();
        CaseFolder folder = new CaseFolder(path, faults);
        boolean planning = use == CaseUse.PLAN
                || use == CaseUse.STUDY
                || (use == CaseUse.CHECK
                        && CaseTable.NEEDED_FOR_PLANNING.stream().anyMatch(folder::has));
        CaseTable.ALWAYS_NEEDED.forEach(table -> folder.require(table, "Every case needs it."));
        if (planning) {
            CaseTable.NEEDED_FOR_PLANNING.forEach(table -> folder.require(table, "Planning needs it."));
        }
        if (use == CaseUse.ANTICIPATE && targetsFile == null) {
            folder.require(CaseTable.TARGETS, "Add it, or name a file with --targets.");
        }

        CaseNames names = new CaseNames();
        SettingsReader settings = new SettingsReader(folder, faults);
        RoadsReader roads = new RoadsReader(names, faults);
        ForestReader woods = new ForestReader(folder, names, roads, faults);
        List<Period> periods = woods.periods(settings.moves().rounds());
        List<Block> blocks = woods.blocks();
        List<Machine> machines = woods.machines(periods);
        TradeReader trade = new TradeReader(folder, names, roads);
        List<Mill> mills = trade.mills();
        List<MarketLine> markets = trade.markets();
        List<PurchaseOffer> purchases = trade.purchases();
        List<OpeningStock> stocks = trade.stocks();
        List<Freshness> freshness = trade.freshness();
        ForestCase forest = new ForestCase(
                settings.finish(folderName(path), names),
                periods,
                blocks,
                names.systems().list(),
                machines,
                names.goods().list(),
                freshness,
                mills,
                markets,
                purchases,
                stocks,
                roads.finish(folder.read(CaseTable.DISTANCES), settings.moves().roadFactor()));

        Table targetTable = targetsFile == null
                ? folder.read(CaseTable.TARGETS)
                : CsvReader.read(targetsFile, targetsFile.toString(), TargetsReader.LAYOUT, faults);
        List<Target> targets = new TargetsReader(forest, names, woods.isSound()).read(targetTable);
        if (planning) {
            NeededLegs.forHauls(forest, roads::require);
        }
        if (planning && use != CaseUse.PLAN) {
            NeededLegs.forAnyPlan(forest, roads::require);
        }
        if (use == CaseUse.ANTICIPATE || use == CaseUse.CHECK) {
            NeededLegs.forTargets(forest, targets, roads::require);
        }
        roads.reportMissing();
        faults.throwIfAny();
        trade.warnOfDoubts(forest);
        return new CaseReading(
                forest, targets, CaseTable.NEEDED_FOR_PLANNING.stream().allMatch(folder::has), faults.warnings());
    }

    /** The name of the folder itself, also when it is given as {@code .}. */
    public static String folderName(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return name == null ? "case" : name.toString();
    }
}
