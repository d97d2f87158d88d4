package dev.forecut.scoring;

import dev.forecut.core.rules.RuleUse;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Checks that each machine keeps its {@link Lock}s. Too little volume is posted as {@link Rule#NOT_DONE} rather than
 * as a broken lock, because a change of volumes on the same stops may repair it.
 */
final class LockedRows implements Term.OfCrew {
    private final Scene scene;

    /** By machine, in the order of their rows. */
    private final Map<Integer, List<Lock>> locks;

    LockedRows(Scene scene, List<Lock> locks) {
        this.scene = scene;
        this.locks =
                locks.stream().sorted(Comparator.comparingInt(Lock::row)).collect(Collectors.groupingBy(Lock::machine));
    }

    /** Walks through the machine's stops and its locks together. */
    @Override
    public void score(int machine) {
        List<Lock> own = locks.getOrDefault(machine, List.of());
        int next = 0;
        int stops = 0;
        double m3 = 0;
        boolean isInterrupted = false;
        for (int period = 0; period < scene.operations().periods(); period++) {
            Tour tour = scene.tour(machine, period);
            for (int stop = 0; stop < tour.stops(); stop++) {
                while (next < own.size() && own.get(next).row() < tour.row(stop)) {
                    checkVolume(own.get(next++), stops, m3);
                    stops = 0;
                    m3 = 0;
                }
                boolean isOfLock = next < own.size()
                        && own.get(next).row() == tour.row(stop)
                        && own.get(next).block() == tour.block(stop);
                if (isOfLock && isInTime(own.get(next), period, stops == 0) && !(isInterrupted && stops > 0)) {
                    stops++;
                    m3 += tour.m3(stop);
                } else if (tour.row(stop) != Tour.NO_ROW) {
                    refuse(machine, tour.block(stop), period, tour.m3(stop));
                }
                isInterrupted = !isOfLock;
            }
        }
        while (next < own.size()) {
            checkVolume(own.get(next++), stops, m3);
            stops = 0;
            m3 = 0;
        }
    }

    private static boolean isInTime(Lock lock, int period, boolean begins) {
        return period >= lock.firstPeriod() && period <= (begins ? lock.lastStart() : lock.lastPeriod());
    }

    private void checkVolume(Lock lock, int stops, double m3) {
        double shortM3 = lock.m3() - m3;
        if (shortM3 < -RuleUse.KEPT_WITHIN_M3 || stops == 0) {
            refuse(lock.machine(), lock.block(), Finding.NONE, -shortM3);
        } else if (shortM3 > RuleUse.KEPT_WITHIN_M3) {
            scene.ledger()
                    .broken(Rule.NOT_DONE, shortM3, () -> finding(lock.machine(), lock.block(), Finding.NONE, shortM3));
        }
    }

    private void refuse(int machine, int block, int period, double m3) {
        scene.ledger().broken(Rule.LOCKED, 1, () -> finding(machine, block, period, m3));
    }

    private Finding finding(int machine, int block, int period, double m3) {
        return new Finding(
                Rule.LOCKED,
                machine,
                block,
                period,
                m3,
                "The work of " + scene.machine(machine) + " on " + scene.block(block)
                        + " is not as its locked row states.");
    }
}
