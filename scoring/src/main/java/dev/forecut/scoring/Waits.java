package dev.forecut.scoring;

import dev.forecut.core.operations.Operations;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the work that crews have no time for, because they wait for their {@link Turn} on a block. It looks at each
 * block by itself.
 */
record Waits(Scene scene) implements Term.OfBlock {
    @Override
    public void score(BlockYear year) {
        int places = scene.operations().maxMachines(year.block);
        int first = 0;
        for (int place = 1; place <= year.slots.length; place++) {
            if (place == year.slots.length || year.period(place) != year.period(first)) {
                if (place - first > places && places > 0) {
                    scorePeriod(year, first, place, places);
                }
                first = place;
            }
        }
    }

    private void scorePeriod(BlockYear year, int first, int end, int places) {
        Operations operations = scene.operations();
        int period = year.period(first);
        List<Turn> turns = new ArrayList<>();
        for (int place = first; place < end; place++) {
            Tour tour = year.tour(place);
            int machine = year.machine(place);
            for (int stop = 0; stop < tour.stops(); stop++) {
                if (tour.block(stop) == year.block
                        && tour.m3(stop) > 0
                        && Turn.m3PerPeriod(operations, machine, period, year.block) > 0) {
                    turns.add(Turn.of(operations, machine, period, year.start(place), tour, stop));
                }
            }
        }
        if (turns.size() > places) {
            Turn.queues(turns, places).forEach(this::scoreQueue);
        }
    }

    private void scoreQueue(List<Turn> queue) {
        double freeAt = 0;
        for (Turn turn : queue) {
            double waited = Math.max(0, freeAt - turn.before());
            freeAt = turn.endsAfter(freeAt);
            double late = Math.min(waited, freeAt + turn.after() - 1);
            scene.ledger().post(Measure.WAITING_M3, Math.max(0, late) * turn.m3PerPeriod());
        }
    }
}
