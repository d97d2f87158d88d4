package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Holds;
import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;

/** Which stops a trial may give a machine, so that it wastes no time on those that a ban or a hold rules out. */
final class Permits {
    private final Draft draft;
    private final Sequencing problem;
    private final Holds holds;

    /** Whether held machines may give up their blocks in this trial, which can leave less uncut. */
    boolean waivesHolds;

    Permits(Draft draft) {
        this.draft = draft;
        problem = draft.problem;
        holds = problem.holds();
    }

    boolean mayStop(int machine, int period, int block) {
        return problem.mayStop(machine, period, block)
                || (problem.mayWork(machine, block) && isReleased(machine, period));
    }

    /** A hold that lasts beyond the draft is not waived, since the draft would not see what that costs. */
    private boolean isReleased(int machine, int period) {
        return (waivesHolds && holds.lastPeriod(machine) < draft.end)
                || holds.hasLeft(machine, draft.routes, period + 1, draft.start(machine, period));
    }

    boolean mayTake(int machine, int period, int[] stops) {
        for (int block : stops) {
            if (!mayStop(machine, period, block)) {
                return false;
            }
        }
        return true;
    }

    /** Whether two machines may take over each other's stops from a period on. */
    boolean mayTrade(int one, int other, int from) {
        for (int period = from; period < draft.end && (problem.hasBans() || holds.bindIn(period)); period++) {
            if (!mayTake(one, period, draft.stops(other, period))
                    || !mayTake(other, period, draft.stops(one, period))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a held machine has left the job's block in an earlier period. */
    boolean isGivenUp(Job job) {
        for (int held : holds.machines()) {
            if (holds.block(held) == job.block()
                    && job.period() <= holds.lastPeriod(held)
                    && holds.hasLeft(held, draft.routes, job.period(), draft.start(held, job.period()))) {
                return true;
            }
        }
        return false;
    }

    /** The first place in a route for another stop: a held machine cuts on its block before it goes elsewhere. */
    int firstPlace(int machine, int period, int[] stops) {
        return period <= holds.lastPeriod(machine) ? holds.stopsBeforeLeaving(machine, stops) : 0;
    }
}
