package dev.forecut.anticipation.contracts;

import dev.forecut.anticipation.calendar.CalendarBuilder;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.verify.ScheduleVerifier;
import dev.forecut.core.schedule.Schedule;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The schedule that a plan came with, made before it was decided which machines to hire. It is reused where possible,
 * because feedback has already made sure that none of its work is late in the calendar. A new schedule for the hired
 * machines is checked only against the paper's model of rounds, so its crews may wait for each other until their work
 * is late.
 */
record OwnSchedule(Schedule schedule) {
    /** Whether the case has a calendar and this schedule has no late work in it. Hiring must then preserve that. */
    boolean hasCalendarOnTime(Sequencing onOffer) {
        return onOffer.forest().calendar().start().isPresent() && isOnTime(onOffer, schedule);
    }

    boolean fits(Sequencing hired) {
        return isVerified(hired, schedule);
    }

    /**
     * Returns a schedule for the hired machines that has no late work and keeps as much of this one as possible, or
     * empty if none was found.
     *
     * @param found a schedule that carries out the targets with the hired machines
     */
    Optional<Schedule> onTimeUnder(Sequencing hired, Schedule found) {
        return Stream.of(fits(hired) ? schedule : splicedInto(found, hired), found)
                .distinct()
                .filter(each -> isOnTime(hired, each))
                .findFirst();
    }

    /**
     * Copies parts of this schedule into {@code found}. The two can be joined at the start of any period in which
     * every machine is on the same block in both. Each part between two such points is copied if the result passes the
     * verifier.
     */
    private Schedule splicedInto(Schedule found, Sequencing hired) {
        Schedule kept = found;
        int joint = 0;
        for (int end = 1; end <= hired.periods(); end++) {
            if (end == hired.periods() || Arrays.equals(blocksAt(hired, schedule, end), blocksAt(hired, found, end))) {
                Schedule tried = withOwnPeriods(kept, joint, end);
                kept = isVerified(hired, tried) ? tried : kept;
                joint = end;
            }
        }
        return kept;
    }

    private Schedule withOwnPeriods(Schedule other, int first, int end) {
        return new Schedule(Stream.concat(
                        other.steps().stream().filter(step -> step.period() < first || step.period() >= end),
                        schedule.steps().stream().filter(step -> step.period() >= first && step.period() < end))
                .toList());
    }

    /** The block that each machine is on at the start of the period. */
    private static int[] blocksAt(Sequencing problem, Schedule schedule, int period) {
        int[] blocks = problem.startBlocks().clone();
        schedule.steps().stream()
                .filter(step -> step.period() < period)
                .forEach(step -> blocks[step.machine()] = step.block());
        return blocks;
    }

    private static boolean isVerified(Sequencing problem, Schedule schedule) {
        return ScheduleVerifier.faults(
                        problem.conditions(), problem.targets(), schedule, ScheduleVerifier.Claim.COMPLETE)
                .isEmpty();
    }

    private static boolean isOnTime(Sequencing problem, Schedule schedule) {
        return new CalendarBuilder(problem.conditions(), schedule).overruns().isEmpty();
    }
}
