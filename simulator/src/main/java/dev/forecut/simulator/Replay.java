package dev.forecut.simulator;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** The state of one replay, which the rules change in turn. */
final class Replay {
    /** A target that is not yet cut in full. */
    static final class Arrear {
        final Target target;
        double m3;

        Arrear(Target target, double m3) {
            this.target = target;
            this.m3 = m3;
        }
    }

    final Conditions conditions;
    final ForestCase forest;
    final Orders orders;
    final Lots lots;
    final Ledger ledger;
    /** By block. */
    final double[] standingM3;
    /** By purchase offer. */
    final double[] boughtM3;
    /** Oldest first. */
    final List<Arrear> backlog = new ArrayList<>();

    private final double[][] moveHours;
    private final Stock[] roadsides;
    private final Stock[] yards;

    Replay(Conditions conditions, Orders orders, Schedule moves) {
        this.conditions = conditions;
        this.orders = orders;
        forest = conditions.forest();
        lots = orders.lots;
        ledger = new Ledger(forest.goods().size());
        standingM3 = new double[forest.blocks().size()];
        Arrays.setAll(standingM3, conditions::standingM3);
        boughtM3 = new double[forest.purchases().size()];
        moveHours = new double[forest.machines().size()][forest.periods().size()];
        moves.steps()
                .forEach(step ->
                        moveHours[step.machine()][step.period()] += step.move().hours());
        roadsides = new Stock[forest.blocks().size()];
        Arrays.setAll(roadsides, block -> new Stock(lots));
        yards = new Stock[forest.mills().size()];
        Arrays.setAll(yards, mill -> new Stock(lots));
        for (OpeningStock stock : forest.stocks()) {
            stockAt(stock.site()).add(lots.of(stock), stock.m3());
            ledger.openingM3[stock.product()] += stock.m3();
        }
    }

    Stock roadside(int block) {
        return roadsides[block];
    }

    Stock yard(int mill) {
        return yards[mill];
    }

    Stock stockAt(Site site) {
        return site.isYard() ? yard(site.index()) : roadside(site.index());
    }

    /** Visits each site that has any wood. */
    void forEachStock(BiConsumer<Site, Stock> action) {
        for (int block = 0; block < roadsides.length; block++) {
            if (roadsides[block].next(0) >= 0) {
                action.accept(Site.roadside(block), roadsides[block]);
            }
        }
        for (int mill = 0; mill < yards.length; mill++) {
            action.accept(Site.yard(mill), yards[mill]);
        }
    }

    /** The standard hours that a system has left for cutting once its machines have moved. */
    double workingHours(int system, int period) {
        return conditions.standardHours(system, period, machine -> moveHours[machine][period]);
    }

    /** Pays for what is kept at the end of a period. */
    void holdStock(int period) {
        forEachStock((site, stock) -> {
            double m3 = stock.totalM3();
            ledger.holding += m3 * forest.holdingCostPerM3(site, period);
            ledger.heldM3 += m3;
        });
    }

    /** Values the closing stock and sums up. To be called once, after the last period. */
    Outcome outcome() {
        int periods = forest.periods().size();
        forEachStock((site, stock) -> {
            for (int lot = stock.next(0); lot >= 0; lot = stock.next(lot + 1)) {
                ledger.closingM3[lots.product(lot)] += stock.m3(lot);
                ledger.closingValue +=
                        site.isYard() ? stock.m3(lot) * lots.closingValuePerM3(site.index(), lot, periods - 1) : 0;
            }
        });
        return ledger.outcome(periods);
    }
}
