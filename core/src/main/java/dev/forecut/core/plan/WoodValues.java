package dev.forecut.core.plan;

import dev.forecut.core.model.ForestCase;
import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * What a m³ cut on each block in each period is worth at the roadside, before the cost of cutting it.
 *
 * @param perM3 by period and block
 */
public record WoodValues(List<List<Double>> perM3) implements Serializable {
    public static WoodValues of(ForestCase forest, ToDoubleBiFunction<Integer, Integer> ofBlockAndPeriod) {
        return new WoodValues(IntStream.range(0, forest.periods().size())
                .mapToObj(period -> IntStream.range(0, forest.blocks().size())
                        .mapToObj(block -> ofBlockAndPeriod.applyAsDouble(block, period))
                        .toList())
                .toList());
    }

    public double perM3(int block, int period) {
        return perM3.get(period).get(block);
    }
}
