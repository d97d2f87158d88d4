package dev.forecut.io.files;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.io.read.CaseNames;
import dev.forecut.io.read.GivenTargets;
import dev.forecut.io.read.TargetsReader;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.TableReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** Reads a plan folder, and refuses flows that its case does not allow. */
public final class PlanReader {
    private static final String OTHER_CASE =
            " Was the plan made for another version of the case? Plan again, or correct the row.";

    private final Path folder;
    private final ForestCase forest;
    private final CaseNames names;
    private final Lots lots;
    private final Faults faults;
    /** Indexes by the row's number in its table, the period, the mill and the good. */
    private final Map<List<Integer>, Integer> lines = new HashMap<>();

    private final Map<List<Integer>, Integer> offers = new HashMap<>();

    private PlanReader(Path folder, ForestCase forest, Faults faults) {
        this.folder = folder;
        this.forest = forest;
        this.names = CaseNames.of(forest);
        this.lots = new Lots(forest);
        this.faults = faults;
        for (MarketLine line : forest.markets()) {
            lines.put(List.of(line.number(), line.period(), line.mill(), line.good()), lines.size());
        }
        for (PurchaseOffer offer : forest.purchases()) {
            offers.put(List.of(offer.number(), offer.period(), offer.mill(), offer.product()), offers.size());
        }
    }

    /**
     * Only {@code targets.csv} must be there. Another table that is absent is empty, with a warning in {@code faults}.
     *
     * @param chooser gives a machine to each target for which neither its row nor the schedule has one
     * @throws BadInputException with every fault found
     */
    public static Plan read(
            Path folder, ForestCase forest, Function<GivenTargets, List<Target>> chooser, Faults faults) {
        Plan plan = new PlanReader(folder, forest, faults).plan(targets(folder, forest, chooser, faults));
        faults.throwIfAny();
        return plan;
    }

    static List<Target> targets(
            Path folder, ForestCase forest, Function<GivenTargets, List<Target>> chooser, Faults faults) {
        Path targets = folder.resolve(TargetsReader.LAYOUT.fileName());
        if (!Files.exists(targets)) {
            throw new BadInputException(
                    folder.toString(),
                    "this is not a plan folder: it has no targets.csv. Name a folder that \"plan\" wrote, or one under plans/ of a study.");
        }
        GivenTargets given = new TargetsReader(forest, CaseNames.of(forest), targets)
                .read(TableReader.read(targets, targets.toString(), TargetsReader.layoutOf(targets, forest), faults));
        if (faults.errorCount() > 0 || !forest.hasOwnSystems()) {
            return given.targets();
        }
        List<PreviousPlan.Assignment> stops = new PreviousReader(forest, new Faults())
                .stops(folder).stream()
                        .filter(stop -> forest.rules().mayWork(stop.machine(), stop.block()))
                        .toList();
        List<Target> chosen = chooser.apply(given.sharedAs(stops, forest));
        new ContractsReader(folder, forest, faults).warnIfNotThoseOf(chosen);
        return chosen;
    }

    private Plan plan(List<Target> targets) {
        return new Plan(
                targets,
                rows(PlanTable.HAULS, this::haul),
                rows(PlanTable.PURCHASES, this::purchase),
                rows(PlanTable.PROCESSING, this::processing),
                rows(PlanTable.SALES, this::sale),
                rows(PlanTable.STOCKS, this::pile),
                rows(PlanTable.WRITE_OFFS, this::pile),
                rows(PlanTable.SHORTAGES, row -> new Plan.Shortage(line(row), row.number("quantity", Range.AMOUNT))));
    }

    private <T> List<T> rows(PlanTable table, Function<Row, T> read) {
        Path path = folder.resolve(table.layout().fileName());
        if (!Files.exists(path)) {
            faults.warn(path.toString(), "the table is missing, so the plan has none of these.");
            return List.of();
        }
        return TableReader.read(path, path.toString(), table.layout(), faults).rows().stream()
                .filter(row -> !isPast(row))
                .map(read)
                .toList();
    }

