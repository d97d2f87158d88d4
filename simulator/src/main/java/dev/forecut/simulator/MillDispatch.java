package dev.forecut.simulator;

import dev.forecut.core.model.Site;
import dev.forecut.core.plan.Lots;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Decides what one mill does with its logs in one period, always taking the most valuable next step. It changes nothing in the replay. */
final class MillDispatch {
    /** Logs that the plan processes or sells. A lot of -1 is any. */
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

    private final Replay replay;
    private final Lots lots;
    private final int mill;
    private final int period;
    private final Orders.AtMill plan;
    private final OrderBook book;
    private final Stock yard;
    private final Stock processed;
    private final Stock soldAsLogs;
    private double capacityM3;

    MillDispatch(Replay replay, int mill, int period) {
        this.replay = replay;
        this.mill = mill;
        this.period = period;
        lots = replay.lots;
        plan = replay.orders.at(mill, period);
        book = new OrderBook(replay, mill, period);
        yard = replay.yard(mill).copy();
        processed = new Stock(lots);
        soldAsLogs = new Stock(lots);
        capacityM3 = replay.conditions.millCapacityM3(mill, period);
    }

    Stock processed() {
        return processed;
    }

    Stock soldAsLogs() {
        return soldAsLogs;
    }

    List<OrderBook.Line> lines() {
        return book.lines;
    }

    /** Carries out the plan's orders, the most valuable first, so that a lack of wood or capacity falls on the least. */
    void followPlan() {
        List<Order> orders = orders();
        while (true) {
            Order next = null;
            Use best = null;
            for (Order order : orders) {
                Use use = order.m3 > 0 ? step(order) : null;
                if (use != null && (best == null || use.valuePerM3() > best.valuePerM3())) {
                    best = use;
                    next = order;
                }
            }
            if (best == null || next == null) {
                break;
            }
            next.m3 -= commit(best, best.m3(), OrderBook.Reach.PLANNED);
        }
        book.resell(processed);
    }

    private List<Order> orders() {
        List<Order> orders = new ArrayList<>();
        plan.processing.forEach(pile -> orders.add(new Order(lots.product(pile.lot()), pile.lot(), null, pile.m3())));
        plan.logSales.forEach(sale ->
                orders.add(new Order(lots.product(sale.lot()), sale.lot(), book.line(sale.line()), sale.quantity())));
        for (OrderBook.Line line : book.lines) {
            double addedDemand = line.planned - replay.orders.sold[line.index];
            if (addedDemand > Rule.DUST) {
                orders.add(new Order(line.terms.good(), -1, line, addedDemand));
            }
        }
        return orders;
    }

    /** An order takes its own lot, and after that the oldest other one. */
    private @Nullable Use step(Order order) {
        OrderBook.Line line = order.line;
        IntPredicate acceptable = lot -> line == null || book.accepts(line, lot);
        boolean hasOwnLot = order.lot >= 0
                && yard.m3(order.lot) > 0
                && !lots.isLost(order.lot, period)
                && acceptable.test(order.lot);
        int lot = hasOwnLot ? order.lot : order.m3 > Rule.DUST ? yard.oldest(order.product, period, acceptable) : -1;
        double m3 = lot < 0
                ? 0
                : Math.min(Math.min(order.m3, yard.m3(lot)), line == null ? capacityM3 : line.quantity - line.logs);
        if (m3 <= 0) {
            return null;
        }
        return line == null ? book.processing(lot, OrderBook.Reach.PLANNED, m3) : new Use(lot, line, line.value, m3);
    }

    /** Draws on the stock for threatened contracts, while that earns more than keeping it. */
    void coverContracts() {
        boolean covered = false;
        for (Use use = bestOf(this::bestCover, false); use != null; use = bestOf(this::bestCover, false)) {
            commit(use, use.m3(), OrderBook.Reach.PLANNED);
            covered = true;
        }
        if (covered) {
            book.resell(processed);
        }
    }

    /** The best use of a lot that serves a threatened contract, if there is one. */
    @Nullable
    Use bestCover(int lot) {
        Use best = null;
        if (!lots.isLost(lot, period)) {
            if (capacityM3 > Rule.DUST && book.relievesContract(lot)) {
                best = book.processing(lot, OrderBook.Reach.PLANNED, capacityM3);
            }
            for (OrderBook.Line line : book.lines) {
                if (line.terms.good() == lots.product(lot) && line.isThreatened() && book.accepts(line, lot)) {
                    best = better(best, sale(lot, line, OrderBook.Reach.PLANNED));
                }
            }
        }
        return best;
    }

