package dev.forecut.core.plan;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.OpeningStock;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/**
 * Where a year stands at the start of a period. Every model starts from one, and leaves earlier periods out.
 *
 * @param cutM3 by block: what no longer stands, of whatever volume a scenario gives it
 * @param visits by block: the periods that it has been cut in
 * @param stocks with their ages in this period; each is of a lot that the case can hold
 * @param machineBlocks by machine: where it is
 */
public record YearState(
        int period, List<Double> cutM3, List<Integer> visits, List<OpeningStock> stocks, List<Integer> machineBlocks)
        implements Serializable {
    public YearState {
        cutM3 = List.copyOf(cutM3);
        visits = List.copyOf(visits);
        stocks = List.copyOf(stocks);
        machineBlocks = List.copyOf(machineBlocks);
    }

    public static YearState firstDay(ForestCase forest) {
        int blocks = forest.blocks().size();
        return new YearState(
                0,
                Collections.nCopies(blocks, 0.0),
                Collections.nCopies(blocks, 0),
                forest.stocks(),
                forest.machines().stream().map(Machine::startBlock).toList());
    }
}
