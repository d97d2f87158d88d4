package dev.forecut.anticipation.problem;

import java.util.Arrays;

/** Edits of an array of stops. Each leaves its arguments as they are. */
public final class Stops {
    private Stops() {}

    public static int indexOf(int[] stops, int block) {
        return indexOf(stops, stops.length, block);
    }

    /** Among the first so many. */
    public static int indexOf(int[] stops, int count, int block) {
        for (int index = 0; index < count; index++) {
            if (stops[index] == block) {
                return index;
            }
        }
        return -1;
    }

    public static int[] insert(int[] stops, int index, int block) {
        int[] longer = Arrays.copyOf(stops, stops.length + 1);
        System.arraycopy(stops, index, longer, index + 1, stops.length - index);
        longer[index] = block;
        return longer;
    }

    public static int[] remove(int[] stops, int index) {
        return splice(stops, index, index + 1, Routes.NO_STOPS, 0, 0);
    }

    /** Replaces the stops from {@code from} up to {@code to} with a stretch of other stops. */
    public static int[] splice(int[] stops, int from, int to, int[] other, int otherFrom, int otherTo) {
        int[] spliced = new int[stops.length - (to - from) + (otherTo - otherFrom)];
        System.arraycopy(stops, 0, spliced, 0, from);
        System.arraycopy(other, otherFrom, spliced, from, otherTo - otherFrom);
        System.arraycopy(stops, to, spliced, from + otherTo - otherFrom, stops.length - to);
        return spliced;
    }

    public static int[] reverse(int[] stops, int from, int to) {
        int[] reversed = stops.clone();
        for (int index = from; index < to; index++) {
            reversed[index] = stops[from + to - 1 - index];
        }
        return reversed;
    }

    /** Joins successive stops on one block. */
    public static int[] withoutRepeats(int[] stops) {
        for (int index = 1; index < stops.length; index++) {
            if (stops[index] == stops[index - 1]) {
                return withoutRepeats(remove(stops, index));
            }
        }
        return stops;
    }
}
