package dev.forecut.scoring;

import java.util.Arrays;

/** An undo log for array writes. All writes since the last {@link #keep} can be undone. */
final class Journal {
    private Object[][] arrays = new Object[64][];
    private Object[] before = new Object[64];
    private int[] places = new int[64];
    private int writes;

    <T> void set(T[] array, int place, T value) {
        if (writes == places.length) {
            arrays = Arrays.copyOf(arrays, 2 * writes);
            before = Arrays.copyOf(before, 2 * writes);
            places = Arrays.copyOf(places, 2 * writes);
        }
        arrays[writes] = array;
        before[writes] = array[place];
        places[writes++] = place;
        array[place] = value;
    }

    boolean isEmpty() {
        return writes == 0;
    }

    void keep() {
        writes = 0;
    }

    void undo() {
        while (writes > 0) {
            writes--;
            arrays[writes][places[writes]] = before[writes];
        }
    }
}
