package dev.forecut.core.plan;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.Target;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Where a year stands at the start of a period. Every model starts from one, and leaves earlier periods out.
 *
 * @param cutM3 by block: what has gone of the volume that the case states as left, whatever a scenario makes of that volume
 * @param harvested all that was cut before this period
 * @param visits by block: the periods that it has been cut in, in order
 * @param stocks with their ages in this period; each is of a lot that the case can hold
 * @param machineBlocks by machine: where it is
 */
public record YearState(
        int period,
        List<Double> cutM3,
        List<Target> harvested,
        List<List<Integer>> visits,
        List<OpeningStock> stocks,
        List<Integer> machineBlocks)
        implements Serializable {
    public YearState {
        cutM3 = List.copyOf(cutM3);
        harvested = List.copyOf(harvested);
        visits = List.copyOf(visits);
        stocks = List.copyOf(stocks);
        machineBlocks = List.copyOf(machineBlocks);
    }

    public YearState(
            int period,
            List<Double> cutM3,
            List<Target> harvested,
            List<OpeningStock> stocks,
            List<Integer> machineBlocks) {
        this(period, cutM3, harvested, visitsOf(harvested, cutM3.size()), stocks, machineBlocks);
    }

    /** As the case states it: at {@code now}, or on the first day. */
    public static YearState of(ForestCase forest) {
        return new YearState(
                forest.soFar().now(),
                Collections.nCopies(forest.blocks().size(), 0.0),
                forest.soFar().harvested(),
                forest.stocks(),
                forest.machines().stream().map(Machine::startBlock).toList());
    }

    private static List<List<Integer>> visitsOf(List<Target> harvested, int blocks) {
        List<List<Integer>> visits = new ArrayList<>(Collections.nCopies(blocks, List.of()));
        harvested.stream()
                .collect(Collectors.groupingBy(Target::block))
                .forEach((block, cuts) -> visits.set(
                        block,
                        cuts.stream().map(Target::period).distinct().sorted().toList()));
        return visits;
    }

    /** The last period in which the block was cut, or -1. */
    public int lastVisit(int block) {
        List<Integer> periods = visits.get(block);
        return periods.isEmpty() ? -1 : periods.get(periods.size() - 1);
    }
}
