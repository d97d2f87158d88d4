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
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    /** By target: what is asked for until its period, and then what was cut of it. */
    final double[] targetM3;

    /** By purchase offer. */
    final double[] boughtM3;
    /** Oldest first. */
    final List<Arrear> backlog = new ArrayList<>();

    final Stock[] roadsides;
    final Stock[] yards;
    /** The blocks whose roadsides may have wood. */
    final BitSet stocked = new BitSet();

    private final double[][] moveHours;
    private final @Nullable MillDispatch[] keptDispatches;

    Replay(Conditions conditions, Orders orders, Schedule moves) {
        this.conditions = conditions;
        this.orders = orders;
        forest = conditions.forest();
        lots = orders.lots;
        ledger = new Ledger(forest.goods().size());
        standingM3 = new double[forest.blocks().size()];
        Arrays.setAll(standingM3, conditions::standingM3);
        targetM3 = orders.targets.stream().mapToDouble(Target::m3).toArray();
        boughtM3 = new double[forest.purchases().size()];
        moveHours = new double[forest.machines().size()][forest.periods().size()];
        for (Schedule.Step step : moves.steps()) {
            moveHours[step.machine()][step.period()] += step.move().hours();
        }
        roadsides = new Stock[forest.blocks().size()];
        Arrays.setAll(roadsides, block -> new Stock(lots));
        yards = new Stock[forest.mills().size()];
        Arrays.setAll(yards, mill -> new Stock(lots));
        keptDispatches = new MillDispatch[yards.length];
        for (OpeningStock stock : conditions.start().stocks()) {
            if (!stock.site().isYard()) {
                stocked.set(stock.site().index());
            }
            stockAt(stock.site()).add(lots.of(stock, conditions.start().period()), stock.m3());
            ledger.openingM3[stock.product()] += stock.m3();
        }
    }

    Stock stockAt(Site site) {
        return site.isYard() ? yards[site.index()] : roadsides[site.index()];
    }

    /** The standard hours that a system has left for cutting once its machines have moved. */
    double workingHours(int system, int period) {
        return conditions.standardHours(system, period, machine -> moveHours[machine][period]);
    }

    /** Keeps a dispatch that was made as a trial and is still true to the yard, to save making it again. */
    void keepDispatch(int mill, MillDispatch dispatch) {
        keptDispatches[mill] = dispatch;
    }

    MillDispatch takeDispatch(int mill, int period) {
        MillDispatch kept = keptDispatches[mill];
        keptDispatches[mill] = null;
        return kept == null ? new MillDispatch(this, mill, period) : kept;
    }

    /** Pays for what is kept at the end of a period. */
    void holdStock(int period) {
        for (int block = stocked.nextSetBit(0); block >= 0; block = stocked.nextSetBit(block + 1)) {
            stocked.set(block, roadsides[block].size() > 0);
            hold(Site.roadside(block), period);
        }
        for (int mill = 0; mill < yards.length; mill++) {
            hold(Site.yard(mill), period);
        }
    }

    private void hold(Site site, int period) {
        double m3 = stockAt(site).totalM3();
        ledger.holding += m3 * forest.holdingCostPerM3(site, period);
        ledger.heldM3 += m3;
    }

    /** Values the closing stock and sums up. To be called once, after the last period. */
    Outcome outcome() {
        int periods = forest.periods().size();
        for (Stock roadside : roadsides) {
            for (int place = 0; place < roadside.size(); place++) {
                ledger.closingM3[lots.product(roadside.lotAt(place))] += roadside.m3At(place);
            }
        }
        for (int mill = 0; mill < yards.length; mill++) {
            Stock yard = yards[mill];
            for (int place = 0; place < yard.size(); place++) {
                ledger.closingM3[lots.product(yard.lotAt(place))] += yard.m3At(place);
                ledger.closingValue += yard.m3At(place) * lots.closingValuePerM3(mill, yard.lotAt(place), periods - 1);
            }
        }
        return ledger.outcome(periods - conditions.start().period());
    }
}
