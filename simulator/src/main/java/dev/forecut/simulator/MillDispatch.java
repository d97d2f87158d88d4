package dev.forecut.simulator;

import dev.forecut.core.model.Site;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides what one mill does with its logs in one period, always taking the most valuable next step. It changes nothing in the replay. */
final class MillDispatch {
    /** Logs that the plan processes, or sells to a line. A lot of -1 is any. */
    private static final class Order {
        final int product;
        final int lot;
        final OrderBook.@Nullable Line line;
        double m3;

        Order(int product, int lot, OrderBook.@Nullable Line line, double m3) {
            this.product = product;
            this.lot = lot;
            this.line = line;
            this.m3 = m3;
        }
    }

    final OrderBook book;
    final Stock processed;
    final Stock soldAsLogs;
    final List<Plan.Sale> logSales = new ArrayList<>();
    private final Replay replay;
    private final Lots lots;
    private final int mill;
    private final int period;
    private final Orders.AtMill plan;
    private final Stock yard;
    private double capacityM3;

    /** What must stay in the yard for its least stock, with what is then written off. */
    private final double keptM3;

    /** Follows the plan, and then draws on the stock for threatened contracts while that earns more than keeping it. */
    MillDispatch(Replay replay, int mill, int period) {
        this.replay = replay;
        this.mill = mill;
        this.period = period;
        lots = replay.lots;
        plan = replay.orders.at(mill, period);
        book = new OrderBook(replay, mill, period);
        yard = replay.yards[mill].copy();
        processed = new Stock(lots);
        soldAsLogs = new Stock(lots);
        capacityM3 = replay.conditions.millCapacityM3(mill, period);
        double leastM3 = Math.min(replay.conditions.minStockM3(mill, period), plan.left.totalM3() - plan.writeOffM3);
        keptM3 = leastM3 > 0 ? leastM3 + Math.max(plan.writeOffM3, lostM3()) : Double.NEGATIVE_INFINITY;
        followPlan();
        if (book.hasThreatenedContract()) {
            coverContracts();
        }
    }

    private double lostM3() {
        return IntStream.range(0, yard.size())
                .filter(place -> lots.isLost(yard.lotAt(place), period))
                .mapToDouble(yard::m3At)
                .sum();
    }

    /** What may still be taken from the yard. */
    private double spareM3() {
        double m3 = Double.isFinite(keptM3) ? yard.totalM3() - keptM3 : Double.POSITIVE_INFINITY;
        return m3 > Tolerance.ZERO_M3 ? m3 : 0;
    }

    /** Carries out the plan's orders, the most valuable first, so that a lack of wood or capacity falls on the least. */
    private void followPlan() {
        Order[] orders = orders();
        int open = orders.length;
        while (open > 0) {
            Order next = null;
            Use best = null;
            for (int index = 0; index < open; ) {
                Use use = step(orders[index]);
                if (use == null) {
                    orders[index] = orders[--open];
                } else if (best == null || use.valuePerM3() > best.valuePerM3()) {
                    best = use;
                    next = orders[index++];
                } else {
                    index++;
                }
            }
            if (best != null && next != null) {
                // With one order left there is nothing to rank, so it need not stop where its value changes.
                next.m3 -= commit(
                        best,
                        open == 1 && best.line() == null ? Math.min(next.m3, capacityM3) : best.m3(),
                        OrderBook.Reach.PLANNED);
            }
        }
        book.resell(processed);
    }

    private Order[] orders() {
        Order[] orders = new Order[plan.processing.length + plan.logSales.length + book.lines.length];
        int count = 0;
        for (Plan.Pile pile : plan.processing) {
            orders[count++] = new Order(lots.product(pile.lot()), pile.lot(), null, pile.m3());
        }
        for (Plan.Sale sale : plan.logSales) {
            orders[count++] = new Order(lots.product(sale.lot()), sale.lot(), book.line(sale.line()), sale.quantity());
        }
        for (OrderBook.Line line : book.lines) {
            double addedDemand = line.planned - replay.orders.sold[line.index];
            if (addedDemand > Tolerance.ZERO_M3) {
                orders[count++] = new Order(line.good, -1, line, addedDemand);
            }
        }
        return Arrays.copyOf(orders, count);
    }

    /** An order takes its own lot, and after that the oldest other one. Null when it can take no more. */
    private @Nullable Use step(Order order) {
        OrderBook.Line line = order.line;
        double mostM3 = Math.min(order.m3, line == null ? capacityM3 : line.quantity - line.logs);
        if (mostM3 <= 0 || spareM3() == 0) {
            return null;
        }
        boolean hasOwnLot = order.lot >= 0
                && yard.m3(order.lot) > 0
                && !lots.isLost(order.lot, period)
                && (line == null || book.accepts(line, order.lot));
        int lot = hasOwnLot
                ? order.lot
                : order.m3 > Tolerance.ZERO_M3
                        ? yard.oldest(order.product, period, line == null ? null : line.terms)
                        : -1;
        if (lot < 0) {
            return null;
        }
        return line == null
                ? book.processing(lot, OrderBook.Reach.PLANNED, mostM3)
                : new Use(lot, line, line.value, mostM3);
    }

