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
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Wood between the stump and the truck. Roadside space has no limit, so stock needs no variables: a pile is split among
 * its hauls, each of which pays for its wait, and a remainder that is written off at once or left to the end, whichever
 * costs less.
 * Piles that are alike share their hauls, through {@link HaulPools}.
 */
final class Roadside {
    record Haul(int mill, int period, int lot, int variable) {}

    /** The wood of one product that is cut on a block in a period, or one opening stock. */
    record Pile(int block, int period, int lot, List<Haul> hauls, int remainder, int row) {}

    private record Wood(int block, int period, int lot, Sum cutM3, List<HaulPools.Window> windows) {}

    /** Takes some wood that was cut on a block in a period, and the haul that carries it. */
    interface Carrier {
        void carry(int block, int cutPeriod, Haul haul, double m3);
    }

    private record Place(int period, int block, int lot, int mill) {
        static final Comparator<Place> ORDER = Comparator.comparingInt(Place::period)
                .thenComparingInt(Place::block)
                .thenComparingInt(Place::lot)
                .thenComparingInt(Place::mill);
    }

    private final LinearModel model;

    private final ForestCase forest;
    private final Hauling hauling;
    private final List<Pile> piles = new ArrayList<>();
    private final HaulPools pools;
    private int[] capacityRows = {};

    Roadside(LinearModel model, Conditions conditions, Lots lots, Hauling hauling, Harvest harvest) {
        this.model = model;

        this.hauling = hauling;
        pools = new HaulPools(model, conditions, hauling);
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
                    int lot = lots.cutIn(volume.product(), opening.period());
                    cuts.add(new Wood(
                            opening.block(),
                            opening.period(),
                            lot,
                            new Sum().plus(block.shareOf(volume), cut),
                            pools.count(opening.block(), opening.period(), lot)));
                }
            }
        });

        cuts.forEach(cut -> balancePile(cut.block, cut.period, cut.lot, cut.cutM3, 0, pools.worthPooling(cut.windows)));
        pools.balance();
    }

    /** All of a pile is hauled or remains, in m³. */
    private void balancePile(
            int block, int firstPeriod, int lot, Sum cutM3, double openingM3, List<HaulPools.Window> pooled) {
        List<Haul> hauls = new ArrayList<>();
        hauling.forEachHaul(block, firstPeriod, lot, (mill, period, costPerM3) -> {
            if (pooled.stream().noneMatch(window -> window.periods().contains(period))) {
                hauls.add(new Haul(mill, period, lot, model.continuous("haul", LinearModel.INFINITY, -costPerM3)));
            }
        });
        int remainder = model.continuous(
                "remainder", LinearModel.INFINITY, -hauling.remainderCostPerM3(block, firstPeriod, lot));
        Sum balance = Sum.of(remainder).plus(-1, cutM3);
        hauls.forEach(haul -> balance.plus(haul.variable()));
        pooled.forEach(window -> pools.send(block, window, balance));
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
        return Stream.concat(piles.stream().flatMap(pile -> pile.hauls().stream()), pools.hauls());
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
        pools.shareOut(solution, carrier);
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

    private static void keep(Map<Place, Double> kept, Place pile, int untilPeriod, double m3) {
        for (int period = pile.period(); period < untilPeriod; period++) {
            kept.merge(new Place(period, pile.block(), pile.lot(), -1), m3, Double::sum);
        }
    }
}
