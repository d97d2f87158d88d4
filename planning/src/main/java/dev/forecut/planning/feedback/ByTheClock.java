package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Itinerary;
import dev.forecut.anticipation.calendar.CalendarBuilder;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Delay;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.model.Crews;
import java.util.List;
import java.util.Optional;

/**
 * Makes a plan hold by the clock. Where waiting for a lowbed or a block makes a machine's work late, the machine loses those hours, and
 * the volumes are fitted again on the same routes. That moves the waits, so it may take a few fits. A plan that holds is left as it is.
 *
 * @param own the conditions that the plan is made for
 * @param worked those whose hours its volumes are fitted to
 * @param expected those that its calendar is made in
 */
record ByTheClock(Conditions own, Conditions worked, Conditions expected) {
    private static final int MOST_FITS = 8;
    /** For the rounding to minutes. */
    private static final double SPARE_HOURS = 2.0 / 60;
    /** A fit may take the hours from before the wait, which gains nothing. So each later one takes this much more of what is late. */
    private static final double GROWTH = 0.5;

    /** Plans the volumes of some targets again, within what some crews can cut. */
    interface Refit {
        Optional<VolumePlanner.Planned> of(List<Target> targets, Crews crews);
    }

    /** The conditions without the hours that a period's working days have no room for. */
    static Conditions onWorkingDays(Conditions conditions) {
        if (!conditions.forest().calendar().hasDaysOff()) {
            return conditions;
        }
        double[] mostHours = CalendarBuilder.hoursOfWorkingDays(conditions.forest());
        return withAtMost(conditions, (machine, period) -> mostHours[period]);
    }

    static boolean holds(Conditions expected, Schedule schedule) {
        return overruns(expected, schedule).isEmpty();
    }

    /** A case that gives a machine over 24 hours for every day of the week is taken at its word, for as long as no machine waits. */
    private static List<Delay> overruns(Conditions expected, Schedule schedule) {
        CalendarBuilder builder = new CalendarBuilder(expected, schedule);
        return builder.hasWaits() || expected.forest().calendar().hasDaysOff() ? builder.overruns() : List.of();
    }

    /** Empty if no volumes were found that hold on the plan's routes. */
    Optional<Fitted> mend(Fitted plan, Refit refit) {
        Fitted fitted = plan;
        Conditions left = worked;
        for (int fit = 0; ; fit++) {
            List<Delay> overruns = overruns(expected, fitted.schedule());
            if (overruns.isEmpty()) {
                return Optional.of(fitted);
            }
            if (fit == MOST_FITS) {
                return Optional.empty();
            }
            left = without(overruns, 1 + GROWTH * fit, fitted.schedule(), left);
            Optional<Fitted> next = fit(fitted, left, refit);
            if (next.isEmpty()) {
                return next;
            }
            fitted = next.get();
        }
    }

    /** The work is shared among the machines under the same hours, or one that waits could be given its old share. */
    private Optional<Fitted> fit(Fitted plan, Conditions left, Refit refit) {
        Itinerary itinerary = Itinerary.of(left, plan.targets(), plan.schedule());
        return refit.of(plan.targets(), new Crews(left, itinerary.shifts())).flatMap(planned -> {
            List<Target> targets = planned.plan().targets();
            return Optional.of(itinerary.withoutIdleStops(targets))
                    .filter(routes -> routes.scheduled(targets).isFeasible())
                    .map(routes -> Fitted.of(own, planned, routes.scheduleIn(expected)));
        });
    }

    /** A machine with late work keeps the hours that it uses in that period, less some times those that are late. */
    private Conditions without(List<Delay> overruns, double times, Schedule schedule, Conditions left) {
        int machines = own.forest().machines().size();
        double[][] usedHours = new double[machines][own.forest().periods().size()];
        double[][] lateHours = new double[machines][own.forest().periods().size()];
        for (Schedule.Step step : schedule.steps()) {
            usedHours[step.machine()][step.period()] += step.move().hours() + workHours(step, step.m3());
        }
        for (Delay delay : overruns) {
            Schedule.Step step = delay.step();
            lateHours[step.machine()][step.period()] +=
                    step.m3() == 0 ? step.move().hours() : workHours(step, delay.lateM3());
        }
        // A machine with no hours at all would have no share of the workload.
        return withAtMost(
                left,
                (machine, period) -> lateHours[machine][period] == 0
                        ? Double.POSITIVE_INFINITY
                        : Math.max(
                                SPARE_HOURS,
                                usedHours[machine][period] - times * lateHours[machine][period] - SPARE_HOURS));
    }

    private double workHours(Schedule.Step step, double m3) {
        int system = own.forest().machine(step.machine()).system();
        return m3 == 0
                ? 0
                : m3 / (own.forest().m3PerHour(step.block(), system) * worked.pace(step.machine(), step.period()));
    }

    private interface Hours {
        double of(int machine, int period);
    }

    private static Conditions withAtMost(Conditions conditions, Hours most) {
        return conditions.in(Scenario.of(conditions.forest(), (parameter, series, period) -> {
            double factor = conditions.scenario().factor(parameter, series, period);
            double hours = parameter == Parameter.MACHINE_HOURS ? conditions.machineHours(series, period) : 0;
            return hours == 0 ? factor : factor * Math.min(1, most.of(series, period) / hours);
        }));
    }
}