    private boolean isPast(Row row) {
        int period = names.periods().match(row.text("period"));
        return period >= 0 && period < forest.soFar().now();
    }

    private Plan.Haul haul(Row row) {
        Plan.Haul haul = new Plan.Haul(
                row.reference("block", names.blocks()),
                row.reference("mill", names.mills()),
                period(row),
                lot(row),
                m3(row));
        if (row.isSound() && !forest.block(haul.block()).isOpenToHauling(haul.period())) {
            row.error("period", "the block is closed in this period." + OTHER_CASE);
        }
        if (row.isSound() && !forest.takes(haul.mill(), lots.product(haul.lot()))) {
            row.error("mill", "the mill has no yield or market for this product." + OTHER_CASE);
        }
        return haul;
    }

    private Plan.Purchase purchase(Row row) {
        int offer = numbered(row, "offer", "product", offers, "purchases.csv");
        double m3 = m3(row);
        if (row.isSound() && m3 > forest.purchases().get(offer).maxM3() + 1e-4) {
            row.error("volume_m3", "this is more than the offer's max_m3." + OTHER_CASE);
        }
        return new Plan.Purchase(offer, m3);
    }

    private Plan.Pile processing(Row row) {
        Plan.Pile pile = new Plan.Pile(Site.yard(row.reference("mill", names.mills())), period(row), lot(row), m3(row));
        if (row.isSound()) {
            requireYield(row, pile.site().index(), pile.lot());
        }
        return pile;
    }

    private Plan.Sale sale(Row row) {
        boolean asLogs = row.keyword("form", PlanTable.Form.class).equals(Optional.of(PlanTable.Form.LOGS));
        Plan.Sale sale = new Plan.Sale(line(row), lot(row), asLogs, row.number("quantity", Range.AMOUNT));
        if (row.isSound() && asLogs && forest.markets().get(sale.line()).good() != lots.product(sale.lot())) {
            row.error(
                    "product",
                    "logs are sold as what they are. Make the product the line's good, or the form \"output\".");
        }
        return sale;
    }

    private Plan.Pile pile(Row row) {
        return new Plan.Pile(names.site(row, "site").orElse(Site.yard(-1)), period(row), lot(row), m3(row));
    }

    private void requireYield(Row row, int mill, int lot) {
        if (!forest.mill(mill).processes(lots.product(lot))) {
            row.error("product", "the mill has no yield for this product." + OTHER_CASE);
        }
    }

    private int line(Row row) {
        return numbered(row, "line", "good", lines, "markets.csv");
    }

    private int numbered(Row row, String column, String goodColumn, Map<List<Integer>, Integer> indexes, String table) {
        int index = indexes.getOrDefault(
                List.of(
                        (int) row.number(column, Range.COUNT),
                        period(row),
                        row.reference("mill", names.mills()),
                        row.reference(goodColumn, names.goods())),
                -1);
        if (index < 0 && row.isSound()) {
            row.error(
                    column,
                    column + " " + row.text(column) + " of the case's " + table + " is not for this period, mill and "
                            + goodColumn + "." + OTHER_CASE);
        }
        return index;
    }

    private int lot(Row row) {
        int period = period(row);
        int product = row.reference("product", names.goods());
        double ageDays = row.number("age_days", Range.AMOUNT);
        OptionalInt lot = row.isSound() ? lots.find(product, period, ageDays) : OptionalInt.of(-1);
        if (lot.isEmpty()) {
            row.error("age_days", "no wood of this product can have this age in this period." + OTHER_CASE);
        }
        return lot.orElse(-1);
    }

    private int period(Row row) {
        return row.reference("period", names.periods());
    }

    private static double m3(Row row) {
        return row.number("volume_m3", Range.AMOUNT);
    }
}
