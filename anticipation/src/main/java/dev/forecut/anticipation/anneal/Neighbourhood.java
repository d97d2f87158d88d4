package dev.forecut.anticipation.anneal;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import java.util.SplittableRandom;

/** Proposes random changes to a draft. Each method returns false when it has nothing valid to propose. */
final class Neighbourhood {
    private final Draft draft;
    private final Sequencing problem;
    private final SplittableRandom random;

    Neighbourhood(Draft draft, SplittableRandom random) {
        this.draft = draft;
        this.problem = draft.problem;
        this.random = random;
    }

    boolean propose(int machine, int period) {
        int kind = random.nextInt(100);
        if (kind < 14) {
            return add(machine, period);
        }
        if (kind < 24) {
            return drop(machine, period);
        }
        if (kind < 30) {
            return drop(machine, period) && add(machine, period);
        }
        if (kind < 38) {
            return reorder(machine, period);
        }
        if (kind < 44) {
            return carryOver(machine, period);
        }
        int other = partner(machine, period);
        return other == machine ? reorder(machine, period) : proposeForTwo(kind, machine, other, period);
    }

    private boolean proposeForTwo(int kind, int machine, int other, int period) {
        if (kind < 52) {
            return handOver(machine, other, period);
        }
        if (kind < 58) {
            return handOver(machine, other, period) && handOver(other, machine, period);
        }
        if (kind < 64) {
            return drop(machine, period) && add(random.nextBoolean() ? other : partner(other, period), period);
        }
        if (kind < 72) {
            return handOver(machine, other, period)
                    && (random.nextBoolean() ? add(machine, period) : drop(other, period));
        }
        return exchange(machine, other, period)
                && (kind < 92 || (random.nextBoolean() ? add(machine, period) : drop(machine, period)));
    }

    /** Of two machines of the system drawn at random, the nearer. */
    private int partner(int machine, int period) {
        int[] fleet = problem.fleet(problem.systemOf(machine));
        int one = fleet[random.nextInt(fleet.length)];
        int another = fleet[random.nextInt(fleet.length)];
        if (one == machine || another == machine) {
            return one == machine ? another : one;
        }
        return hoursApart(machine, one, period) <= hoursApart(machine, another, period) ? one : another;
    }

    private double hoursApart(int machine, int other, int period) {
        int[] stops = draft.stops(other, period);
        return stops.length == 0
                ? 0
                : problem.plainMove(draft.start(machine, period), stops[stops.length - 1])
                        .hours();
    }

    /** Adds a stop on a target, mostly a near one, or passes through or ends on one of the next period's. */
    private boolean add(int machine, int period) {
        int system = problem.systemOf(machine);
        int[] destinations = problem.destinations(period, system);
        int jobs = problem.jobs(period, system).length;
        int choices = jobs == 0 || random.nextInt(4) == 0 ? destinations.length : Math.min(jobs, destinations.length);
        if (choices == 0) {
            return false;
        }
        int[] stops = draft.stops(machine, period);
        int near = stops.length == 0 ? draft.start(machine, period) : stops[random.nextInt(stops.length)];
        int block = destinations[random.nextInt(choices)];
        int rival = destinations[random.nextInt(choices)];
        boolean rivalIsNearer = rival != near
                && problem.plainMove(near, rival).hours()
                        < problem.plainMove(near, block).hours();
        return insert(machine, period, rivalIsNearer ? rival : block);
    }

    /** Mostly where the detour is least. */
    private boolean insert(int machine, int period, int block) {
        int[] stops = draft.stops(machine, period);
        int best = random.nextInt(stops.length + 1);
        if (random.nextInt(4) > 0) {
            double least = Double.POSITIVE_INFINITY;
            for (int index = 0; index <= stops.length; index++) {
                double detour = detourHours(machine, period, index, block);
                if (detour < least) {
                    least = detour;
                    best = index;
                }
            }
        }
        return draft.set(machine, period, Stops.insert(stops, best, block));
    }

