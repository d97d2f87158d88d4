package dev.forecut.tactical.model;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.RuleKey.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Wood between the stump and the truck. Roadside space has no limit, so stock needs no variables: a pile is split among
 * its hauls, each of which pays for its wait, and a remainder that is written off at once or left to the end, whichever
 * costs less.
 *
 * <p>It is all the same which of two piles waits on its way to one mill. So where several piles of one lot can be hauled in the same periods
 * at the same cost factor, each only chooses its mills, and one pool for each mill chooses the periods. That loses no cost or choice, and
 * leaves a large case a fraction of the variables.
 */
final class Roadside {
    record Haul(int mill, int period, int lot, int variable) {}

    /** The wood of one product that is cut on a block in a period, or one opening stock. */
    record Pile(int block, int period, int lot, List<Haul> hauls, int remainder, int row) {}

    /** The wood of one lot, cut in one period, that can be hauled in any of some periods. */
    private record Window(int cutPeriod, int lot, List<Integer> periods) {}

    /** What the piles of a window send to one mill, and when that is hauled. */
    private record Pool(int cutPeriod, List<Share> shares, List<Haul> hauls) {}

    private record Share(int block, int variable) {}

    private record Wood(int block, int period, int lot, Sum cutM3) {}

    private interface Carrier {
        void carry(int block, int cutPeriod, Haul haul, double m3);
    }

    private record Place(int period, int block, int lot, int mill) {
        static final Comparator<Place> ORDER = Comparator.comparingInt(Place::period)
                .thenComparingInt(Place::block)
                .thenComparingInt(Place::lot)
                .thenComparingInt(Place::mill);
    }

    private static final int LEAST_VARIABLES_SPARED = 8;

    private final LinearModel model;
    private final Conditions conditions;

    private final ForestCase forest;
    private final Hauling hauling;
    private final List<Pile> piles = new ArrayList<>();
    private final Map<Window, List<Pool>> pools = new LinkedHashMap<>();
    private int[] capacityRows = {};

    Roadside(LinearModel model, Conditions conditions, Lots lots, Hauling hauling, Harvest harvest) {
        this.model = model;

        this.hauling = hauling;
        this.conditions = conditions;
        forest = conditions.forest();
        for (OpeningStock stock : conditions.start().stocks()) {
            if (!stock.site().isYard()) {
                int now = conditions.start().period();
                balancePile(stock.site().index(), now, lots.of(stock, now), new Sum(), stock.m3(), List.of());
            }
        }
        List<Wood> cuts = new ArrayList<>();
        harvest.cutM3().forEach((opening, cut) -> {
            Block block = forest.block(opening.block());
            for (Block.Volume volume : block.volumes()) {
                if (volume.m3() > 0) {
                    cuts.add(new Wood(
                            opening.block(),
                            opening.period(),
                            lots.cutIn(volume.product(), opening.period()),
                            new Sum().plus(block.shareOf(volume), cut)));
                }
            }
        });
        addPiles(cuts);
    }

