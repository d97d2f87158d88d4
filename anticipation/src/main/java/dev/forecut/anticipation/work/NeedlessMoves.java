package dev.forecut.anticipation.work;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Removes the moves that serve no work from a schedule. A move that the machine drives itself costs nothing, so the
 * searches have no reason to avoid one. A stop without work is kept if the schedule needs it: to make room on a block,
 * to arrive a period early, or to drive in two legs where the direct move would need the lowbed.
 *
 * @param holds tests whether a changed schedule still keeps all the required rules
 */
public record NeedlessMoves(MoveLimits limits, Predicate<Schedule> holds) {
    /** Returns a schedule with the same work in the same rounds, and with no more moves, move hours or move cost. */
    public Schedule removeFrom(Schedule schedule) {
        Schedule best = schedule;
        Schedule before;
        // A move may be needed only to make room for another needless one, so this goes on until nothing changes.
        do {
            before = best;
            for (int first = best.steps().size() - 1; first >= 0; first--) {
                best = withoutStopsFrom(best, first);
            }
        } while (best.moves() < before.moves());
        return best;
    }

    /**
     * Leaves out the shortest run of one machine's stops without work, from this step on, that the schedule is better
     * without.
     */
    private Schedule withoutStopsFrom(Schedule schedule, int first) {
        List<Schedule.Step> steps = schedule.steps();
        for (int last = first;
                last < steps.size()
                        && steps.get(last).m3() == 0
                        && steps.get(last).machine() == steps.get(first).machine();
                last++) {
            Schedule shorter = without(steps, first, last);
            if (shorter.moves() < schedule.moves()
                    && shorter.moveCost() <= schedule.moveCost() + Tolerance.NOISE
                    && moveHours(shorter) <= moveHours(schedule) + Tolerance.FIT_HOURS
                    && holds.test(shorter)) {
                return shorter;
            }
        }
        return schedule;
    }

    /**
     * Removes the steps from {@code first} to {@code last}, and sends the machine straight to its next stop, if any.
     */
    private Schedule without(List<Schedule.Step> steps, int first, int last) {
        int machine = steps.get(first).machine();
        int from = steps.get(first).fromBlock();
        List<Schedule.Step> kept = new ArrayList<>(steps);
        kept.subList(first, last + 1).clear();
        if (first < kept.size() && kept.get(first).machine() == machine) {
            Schedule.Step next = kept.remove(first);
            if (next.m3() > 0 || next.block() != from) {
                Move straight = limits.move(machine, next.period(), from, next.block());
                kept.add(
                        first,
                        new Schedule.Step(
                                machine,
                                next.period(),
                                next.round(),
                                from,
                                next.block(),
                                straight,
                                next.workHours(),
                                next.m3()));
            }
        }
        return new Schedule(kept);
    }

    private static double moveHours(Schedule schedule) {
        return schedule.steps().stream()
                .mapToDouble(step -> step.move().hours())
                .sum();
    }
}
