package dev.forecut.tactical.model;

import dev.forecut.core.model.Site;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Flows;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import dev.forecut.solver.simplex.WarmProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The roadside piles in the program of {@link FlowPlanner}.
 *
 * <p>A variable for each pile, mill and period would make the program large and degenerate, since it is all the same which of two piles
 * waits a period on its way to one mill. So a pile only chooses its mills, and what it sends to each joins a pool, which chooses the
 * periods. Piles share a pool if they are cut in the same period, and may be hauled in the same periods at one haul cost factor. So no cost or choice is lost.
 */
final class Piles {
    /** Wood of one lot on its way to one mill, which can be hauled in any of some periods. */
    private record Route(int cutPeriod, int lot, int mill, List<Integer> periods) {}

    /** Its variables are numbered on from the first, one for each of the route's periods. */
    private record Pool(Route route, int row, int firstVariable) {
        /** -1 if it cannot be hauled then. */
        int haulIn(int period) {
            int place = route.periods.indexOf(period);
            return place < 0 ? -1 : firstVariable + place;
        }
    }

    /**
     * What a pile sends through a pool in all the year.
     *
     * @param extraCostPerM3 of the pool's mill, over the cheapest other one
     */
    private record Share(int pile, Pool pool, int variable, double extraCostPerM3) {}

    /** The hauls are those that go through no pool. */
    private record Pile(
            int block, int period, int lot, List<Roadside.Haul> hauls, List<Share> shares, int remainder, int row) {}

    private final Conditions expected;
    private final TacticalModel model;
    private final WarmProgram program;
    private final List<Pile> piles;
    private final Map<Route, Pool> pools;

    /** By pile: what was or will be put there, less what was written off; and what has been hauled. */
    private double[] pileM3;

    private double[] hauledM3;

    /** The piles that have nothing left. */
    private final BitSet emptied = new BitSet();

    /** By pile: whether it has hauls of its own for the present period, because that period's haul cost is not the expected one. */
    private final BitSet repriced = new BitSet();

    /** It begins with the opening stocks of a model of the flows alone. */
    Piles(Conditions expected, TacticalModel model, LinearModel linear, WarmProgram program) {
        this.expected = expected;
        this.model = model;
        this.program = program;
        piles = model.roadside().piles().stream()
                .map(pile -> new Pile(
                        pile.block(), pile.period(), pile.lot(), pile.hauls(), List.of(), pile.remainder(), pile.row()))
                .collect(Collectors.toCollection(ArrayList::new));
        pools = new HashMap<>();
        pileM3 = piles.stream()
                .mapToDouble(pile -> linear.constraints().get(pile.row).limit())
                .toArray();
        hauledM3 = new double[pileM3.length];
    }

    /** A copy of piles from which nothing has been hauled, in a copy of their program. */
    Piles(Piles other, WarmProgram program) {
        expected = other.expected;
        model = other.model;
        this.program = program;
        piles = new ArrayList<>(other.piles);
        pools = new HashMap<>(other.pools);
        pileM3 = other.pileM3.clone();
        hauledM3 = other.hauledM3.clone();
    }

    int count() {
        return piles.size();
    }

    /** The constraint that a pile's wood is in. */
    int row(int pile) {
        return piles.get(pile).row;
    }

    int period(int pile) {
        return piles.get(pile).period;
    }

    void setM3(int pile, double m3) {
        if (m3 != pileM3[pile]) {
            pileM3[pile] = m3;
            program.setLimits(row(pile), m3, m3);
        }
    }

    /** Adds an empty pile. As in {@link Roadside}, what is not hauled is a remainder. */
    void add(int block, int period, int lot) {
        Hauling hauling = model.hauling();
        List<Pool> joined = new ArrayList<>();
        List<Double> profits = new ArrayList<>(List.of(-hauling.remainderCostPerM3(block, period, lot)));
        List<Sum> columns = new ArrayList<>(List.of(new Sum()));
        hauling.periodsByCostFactor(block, period, lot).forEach((factor, periods) -> {
            for (int mill : hauling.takers(lot)) {
                Pool pool =
                        pools.computeIfAbsent(new Route(period, lot, mill, periods), route -> addPool(route, block));
                joined.add(pool);
                profits.add(-hauling.costPerM3(block, mill, lot) * factor);
                columns.add(new Sum().minus(pool.row));
            }
        });
        int remainder = program.nextVariable();
        int row = program.addSplit(0, profits, columns);
        List<Share> shares = IntStream.range(0, joined.size())
                .mapToObj(place -> new Share(
                        piles.size(),
                        joined.get(place),
                        remainder + 1 + place,
                        extraCostPerM3(block, lot, joined.get(place).route.mill)))
                .toList();
        piles.add(new Pile(block, period, lot, List.of(), shares, remainder, row));
        if (pileM3.length < piles.size()) {
            pileM3 = Arrays.copyOf(pileM3, 2 * piles.size());
            hauledM3 = Arrays.copyOf(hauledM3, pileM3.length);
        }
    }

    /** Waiting costs the same at every roadside, so any of its blocks will do for that. */
    private Pool addPool(Route route, int block) {
        int first = program.nextVariable();
        List<Double> profits = route.periods.stream()
                .map(then -> -model.hauling().waitCostPerM3(block, route.cutPeriod, then))
                .toList();
        return new Pool(
                route,
                program.addSplit(
                        0,
                        profits,
                        route.periods.stream()
                                .map(then -> arrival(route.mill, route.lot, then))
                                .toList()),
                first);
    }

