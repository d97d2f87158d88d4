package dev.forecut.anticipation.beam;

import dev.forecut.core.schedule.Move;
import org.jspecify.annotations.Nullable;

/** One machine's trip through one period, as a chain of stops. */
final class Trip {
    final @Nullable Trip before;
    final int block;
    /** The block's number among those that the period can end on. */
    final int end;
    /** The jobs that it stops on, with one bit for each. */
    final int set;

    final int length;
    final double cost;
    final double hours;
    final double lowbedHours;
    /** The next trip with the same set and end. */
    @Nullable
    Trip rival;

    boolean isBeaten;

    /** Makes the trip of a machine that stays where it is. */
    Trip(int block, int end) {
        before = null;
        this.block = block;
        this.end = end;
        set = 0;
        length = 0;
        cost = 0;
        hours = 0;
        lowbedHours = 0;
    }

    Trip(Trip before, int block, int end, int set, Move move, double moveFactor) {
        this.before = before;
        this.block = block;
        this.end = end;
        this.set = set;
        length = before.length + 1;
        cost = before.cost + moveFactor * move.cost();
        hours = before.hours + moveFactor * move.hours();
        lowbedHours = before.lowbedHours + moveFactor * move.lowbedHours();
    }

    /** Compares hours only, since the cost is proportional to the lowbed hours. */
    boolean isNoWorseThan(double otherHours, double otherLowbedHours) {
        return hours <= otherHours + 1e-12 && lowbedHours <= otherLowbedHours + 1e-12;
    }

    int[] stops() {
        int[] stops = new int[length];
        for (Trip trip = this; trip != null && trip.length > 0; trip = trip.before) {
            stops[trip.length - 1] = trip.block;
        }
        return stops;
    }
}
