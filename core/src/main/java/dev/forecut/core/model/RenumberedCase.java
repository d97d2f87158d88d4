package dev.forecut.core.model;

import static dev.forecut.core.model.Renumbering.sorted;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Copies a case into another numbering, and sorts each list that nothing refers to by its contents. So the order of the tables' rows leaves
 * no trace but the row numbers, which stay the spreadsheet's so that messages can name them.
 *
 * <p>Each record is built with its full constructor, so that a new field does not compile until it is given a value here. A field that
 * holds an index must be renumbered, a list must be sorted, and the order of a list must take each of its members' fields into account.
 */
public final class RenumberedCase {
    /** Limits that name the same place have the same blocks. */
    private static final Comparator<HarvestLimit> LIMIT_ORDER = Comparator.comparing(HarvestLimit::place)
            .thenComparingInt(limit -> limit.scope().product())
            .thenComparingInt(limit -> limit.scope().system())
            .thenComparingInt(limit -> limit.scope().fromPeriod())
            .thenComparingInt(limit -> limit.scope().toPeriod())
            .thenComparingDouble(HarvestLimit::minM3)
            .thenComparingDouble(HarvestLimit::maxM3);

    private static final Comparator<OpeningStock> STOCK_ORDER = Comparator.comparing(OpeningStock::site, Site.ORDER)
            .thenComparingInt(OpeningStock::product)
            .thenComparingDouble(OpeningStock::ageDays)
            .thenComparingDouble(OpeningStock::m3);

    private static final Comparator<PreviousPlan.LostTarget> LOST_ORDER = Comparator.comparing(
                    PreviousPlan.LostTarget::period)
            .thenComparing(PreviousPlan.LostTarget::block)
            .thenComparing(PreviousPlan.LostTarget::system)
            .thenComparingDouble(PreviousPlan.LostTarget::m3);

    private final Renumbering to;

    private RenumberedCase(Renumbering to) {
        this.to = to;
    }

    public static ForestCase of(ForestCase forest, Renumbering to) {
        return new RenumberedCase(to).copy(forest);
    }

    private ForestCase copy(ForestCase old) {
        return new ForestCase(
                old.settings(),
                old.periods(),
                arranged(to.blocks(), old.blocks(), this::block),
                to.systems().arrange(old.systems()),
                arranged(to.machines(), old.machines(), this::machine),
                to.goods().arrange(old.goods()),
                to.goods().arrange(old.freshness()),
                arranged(to.mills(), old.mills(), this::mill),
                arranged(to.markets(), old.markets(), this::line),
                arranged(to.purchases(), old.purchases(), this::offer),
                sorted(old.stocks(), this::stock, STOCK_ORDER),
                roads(old.roads()),
                rules(old.rules()),
                soFar(old.soFar()),
                old.calendar(),
                new Bases(old.bases().names(), rekeyed(old.bases().parkings(), to.blocks()::of, to::site)));
    }

    private Block block(Block old) {
        return new Block(
                old.name(),
                old.stumpagePerM3(),
                old.visitCost(),
                old.maxMachines(),
                sorted(
                        old.harvesting(),
                        way -> new Block.Harvesting(
                                to.systems().of(way.system()), way.m3PerHour(), way.costPerM3(), way.travelPerHour()),
                        Comparator.comparingInt(Block.Harvesting::system)),
                sorted(
                        old.volumes(),
                        volume -> new Block.Volume(to.goods().of(volume.product()), volume.m3()),
                        Comparator.comparingInt(Block.Volume::product)),
                old.closedPeriods(),
                old.closedToHauling(),
                old.cutUntil());
    }

    private Machine machine(Machine old) {
        Home home = old.home();
        return new Machine(
                old.name(),
                to.systems().of(old.system()),
                to.blocks().of(old.startBlock()),
                old.hours(),
                old.productivityFactor(),
                old.moveFactor(),
                to.systems().of(old.statedSystem()),
                home == null ? null : home.at(to.site(home.site())),
                old.hire(),
                old.days());
    }

    private Mill mill(Mill old) {
        return new Mill(
                old.name(),
                old.capacityM3PerDay(),
                old.yardM3(),
                old.processingPerM3(),
                old.holdingPerM3Day(),
                old.closingValuePerM3(),
                sorted(
                        old.yields(),
                        recipe -> new Mill.Yield(
                                to.goods().of(recipe.product()), to.goods().of(recipe.output()), recipe.perM3()),
                        Comparator.comparingInt(Mill.Yield::product).thenComparingInt(Mill.Yield::output)));
    }

    private MarketLine line(MarketLine old) {
        return new MarketLine(
                old.number(),
                to.mills().of(old.mill()),
                to.goods().of(old.good()),
                old.period(),
                old.kind(),
                old.quantity(),
                old.price(),
                old.shortageCost(),
                old.maxAgeDays());
    }

