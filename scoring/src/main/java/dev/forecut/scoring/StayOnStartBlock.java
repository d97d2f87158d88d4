package dev.forecut.scoring;

import dev.forecut.core.rules.StartBlocks;

/**
 * Checks the timing part of {@code finishes_start_block}: once such a machine has left its start block, nothing more
 * may be cut there. {@link Quotas} checks the volume.
 */
final class StayOnStartBlock implements Term.OfBlock {
    private final Scene scene;

    /** By block: the machines that clear it. */
    private final int[][] held;

    StayOnStartBlock(Scene scene) {
        this.scene = scene;
        held = new int[scene.operations().blocks()][0];
        StartBlocks.of(scene.conditions())
                .forEach((block, machines) -> held[block] =
                        machines.stream().mapToInt(Integer::intValue).toArray());
    }

    @Override
    public void score(BlockYear year) {
        for (int machine : held[year.block]) {
            for (int period = 0; period < scene.operations().periods(); period++) {
                Tour tour = scene.tour(machine, period);
                int stop = 0;
                while (stop < tour.stops() && tour.block(stop) == year.block) {
                    stop++;
                }
                if (stop < tour.stops()) {
                    checkLaterWork(year, machine, period, tour.round(stop));
                    break;
                }
            }
        }
    }

    private void checkLaterWork(BlockYear year, int machine, int period, int round) {
        int stops = 0;
        double m3 = 0;
        for (int place = 0; place < year.slots.length; place++) {
            Tour tour = year.tour(place);
            for (int stop = 0; stop < tour.stops(); stop++) {
                boolean isLater =
                        year.period(place) > period || (year.period(place) == period && tour.round(stop) >= round);
                if (isLater && tour.block(stop) == year.block && tour.m3(stop) > 0) {
                    stops++;
                    m3 += tour.m3(stop);
                }
            }
        }
        double laterM3 = m3;
        if (stops > 0) {
            scene.ledger()
                    .broken(
                            Rule.FINISHES_START_BLOCK,
                            stops,
                            () -> new Finding(
                                    Rule.FINISHES_START_BLOCK,
                                    machine,
                                    year.block,
                                    period,
                                    laterM3,
                                    scene.machine(machine) + " must clear " + scene.block(year.block)
                                            + " before it leaves, but it leaves in " + scene.period(period) + " and "
                                            + Finding.m3(laterM3) + " is cut there afterwards."));
        }
    }
}
