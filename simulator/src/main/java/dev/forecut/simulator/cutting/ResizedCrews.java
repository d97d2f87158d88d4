package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.replan.Replanner;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The machines keep to their routes, and cut at each stop what a replanner asks for, in the hours that the period's moves leave. A crew
 * leaves out a stop that it cannot reach, and one with no work worth the way if going straight on is no worse. Only a rule makes it
 * late: as with {@link CrewsOnSite}, it does not leave an open block that it must clear, and waits on a closed start block.
 */
final class ResizedCrews implements Cutter {
    private final RouteVisits visits;
    private final List<Stop> stops;
    private final Replanner planner;
    private final Fleet fleet;

    /** By machine: its next stop. */
    private final int[] next;

    ResizedCrews(RouteVisits visits, Replanner planner) {
        this.visits = visits;
        this.planner = planner;
        stops = visits.stops;
        fleet = new Fleet(visits.start);
        next = Arrays.copyOf(visits.firstStop, fleet.place.length);
    }

    @Override
    public List<Target> cut(int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
        planner.begin(period, conditions.knownIn(period, visits.expected));
        Shift shift = new Shift(period, conditions, standingM3, steps);
        shift.reportHours();
        for (int round = 0; round < shift.rounds; round++) {
            shift.worked.clear();
            for (int machine = 0; machine < next.length; machine++) {
                if (!shift.staysToClear(machine, round) && !shift.clearsOverdue(machine, round)) {
                    shift.makeNextStop(machine, round);
                }
            }
        }
        return shift.end();
    }

    @Override
    public double idleHours() {
        return fleet.idleHours;
    }

    /** What the crews do in one period. */
    private final class Shift extends FleetPeriod {
        Shift(int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
            super(fleet, period, conditions, standingM3, steps);
        }

        /** Whether the index is that of a stop of the machine, in this period or before. */
        private boolean isDue(int index, int machine) {
            return index < visits.firstStop[machine + 1] && stops.get(index).period() <= period;
        }

        /** The machine's first stop that is still to be made, and not of an earlier period; it may be past its last. */
        private int upcoming(int machine) {
            int index = next[machine];
            while (isDue(index, machine) && stops.get(index).period() < period) {
                index++;
            }
            return index;
        }

        /**
         * Tells the planner what the rest of the period's moves leave each crew. The crews share the lowbed, so the moves are taken in
         * the order in which they will be made, and one that no longer fits takes no hours.
         */
        void reportHours() {
            double[] hoursLeft = hours.clone();
            double lowbedHoursLeft = lowbedHours;
            int[] place = fleet.place.clone();
            int[] index = IntStream.range(0, place.length).map(this::upcoming).toArray();
            for (int round = 0; round < rounds; round++) {
                for (int machine = 0; machine < place.length; machine++) {
                    while (isDue(index[machine], machine)
                            && stops.get(index[machine]).round() <= round) {
                        int block = stops.get(index[machine]++).block();
                        Move move = limits.move(machine, period, place[machine], block);
                        if (fits(move, hoursLeft[machine], lowbedHoursLeft)) {
                            hoursLeft[machine] -= move.hours();
                            lowbedHoursLeft -= move.lowbedHours();
                            place[machine] = block;
                        }
                    }
                }
            }
            for (int machine = 0; machine < place.length; machine++) {
                planner.leaveHours(machine, Math.max(0, hoursLeft[machine]) * conditions.pace(machine, period));
            }
        }

        private boolean canClear(int machine, int block) {
            return !fleet.foundEmpty.get(block)
                    && forest.block(block).isOpen(period)
                    && roomM3(machine, block) > Tolerance.EMPTY_M3;
        }

        /** Whether the crew may not leave its start block for a stop that is due. It then works on there, if it can. */
        boolean staysToClear(int machine, int round) {
            int block = fleet.place[machine];
            int index = upcoming(machine);
            if (!visits.toBeCleared.get(block)
                    || fleet.foundEmpty.get(block)
                    || !isHeld(machine)
                    || !isDue(index, machine)
                    || stops.get(index).round() > round
                    || stops.get(index).block() == block) {
                return false;
            }
            return canClear(machine, block) ? clear(machine, round, block, Move.STAY) : opensLater(block);
        }

