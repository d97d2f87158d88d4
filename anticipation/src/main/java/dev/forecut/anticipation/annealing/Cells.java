package dev.forecut.anticipation.annealing;

import java.util.Arrays;

/** Numbers whose changes can be undone together, in time linear in the changes. */
final class Cells {
    private double[] values = new double[0];
    private int[] changed = new int[256];
    private double[] before = new double[256];
    private int changes;

    /** Adds so many cells of 0, and gives the number of the first. */
    int reserve(int count) {
        values = Arrays.copyOf(values, values.length + count);
        return values.length - count;
    }

    double get(int cell) {
        return values[cell];
    }

    void add(int cell, double amount) {
        if (amount != 0) {
            set(cell, values[cell] + amount);
        }
    }

    void set(int cell, double value) {
        if (changes == changed.length) {
            changed = Arrays.copyOf(changed, 2 * changes);
            before = Arrays.copyOf(before, 2 * changes);
        }
        changed[changes] = cell;
        before[changes++] = values[cell];
        values[cell] = value;
    }

    void keep() {
        changes = 0;
    }

    void undo() {
        while (changes > 0) {
            values[changed[--changes]] = before[changes];
        }
    }
}
