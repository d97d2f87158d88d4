package dev.forecut.tactical.model;

import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.rules.Workload;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Shift;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The paper's [2], [5] and [6] for machines whose routes are fixed, which makes them linear in the volumes cut. Any volumes that keep
 * them can be cut on those routes.
 *
 * @param expected the conditions that plans are anticipated in
 */
public record Crews(Conditions expected, List<Shift> shifts) {
    /** Shares each cut among the machines that stop there. */
    public void limit(LinearModel model, List<Cut> cuts) {
        Map<Cut, Sum> unshared = new LinkedHashMap<>();
        cuts.forEach(cut -> unshared.put(cut, Sum.of(cut.variable())));
        for (Shift shift : shifts) {
            int system = expected.forest().machine(shift.machine()).system();
            double pace = expected.pace(shift.machine(), shift.period());
            double quotaShare = Workload.share(expected, shift.machine(), shift.period());
            Sum standardHours = new Sum();
            Sum beyondQuotaM3 = new Sum();
            unshared.forEach((cut, rest) -> {
                if (cut.period() == shift.period() && cut.system() == system) {
                    beyondQuotaM3.plus(-quotaShare, cut.variable());
                    if (shift.blocks().contains(cut.block())
                            && expected.forest().rules().mayWork(shift.machine(), cut.block())) {
                        int m3 = model.continuous("work", LinearModel.INFINITY, 0);
                        rest.minus(m3);
                        beyondQuotaM3.plus(m3);
                        standardHours.plus(1 / expected.forest().m3PerHour(cut.block(), system), m3);
                    }
                }
            });
            model.atMost(
                    "crew_hours",
                    standardHours,
                    pace * Math.max(0, expected.machineHours(shift.machine(), shift.period()) - shift.moveHours()));
            if (quotaShare > 0) {
                model.atLeast("workload", beyondQuotaM3, 0);
            }
        }
        unshared.values().forEach(rest -> model.equal("shared", rest, 0));
        keepReserve(model, cuts);
    }

    /** Otherwise a plan for a quicker future could spend the reserve to miss less of the rules, and win by that. */
    private void keepReserve(LinearModel model, List<Cut> cuts) {
        VisitLimits limits = new VisitLimits(expected);
        if (limits.forceWork()) {
            Map<List<Integer>, Sum> hours = new LinkedHashMap<>();
            cuts.forEach(cut -> hours.computeIfAbsent(List.of(cut.system(), cut.period()), key -> new Sum())
                    .plus(1 / expected.forest().m3PerHour(cut.block(), cut.system()), cut.variable()));
            hours.forEach((work, sum) -> model.atMost("reserve", sum, limits.standardHours(work.get(0), work.get(1))));
        }
    }
}
