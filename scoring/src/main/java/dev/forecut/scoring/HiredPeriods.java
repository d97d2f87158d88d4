package dev.forecut.scoring;

import dev.forecut.core.rules.Contracts;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Posts the cost of the cheapest {@link Contracts} that cover a crew's work, and reports any move that the crew makes
 * while it is not hired.
 */
final class HiredPeriods implements Term.OfCrew {
    /** A search sees the same sets of working periods repeatedly, so up to this many are cached for each machine. */
    private static final int MOST_REMEMBERED = 1 << 14;

    private record Hired(BitSet periods, double idleCost) {}

    private final Scene scene;
    private final Contracts contracts;

    /** By machine, and then by its periods of work. */
    private final List<Map<BitSet, Hired>> known;

    HiredPeriods(Scene scene, Contracts contracts) {
        this.scene = scene;
        this.contracts = contracts;
        known = Stream.<Map<BitSet, Hired>>generate(HashMap::new)
                .limit(scene.operations().machines())
                .toList();
    }

    @Override
    public void score(int machine) {
        if (!Contracts.isOnOffer(scene.forest().machine(machine))) {
            return;
        }
        Hired hired = hiredFor(machine, periodsOfWork(machine));
        scene.ledger().post(Measure.HIRE_COST, hired.idleCost);
        for (int period = 0; period < scene.operations().periods(); period++) {
            Tour tour = scene.tour(machine, period);
            if (tour.stops() > 0 && !hired.periods.get(period)) {
                forbidMoves(machine, period, tour);
            }
        }
    }

    private BitSet periodsOfWork(int machine) {
        BitSet periods = new BitSet();
        for (int period = 0; period < scene.operations().periods(); period++) {
            Tour tour = scene.tour(machine, period);
            for (int stop = 0; stop < tour.stops(); stop++) {
                if (tour.m3(stop) > 0) {
                    periods.set(period);
                }
            }
        }
        return periods;
    }

    private Hired hiredFor(int machine, BitSet work) {
        if (known.get(machine).size() > MOST_REMEMBERED) {
            known.get(machine).clear();
        }
        return known.get(machine).computeIfAbsent(work, wanted -> {
            BitSet periods = contracts.cheapest(machine, wanted);
            return new Hired(periods, contracts.idleCost(machine, periods));
        });
    }

    private void forbidMoves(int machine, int period, Tour tour) {
        int start = scene.whereabouts().start(period * scene.operations().machines() + machine);
        for (int stop = 0; stop < tour.stops(); stop++) {
            int block = tour.block(stop);
            if (block != tour.before(stop, start)) {
                scene.ledger()
                        .broken(
                                Rule.CONTRACTS,
                                1,
                                () -> new Finding(
                                        Rule.CONTRACTS,
                                        machine,
                                        block,
                                        period,
                                        1,
                                        scene.machine(machine) + " moves to " + scene.block(block) + " in "
                                                + scene.period(period) + ", when it has no work and is not hired."));
            }
        }
    }
}
