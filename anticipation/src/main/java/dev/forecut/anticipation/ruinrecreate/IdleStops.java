package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.anticipation.problem.Worksites;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The stops without work: passing through a block because two moves cost less than one, and arriving a period early. They would anchor a
 * route to its old shape, so a trial strips them from the routes that it changes, and adds those that pay at the end.
 */
final class IdleStops {

    private final RuinRecreateTuning.Idling tuning;
    private final Draft draft;
    private final Sequencing problem;
    private final Neighbours neighbours;
    private final SplittableRandom random;
    /** The routes that this trial has stripped, indexed by {@link #slot}. */
    private final BitSet stripped = new BitSet();

    private final BitSet arrivedEarly = new BitSet();
    private double saved;

    IdleStops(Draft draft, Neighbours neighbours, SplittableRandom random) {
        this.draft = draft;
        this.neighbours = neighbours;
        this.random = random;
        problem = draft.problem;
        tuning = draft.tuning.idling();
    }

    void beginTrial() {
        stripped.clear();
        arrivedEarly.clear();
        saved = 0;
    }

    /** Gives the cost that the stops stripped in this trial had been saving. */
    double saved() {
        return saved;
    }

    boolean isStripped(int machine, int period) {
        return stripped.get(slot(machine, period));
    }

    /** Removes the stops without work from a route, and from the end of the route of the period before. */
    void strip(int machine, int period) {
        if (isStripped(machine, period)) {
            return;
        }
        stripped.set(slot(machine, period));
        if (period > draft.first) {
            remove(machine, period - 1, true);
        }
        remove(machine, period, false);
    }

    private void remove(int machine, int period, boolean atEndOnly) {
        int[] stops = draft.stops(machine, period);
        int[] kept = stops;
        for (int index = stops.length - 1; index >= 0 && (!atEndOnly || index == kept.length - 1); index--) {
            if (problem.jobAt(period, problem.systemOf(machine), stops[index]) == null) {
                kept = Stops.remove(kept, index);
            }
        }
        if (kept.length < stops.length) {
            if (period + 1 < draft.end
                    && Stops.indexOf(draft.stops(machine, period + 1), stops[stops.length - 1]) == 0
                    && Routes.endOf(kept, -1) != stops[stops.length - 1]) {
                arrivedEarly.set(slot(machine, period + 1));
            }
            double before = draft.addedCost();
            draft.set(machine, period, kept);
            saved += Math.max(0, draft.addedCost() - before);
        }
    }

    void restore() {
        for (int slot = stripped.nextSetBit(0); slot >= 0; slot = stripped.nextSetBit(slot + 1)) {
            int machine = slot % problem.machines();
            int period = slot / problem.machines();
            if (period > draft.first && !isStripped(machine, period - 1)) {
                leaveEarly(machine, period - 1);
            }
            passThrough(machine, period, 0);
            if (period + 1 < draft.end) {
                leaveEarly(machine, period);
                if (!isStripped(machine, period + 1)) {
                    passThrough(machine, period + 1, Math.max(0, draft.stops(machine, period + 1).length - 1));
                }
            }
        }
    }

    /** Adds a stop on the way wherever that makes a move cheaper. The last {@code movesLeftAlone} moves are skipped. */
    private void passThrough(int machine, int period, int movesLeftAlone) {
        int index = 0;
        while (index < draft.stops(machine, period).length - movesLeftAlone && draft.hasRoundToSpare(machine, period)) {
            int[] stops = draft.stops(machine, period);
            int from = index == 0 ? draft.start(machine, period) : stops[index - 1];
            int stone = stepStone(machine, period, from, stops[index]);
            if (stone >= 0 && random.nextDouble() > tuning.leftOutShare()) {
                draft.set(machine, period, Stops.insert(stops, index, stone));
            } else {
                index++;
            }
        }
    }

    /** Makes the move to the next period's first stop in this one, or else the first leg of it if two legs cost less. */
    private void leaveEarly(int machine, int period) {
        int[] later = draft.stops(machine, period + 1);
        int from = draft.start(machine, period + 1);
        if (later.length == 0
                || later[0] == from
                || !draft.hasRoundToSpare(machine, period)
                || !problem.isHired(machine, period)) {
            return;
        }
        int system = problem.systemOf(machine);
        Worksites sites = problem.sites(period, system);
        int[] stops = draft.stops(machine, period);
        boolean isOpen = sites.placeOf(later[0]) >= 0 && draft.permits.mayStop(machine, period, later[0]);
        if (isOpen && prefersEarly(machine, period, system)) {
            draft.set(machine, period, Stops.insert(stops, stops.length, later[0]));
        }
        int stone = isOpen && draft.hasRoundToSpare(machine, period) ? stepStone(machine, period, from, later[0]) : -1;
        if (stone >= 0 && random.nextDouble() > tuning.leftOutShare() && random.nextBoolean()) {
            draft.set(machine, period, Stops.insert(draft.stops(machine, period), stops.length, stone));
        }
    }

    private int stepStone(int machine, int period, int from, int to) {
        int system = problem.systemOf(machine);
        int stone = neighbours.stepStone(period, system, from, to);
        return stone < 0 || draft.permits.mayStop(machine, period, stone)
                ? stone
                : neighbours.cheapestBetween(
                        IntStream.of(problem.destinations(period, system))
                                .filter(block -> draft.permits.mayStop(machine, period, block))
                                .toArray(),
                        from,
                        to);
    }

    private boolean prefersEarly(int machine, int period, int system) {
        double now = problem.moveFactor(machine, period);
        double then = problem.moveFactor(machine, period + 1);
        boolean wasEarly = arrivedEarly.get(slot(machine, period + 1));
        double chance = random.nextDouble();
        if (now != then && wasEarly != now < then) {
            return chance < tuning.cheaperPeriodShare();
        }
        return wasEarly
                != chance
                        < (draft.violation(wasEarly ? period : period + 1, system) > 0
                                ? tuning.violatedShare()
                                : tuning.randomShare());
    }

    private int slot(int machine, int period) {
        return period * problem.machines() + machine;
    }
}
