package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.CrewTotals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * One crew in one period.
 *
 * @param idleHours those that it has, and spends neither on work nor on moves
 * @param pay its harvesting, standby, travel and hire
 */
public record CrewPeriod(
        int machine,
        int period,
        double m3,
        double workHours,
        double moveHours,
        double idleHours,
        double moveKm,
        double campShifts,
        double pay) {

    /** Every machine in every period from now on. None for a year without a schedule. */
    static List<CrewPeriod> of(Conditions expected, ExpectedYear year) {
        Schedule schedule = year.schedule();
        if (schedule == null) {
            return List.of();
        }
        Conditions signed = Contracts.signedFor(expected, year.planned());
        IdleTime idle = new IdleTime(signed, year);
        Map<List<Integer>, List<Schedule.Step>> steps = schedule.steps().stream()
                .collect(Collectors.groupingBy(step -> List.of(step.machine(), step.period())));
        List<CrewPeriod> rows = new ArrayList<>();
        for (int machine = 0; machine < signed.forest().machines().size(); machine++) {
            for (int period = signed.start().period();
                    period < signed.forest().periods().size();
                    period++) {
                rows.add(of(signed, machine, period, steps.getOrDefault(List.of(machine, period), List.of()), idle));
            }
        }
        return rows;
    }

    private static CrewPeriod of(Conditions signed, int machine, int period, List<Schedule.Step> steps, IdleTime idle) {
        ForestCase forest = signed.forest();
        int system = forest.machine(machine).system();
        Function<ToDoubleFunction<Schedule.Step>, Double> total =
                part -> steps.stream().mapToDouble(part).sum();
        double forWork = total.apply(step -> step.m3() == 0
                ? 0
                : step.m3()
                        * (signed.harvestingCostPerM3(step.block(), system, period)
                                + signed.travelCostPerM3(step.block(), system, period)));
        return new CrewPeriod(
                machine,
                period,
                total.apply(Schedule.Step::m3),
                total.apply(Schedule.Step::workHours),
                total.apply(step -> step.move().hours()),
                idle.idleHours(machine, period),
                total.apply(step -> step.km(forest)),
                total.apply(step -> CrewTotals.campShifts(forest, step)),
                forWork + idle.standby(machine, period) + new Contracts(signed).paid(machine, period));
    }
}
