package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.core.operations.Operations;
import java.util.SplittableRandom;

/** The cheapest place for one more stop in a machine's route. Each search replaces the last, and takes time linear in the route. */
final class CheapestDetour {

    private final Draft draft;
    private final Operations operations;
    private final SplittableRandom random;
    private int placesUntilBlink;

    /** Whether to leave out the move to the next period's work, which another machine may then take over. */
    boolean isOpenEnded;

    int place;
    /** What the stop adds to the draft's objective. It is infinite if no place was found. */
    double cost;
    /** The hours of moving that the stop adds within its period. */
    double hours;

    double lowbedHours;

    CheapestDetour(Draft draft, SplittableRandom random) {
        this.draft = draft;
        this.random = random;
        operations = draft.operations;
        placesUntilBlink = draft.tuning.recreate().placesPerBlink();
    }

    void find(int machine, int period, int block) {
        find(machine, period, draft.stops(machine, period), block);
    }

    /** Finds the cheapest place for a block among the given stops, which need not be the machine's present ones. */
    void find(int machine, int period, int[] stops, int block) {
        double factor = draft.problem.moveFactor(machine, period);
        double least = Double.POSITIVE_INFINITY;
        int start = draft.start(machine, period);
        int from = start;
        int firstPlace = draft.permits.firstPlace(machine, period, stops);
        place = stops.length;
        for (int index = 0; index < stops.length; index++) {
            int to = stops[index];
            double added = operations.rideHours(from, block)
                    + operations.rideHours(block, to)
                    - operations.rideHours(from, to);
            if (added < least && index >= firstPlace && !blinks()) {
                least = added;
                place = index;
            }
            from = to;
        }
        cost = factor * least;
        double atEnd = factor * operations.rideHours(from, block) + addedLater(machine, period, from, block);
        if (atEnd < cost && !blinks()) {
            cost = atEnd;
            place = stops.length;
        }
        double found = cost;
        measure(machine, period, stops, place, block);
        cost = found;
    }

    /** Sets the cost and the hours to what a stop at the given place would add. */
    void measure(int machine, int period, int[] stops, int at, int block) {
        double factor = draft.problem.moveFactor(machine, period);
        int from = at == 0 ? draft.start(machine, period) : stops[at - 1];
        hours = factor * operations.moveHours(from, block);
        lowbedHours = factor * operations.rideHours(from, block);
        if (at < stops.length) {
            hours += factor * (operations.moveHours(block, stops[at]) - operations.moveHours(from, stops[at]));
            lowbedHours += factor * (operations.rideHours(block, stops[at]) - operations.rideHours(from, stops[at]));
        }
        cost = lowbedHours + (at < stops.length ? 0 : addedLater(machine, period, from, block));
    }

    private double addedLater(int machine, int period, int oldEnd, int newEnd) {
        int busy = isOpenEnded ? draft.end : draft.nextBusy(machine, period + 1);
        if (busy == draft.end) {
            return 0;
        }
        int next = draft.stops(machine, busy)[0];
        return draft.problem.moveFactor(machine, busy)
                * (operations.rideHours(newEnd, next) - operations.rideHours(oldEnd, next));
    }

    private boolean blinks() {
        if (--placesUntilBlink > 0) {
            return false;
        }
        placesUntilBlink = 1 + random.nextInt(2 * draft.tuning.recreate().placesPerBlink());
        return true;
    }

    /** What the last detour found adds to the period's violation of the limits on moves. Takes the lowbed hours that are left. */
    double violation(int machine, int period, double lowbedLeft) {
        double hoursLeft = draft.problem.hours(machine, period) - draft.moveHours(machine, period);
        Violations violations = draft.violations;
        return violations.ofMoveHoursOver(lowbedHours - lowbedLeft)
                - violations.ofMoveHoursOver(-lowbedLeft)
                + violations.ofMoveHoursOver(hours - hoursLeft);
    }
}