    /** What a m³ that is hauled takes of the trucks, and brings to the yard. */
    private Sum arrival(int mill, int lot, int period) {
        int trucks = model.roadside().capacityRow(period);
        return new Sum()
                .minus(model.yards().balanceRow(period, mill, lot))
                .plus(trucks == LinearModel.NO_CONSTRAINT ? 0 : 1, trucks);
    }

    private double extraCostPerM3(int block, int lot, int mill) {
        Hauling hauling = model.hauling();
        return hauling.costPerM3(block, mill, lot)
                - IntStream.of(hauling.takers(lot))
                        .filter(other -> other != mill)
                        .mapToDouble(other -> hauling.costPerM3(block, other, lot))
                        .min()
                        .orElse(0);
    }

    /** Where a period's haul cost is not the expected one, its pools no longer hold. Each pile that there is by now then gets hauls of its own for it. */
    void priceHauls(int period, Conditions known) {
        if (known.haulCostFactor(period) == expected.haulCostFactor(period)) {
            return;
        }
        for (int index = 0; index < piles.size(); index++) {
            Pile pile = piles.get(index);
            if (pile.period <= period && !emptied.get(index) && !repriced.get(index)) {
                repriced.set(index);
                piles.set(index, repriced(pile, period, known.haulCostFactor(period)));
            }
        }
    }

    private Pile repriced(Pile pile, int period, double factor) {
        List<Roadside.Haul> hauls = new ArrayList<>(pile.hauls);
        for (Share share : pile.shares) {
            int mill = share.pool.route.mill;
            if (share.pool.haulIn(period) >= 0) {
                program.setBounds(share.pool.haulIn(period), 0, 0);
                hauls.add(new Roadside.Haul(
                        mill,
                        period,
                        pile.lot,
                        program.addVariable(0, arrival(mill, pile.lot, period).plus(pile.row))));
            }
        }
        for (Roadside.Haul haul : hauls) {
            if (haul.period() == period) {
                program.setObjective(
                        haul.variable(),
                        -model.hauling().costPerM3(pile.block, haul.mill(), pile.lot) * factor
                                - waitCostPerM3(pile, period));
            }
        }
        return new Pile(pile.block, pile.period, pile.lot, hauls, pile.shares, pile.remainder, pile.row);
    }

    /** Gives a period's hauls and write-offs from the last solve, which no later one can take back. */
    void commit(int period, Flows flows) {
        int[] standing = IntStream.range(0, piles.size())
                .filter(pile -> piles.get(pile).period <= period && !emptied.get(pile))
                .toArray();
        Map<Integer, List<Share>> byHaul = new TreeMap<>();
        for (int index : standing) {
            Pile pile = piles.get(index);
            for (Roadside.Haul haul : pile.hauls) {
                if (haul.period() == period) {
                    haul(index, haul.mill(), program.fix(haul.variable()), flows);
                }
            }
            for (Share share : pile.shares) {
                if (share.pool.haulIn(period) >= 0) {
                    byHaul.computeIfAbsent(share.pool.haulIn(period), haul -> new ArrayList<>())
                            .add(share);
                }
            }
        }
        byHaul.forEach((haul, shares) -> shareOut(program.fix(haul), shares, period, flows));
        for (int index : standing) {
            keepOrWriteOff(index, period, flows);
        }
        repriced.clear();
    }

    /** The piles that are best placed for the pool's mill go first, since those that wait may yet be sent to another. */
    private void shareOut(double poolM3, List<Share> shares, int period, Flows flows) {
        shares.sort(Comparator.comparingDouble(Share::extraCostPerM3));
        double leftM3 = poolM3;
        for (Share share : shares) {
            double sentM3 = program.lowerBound(share.variable);
            double m3 = Math.max(0, Math.min(leftM3, program.value(share.variable) - sentM3));
            leftM3 -= m3;
            haul(share.pile, share.pool.route.mill, m3, flows);
            List<Integer> periods = share.pool.route.periods;
            program.setBounds(
                    share.variable,
                    sentM3 + m3,
                    period == periods.get(periods.size() - 1) ? sentM3 + m3 : LinearModel.INFINITY);
        }
    }

    private void haul(int index, int mill, double m3, Flows flows) {
        if (m3 > 0) {
            hauledM3[index] += m3;
            flows.haul(piles.get(index).block, mill, piles.get(index).lot, m3);
        }
    }

    /** A remainder that is not worth keeping is written off now. What is kept can still be, once it has paid for its wait. */
    private void keepOrWriteOff(int index, int period, Flows flows) {
        Pile pile = piles.get(index);
        double remainderM3 = program.value(pile.remainder);
        if (remainderM3 > Tolerance.NOISE && !model.hauling().remainderStays(pile.block, period, pile.lot)) {
            flows.writeOff(Site.roadside(pile.block), pile.lot, remainderM3);
            setM3(index, pileM3[index] - remainderM3);
        }
        program.setObjective(
                pile.remainder,
                -model.hauling().remainderCostPerM3(pile.block, period + 1, pile.lot)
                        - waitCostPerM3(pile, period + 1));
        if (pileM3[index] - hauledM3[index] <= Tolerance.NOISE) {
            emptied.set(index);
            setM3(index, hauledM3[index]);
            program.setBounds(pile.remainder, 0, 0);
            pile.hauls.stream()
                    .filter(haul -> haul.period() > period)
                    .forEach(haul -> program.setBounds(haul.variable(), 0, 0));
            pile.shares.forEach(share -> program.setBounds(
                    share.variable, program.lowerBound(share.variable), program.lowerBound(share.variable)));
        }
    }

    private double waitCostPerM3(Pile pile, int untilPeriod) {
        return model.hauling().waitCostPerM3(pile.block, pile.period, untilPeriod);
    }
}
