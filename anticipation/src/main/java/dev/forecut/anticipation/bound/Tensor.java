package dev.forecut.anticipation.bound;

import java.util.Arrays;
import java.util.List;

/** A table of costs with one axis for each machine. The last axis varies fastest. */
final class Tensor {
    final int[] sizes;
    final double[] costs;

    Tensor(int[] sizes, double fill) {
        this.sizes = sizes;
        int length = 1;
        for (int size : sizes) {
            length *= size;
        }
        costs = new double[length];
        Arrays.fill(costs, fill);
    }

    /** The min-plus product along every axis, with one matrix of (new index, old index) for each. */
    Tensor through(List<double[][]> matrices) {
        Tensor result = this;
        for (int axis = 0; axis < sizes.length; axis++) {
            result = result.through(axis, matrices.get(axis));
        }
        return result;
    }

    private Tensor through(int axis, double[][] matrix) {
        int[] newSizes = sizes.clone();
        newSizes[axis] = matrix.length;
        Tensor result = new Tensor(newSizes, Double.POSITIVE_INFINITY);
        int outer = 1;
        int inner = 1;
        for (int other = 0; other < sizes.length; other++) {
            outer *= other < axis ? sizes[other] : 1;
            inner *= other > axis ? sizes[other] : 1;
        }
        for (int slab = 0; slab < outer; slab++) {
            for (int to = 0; to < matrix.length; to++) {
                for (int from = 0; from < sizes[axis]; from++) {
                    lower(
                            result.costs,
                            (slab * matrix.length + to) * inner,
                            costs,
                            (slab * sizes[axis] + from) * inner,
                            inner,
                            matrix[to][from]);
                }
            }
        }
        return result;
    }

    /** Lowers a run of target entries to the source entries plus a cost, where that is less. */
    static void lower(double[] target, int targetAt, double[] source, int sourceAt, int length, double cost) {
        for (int index = 0; index < length; index++) {
            double offered = source[sourceAt + index] + cost;
            if (offered < target[targetAt + index]) {
                target[targetAt + index] = offered;
            }
        }
    }
}
