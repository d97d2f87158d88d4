package dev.forecut.simulator;

import dev.forecut.core.plan.Lots;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The logs at one site, in m³ by lot. */
final class Stock {
    private final Lots lots;
    private final double[] m3;
    /** The lots that have wood. Most have none at any one time. */
    private final BitSet present;

    Stock(Lots lots) {
        this(lots, new double[lots.count()], new BitSet(lots.count()));
    }

    private Stock(Lots lots, double[] m3, BitSet present) {
        this.lots = lots;
        this.m3 = m3;
        this.present = present;
    }

    Stock copy() {
        return new Stock(lots, m3.clone(), (BitSet) present.clone());
    }

    double m3(int lot) {
        return m3[lot];
    }

    /** The first lot from this number on that has wood, or -1. */
    int next(int fromLot) {
        return present.nextSetBit(fromLot);
    }

    void add(int lot, double addedM3) {
        if (addedM3 > 0) {
            m3[lot] += addedM3;
            present.set(lot);
        }
    }

    /** Takes as much as is wanted and there, and says how much that was. */
    double take(int lot, double wantedM3) {
        double takenM3 = Math.max(0, Math.min(wantedM3, m3[lot]));
        m3[lot] -= takenM3;
        if (m3[lot] == 0) {
            present.clear(lot);
        }
        return takenM3;
    }

    /** The product's oldest lot that is there, is not lost and passes the test; or -1. */
    int oldest(int product, int period, IntPredicate acceptable) {
        for (int lot = next(lots.oldestOf(product)); lot >= 0 && lot < lots.endOf(product); lot = next(lot + 1)) {
            if (!lots.isLost(lot, period) && acceptable.test(lot)) {
                return lot;
            }
        }
        return -1;
    }

    /** The product's wood that is not lost. */
    double usableM3(int product, int period) {
        double usableM3 = 0;
        for (int lot = next(lots.oldestOf(product)); lot >= 0 && lot < lots.endOf(product); lot = next(lot + 1)) {
            usableM3 += lots.isLost(lot, period) ? 0 : m3[lot];
        }
        return usableM3;
    }

    double totalM3() {
        double totalM3 = 0;
        for (int lot = next(0); lot >= 0; lot = next(lot + 1)) {
            totalM3 += m3[lot];
        }
        return totalM3;
    }
}
