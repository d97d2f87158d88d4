package dev.forecut.scoring;

import dev.forecut.core.operations.Operations;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts two kinds of unwanted move onto a block: returns, as {@link dev.forecut.core.schedule.Schedule#returns}
 * defines them, and moves that lead to no work.
 */
final class Arrivals implements Term.OfBlock {
    /** The order of what happens within a round. */
    private static final int LEAVES = 0;

    private static final int BEGINS_WHERE_IT_STANDS = 1;
    private static final int ARRIVES = 2;
    private static final int KINDS = 3;

    private final Scene scene;
    private final int mostRounds;

    /** By machine: whether it has come to the block or has worked there, and has not left since. */
    private final boolean[] isOn;

    /** Each event packs its time and its kind into one number, so that sorting puts the events in order. */
    private long[] events = new long[16];

    private int count;

    Arrivals(Scene scene) {
        this.scene = scene;
        mostRounds = IntStream.range(0, scene.operations().periods())
                .map(scene.operations()::rounds)
                .max()
                .orElse(1);
        isOn = new boolean[scene.operations().machines()];
    }

    @Override
    public void score(BlockYear year) {
        count = 0;
        for (int place = 0; place < year.slots.length; place++) {
            noteEvents(year, place);
        }
        for (int place = 0; place < year.slots.length; place++) {
            isOn[year.machine(place)] = false;
        }
        if (count > 2) {
            scene.ledger().post(Measure.RETURNS, returns());
        }
    }

    private void noteEvents(BlockYear year, int place) {
        Tour tour = year.tour(place);
        int machine = year.machine(place);
        boolean wasHere = year.start(place) == year.block;
        for (int stop = 0; stop < tour.stops(); stop++) {
            boolean isHere = tour.block(stop) == year.block;
            if (isHere ? !wasHere || (!isOn[machine] && tour.m3(stop) > 0) : isOn[machine]) {
                add(
                        year.period(place),
                        tour.round(stop),
                        !isHere ? LEAVES : wasHere ? BEGINS_WHERE_IT_STANDS : ARRIVES);
                isOn[machine] = isHere;
            }
            if (isHere && !wasHere && tour.m3(stop) == 0 && !leadsToWork(year, place)) {
                scene.ledger().post(Measure.NEEDLESS_MOVES, 1);
            }
            wasHere = isHere;
        }
    }

    private void add(int period, int round, int kind) {
        if (count == events.length) {
            events = Arrays.copyOf(events, 2 * count);
        }
        events[count++] = ((long) period * mostRounds + round) * KINDS + kind;
    }

    private int returns() {
        Arrays.sort(events, 0, count);
        int returns = 0;
        int there = 0;
        for (int event = 0; event < count; event++) {
            long kind = events[event] % KINDS;
            returns += kind == ARRIVES && there == 0 && event > 0 ? 1 : 0;
            there += kind == LEAVES ? -1 : 1;
        }
        return returns;
    }

    private boolean leadsToWork(BlockYear year, int mover) {
        Operations operations = scene.operations();
        for (int place = 0; place < year.slots.length; place++) {
            int periodsLater = year.period(place) - year.period(mover);
            if ((periodsLater == 0 || periodsLater == 1)
                    && operations.systemOf(year.machine(place)) == operations.systemOf(year.machine(mover))
                    && year.tour(place).m3On(year.block) > 0) {
                return true;
            }
        }
        return false;
    }
}
