package dev.forecut.scoring;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.MoveLimits;
import java.util.Arrays;

/**
 * Checks {@code max_machines}, the paper's constraint [4], which limits the machines on a block in each round. A
 * machine counts, working or not, if it has hours and its system cuts there in that period. Crews may take turns
 * within a period, and {@link Waits} counts what they lose by waiting.
 */
final class Crowding implements Term.OfBlock {
    private final Scene scene;
    private final Operations operations;

    /** The machines that count in the period being checked, as indexes into the block's slots. */
    private final int[] counted;

    private final boolean[] systemCuts;
    private int count;

    Crowding(Scene scene) {
        this.scene = scene;
        operations = scene.operations();
        counted = new int[operations.machines()];
        systemCuts = new boolean[operations.systems()];
    }

    @Override
    public void score(BlockYear year) {
        int most = operations.maxMachines(year.block);
        int first = 0;
        for (int place = 1; place <= year.slots.length; place++) {
            if (place == year.slots.length || year.period(place) != year.period(first)) {
                if (place - first > most && findCounted(year, first, place) > most) {
                    checkPeriod(year, year.period(first), most);
                }
                first = place;
            }
        }
    }

    private int findCounted(BlockYear year, int first, int end) {
        Arrays.fill(systemCuts, false);
        for (int place = first; place < end; place++) {
            systemCuts[operations.systemOf(year.machine(place))] |=
                    year.tour(place).m3On(year.block) > 0;
        }
        count = 0;
        for (int place = first; place < end; place++) {
            int machine = year.machine(place);
            if (MoveLimits.crowds(
                    operations.hours(machine, year.period(place)), systemCuts[operations.systemOf(machine)])) {
                counted[count++] = place;
            }
        }
        return count;
    }

    private void checkPeriod(BlockYear year, int period, int most) {
        int peak = 0;
        for (int round = 0; round < operations.rounds(period); round++) {
            int there = 0;
            for (int each = 0; each < count; each++) {
                there += year.tour(counted[each]).blockIn(round, year.start(counted[each])) == year.block ? 1 : 0;
            }
            peak = Math.max(peak, there);
        }
        int machines = peak;
        if (peak > most) {
            scene.ledger()
                    .broken(
                            Rule.MAX_MACHINES,
                            peak - most,
                            () -> new Finding(
                                    Rule.MAX_MACHINES,
                                    Finding.NONE,
                                    year.block,
                                    period,
                                    machines - most,
                                    machines + " machines are on " + scene.block(year.block) + " at once in "
                                            + scene.period(period) + ", and its max_machines is " + most + "."));
        }
    }
}