        /** Whether the round goes to a block that a rule has cleared, and that has outlasted the stop that was to clear it. */
        boolean clearsOverdue(int machine, int round) {
            int upcoming = upcoming(machine);
            for (int index = Math.max(visits.firstStop[machine], next[machine] - 1); index < upcoming; index++) {
                Stop stop = stops.get(index);
                if (stop.clears() && canClear(machine, stop.block())) {
                    int from = fleet.place[machine];
                    Move move = moveTo(stop);
                    if (goTo(stop, move)) {
                        next[machine] = index + 1;
                        return clear(machine, round, from, move);
                    }
                }
            }
            return false;
        }

        /** Cuts all that it can where it is. Gives whether that takes the round. */
        private boolean clear(int machine, int round, int from, Move move) {
            int block = fleet.place[machine];
            double hoursBefore = hours[machine];
            double m3 = hasRoomOn(block) ? work(-1, machine, Double.POSITIVE_INFINITY) : 0;
            endRound(machine, round, from, move, hoursBefore, m3);
            reportHours();
            return m3 > 0 || from != block || !fleet.foundEmpty.get(block);
        }

        void makeNextStop(int machine, int round) {
            for (int index = upcoming(machine);
                    isDue(index, machine) && stops.get(index).round() <= round;
                    index++) {
                Stop stop = stops.get(index);
                int job = visits.jobAt[index];
                int from = fleet.place[machine];
                Move move = moveTo(stop);
                boolean isMade = isWorthMaking(index, move) && goTo(stop, move);
                next[machine] = index + 1;
                reportHours();
                if (isMade) {
                    double hoursBefore = hours[machine];
                    endRound(machine, round, from, move, hoursBefore, job < 0 ? 0 : doJob(job, stop));
                    return;
                }
                if (job >= 0) {
                    planner.close(job);
                }
            }
        }

        /** A stop without work is made all the same, unless leaving it out is sure to cost no more. */
        private boolean isWorthMaking(int index, Move there) {
            int job = visits.jobAt[index];
            double spared = sparedWithout(index, there);
            if (job >= 0) {
                planner.dropUnlessItPays(job, Math.max(0, spared));
            }
            return spared < 0 || (job >= 0 && planner.wantedM3(job) > 0);
        }

        /** The money that leaving a stop out saves, or -1 if that could take more of something, or put a move off to a later period. */
        private double sparedWithout(int index, Move there) {
            Stop stop = stops.get(index);
            int machine = stop.machine();
            Move onward = Move.STAY;
            Move straight = Move.STAY;
            if (isDue(index + 1, machine)) {
                onward = limits.move(
                        machine, period, stop.block(), stops.get(index + 1).block());
                straight = moveTo(stops.get(index + 1));
            } else if (index + 1 < visits.firstStop[machine + 1]) {
                return -1;
            }
            double hoursSpared = there.hours() + onward.hours() - straight.hours();
            return hoursSpared >= 0 && straight.lowbedHours() <= there.lowbedHours()
                    ? there.cost() + onward.cost() - straight.cost() - new Standby(conditions).cost(hoursSpared)
                    : -1;
        }

        /** Asks again after each cut, since the block may turn out to hold more than was thought. */
        private double doJob(int job, Stop stop) {
            double totalM3 = 0;
            boolean canGoOn = hasRoomOn(stop.block());
            while (canGoOn && planner.wantedM3(job) > 0) {
                double wantedM3 = planner.wantedM3(job);
                double m3 = work(job, stop.machine(), wantedM3);
                totalM3 += m3;
                canGoOn = m3 >= wantedM3;
            }
            planner.close(job);
            return totalM3;
        }

        private double work(int job, int machine, double wantedM3) {
            if (hours[machine] <= 0) {
                return 0;
            }
            int block = fleet.place[machine];
            double m3 = work(machine, wantedM3);
            planner.noteCut(
                    job, new Target(block, period, forest.machine(machine).system(), m3), fleet.foundEmpty.get(block));
            return m3;
        }
    }
}
