package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.replan.Replanner;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.schedule.Move;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The volume policy in which crews cut at each stop what a {@link Replanner} asks for, in the hours left after the
 * period's moves. A crew skips a stop that it cannot reach. It also skips a stop without worthwhile work if going
 * straight on is no worse. Only a rule can make a crew late: as with {@link CrewTargets}, it does not leave an open
 * block that it must clear, and it waits on a closed start block.
 */
final class CrewReplanning implements VolumePolicy<CrewCutter> {
    private final RouteVisits visits;
    private final Replanner planner;

    /** By machine: the hours set aside for its remaining moves at the last report to the replanner. */
    private final double[] keptHours;

    CrewReplanning(RouteVisits visits, Replanner planner) {
        this.visits = visits;
        this.planner = planner;
        keptHours = new double[visits.expected.forest().machines().size()];
    }

    @Override
    public void direct(CrewCutter crews) {
        planner.begin(crews.period, crews.conditions.knownIn(crews.period, visits.expected));
        reportHours(crews, machine -> true);
        crews.inTurn((machine, round) -> {
            if (!staysToClear(crews, machine, round) && !clearsOverdue(crews, machine, round)) {
                makeNextStop(crews, machine, round);
            }
        });
    }

    /**
     * The index of the machine's first remaining stop in this period or later. If there is none, the index is one past
     * its last stop.
     */
    private static int upcoming(CrewCutter crews, int machine) {
        int index = crews.next[machine];
        while (index < crews.firstStop[machine + 1] && crews.stop(index).period() < crews.period) {
            index++;
        }
        return index;
    }

    /**
     * Tells the replanner how many hours are left for cutting after the period's remaining moves, for each crew that
     * has acted or whose moves have changed. The crews share the lowbed, so moves are counted in the order in which
     * they will be made, and a move that no longer fits takes no hours.
     */
    private void reportHours(CrewCutter crews, IntPredicate hasActed) {
        double[] hours = crews.hours.clone();
        double lowbedHours = crews.lowbedHours;
        int[] place = crews.place.clone();
        int[] next = IntStream.range(0, place.length)
                .map(machine -> upcoming(crews, machine))
                .toArray();
        for (int round = 0; round < crews.rounds(); round++) {
            for (int machine = 0; machine < place.length; machine++) {
                for (; crews.isDue(next[machine], machine, round); next[machine]++) {
                    int block = crews.stop(next[machine]).block();
                    Move move = crews.limits().move(machine, crews.period, place[machine], block);
                    if (CrewCutter.fits(move, hours[machine], lowbedHours)) {
                        hours[machine] -= move.hours();
                        lowbedHours -= move.lowbedHours();
                        place[machine] = block;
                    }
                }
            }
        }
        for (int machine = 0; machine < place.length; machine++) {
            double moveHours = crews.hours[machine] - hours[machine];
            if (hasActed.test(machine) || Math.abs(moveHours - keptHours[machine]) > Tolerance.ZERO_HOURS) {
                keptHours[machine] = moveHours;
                planner.leaveHours(machine, Math.max(0, hours[machine]) * crews.conditions.pace(machine, crews.period));
            }
        }
    }

    /** Whether the crew may not leave its start block for a stop that is due. It then works on there, if it can. */
    private boolean staysToClear(CrewCutter crews, int machine, int round) {
        int block = crews.place[machine];
        int index = upcoming(crews, machine);
        if (!visits.toBeCleared.get(block)
                || crews.hasFoundEmpty(block)
                || !crews.isHeld(machine)
                || !crews.isDue(index, machine, round)
                || crews.stop(index).block() == block) {
            return false;
        }
        return crews.canCut(machine, block) ? clear(crews, machine, round, block, Move.STAY) : crews.opensLater(block);
    }

    /**
     * Works on a block that a rule requires to be cleared and that still has wood after its last scheduled stop.
     * Returns whether that used up the round.
     */
    private boolean clearsOverdue(CrewCutter crews, int machine, int round) {
        int upcoming = upcoming(crews, machine);
        for (int index = Math.max(crews.firstStop[machine], crews.next[machine] - 1); index < upcoming; index++) {
            ScheduledStop stop = crews.stop(index);
            if (stop.clears() && crews.canCut(machine, stop.block())) {
                int from = crews.place[machine];
                Move move = crews.moveTo(stop);
                if (crews.goTo(stop, move)) {
                    crews.next[machine] = index + 1;
                    return clear(crews, machine, round, from, move);
                }
            }
        }
        return false;
    }

