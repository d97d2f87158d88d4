package dev.forecut.core.schedule;

import java.util.List;

/**
 * What a machine's route leaves it in one period.
 *
 * @param blocks those that it stops on, and so can work on
 * @param moveHours the hours that its moves take
 */
public record Shift(int machine, int period, List<Integer> blocks, double moveHours) {
    public Shift {
        blocks = List.copyOf(blocks);
    }
}