    private PurchaseOffer offer(PurchaseOffer old) {
        return new PurchaseOffer(
                old.number(),
                to.mills().of(old.mill()),
                to.goods().of(old.product()),
                old.period(),
                old.maxM3(),
                old.price(),
                old.ageDays());
    }

    private OpeningStock stock(OpeningStock old) {
        return new OpeningStock(to.site(old.site()), to.goods().of(old.product()), old.m3(), old.ageDays());
    }

    private Roads roads(Roads old) {
        ForestMap map = old.map();
        return new Roads(
                rekeyed(old.positions(), to::site),
                rekeyed(old.statedKm(), leg -> new Roads.Leg(to.site(leg.from()), to.site(leg.to()))),
                old.roadFactor(),
                new ForestMap(
                        rekeyed(map.outlines(), to::site),
                        map.roads(),
                        map.bridges(),
                        map.network().withNodes(nodes -> rekeyed(nodes, to::site))));
    }

    private PlannerRules rules(PlannerRules old) {
        return new PlannerRules(
                old.finishStartedBlocks(),
                old.unbrokenVisits(),
                old.standbyPerHour(),
                rekeyed(old.finishBy(), to.blocks()::of),
                sorted(old.finishingMachines(), to.machines()::of, Comparator.naturalOrder()),
                sorted(old.harvestLimits(), this::limit, LIMIT_ORDER),
                MillPeriod.byKey(sorted(
                        old.calendarRows(),
                        this::calendarRow,
                        Comparator.comparingInt(MillPeriod::mill).thenComparingInt(MillPeriod::period))),
                rekeyed(old.haulPerM3(), this::haul),
                arranged(to.roads(), old.roads(), this::road),
                rekeyed(old.roadOfBlock(), to.blocks()::of, to.roads()::of),
                rekeyed(old.bans(), to.machines()::of, to.blocks()::of),
                to.blocks().arrange(old.blockRows()),
                to.machines().arrange(old.machineRows()));
    }

    private HarvestLimit limit(HarvestLimit old) {
        CutScope scope = old.scope();
        return new HarvestLimit(
                old.row(),
                old.place(),
                new CutScope(
                        to.blocks().of(scope.blocks()),
                        to.goods().of(scope.product()),
                        to.systems().of(scope.system()),
                        scope.fromPeriod(),
                        scope.toPeriod(),
                        to.systems().of(scope.ownSystems())),
                old.minM3(),
                old.maxM3());
    }

    private MillPeriod calendarRow(MillPeriod old) {
        return new MillPeriod(
                old.row(),
                to.mills().of(old.mill()),
                old.period(),
                old.capacityM3PerDay(),
                old.yardM3(),
                old.minStockM3(),
                old.daysRow());
    }

    private PlannerRules.Haul haul(PlannerRules.Haul old) {
        return new PlannerRules.Haul(
                to.blocks().of(old.block()),
                to.mills().of(old.mill()),
                to.goods().of(old.product()));
    }

    private AccessRoad road(AccessRoad old) {
        return new AccessRoad(
                old.name(), old.buildCost(), old.ready(), to.roads().of(old.after()));
    }

    private YearSoFar soFar(YearSoFar old) {
        PreviousPlan previous = old.previous();
        return new YearSoFar(
                old.now(),
                to.targets(old.harvested()),
                rekeyed(old.leftM3(), to.blocks()::of),
                old.measured().stream().map(to.blocks()::of).collect(Collectors.toSet()),
                previous == null ? null : previous(previous));
    }

    /** A machine's stops within a period tie, and so stay in the order in which it makes them. */
    private PreviousPlan previous(PreviousPlan old) {
        return new PreviousPlan(
                old.name(),
                to.targets(old.targets()),
                sorted(
                        old.stops(),
                        stop -> new PreviousPlan.Assignment(
                                to.machines().of(stop.machine()),
                                stop.period(),
                                to.blocks().of(stop.block()),
                                stop.m3()),
                        Comparator.comparingInt(PreviousPlan.Assignment::period)
                                .thenComparingInt(PreviousPlan.Assignment::machine)),
                old.lost().stream().sorted(LOST_ORDER).toList(),
                old.changeCost(),
                old.frozenPeriods(),
                old.provedWithin(),
                old.netProfit());
    }

    private static <T> List<T> arranged(Permutation order, List<T> members, UnaryOperator<T> renumber) {
        return order.arrange(members).stream().map(renumber).toList();
    }

    private static <K, V> Map<K, V> rekeyed(Map<K, V> old, UnaryOperator<K> newKey) {
        return rekeyed(old, newKey, value -> value);
    }

    private static <K, V> Map<K, V> rekeyed(Map<K, V> old, UnaryOperator<K> newKey, UnaryOperator<V> newValue) {
        Map<K, V> copy = new HashMap<>();
        old.forEach((key, value) -> copy.put(newKey.apply(key), newValue.apply(value)));
        return copy;
    }
}
