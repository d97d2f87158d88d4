package dev.forecut.core.model;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that a planner states about one planning horizon. An absent limit is infinity, or {@link Integer#MAX_VALUE}
 * for a count.
 *
 * @param systems those that the case names, and one for each machine that {@link Machine#hasOwnSystem has its own}, under that machine's name
 * @param goods the names of log products and mill outputs, which share one list
 * @param freshness one curve for each good
 * @param markets one line for each row of the table and period in which it applies
 * @param purchases one offer for each row of the table and period in which it applies
 */
public record ForestCase(
        Settings settings,
        List<Period> periods,
        List<Block> blocks,
        List<String> systems,
        List<Machine> machines,
        List<String> goods,
        List<Freshness> freshness,
        List<Mill> mills,
        List<MarketLine> markets,
        List<PurchaseOffer> purchases,
        List<OpeningStock> stocks,
        Roads roads,
        PlannerRules rules,
        YearSoFar soFar,
        WorkCalendar calendar,
        Bases bases)
        implements Serializable {
    public ForestCase {
        periods = List.copyOf(periods);
        blocks = List.copyOf(blocks);
        systems = List.copyOf(systems);
        machines = List.copyOf(machines);
        goods = List.copyOf(goods);
        freshness = List.copyOf(freshness);
        mills = List.copyOf(mills);
        markets = List.copyOf(markets);
        purchases = List.copyOf(purchases);
        stocks = List.copyOf(stocks);
    }

    /** A period that the base case has too meets the draws that it meets there, as does one that takes its place. Any other meets new ones. */
    public ForestCase withDrawsOf(ForestCase base) {
        List<String> places =
                new ArrayList<>(base.periods.stream().map(Period::name).toList());
        List<String> names = periods.stream().map(Period::name).toList();
        for (int index = 0; index < names.size(); index++) {
            if (places.contains(names.get(index))) {
                continue;
            }
            if (index < base.periods.size() && !names.contains(places.get(index))) {
                places.set(index, names.get(index));
            } else {
                places.add(names.get(index));
            }
        }
        List<Period> placed = periods.stream()
                .map(period -> period.withDrawPlace(places.indexOf(period.name())))
                .toList();
        return new ForestCase(
                settings, placed, blocks, systems, machines, goods, freshness, mills, markets, purchases, stocks, roads,
                rules, soFar, calendar, bases);
    }

    public ForestCase withSettings(Settings changed) {
        return with(changed, blocks, machines, rules);
    }

    public ForestCase withRules(PlannerRules changed) {
        return with(settings, blocks, machines, changed);
    }

    public ForestCase withBlocks(UnaryOperator<Block> change) {
        return with(settings, blocks.stream().map(change).toList(), machines, rules);
    }

    ForestCase withPeriods(UnaryOperator<Period> change) {
        return new ForestCase(
                settings,
                periods.stream().map(change).toList(),
                blocks,
                systems,
                machines,
                goods,
                freshness,
                mills,
                markets,
                purchases,
                stocks,
                roads,
                rules,
                soFar,
                calendar,
                bases);
    }

    public ForestCase withMarkets(List<MarketLine> lines) {
        return new ForestCase(
                settings, periods, blocks, systems, machines, goods, freshness, mills, lines, purchases, stocks, roads,
                rules, soFar, calendar, bases);
    }

    public ForestCase withPurchases(List<PurchaseOffer> offers) {
        return new ForestCase(
                settings, periods, blocks, systems, machines, goods, freshness, mills, markets, offers, stocks, roads,
                rules, soFar, calendar, bases);
    }

    public ForestCase withMachines(List<Machine> changed) {
        return with(settings, blocks, changed, rules);
    }

    private ForestCase with(Settings keys, List<Block> stands, List<Machine> fleet, PlannerRules own) {
        return new ForestCase(
                keys, periods, stands, systems, fleet, goods, freshness, mills, markets, purchases, stocks, roads, own,
                soFar, calendar, bases);
    }

    /** Takes the blocks and the machines too, since they refer to the systems. */
    public ForestCase withSystems(List<String> names, List<Block> stands, List<Machine> fleet) {
        return new ForestCase(
                settings, periods, stands, names, fleet, goods, freshness, mills, markets, purchases, stocks, roads,
                rules, soFar, calendar, bases);
    }

    public ForestCase withYear(YearSoFar past, WorkCalendar dates) {
        return new ForestCase(
                settings, periods, blocks, systems, machines, goods, freshness, mills, markets, purchases, stocks,
                roads, rules, past, dates, bases);
    }

    /**
     * With its first period beginning on a date.
     *
     * @throws IllegalArgumentException if that would put time off in other periods than those whose hours it has shrunk
     */
    public ForestCase startingOn(LocalDate date) {
        LocalDate own = calendar.start().orElse(date);
        if (!own.equals(date)
                && machines.stream()
                        .anyMatch(machine -> !machine.days().timeOff().isEmpty())) {
            throw new IllegalArgumentException(
                    "the crews' hours are worked out from time_off for a year that starts on "
                            + own + ", so it cannot start on " + date
                            + ". Change calendar.start in case.yaml instead, and check the dates in time_off.");
        }
        return withYear(soFar, calendar.startingOn(date));
    }

    /** What stands on the block now. */
    public double leftM3(int block) {
        Double left = soFar.leftM3().isEmpty() ? null : soFar.leftM3().get(block);
        return left == null ? block(block).standingM3() : left;
    }

    public Period period(int period) {
        return periods.get(period);
    }

    public Block block(int block) {
        return blocks.get(block);
    }

    public Machine machine(int machine) {
        return machines.get(machine);
    }

    public Mill mill(int mill) {
        return mills.get(mill);
    }

    /** What the system cuts there in a standard hour. */
    public double m3PerHour(int block, int system) {
        return block(block).harvestingBy(system).m3PerHour();
    }

    public double m3PerHour(Target target) {
        return m3PerHour(target.block(), target.system());
    }

    public String nameOf(Site site) {
        return switch (site.kind()) {
            case BLOCK -> block(site.index()).name();
            case MILL -> mill(site.index()).name();
            case BASE -> bases.names().get(site.index());
        };
    }

    /** The blocks that the case lists. That leaves out those that only {@link Bases#parkings stand for a base or a mill}. */
    public IntStream listedBlocks() {
        return IntStream.range(0, blocks.size())
                .filter(block -> !bases.parkings().containsKey(block));
    }

    /** The machine that has a system to itself, or -1 for a system that the case names. */
    public int ownerOf(int system) {
        for (int machine = 0; machine < machines.size(); machine++) {
            if (machine(machine).system() == system && machine(machine).hasOwnSystem()) {
                return machine;
            }
        }
        return -1;
    }

    /** The name of that machine, or else the empty text. */
    public String ownerName(int system) {
        return ownerOf(system) < 0 ? "" : systems.get(system);
    }

    /** The system itself, or for a machine's own the one that the case names for that machine. */
    public int statedSystemOf(int system) {
        int owner = ownerOf(system);
        return owner < 0 ? system : machine(owner).statedSystem();
    }

    /** The systems of their own that the machines of a stated one have. */
    public Set<Integer> ownSystemsOf(int statedSystem) {
        return machines.stream()
                .filter(machine -> machine.hasOwnSystem() && machine.statedSystem() == statedSystem)
                .map(Machine::system)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** How the systems that the case names cut a block. */
    public List<Block.Harvesting> statedHarvesting(int block) {
        return block(block).harvesting().stream()
                .filter(way -> ownerOf(way.system()) < 0)
                .toList();
    }

    /** Whether any machine is planned as a system of its own. Results then name the machine of a target, and count travel and hire. */
    public boolean hasOwnSystems() {
        return machines.stream().anyMatch(Machine::hasOwnSystem);
    }

    /** The goods that are logs: those that stand on a block, are in stock or on offer, or that a mill processes. */
    public List<Integer> logProducts() {
        return Stream.of(
                        blocks.stream()
                                .flatMap(block -> block.volumes().stream())
                                .map(Block.Volume::product),
                        stocks.stream().map(OpeningStock::product),
                        purchases.stream().map(PurchaseOffer::product),
                        mills.stream().flatMap(mill -> mill.yields().stream()).map(Mill.Yield::product))
                .flatMap(products -> products)
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether logs may be hauled to the mill: it has a yield or, in any period, a market for them. */
    public boolean takes(int mill, int product) {
        return mill(mill).processes(product)
                || markets.stream().anyMatch(line -> line.mill() == mill && line.good() == product);
    }

    public List<Integer> machinesOf(int system) {
        return IntStream.range(0, machines.size())
                .filter(machine -> machine(machine).system() == system)
                .boxed()
                .toList();
    }

    /** Before the period's factor. */
    public double haulCostPerM3(int block, int mill, int product) {
        Double stated = rules.haulPerM3(block, mill, product);
        if (stated != null) {
            return stated;
        }
        Settings.Costs costs = settings.costs();
        return costs.haulPerM3()
                + (costs.haulPerM3Km() == 0
                        ? 0
                        : costs.haulPerM3Km() * roads.km(Site.roadside(block), Site.yard(mill)));
    }

    /** What a m³ costs for being kept at a site at the end of a period. */
    public double holdingCostPerM3(Site site, int period) {
        double perDay = site.isYard()
                ? mill(site.index()).holdingPerM3Day()
                : settings.costs().roadsidePerM3Day();
        return perDay * period(period).days();
    }
}
