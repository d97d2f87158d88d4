package dev.forecut.core.read;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Freshness;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Site;
import dev.forecut.core.table.Keys;
import dev.forecut.core.table.Range;
import dev.forecut.core.table.Row;
import dev.forecut.core.table.Spelling;
import dev.forecut.core.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the tables of mills, markets and logs. */
final class TradeReader {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final CaseFolder folder;
    private final CaseNames names;
    private final RoadsReader roads;
    /** Checks of single rows that need the whole case. */
    private final List<Consumer<ForestCase>> doubts = new ArrayList<>();

    TradeReader(CaseFolder folder, CaseNames names, RoadsReader roads) {
        this.folder = folder;
        this.names = names;
        this.roads = roads;
    }

    List<Mill> mills() {
        List<Row> rows = folder.read(CaseTable.MILLS).define("mill", names.mills());
        Map<Integer, List<Mill.Yield>> yields = yields();
        List<Mill> mills = new ArrayList<>();
        for (Row row : rows) {
            if (names.blocks().indexOf(row.text("mill")) >= 0) {
                row.error(
                        "mill",
                        "\"" + row.text("mill")
                                + "\" is also a block. Blocks and mills share one set of names, so rename one.");
            }
            roads.place(Site.yard(mills.size()), row);
            mills.add(new Mill(
                    row.text("mill"),
                    row.number("capacity_m3_per_day", Range.AMOUNT, NO_LIMIT),
                    row.number("yard_m3", Range.AMOUNT, NO_LIMIT),
                    row.number("processing_per_m3", Range.AMOUNT, 0),
                    row.number("holding_per_m3_day", Range.AMOUNT, 0),
                    row.number("closing_value_per_m3", Range.AMOUNT, 0),
                    yields.getOrDefault(mills.size(), List.of())));
        }
        return mills;
    }

    private Map<Integer, List<Mill.Yield>> yields() {
        Map<Integer, List<Mill.Yield>> byMill = new HashMap<>();
        Keys keys = new Keys("mill", "product", "output");
        for (Row row : rowsNamingGoods(CaseTable.YIELDS)) {
            int mill = row.reference("mill", names.mills());
            Mill.Yield recipe = new Mill.Yield(
                    row.introduce("product", names.goods()),
                    row.introduce("output", names.goods()),
                    row.number("per_m3", Range.AMOUNT));
            if (keys.isNew(row) && row.isSound()) {
                byMill.computeIfAbsent(mill, key -> new ArrayList<>()).add(recipe);
                doubts.add(forest -> doubtSupply(row, "product", recipe.product(), logProducts(forest)));
                doubts.add(forest -> doubtOutput(forest, row, mill));
            }
        }
        return byMill;
    }

    List<MarketLine> markets() {
        List<MarketLine> lines = new ArrayList<>();
        int number = 0;
        for (Row row : rowsNamingGoods(CaseTable.MARKETS)) {
            number++;
            int mill = row.reference("mill", names.mills());
            int good = row.introduce("good", names.goods());
            MarketLine.Kind kind = row.keyword("kind", MarketLine.Kind.class).orElse(MarketLine.Kind.SPOT);
            if (kind == MarketLine.Kind.CONTRACT && !row.has("quantity")) {
                row.error(
                        "quantity",
                        "a contract needs a quantity. Write the quantity for each period, or make the line spot.");
            }
            double quantity = row.number("quantity", Range.AMOUNT, NO_LIMIT);
            double price = row.number("price", Range.AMOUNT);
            double shortageCost = row.number("shortage_cost", Range.AMOUNT, 0);
            double maxAgeDays = row.number("max_age_days", Range.AMOUNT, NO_LIMIT);
            if (kind == MarketLine.Kind.SPOT && shortageCost > 0) {
                row.warn(
                        "shortage_cost",
                        "a spot line has no shortage, so this cost is ignored. Make the line a contract if it is owed.");
            }
            for (int period : periodsOf(row)) {
                lines.add(new MarketLine(
                        number,
                        mill,
                        good,
                        period,
                        kind,
                        quantity,
                        price,
                        kind == MarketLine.Kind.CONTRACT ? shortageCost : 0,
                        maxAgeDays));
            }
            doubts.add(forest -> doubtSupply(
                    row,
                    "good",
                    good,
                    Stream.concat(
                            logProducts(forest),
                            forest.mill(mill).yields().stream().map(Mill.Yield::output))));
        }
        return lines;
    }