    /** Cuts as much as possible on the machine's current block. Returns whether that used up the round. */
    private boolean clear(CrewCutter crews, int machine, int round, int from, Move move) {
        int block = crews.place[machine];
        double m3 =
                crews.spendRound(machine, round, from, move, () -> work(crews, -1, machine, Double.POSITIVE_INFINITY));
        reportHours(crews, other -> other == machine);
        return m3 > 0 || from != block || !crews.hasFoundEmpty(block);
    }

    private void makeNextStop(CrewCutter crews, int machine, int round) {
        boolean isMade = false;
        for (int index = upcoming(crews, machine); !isMade && crews.isDue(index, machine, round); index++) {
            int job = visits.jobAt[index];
            int from = crews.place[machine];
            Move move = crews.moveTo(crews.stop(index));
            isMade = isWorthMaking(job, sparedWithout(crews, index, move)) && crews.goTo(crews.stop(index), move);
            crews.next[machine] = index + 1;
            reportHours(crews, other -> other == machine);
            if (isMade) {
                ScheduledStop stop = crews.stop(index);
                crews.spendRound(
                        machine,
                        round,
                        from,
                        move,
                        () -> job < 0 ? 0 : doJob(crews, job, machine) + clearRest(crews, stop));
            }
            if (job >= 0) {
                planner.close(job);
            }
        }
    }

    /** Whether to make a stop. Even a stop without work is made, unless skipping it is certain to cost no more. */
    private boolean isWorthMaking(int job, double spared) {
        if (job >= 0) {
            planner.dropUnlessItPays(job, Math.max(0, spared));
        }
        return spared < 0 || (job >= 0 && planner.wantedM3(job) > 0);
    }

    /**
     * The money saved by skipping a stop, or -1 if skipping could take more machine or lowbed hours, or would postpone
     * a move to a later period.
     */
    private static double sparedWithout(CrewCutter crews, int index, Move there) {
        ScheduledStop stop = crews.stop(index);
        Move onward = Move.STAY;
        Move straight = Move.STAY;
        if (crews.isDue(index + 1, stop.machine(), crews.rounds())) {
            ScheduledStop after = crews.stop(index + 1);
            onward = crews.limits().move(stop.machine(), crews.period, stop.block(), after.block());
            straight = crews.moveTo(after);
        } else if (index + 1 < crews.firstStop[stop.machine() + 1]) {
            return -1;
        }
        double hoursSpared = there.hours() + onward.hours() - straight.hours();
        return hoursSpared >= 0 && straight.lowbedHours() <= there.lowbedHours()
                ? there.cost() + onward.cost() - straight.cost() - new Standby(crews.conditions).cost(hoursSpared)
                : -1;
    }

    /**
     * Cuts what the replanner wants, and asks again after each cut, since the block may hold more than was thought.
     */
    private double doJob(CrewCutter crews, int job, int machine) {
        double totalM3 = 0;
        boolean canGoOn = true;
        while (canGoOn && planner.wantedM3(job) > 0) {
            double wantedM3 = planner.wantedM3(job);
            double m3 = work(crews, job, machine, wantedM3);
            totalM3 += m3;
            canGoOn = m3 >= wantedM3;
        }
        return totalM3;
    }

    /**
     * If the stop is to clear its block, cuts whatever the job left there. This is done in the same round, because the
     * crew's next stop may need the next round.
     */
    private double clearRest(CrewCutter crews, ScheduledStop stop) {
        if (!stop.clears() || !crews.canCut(stop.machine(), stop.block())) {
            return 0;
        }
        double m3 = work(crews, -1, stop.machine(), Double.POSITIVE_INFINITY);
        reportHours(crews, other -> other == stop.machine());
        return m3;
    }

    private double work(CrewCutter crews, int job, int machine, double wantedM3) {
        if (crews.hours[machine] <= 0) {
            return 0;
        }
        Target cut = crews.work(machine, wantedM3);
        planner.noteCut(job, cut, crews.hasFoundEmpty(cut.block()));
        return cut.m3();
    }
}
