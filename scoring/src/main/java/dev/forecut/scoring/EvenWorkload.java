package dev.forecut.scoring;

import dev.forecut.core.model.Tolerance;

/**
 * {@code workload_tolerance}: each machine that has hours cuts at least its share of what its system cuts in a period.
 */
record EvenWorkload(Scene scene) implements Term.OfFleet {
    @Override
    public void score(int system, int period) {
        int[] fleet = scene.operations().fleet(system);
        double allM3 = 0;
        for (int machine : fleet) {
            allM3 += scene.tour(machine, period).m3();
        }
        for (int machine : fleet) {
            double m3 = scene.tour(machine, period).m3();
            double leastM3 = scene.operations().workloadShare(machine, period) * allM3;
            if (leastM3 - m3 > Tolerance.EMPTY_M3) {
                scene.ledger()
                        .broken(
                                Rule.WORKLOAD_TOLERANCE,
                                leastM3 - m3,
                                () -> new Finding(
                                        Rule.WORKLOAD_TOLERANCE,
                                        machine,
                                        Finding.NONE,
                                        period,
                                        leastM3 - m3,
                                        scene.machine(machine) + " cuts " + Finding.m3(m3) + " in "
                                                + scene.period(period) + ", and workload_tolerance asks for at least "
                                                + Finding.m3(leastM3) + "."));
            }
        }
    }
}
