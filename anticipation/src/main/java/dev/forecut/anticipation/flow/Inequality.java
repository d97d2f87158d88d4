package dev.forecut.anticipation.flow;

import java.util.BitSet;

/**
 * An inequality on the flows into and out of a set of one period's destinations, which every schedule keeps. It is a sum of flows, each
 * times the weight of its kind, and is at least {@code least}.
 *
 * @param places among the period's destinations
 * @param begins the weight of a tour that begins in the set
 * @param comesIn of a move into the set from another stop of the tour
 * @param goesOut of a move out of it
 * @param staysIn of a move within it
 */
record Inequality(
        int period, BitSet places, double begins, double comesIn, double goesOut, double staysIn, double least) {
    /** At least so many machines come to the set. */
    static Inequality visits(int period, BitSet places, int machines) {
        return new Inequality(period, places, 1, 1, 0, 0, machines);
    }

    /** Each time that a machine comes to the set, it makes at most so many stops there. */
    static Inequality rounds(int period, BitSet places, int rounds) {
        return new Inequality(period, places, rounds - 1, rounds - 1, 0, -1, 0);
    }

    /** At most so many tours stay within the set. */
    static Inequality stayers(int period, BitSet places, int machines) {
        return new Inequality(period, places, -1, 0, 1, 0, -machines);
    }

    /** Gives the weight of a move between two places. A {@code from} of -1 is the start of a tour. */
    double weight(int from, int to) {
        if (from < 0) {
            return places.get(to) ? begins : 0;
        }
        return places.get(to) ? (places.get(from) ? staysIn : comesIn) : places.get(from) ? goesOut : 0;
    }

    /** Adds the weight of the move to each place, times a price. */
    void addWeights(int from, double price, double[] byPlace) {
        boolean isInside = from >= 0 && places.get(from);
        for (int to = isInside ? 0 : places.nextSetBit(0);
                to >= 0 && to < byPlace.length;
                to = isInside ? to + 1 : places.nextSetBit(to + 1)) {
            byPlace[to] += price * weight(from, to);
        }
    }
}
