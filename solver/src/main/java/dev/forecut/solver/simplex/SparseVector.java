package dev.forecut.solver.simplex;

/** A vector by row that knows where it may be nonzero, so that work on it takes time for those places alone. */
final class SparseVector {
    double[] values = {};

    /** After {@link #list}, its nonzero places in ascending order. */
    int[] places = {};

    int count;

    /** A bit for each place that has been written to since it was last listed. */
    private long[] touched = {};

    /** It must be zero. */
    void ensureCapacity(int size) {
        if (values.length < size) {
            values = new double[size];
            places = new int[size];
            touched = new long[size / Long.SIZE + 1];
        }
    }

    /** Gives whether the place was untouched. */
    boolean touch(int place) {
        long before = touched[place >>> 6];
        touched[place >>> 6] = before | 1L << place;
        return (before & 1L << place) == 0;
    }

    /** Lists the places that were touched, and drops what is only rounding. */
    void list() {
        count = 0;
        for (int word = 0; word < touched.length; word++) {
            for (long bits = touched[word]; bits != 0; bits &= bits - 1) {
                int place = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (Math.abs(values[place]) > EtaFile.ZERO) {
                    places[count++] = place;
                } else {
                    values[place] = 0;
                }
            }
            touched[word] = 0;
        }
    }

    /** Of one that has been listed. */
    void clear() {
        for (int index = 0; index < count; index++) {
            values[places[index]] = 0;
        }
        count = 0;
    }
}