    private double detourHours(int machine, int period, int index, int block) {
        int[] stops = draft.stops(machine, period);
        int[] later = period + 1 < draft.end ? draft.stops(machine, period + 1) : Routes.NO_STOPS;
        int before = index == 0 ? draft.start(machine, period) : stops[index - 1];
        int after = index < stops.length ? stops[index] : later.length > 0 ? later[0] : -1;
        double there = problem.plainMove(before, block).hours();
        return after < 0
                ? there
                : there
                        + problem.plainMove(block, after).hours()
                        - problem.plainMove(before, after).hours();
    }

    private boolean drop(int machine, int period) {
        int[] stops = draft.stops(machine, period);
        return stops.length > 0 && draft.set(machine, period, Stops.remove(stops, random.nextInt(stops.length)));
    }

    private boolean reorder(int machine, int period) {
        int[] stops = draft.stops(machine, period);
        if (stops.length < 2) {
            return false;
        }
        int one = random.nextInt(stops.length);
        int another = (one + 1 + random.nextInt(stops.length - 1)) % stops.length;
        return draft.set(
                machine,
                period,
                random.nextBoolean()
                        ? Stops.insert(Stops.remove(stops, one), another, stops[one])
                        : Stops.reverse(stops, Math.min(one, another), Math.max(one, another) + 1));
    }

    /** Ends the period on a block and starts the next one there. */
    private boolean carryOver(int machine, int period) {
        int[] later = period + 1 < draft.end ? draft.stops(machine, period + 1) : Routes.NO_STOPS;
        if (later.length == 0) {
            return false;
        }
        int index = random.nextInt(later.length);
        int block = later[index];
        int[] stops = draft.stops(machine, period);
        int[] others = Stops.indexOf(stops, block) < 0 ? stops : Stops.remove(stops, Stops.indexOf(stops, block));
        return Stops.indexOf(problem.destinations(period, problem.systemOf(machine)), block) >= 0
                && draft.set(machine, period, Stops.insert(others, others.length, block))
                && draft.set(machine, period + 1, Stops.insert(Stops.remove(later, index), 0, block));
    }

    /** Gives a stop to another machine, and often the stops on that block in the periods that follow. */
    private boolean handOver(int machine, int other, int period) {
        int[] stops = draft.stops(machine, period);
        if (stops.length == 0) {
            return false;
        }
        int block = stops[random.nextInt(stops.length)];
        int last = random.nextBoolean() ? period : draft.end - 1;
        boolean valid = true;
        for (int next = period;
                valid && next <= last && Stops.indexOf(draft.stops(machine, next), block) >= 0;
                next++) {
            stops = draft.stops(machine, next);
            valid = draft.set(machine, next, Stops.remove(stops, Stops.indexOf(stops, block)))
                    && (next == period
                            ? insert(other, next, block)
                            : draft.set(other, next, Stops.insert(draft.stops(other, next), 0, block)));
        }
        return valid;
    }

    /** Two machines trade a stretch of their tours: within the period, over the next few, or to the end. */
    private boolean exchange(int machine, int other, int period) {
        // Long stretches take long to price, so each length is tried about equally long, not equally often.
        int last = Math.min(draft.end, period - 1 + (int) Math.min(draft.end + 1, 1.5 / (1 - random.nextDouble())));
        boolean valid = true;
        for (int next = period; valid && next <= last && next < draft.end; next++) {
            int[] mine = draft.stops(machine, next);
            int[] theirs = draft.stops(other, next);
            int myFrom = next == period ? random.nextInt(mine.length + 1) : 0;
            int theirFrom = next == period ? random.nextInt(theirs.length + 1) : 0;
            int myTo = next == last ? random.nextInt(myFrom, mine.length + 1) : mine.length;
            int theirTo = next == last ? random.nextInt(theirFrom, theirs.length + 1) : theirs.length;
            boolean whole = next != period && next != last;
            valid = draft.set(
                            machine,
                            next,
                            whole ? theirs : Stops.splice(mine, myFrom, myTo, theirs, theirFrom, theirTo))
                    && draft.set(
                            other, next, whole ? mine : Stops.splice(theirs, theirFrom, theirTo, mine, myFrom, myTo));
        }
        return valid;
    }
}