    void useBought(Use use, double m3) {
        yard.add(use.lot(), m3);
        commit(use, m3, OrderBook.Reach.PLANNED);
    }

    /** Uses what lies in the yard beyond the plan, or would not fit it, while that earns more than keeping it. */
    void placeSurplus() {
        Stock plannedLeft = new Stock(lots);
        plan.left.forEach(pile -> plannedLeft.add(pile.lot(), pile.m3()));
        boolean placed = false;
        while (true) {
            double overflowM3 = yard.totalM3() - plan.writeOffM3 - replay.conditions.yardM3(mill, period);
            boolean overflows = overflowM3 > Rule.DUST;
            Use use = bestOf(lot -> bestUse(lot, overflows ? overflowM3 : surplusM3(lot, plannedLeft)), overflows);
            if (use == null) {
                break;
            }
            commit(use, use.m3(), OrderBook.Reach.FULL);
            placed = true;
        }
        if (placed) {
            book.resell(processed);
        }
    }

    /** A lot beyond the plan is no surplus as far as it stands in for a missing one. */
    private double surplusM3(int lot, Stock plannedLeft) {
        int product = lots.product(lot);
        return Math.min(
                yard.m3(lot) - plannedLeft.m3(lot),
                yard.usableM3(product, period) - plannedLeft.usableM3(product, period));
    }

    private @Nullable Use bestUse(int lot, double mostM3) {
        if (mostM3 <= Rule.DUST || lots.isLost(lot, period)) {
            return null;
        }
        OrderBook.Line line = book.best(lots.product(lot), lot, OrderBook.Reach.FULL);
        boolean canProcess = capacityM3 > Rule.DUST && replay.forest.mill(mill).processes(lots.product(lot));
        Use best = better(
                canProcess ? book.processing(lot, OrderBook.Reach.FULL, capacityM3) : null,
                line == null ? null : sale(lot, line, OrderBook.Reach.FULL));
        return best == null ? null : new Use(lot, best.line(), best.valuePerM3(), Math.min(mostM3, best.m3()));
    }

    /** Of each lot's best use, the one that gains most over keeping the wood, if any gains. */
    private @Nullable Use bestOf(IntFunction<@Nullable Use> bestUseOfLot, boolean yardOverflows) {
        Use best = null;
        double bestGain = 0;
        for (int lot = yard.next(0); lot >= 0; lot = yard.next(lot + 1)) {
            Use use = bestUseOfLot.apply(lot);
            if (use != null && use.valuePerM3() - keepingValuePerM3(lot, yardOverflows) > bestGain) {
                bestGain = use.valuePerM3() - keepingValuePerM3(lot, yardOverflows);
                best = use;
            }
        }
        return best;
    }

    /** With no sight of later periods, wood in the yard is taken to be worth its closing value. */
    private double keepingValuePerM3(int lot, boolean yardOverflows) {
        if (yardOverflows || !lots.outlasts(lot, period)) {
            return -replay.forest.settings().costs().writeOffPerM3();
        }
        return lots.closingValuePerM3(mill, lot, period) - replay.forest.holdingCostPerM3(Site.yard(mill), period);
    }

    private double commit(Use use, double wantedM3, OrderBook.Reach reach) {
        double m3 = yard.take(use.lot(), wantedM3);
        OrderBook.Line line = use.line();
        if (line == null) {
            capacityM3 -= m3;
            processed.add(use.lot(), m3);
            book.addOutputs(use.lot(), m3, reach);
        } else {
            line.logs = Math.min(line.quantity, line.logs + m3);
            soldAsLogs.add(use.lot(), m3);
        }
        return m3;
    }

    private static Use sale(int lot, OrderBook.Line line, OrderBook.Reach reach) {
        return new Use(lot, line, line.value, line.room(reach));
    }

    private static @Nullable Use better(@Nullable Use one, @Nullable Use other) {
        return one == null || (other != null && other.valuePerM3() > one.valuePerM3()) ? other : one;
    }
}
