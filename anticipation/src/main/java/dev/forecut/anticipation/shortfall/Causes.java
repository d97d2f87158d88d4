package dev.forecut.anticipation.shortfall;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.schedule.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Explains a schedule that falls short, period by period. */
public final class Causes {
    private Causes() {}

    /**
     * Takes the schedule that leaves least uncut, and one that also comes as near to the workload quotas as it can. Workload is
     * blamed only where all the wood can be cut.
     */
    public static List<Cause> of(Sequencing problem, Scheduled leastUncut, Scheduled balanced, Budget budget) {
        List<Cause> causes = new ArrayList<>();
        int[] starts = problem.startBlocks();
        for (int period = 0; period < problem.periods(); period++) {
            PeriodDiagnosis diagnosis = new PeriodDiagnosis(problem, period, starts, leastUncut, budget);
            causes.addAll(diagnosis.causes());
            for (int system = 0; system < problem.systems(); system++) {
                if (diagnosis.uncutM3(system) == 0) {
                    workload(problem, period, system, balanced).ifPresent(causes::add);
                }
            }
            starts = leastUncut.routes().after(period, starts);
        }
        if (causes.isEmpty() && problem.holds().bindIn(0) && balanced.uncutM3() > leastUncut.uncutM3()) {
            // The quotas were met only by giving up a held machine's block.
            Scheduled whole = Scheduled.of(problem, leastUncut.routes());
            return of(problem, whole, whole, budget);
        }
        return causes;
    }

    /** Only the systems and periods whose hours are used up, which takes no search to tell. */
    static List<Cause> ofHours(Sequencing problem, Scheduled scheduled, Budget budget) {
        List<Cause> causes = new ArrayList<>();
        int[] starts = problem.startBlocks();
        for (int period = 0; period < problem.periods(); period++) {
            causes.addAll(new PeriodDiagnosis(problem, period, starts, scheduled, budget).hoursUsedUp());
            starts = scheduled.routes().after(period, starts);
        }
        return causes;
    }

    private static Optional<Cause> workload(Sequencing problem, int period, int system, Scheduled balanced) {
        List<Integer> machines = new ArrayList<>();
        double missingM3 = 0;
        double quotaM3 = 0;
        for (int machine : problem.fleet(system)) {
            double belowM3 = problem.quotaM3(machine, period) - balanced.cutM3(period, machine);
            if (belowM3 > Tolerance.FIT_M3) {
                machines.add(machine);
                missingM3 += belowM3;
                quotaM3 = problem.quotaM3(machine, period);
            }
        }
        return machines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Sentences(problem, period).workload(system, machines, missingM3, quotaM3));
    }
}
