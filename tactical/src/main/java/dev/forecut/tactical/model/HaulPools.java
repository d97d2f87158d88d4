package dev.forecut.tactical.model;

import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.Roadside.Haul;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lets roadside piles that are alike share their variables for hauling.
 *
 * <p>It is all the same which of two piles waits on its way to one mill. So where several piles of one lot can be hauled in the same periods
 * at the same cost factor, each only chooses its mills, and one pool for each mill chooses the periods. That loses no cost or choice, and
 * leaves a large case a fraction of the variables.
 */
final class HaulPools {
    /** The wood of one lot, cut in one period, that can be hauled in any of some periods. */
    record Window(int cutPeriod, int lot, List<Integer> periods) {}

    /** What the piles of a window send to one mill, and when that is hauled. */
    private record Pool(int cutPeriod, List<Share> shares, List<Haul> hauls) {}

    private record Share(int block, int variable) {}

    /** A pool adds a row, which costs a solver about as much as this many variables. */
    private static final int LEAST_VARIABLES_SPARED = 8;

    private final LinearModel model;
    private final Conditions conditions;
    private final Hauling hauling;
    private final Map<Window, Integer> pileCounts = new HashMap<>();
    private final Map<Window, List<Pool>> pools = new LinkedHashMap<>();

    HaulPools(LinearModel model, Conditions conditions, Hauling hauling) {
        this.model = model;
        this.conditions = conditions;
        this.hauling = hauling;
    }

    /** Counts a pile, and gives its windows. All piles must be counted before {@link #worthPooling} is asked. */
    List<Window> count(int block, int cutPeriod, int lot) {
        List<Window> windows = hauling.periodsByCostFactor(block, cutPeriod, lot).values().stream()
                .map(periods -> new Window(cutPeriod, lot, periods))
                .toList();
        windows.forEach(window -> pileCounts.merge(window, 1, Integer::sum));
        return windows;
    }

    /** Those of a pile's windows that it shares with enough others. */
    List<Window> worthPooling(List<Window> windows) {
        return windows.stream().filter(this::isWorthAPool).toList();
    }

    private boolean isWorthAPool(Window window) {
        long piles = pileCounts.getOrDefault(window, 0);
        return piles * window.periods.size() > piles + window.periods.size() + LEAST_VARIABLES_SPARED;
    }

    /** Adds to a pile's balance a variable for what it sends to each mill's pool. */
    void send(int block, Window window, Sum balance) {
        for (Pool pool : pools.computeIfAbsent(window, added -> addPools(added, block))) {
            Haul first = pool.hauls.get(0);
            int variable = model.continuous(
                    "send",
                    LinearModel.INFINITY,
                    -hauling.costPerM3(block, first.mill(), window.lot) * conditions.haulCostFactor(first.period()));
            pool.shares.add(new Share(block, variable));
            balance.plus(variable);
        }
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

    /** All that is sent to a pool is hauled. This comes after the last pile has sent its share. */
    void balance() {
        all().forEach(pool -> {
            Sum balance = new Sum();
            pool.hauls.forEach(haul -> balance.plus(haul.variable()));
            pool.shares.forEach(share -> balance.minus(share.variable));
            model.equal("pool", balance, 0);
        });
    }

    Stream<Haul> hauls() {
        return all().flatMap(pool -> pool.hauls.stream());
    }

    /** Says whose wood each haul carries. The piles of a pool are emptied one after another. */
    void shareOut(Solution solution, Roadside.Carrier carrier) {
        all().forEach(pool -> {
            double[] roomM3 = pool.hauls.stream()
                    .mapToDouble(haul -> solution.value(haul.variable()))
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
        });
    }

    private Stream<Pool> all() {
        return pools.values().stream().flatMap(List::stream);
    }
}
