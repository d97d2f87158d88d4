package dev.forecut.io.read;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Site;
import dev.forecut.io.table.Limit;
import dev.forecut.io.table.Names;
import dev.forecut.io.table.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that a case's tables define and refer to. */
public final class CaseNames {
    private final Names periods;
    private final Names blocks;
    private final Names systems;
    private final Names machines;
    private final Names mills;
    private final Names bases;
    private final Names groups;
    private final Names roads;
    private final Names goods = new Names("product or good", "this case", Limit.GOODS);
    private final Names products = new Names("product", "this case");
    private final Names outputs = new Names("output", "this case");
    private final Map<Integer, String> systemOfMachine = new HashMap<>();
    private final boolean mayHaveBases;
    private @Nullable Names sites;
    private @Nullable Names places;

    CaseNames(Function<CaseTable, String> sourceOf, int format) {
        mayHaveBases = CaseTable.BASES.isOf(format);
        periods = new Names("period", sourceOf.apply(CaseTable.PERIODS), Limit.PERIODS);
        blocks = new Names("block", sourceOf.apply(CaseTable.BLOCKS), Limit.BLOCKS);
        systems = new Names("system", sourceOf.apply(CaseTable.HARVESTING), Limit.SYSTEMS);
        machines = new Names("machine", sourceOf.apply(CaseTable.MACHINES), Limit.MACHINES);
        mills = new Names("mill", sourceOf.apply(CaseTable.MILLS), Limit.MILLS);
        bases = new Names("base", sourceOf.apply(CaseTable.BASES), Limit.BASES);
        groups = new Names("group", sourceOf.apply(CaseTable.GROUPS), Limit.GROUPS);
        roads = new Names("road", sourceOf.apply(CaseTable.ROADS), Limit.ROADS);
        List<Names> all = List.of(periods, blocks, systems, machines, mills, bases, goods, groups, roads);
        all.forEach(names -> names.standBeside(all));
    }

    public static CaseNames of(ForestCase forest) {
        CaseNames names = new CaseNames(table -> table.layout().fileName(), CaseTable.LATEST_FORMAT);
        forest.periods().forEach(period -> names.periods.add(period.name()));
        forest.listedBlocks()
                .forEach(block -> names.blocks.add(forest.block(block).name()));
        IntStream.range(0, forest.systems().size())
                .filter(system -> forest.ownerOf(system) < 0)
                .forEach(system -> names.systems.add(forest.systems().get(system)));
        forest.bases().names().forEach(names.bases::add);
        forest.machines().forEach(machine -> names.machines.add(machine.name()));
        forest.mills().forEach(mill -> names.mills.add(mill.name()));
        forest.goods().forEach(names.goods::add);
        return names;
    }

    public Names periods() {
        return periods;
    }

    public Names blocks() {
        return blocks;
    }

    public Names systems() {
        return systems;
    }

    public Names machines() {
        return machines;
    }

    /** Keeps the name of a machine's system, for a variant that drops the machine. */
    void setSystemOf(int machine, String system) {
        systemOfMachine.put(machine, system);
    }

    /** Empty if the machine is not known. */
    String systemOf(String machine) {
        return systemOfMachine.getOrDefault(machines.match(machine), "");
    }

    public Names mills() {
        return mills;
    }

    Names bases() {
        return bases;
    }

    Names of(Site.Kind kind) {
        return switch (kind) {
            case BLOCK -> blocks;
            case MILL -> mills;
            case BASE -> bases;
        };
    }

    Names groups() {
        return groups;
    }

    Names roads() {
        return roads;
    }

    public Names goods() {
        return goods;
    }

    /** The log product in a row's {@code product} column, as a good. */
    int product(Row row) {
        return good(row, "product", products);
    }

    /** Outputs are matched apart from products, so that the lumber SPF is never taken for the logs spf. */
    int output(Row row) {
        return good(row, "output", outputs);
    }

    private int good(Row row, String column, Names ofItsKind) {
        if (ofItsKind.match(row.text(column)) < 0 && isOnlyInMarkets(row.text(column))) {
            ofItsKind.add(goods.get(goods.match(row.text(column))));
        }
        return row.introduce(column, ofItsKind) < 0 ? -1 : goods.add(row.text(column));
    }

    /** The goods that are logs. */
    Names products() {
        return products;
    }

    private boolean isOnlyInMarkets(String name) {
        return goods.match(name) >= 0 && products.match(name) < 0 && outputs.match(name) < 0;
    }

    /** The block or mill that a cell names. Every block and mill must be known by now. */
    public Optional<Site> site(Row row, String column) {
        return siteAmong(sites(), row, column);
    }

    /** The same, or a base. */
    Optional<Site> place(Row row, String column) {
        return siteAmong(places(), row, column);
    }

    private Optional<Site> siteAmong(Names all, Row row, String column) {
        int index = row.reference(column, all);
        if (index < 0) {
            return Optional.empty();
        }
        if (index < blocks.size()) {
            return Optional.of(Site.roadside(index));
        }
        int mill = mills.indexOf(all.get(index));
        return Optional.of(mill >= 0 ? Site.yard(mill) : Site.base(bases.indexOf(all.get(index))));
    }

    private Names sites() {
        if (sites == null) {
            sites = joined("block in " + blocks.source() + " or a mill", List.of(blocks, mills));
        }
        return sites;
    }

    Names places() {
        if (places == null) {
            places = !mayHaveBases
                    ? sites()
                    : joined(
                            "block in " + blocks.source() + ", a mill in " + mills.source() + " or a base",
                            List.of(blocks, mills, bases));
        }
        return places;
    }

    private Names joined(String kind, List<Names> lists) {
        Names all = Names.of(
                kind,
                lists.get(lists.size() - 1).source(),
                lists.stream().flatMap(names -> names.list().stream()).toList());
        all.standBeside(List.of(periods, systems, machines, bases, goods, groups, roads));
        if (!lists.stream().allMatch(Names::isComplete)) {
            all.markIncomplete();
        }
        return all;
    }

    /** The names that a column holds, if they are of one list. */
    public Optional<Names> inColumn(String column) {
        return Optional.ofNullable(
                switch (column) {
                    case "period", "finish_by", "ready", "from_period", "to_period", "hired_until", "cut_until" ->
                        periods;
                    case "base" -> bases;
                    case "group" -> groups;
                    case "road", "after" -> roads;
                    case "block" -> blocks;
                    case "system" -> systems;
                    case "machine" -> machines;
                    case "mill" -> mills;
                    case "product" -> products;
                    case "output" -> outputs;
                    case "good" -> goods;
                    case "site" -> sites();
                    case "from", "to", "home", "start_block" -> places();
                    default -> null;
                });
    }

    /** Whether anything that is known so far has this name. */
    boolean has(String name) {
        return Stream.of(periods, blocks, systems, machines, mills, bases, goods, groups, roads)
                .anyMatch(names -> names.match(name) >= 0);
    }

    boolean areComplete() {
        return Stream.of(periods, blocks, systems, machines, mills, goods).allMatch(Names::isComplete);
    }

    public Names of(Parameter.Subject subject) {
        return switch (subject) {
            case BLOCK -> blocks;
            case PERIOD -> periods;
            case MACHINE -> machines;
            case MILL -> mills;
            case GOOD -> goods;
        };
    }
}
