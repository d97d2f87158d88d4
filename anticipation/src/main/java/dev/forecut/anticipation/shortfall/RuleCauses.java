package dev.forecut.anticipation.shortfall;

import dev.forecut.anticipation.problem.Holds;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Names the bans and the holds that one period's schedule breaks, when it was made with them set aside and cuts more for it. */
final class RuleCauses {
    private final Sequencing problem;
    private final Holds holds;
    private final int period;
    private final int[] starts;
    private final Scheduled actual;
    private final Sentences sentences;

    /** Takes the period's schedule under the rules. */
    RuleCauses(Sequencing problem, int period, int[] starts, Scheduled actual) {
        this.problem = problem;
        this.period = period;
        this.starts = starts;
        this.actual = actual;
        holds = problem.holds();
        sentences = new Sentences(problem, period);
    }

    List<Cause> in(Scheduled eased) {
        List<Cause> causes = new ArrayList<>();
        for (int machine = 0; machine < problem.machines() && problem.hasBans(); machine++) {
            ban(machine, eased).ifPresent(causes::add);
        }
        for (int machine : holds.machines()) {
            if (period <= holds.lastPeriod(machine)) {
                hold(machine, eased).ifPresent(causes::add);
            }
        }
        return causes;
    }

    private Optional<Cause> ban(int machine, Scheduled eased) {
        List<Schedule.Step> banned = eased.stepsIn(period)
                .filter(step -> step.machine() == machine && !problem.mayWork(machine, step.block()))
                .toList();
        return banned.isEmpty()
                ? Optional.empty()
                : Optional.of(sentences.ban(
                        machine,
                        banned.stream().map(Schedule.Step::block).distinct().toList(),
                        hours(banned),
                        actual.uncutM3()));
    }

    private Optional<Cause> hold(int machine, Scheduled eased) {
        int block = holds.block(machine);
        List<Schedule.Step> away = eased.stepsIn(period)
                .filter(step -> step.machine() == machine && step.block() != block)
                .toList();
        boolean hasLeft = holds.hasLeft(machine, actual.routes(), period, starts[machine]);
        int leaving =
                hasLeft ? 0 : away.stream().mapToInt(Schedule.Step::round).min().orElse(Integer.MAX_VALUE);
        List<Schedule.Step> late = eased.stepsIn(period)
                .filter(step -> step.block() == block && step.m3() > 0 && step.round() >= leaving)
                .toList();
        boolean isGone = hasLeft || holds.leaves(machine, actual.routes().stops(machine, period));
        if (isGone && !late.isEmpty() && cutM3(eased, block) > cutM3(actual, block) + Tolerance.FIT_M3) {
            return Optional.of(sentences.leftBehind(machine, hours(late), actual.uncutM3()));
        }
        return !away.isEmpty() && !hasLeft && (!late.isEmpty() || (!isGone && holds.pins(machine, period)))
                ? Optional.of(sentences.hold(machine, hours(away), actual.uncutM3()))
                : Optional.empty();
    }

    private double cutM3(Scheduled scheduled, int block) {
        return scheduled
                .stepsIn(period)
                .filter(step -> step.block() == block)
                .mapToDouble(Schedule.Step::m3)
                .sum();
    }

    private static double hours(List<Schedule.Step> steps) {
        return steps.stream()
                .mapToDouble(step -> step.workHours() + step.move().hours())
                .sum();
    }
}