    private void addPiles(List<Wood> cuts) {
        List<List<Window>> windows = cuts.stream().map(this::windowsOf).toList();
        Map<Window, Long> sizes = windows.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(window -> window, Collectors.counting()));
        for (int index = 0; index < cuts.size(); index++) {
            Wood cut = cuts.get(index);
            balancePile(
                    cut.block,
                    cut.period,
                    cut.lot,
                    cut.cutM3,
                    0,
                    windows.get(index).stream()
                            .filter(window -> isWorthAPool(sizes.getOrDefault(window, 0L), window.periods.size()))
                            .toList());
        }
        pools.values().stream().flatMap(List::stream).forEach(pool -> {
            Sum balance = new Sum();
            pool.hauls.forEach(haul -> balance.plus(haul.variable));
            pool.shares.forEach(share -> balance.minus(share.variable));
            model.equal("pool", balance, 0);
        });
    }

    private List<Window> windowsOf(Wood cut) {
        return hauling.periodsByCostFactor(cut.block, cut.period, cut.lot).values().stream()
                .map(periods -> new Window(cut.period, cut.lot, periods))
                .toList();
    }

    /** A pool adds a row, which costs a solver about as much as a few variables. */
    private static boolean isWorthAPool(long piles, int periods) {
        return piles * periods > piles + periods + LEAST_VARIABLES_SPARED;
    }

    /** Waiting costs the same at every roadside, so any block of the window will do for that. */
    private List<Pool> addPools(Window window, int block) {
        return IntStream.of(hauling.takers(window.lot))
                .mapToObj(mill -> new Pool(
                        window.cutPeriod,
                        new ArrayList<>(),
                        window.periods.stream()
                                .map(period -> new Haul(
                                        mill,
                                        period,
                                        window.lot,
                                        model.continuous(
                                                "haul",
                                                LinearModel.INFINITY,
                                                -hauling.waitCostPerM3(block, window.cutPeriod, period))))
                                .toList()))
                .toList();
    }

    /** All of a pile is hauled or remains, in m³. */
    private void balancePile(int block, int firstPeriod, int lot, Sum cutM3, double openingM3, List<Window> pooled) {
        List<Haul> hauls = new ArrayList<>();
        hauling.forEachHaul(block, firstPeriod, lot, (mill, period, costPerM3) -> {
            if (pooled.stream().noneMatch(window -> window.periods.contains(period))) {
                hauls.add(new Haul(mill, period, lot, model.continuous("haul", LinearModel.INFINITY, -costPerM3)));
            }
        });
        int remainder = model.continuous(
                "remainder", LinearModel.INFINITY, -hauling.remainderCostPerM3(block, firstPeriod, lot));
        Sum balance = Sum.of(remainder).plus(-1, cutM3);
        hauls.forEach(haul -> balance.plus(haul.variable()));
        for (Window window : pooled) {
            for (Pool pool : pools.computeIfAbsent(window, added -> addPools(added, block))) {
                Haul first = pool.hauls.get(0);
                int variable = model.continuous(
                        "send",
                        LinearModel.INFINITY,
                        -hauling.costPerM3(block, first.mill, lot) * conditions.haulCostFactor(first.period));
                pool.shares.add(new Share(block, variable));
                balance.plus(variable);
            }
        }
        piles.add(new Pile(block, firstPeriod, lot, hauls, remainder, model.equal("roadside", balance, openingM3)));
    }

    /** All hauls of a period fit {@code haul_capacity_m3}. */
    void limitHaulCapacity(Timetable timetable) {
        Sum[] hauled = Stream.generate(Sum::new).limit(forest.periods().size()).toArray(Sum[]::new);
        hauls().forEach(haul -> hauled[haul.period()].plus(haul.variable()));
        capacityRows = IntStream.range(0, hauled.length)
                .map(period -> timetable.atMost(
                        RuleKey.of(Rule.HAUL_CAPACITY, RuleKey.NONE, period),
                        hauled[period],
                        in -> in.haulCapacityM3(period)))
                .toArray();
    }

    int capacityRow(int period) {
        return capacityRows[period];
    }

    List<Pile> piles() {
        return Collections.unmodifiableList(piles);
    }

    Stream<Haul> hauls() {
        return Stream.concat(
                piles.stream().flatMap(pile -> pile.hauls().stream()),
                pools.values().stream().flatMap(List::stream).flatMap(pool -> pool.hauls.stream()));
    }

    /** Gives the hauls, and adds the stocks and write-offs that follow from them. Piles of one lot are joined. */
    List<Plan.Haul> read(Solution solution, List<Plan.Pile> stocks, List<Plan.Pile> writeOffs) {
        Map<Place, Double> hauled = new TreeMap<>(Place.ORDER);
        Map<Place, Double> kept = new TreeMap<>(Place.ORDER);
        Map<Place, Double> writtenOff = new TreeMap<>(Place.ORDER);
        Carrier carrier = (block, cutPeriod, haul, m3) -> {
            if (m3 > Tolerance.NOISE) {
                hauled.merge(new Place(haul.period(), block, haul.lot(), haul.mill()), m3, Double::sum);
                keep(kept, new Place(cutPeriod, block, haul.lot(), -1), haul.period(), m3);
            }
        };
        pools.values().stream().flatMap(List::stream).forEach(pool -> shareOut(pool, solution, carrier));
        for (Pile pile : piles) {
            pile.hauls()
                    .forEach(haul -> carrier.carry(pile.block(), pile.period(), haul, solution.value(haul.variable())));
            Place place = new Place(pile.period(), pile.block(), pile.lot(), -1);
            double m3 = solution.value(pile.remainder());
            if (m3 > Tolerance.NOISE && hauling.remainderStays(pile.block(), pile.period(), pile.lot())) {
                keep(kept, place, forest.periods().size(), m3);
            } else if (m3 > Tolerance.NOISE) {
                writtenOff.merge(place, m3, Double::sum);
            }
        }
        kept.forEach((at, m3) -> stocks.add(new Plan.Pile(Site.roadside(at.block()), at.period(), at.lot(), m3)));
        writtenOff.forEach(
                (at, m3) -> writeOffs.add(new Plan.Pile(Site.roadside(at.block()), at.period(), at.lot(), m3)));
        List<Plan.Haul> hauls = new ArrayList<>();
        hauled.forEach((at, m3) -> hauls.add(new Plan.Haul(at.block(), at.mill(), at.period(), at.lot(), m3)));
        return hauls;
    }

    /** The piles of a pool are emptied one after another. */
    private static void shareOut(Pool pool, Solution solution, Carrier carrier) {
        double[] roomM3 = pool.hauls.stream()
                .mapToDouble(haul -> solution.value(haul.variable))
                .toArray();
        for (Share share : pool.shares) {
            double leftM3 = solution.value(share.variable);
            for (int place = 0; place < roomM3.length; place++) {
                double m3 = Math.max(0, Math.min(leftM3, roomM3[place]));
                carrier.carry(share.block, pool.cutPeriod, pool.hauls.get(place), m3);
                leftM3 -= m3;
                roomM3[place] -= m3;
            }
        }
    }

    private static void keep(Map<Place, Double> kept, Place pile, int untilPeriod, double m3) {
        for (int period = pile.period(); period < untilPeriod; period++) {
            kept.merge(new Place(period, pile.block(), pile.lot(), -1), m3, Double::sum);
        }
    }
}