    List<PurchaseOffer> purchases() {
        List<PurchaseOffer> offers = new ArrayList<>();
        int number = 0;
        for (Row row : rowsNamingGoods(CaseTable.PURCHASES)) {
            number++;
            int mill = row.reference("mill", names.mills());
            int product = row.introduce("product", names.goods());
            double maxM3 = row.number("max_m3", Range.AMOUNT);
            double price = row.number("price", Range.AMOUNT);
            double ageDays = row.number("age_days", Range.AMOUNT, 0);
            for (int period : periodsOf(row)) {
                offers.add(new PurchaseOffer(number, mill, product, period, maxM3, price, ageDays));
            }
            doubts.add(forest -> doubtLogs(forest, row, product, ageDays));
        }
        return offers;
    }

    List<OpeningStock> stocks() {
        List<OpeningStock> stocks = new ArrayList<>();
        for (Row row : rowsNamingGoods(CaseTable.STOCKS)) {
            Optional<Site> site = names.site(row, "site");
            int product = row.introduce("product", names.goods());
            double m3 = row.number("volume_m3", Range.AMOUNT);
            double ageDays = row.number("age_days", Range.AMOUNT, 0);
            if (site.isPresent() && row.isSound()) {
                stocks.add(new OpeningStock(site.get(), product, m3, ageDays));
            }
            doubts.add(forest -> doubtLogs(forest, row, product, ageDays));
        }
        return stocks;
    }

    /** Comes after the tables that name goods. */
    List<Freshness> freshness() {
        Map<Integer, List<Freshness.Point>> byProduct = new HashMap<>();
        Keys keys = new Keys("product", "age_days");
        for (Row row : folder.read(CaseTable.FRESHNESS).rows()) {
            int product = row.reference("product", names.goods());
            Freshness.Point point =
                    new Freshness.Point(row.number("age_days", Range.AMOUNT), row.number("yield_share", Range.SHARE));
            if (product >= 0 && !Double.isNaN(point.ageDays()) && keys.isNew(row, List.of(product, point.ageDays()))) {
                byProduct.computeIfAbsent(product, key -> new ArrayList<>()).add(point);
            }
        }
        return IntStream.range(0, names.goods().size())
                .mapToObj(good -> new Freshness(byProduct.getOrDefault(good, List.of())))
                .toList();
    }

    /** Warns of rows that are legal but can do nothing. The case must be free of errors. */
    void warnOfDoubts(ForestCase forest) {
        doubts.forEach(doubt -> doubt.accept(forest));
    }

    private void doubtSupply(Row row, String column, int good, Stream<Integer> supplied) {
        List<String> goods = names.goods().list();
        List<String> available = supplied.distinct().map(goods::get).toList();
        if (!available.contains(goods.get(good))) {
            row.warn(
                    column,
                    "nothing supplies \"" + goods.get(good) + "\" to this mill. "
                            + Spelling.suggest(goods.get(good), available));
        }
    }

    /** An output without a market is dropped, which is legal. One that nearly has a market's name is probably a slip. */
    private static void doubtOutput(ForestCase forest, Row row, int mill) {
        List<String> sold = forest.markets().stream()
                .filter(line -> line.mill() == mill)
                .map(line -> forest.goods().get(line.good()))
                .distinct()
                .toList();
        if (!sold.contains(row.text("output"))) {
            Spelling.nearMiss(row.text("output"), sold)
                    .ifPresent(meant -> row.warn(
                            "output",
                            "this mill has no market for \"" + row.text("output")
                                    + "\", so it is discarded. Did you mean \"" + meant + "\"?"));
        }
    }

    private static void doubtLogs(ForestCase forest, Row row, int product, double ageDays) {
        if (forest.freshness().get(product).isLost(ageDays)) {
            row.warn(
                    "age_days",
                    "these logs are already past the last freshness row of " + row.text("product")
                            + ", so they can only be written off.");
        }
        if (IntStream.range(0, forest.mills().size()).noneMatch(mill -> forest.takes(mill, product))) {
            row.warn(
                    "product",
                    "no mill has a yield or a market for \"" + row.text("product") + "\". Check its spelling.");
        }
    }

    private static Stream<Integer> logProducts(ForestCase forest) {
        return Stream.of(
                        forest.blocks().stream()
                                .flatMap(block -> block.volumes().stream())
                                .map(Block.Volume::product),
                        forest.stocks().stream().map(OpeningStock::product),
                        forest.purchases().stream().map(PurchaseOffer::product))
                .flatMap(Function.identity());
    }

    private List<Row> rowsNamingGoods(CaseTable name) {
        Table table = folder.read(name);
        if (!table.isWhole()) {
            names.goods().markIncomplete();
        }
        return table.rows();
    }

    /** The row's period, or all of them. None if the row has a fault. */
    private int[] periodsOf(Row row) {
        IntStream periods = row.has("period")
                ? IntStream.of(row.reference("period", names.periods()))
                : IntStream.range(0, names.periods().size());
        return row.isSound() ? periods.toArray() : new int[0];
    }
}
