package dev.forecut.simulator;

import dev.forecut.core.model.MarketLine;
import dev.forecut.core.plan.Lots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The logs at one site, in m³ by lot. Few lots have wood at any one time, so only those are held, in order of their numbers. */
final class Stock {
    /** What is left of a lot by rounding alone goes with the last take. */
    private static final double CRUMB_M3 = 1e-9;

    private final Lots lots;
    private int[] held = new int[4];
    private double[] m3 = new double[4];
    private int size;

    Stock(Lots lots) {
        this.lots = lots;
    }

    Stock copy() {
        Stock copy = new Stock(lots);
        copy.held = held.clone();
        copy.m3 = m3.clone();
        copy.size = size;
        return copy;
    }

    /** The number of lots that have wood. Taking all of one moves the later ones down a place. */
    int size() {
        return size;
    }

    int lotAt(int place) {
        return held[place];
    }

    double m3At(int place) {
        return m3[place];
    }

    double m3(int lot) {
        int place = placeOf(lot);
        return place < size && held[place] == lot ? m3[place] : 0;
    }

    private int placeOf(int lot) {
        int place = 0;
        while (place < size && held[place] < lot) {
            place++;
        }
        return place;
    }

    void add(int lot, double addedM3) {
        if (addedM3 <= 0) {
            return;
        }
        int place = placeOf(lot);
        if (place == size || held[place] != lot) {
            if (size == held.length) {
                held = Arrays.copyOf(held, 2 * size);
                m3 = Arrays.copyOf(m3, 2 * size);
            }
            for (int later = size++; later > place; later--) {
                held[later] = held[later - 1];
                m3[later] = m3[later - 1];
            }
            held[place] = lot;
            m3[place] = 0;
        }
        m3[place] += addedM3;
    }

    /** Takes as much as is wanted and there, and says how much that was. */
    double take(int lot, double wantedM3) {
        int place = placeOf(lot);
        if (wantedM3 <= 0 || place == size || held[place] != lot) {
            return 0;
        }
        if (m3[place] - wantedM3 > CRUMB_M3) {
            m3[place] -= wantedM3;
            return wantedM3;
        }
        double takenM3 = m3[place];
        size--;
        for (; place < size; place++) {
            held[place] = held[place + 1];
            m3[place] = m3[place + 1];
        }
        return takenM3;
    }

    /** The product's oldest lot that is not lost and, if a line is given, that the line accepts; or -1. */
    int oldest(int product, int period, @Nullable MarketLine line) {
        for (int place = 0; place < size; place++) {
            int lot = held[place];
            if (lots.product(lot) == product
                    && !lots.isLost(lot, period)
                    && (line == null || line.accepts(lots.ageDays(lot, period)))) {
                return lot;
            }
        }
        return -1;
    }

    /** The product's wood that is not lost. */
    double usableM3(int product, int period) {
        double usableM3 = 0;
        for (int place = 0; place < size; place++) {
            usableM3 += lots.product(held[place]) == product && !lots.isLost(held[place], period) ? m3[place] : 0;
        }
        return usableM3;
    }

    double totalM3() {
        double totalM3 = 0;
        for (int place = 0; place < size; place++) {
            totalM3 += m3[place];
        }
        return totalM3;
    }
}