    private void coverContracts() {
        if (useWhileItPays(false)) {
            book.resell(processed);
        }
    }

    /** Uses what lies in the yard beyond the plan, or would not fit it, while that earns more than keeping it. */
    void placeSurplus() {
        if (useWhileItPays(true)) {
            book.resell(processed);
        }
    }

    /** Of each lot's best use, takes the one that gains most over keeping the wood, while any gains. True if any did. */
    private boolean useWhileItPays(boolean forSurplus) {
        for (boolean usedAny = false; ; usedAny = true) {
            double overflowM3 = forSurplus && yard.size() > 0
                    ? yard.totalM3() - plan.writeOffM3 - replay.conditions.yardM3(mill, period)
                    : 0;
            boolean overflows = overflowM3 > Tolerance.ZERO_M3;
            Use best = null;
            double bestGain = 0;
            for (int place = 0; place < yard.size(); place++) {
                int lot = yard.lotAt(place);
                Use use = forSurplus ? bestUse(lot, overflows ? overflowM3 : surplusM3(lot)) : bestCover(lot);
                double gain = use == null ? 0 : use.valuePerM3() - keepingValuePerM3(lot, overflows);
                if (gain > bestGain) {
                    bestGain = gain;
                    best = use;
                }
            }
            if (best == null || spareM3() == 0) {
                return usedAny;
            }
            commit(best, best.m3(), forSurplus ? OrderBook.Reach.FULL : OrderBook.Reach.PLANNED);
        }
    }

    /** The best use of a lot that serves a threatened contract, if there is one. */
    @Nullable
    Use bestCover(int lot) {
        Use best = null;
        if (!lots.isLost(lot, period)) {
            if (capacityM3 > Tolerance.ZERO_M3 && book.relievesContract(lot)) {
                best = book.processing(lot, OrderBook.Reach.PLANNED, capacityM3);
            }
            for (OrderBook.Line line : book.lines) {
                if (line.good == lots.product(lot) && line.isThreatened() && book.accepts(line, lot)) {
                    best = better(best, new Use(lot, line, line.value, line.room(OrderBook.Reach.PLANNED)));
                }
            }
        }
        return best;
    }

    void useBought(Use use, double m3) {
        yard.add(use.lot(), m3);
        commit(use, m3, OrderBook.Reach.PLANNED);
    }

    /** A lot beyond the plan is no surplus as far as it stands in for a missing one. */
    private double surplusM3(int lot) {
        double beyondPlanM3 = yard.m3(lot) - plan.left.m3(lot);
        int product = lots.product(lot);
        return beyondPlanM3 <= Tolerance.ZERO_M3
                ? 0
                : Math.min(beyondPlanM3, yard.usableM3(product, period) - plan.left.usableM3(product, period));
    }

    private @Nullable Use bestUse(int lot, double mostM3) {
        if (mostM3 <= Tolerance.ZERO_M3 || lots.isLost(lot, period)) {
            return null;
        }
        OrderBook.Line line = book.best(lots.product(lot), lot, OrderBook.Reach.FULL);
        return better(
                capacityM3 > Tolerance.ZERO_M3 && book.canProcess(lot)
                        ? book.processing(lot, OrderBook.Reach.FULL, Math.min(mostM3, capacityM3))
                        : null,
                line == null
                        ? null
                        : new Use(lot, line, line.value, Math.min(mostM3, line.room(OrderBook.Reach.FULL))));
    }

    /** With no sight of later periods, wood in the yard is taken to be worth its closing value. */
    private double keepingValuePerM3(int lot, boolean yardOverflows) {
        if (yardOverflows || !lots.outlasts(lot, period)) {
            return -replay.forest.settings().costs().writeOffPerM3();
        }
        return lots.closingValuePerM3(mill, lot, period) - replay.forest.holdingCostPerM3(Site.yard(mill), period);
    }

    private double commit(Use use, double wantedM3, OrderBook.Reach reach) {
        double m3 = yard.take(use.lot(), Math.min(wantedM3, spareM3()));
        OrderBook.Line line = use.line();
        if (line == null) {
            capacityM3 -= m3;
            processed.add(use.lot(), m3);
            book.addOutputs(use.lot(), m3, reach);
        } else {
            line.logs = Math.min(line.quantity, line.logs + m3);
            soldAsLogs.add(use.lot(), m3);
            logSales.add(new Plan.Sale(line.index, use.lot(), true, m3));
        }
        return m3;
    }

    private static @Nullable Use better(@Nullable Use one, @Nullable Use other) {
        return one == null || (other != null && other.valuePerM3() > one.valuePerM3()) ? other : one;
    }
}
