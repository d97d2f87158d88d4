package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.Objects;

/** How each machine spends its hours in each period of a year, and the standby that it is paid. */
final class IdleTime {
    private final Conditions signed;
    private final boolean isReplayed;

    /** By period and machine. */
    private final double[][] workHours;

    private final double[][] moveHours;

    /** By period and system. */
    private final double[][] usedStandardHours;

    /** Takes conditions with the year's contracts signed. */
    IdleTime(Conditions signed, ExpectedYear year) {
        this.signed = signed;
        isReplayed = year.isReplayed();
        ForestCase forest = signed.forest();
        workHours = new double[forest.periods().size()][forest.machines().size()];
        moveHours = new double[workHours.length][forest.machines().size()];
        usedStandardHours = new double[workHours.length][forest.systems().size()];
        for (Schedule.Step step :
                Objects.requireNonNullElse(year.schedule(), Schedule.IDLE).steps()) {
            workHours[step.period()][step.machine()] += step.workHours();
            moveHours[step.period()][step.machine()] += step.move().hours();
        }
        year.done()
                .targets()
                .forEach(cut -> usedStandardHours[cut.period()][cut.system()] += cut.m3() / forest.m3PerHour(cut));
    }

    /** Those in which it neither works nor moves. */
    double idleHours(int machine, int period) {
        return Math.max(0, hoursWithoutWork(machine, period) - moveHours[period][machine]);
    }

    private double hoursWithoutWork(int machine, int period) {
        return Math.max(0, signed.machineHours(machine, period) - workHours[period][machine]);
    }

    /** Of those that a system has in all. */
    double usedStandardHours(int system, int period) {
        return usedStandardHours[period][system];
    }

    /** A plan's own profit has the standby of a whole system, which its machines share here by their hours without work. */
    double standby(int machine, int period) {
        Standby standby = new Standby(signed);
        if (isReplayed) {
            return standby.cost(idleHours(machine, period));
        }
        int system = signed.forest().machine(machine).system();
        double allHours = signed.forest().machinesOf(system).stream()
                .mapToDouble(other -> hoursWithoutWork(other, period))
                .sum();
        double unused = Math.max(0, signed.standardHours(system, period) - usedStandardHours[period][system]);
        return allHours > 0
                ? standby.cost(standby.idleHours(system, period, unused, other -> 0))
                        * hoursWithoutWork(machine, period)
                        / allHours
                : 0;
    }
}
