package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.Unrest;
import dev.forecut.core.rules.Workload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tours under change, with an estimate of what they earn kept current. It is the one evaluator of the joint search. Changes are tried,
 * then kept or undone, in time linear in the stops that they touch.
 *
 * <p>A breach is what no resizing of the volumes could mend: too many visits, a crowd, or moves that do not fit. What it could mend is a
 * strain, and costs about what mending would.
 */
final class Worksheet {
    /** As a multiple of the calm price of a move. */
    private static final double VISIT = 0.05;

    private final Prospects prospects;
    private final Sequencing fleet;
    private final MixPenalty mix;
    private final @Nullable RuleTally rules;
    private final @Nullable ChangeTally changes;
    private final double calm;
    private final Settings.Moves moves;
    private final double calmPerRoadHour;
    private final int machines;
    /** By period times machines, plus machine. */
    private final Tour[] tours;

    private final Cells cells = new Cells();
    /** Each is the number of a cell, or of the first in a table of them. */
    private final int earnings = cells.reserve(1);

    private final int breaches = cells.reserve(1);
    private final int strainM3 = cells.reserve(1);
    /** By period and machine. A start is one's complement until the machine has made a stop. */
    private final int starts;

    private final int moveHours;
    private final int workHours;
    private final int machineM3;
    /** By block. */
    private final int cutM3;

    private final int visits;
    private final int entries;
    /** By period and block, and then by system for the machines that work or stand idle there. */
    private final int visitM3;

    private final int working;
    private final int idle;
    /** By period. */
    private final int lowbedHours;

    private final int visitsIn;
    private final int periodBreaches;
    private final int periodStrainM3;
    private final int supply;

    private final BitSet changedPeriods = new BitSet();
    private final List<Tour> replaced = new ArrayList<>();
    private int[] replacedSlots = new int[64];

    Worksheet(Prospects prospects, Steering steering, Tour[] given) {
        this.prospects = prospects;
        fleet = prospects.fleet;
        mix = new MixPenalty(prospects, steering);
        calm = steering.calmPerMove();
        moves = fleet.forest().settings().moves();
        calmPerRoadHour = Unrest.perRoadHour(moves, calm);
        machines = fleet.machines();
        int periods = prospects.periods;
        tours = new Tour[periods * machines];
        Arrays.fill(tours, Tour.IDLE);
        starts = cells.reserve(tours.length + machines);
        moveHours = cells.reserve(tours.length);
        workHours = cells.reserve(tours.length);
        machineM3 = cells.reserve(tours.length);
        cutM3 = cells.reserve(prospects.blocks);
        visits = cells.reserve(prospects.blocks);
        entries = cells.reserve(prospects.blocks);
        visitM3 = cells.reserve(periods * prospects.blocks);
        working = cells.reserve(periods * prospects.blocks * fleet.systems());
        idle = cells.reserve(periods * prospects.blocks * fleet.systems());
        lowbedHours = cells.reserve(periods);
        visitsIn = cells.reserve(periods);
        periodBreaches = cells.reserve(periods);
        periodStrainM3 = cells.reserve(periods);
        supply = cells.reserve(periods * mix.series());
        rules = fleet.forest().rules().areStated() ? new RuleTally(prospects, cells) : null;
        ChangeCosts costs = new ChangeCosts(prospects.own);
        changes = costs.apply() ? new ChangeTally(prospects, costs, steering.reference(), cells) : null;
        for (int slot = 0; slot < tours.length; slot++) {
            cells.set(starts + slot, ~fleet.startBlock(slot % machines));
            travel(slot % machines, slot / machines, 1);
        }
        for (int slot = 0; slot < tours.length; slot++) {
            set(slot % machines, slot / machines, given[slot]);
        }
        settle();
        keep();
    }

    Tour tour(int machine, int period) {
        return tours[period * machines + machine];
    }

    Tour[] tours() {
        return tours.clone();
    }

    int start(int machine, int period) {
        int start = (int) cells.get(starts + period * machines + machine);
        return start < 0 ? ~start : start;
    }

    double workHours(int machine, int period) {
        return cells.get(workHours + period * machines + machine);
    }

    double roomHours(int machine, int period) {
        return prospects.roomHours(machine, period, cells.get(moveHours + period * machines + machine));
    }

    double leftM3(int block) {
        return prospects.standingM3[block] - cells.get(cutM3 + block);
    }

    boolean isVisited(int block, int period) {
        return cells.get(visitM3 + period * prospects.blocks + block) > Tolerance.ZERO_M3;
    }

    double breaches() {
        double all = cells.get(breaches) + (rules == null ? 0 : rules.breaches());
        return all > Tolerance.ZERO_M3 ? all : 0;
    }

    /** Takes what a m³ of strain costs. It counts no breach. */
    double estimate(double strainPerM3) {
        return cells.get(earnings)
                - strainPerM3 * cells.get(strainM3)
                - mix.of(cells, supply)
                - (changes == null ? 0 : changes.cost())
                - (rules == null ? 0 : rules.cost() + strainPerM3 * rules.strainM3());
    }

    /** Replaces a tour as part of the current trial. */
    void set(int machine, int period, Tour tour) {
        int slot = period * machines + machine;
        if (replaced.size() == replacedSlots.length) {
            replacedSlots = Arrays.copyOf(replacedSlots, 2 * replaced.size());
        }
        replacedSlots[replaced.size()] = slot;
        replaced.add(tours[slot]);
        travel(machine, period, -1);
        work(machine, period, -1);
        Tour before = period > 0 ? tours[slot - machines] : Tour.IDLE;
        Tour after = slot + machines < tours.length ? tours[slot + machines] : Tour.IDLE;
        cells.add(
                breaches,
                before.straysBefore(tour)
                        + tour.straysBefore(after)
                        - before.straysBefore(tours[slot])
                        - tours[slot].straysBefore(after));
        tours[slot] = tour;
        work(machine, period, 1);
        int end = travel(machine, period, 1);
        for (int next = period + 1;
                next < prospects.periods && cells.get(starts + next * machines + machine) != end;
                next++) {
            travel(machine, next, -1);
            cells.set(starts + next * machines + machine, end);
            end = travel(machine, next, 1);
        }
    }

    /** Adds a tour's moves, or takes them off, and gives where it ends. */
    private int travel(int machine, int period, int sign) {
        int slot = period * machines + machine;
        int from = start(machine, period);
        boolean hasStopped = cells.get(starts + slot) >= 0;
        if (tours[slot].blocks.length == 0) {
            if (fleet.isHired(machine, period) && fleet.maxMachines(from) < machines) {
                countMachine(idle, machine, period, from, sign);
            }
            cells.set(moveHours + slot, 0);
            return hasStopped ? from : ~from;
        }
        double factor = fleet.moveFactor(machine, period);
        double hours = 0;
        double lowbed = 0;
        double unrest = 0;
        double roadHours = 0;
        for (int block : tours[slot].blocks) {
            if (block != from || !hasStopped) {
                hours += factor * prospects.operations.moveHours(from, block);
                double ride = prospects.operations.rideHours(from, block);
                lowbed += factor * ride;
                roadHours += Unrest.roadHours(moves, ride);
                unrest +=
                        (block != from ? 1 : 0) + (cells.get(entries + block) > (sign > 0 ? 0 : 1) ? Unrest.RETURN : 0);
                cells.add(entries + block, sign);
            }
            from = block;
            hasStopped = true;
        }
        double hoursOver = Math.max(0, cells.get(workHours + slot) - prospects.roomHours(machine, period, hours));
        cells.set(moveHours + slot, hours);
        cells.add(lowbedHours + period, sign * lowbed);
        cells.add(earnings, -sign * (calm * unrest + calmPerRoadHour * roadHours + lowbed * moves.lowbedCostPerHour()));
        cells.add(strainM3, sign * hoursOver * prospects.rate(machine, from));
        cells.add(breaches, hours < fleet.hours(machine, period) ? 0 : sign);
        changedPeriods.set(period);
        return from;
    }

    /** Adds a tour's cuts, or takes them off. A stop without work counts as another move. */
    private void work(int machine, int period, int sign) {
        int slot = period * machines + machine;
        Tour tour = tours[slot];
        double[] marginPerM3 = prospects.marginPerM3[period][fleet.systemOf(machine)];
        double hours = 0;
        double allM3 = 0;
        double margin = 0;
        for (int stop = 0; stop < tour.blocks.length; stop++) {
            int block = tour.blocks[stop];
            double m3 = sign * tour.m3[stop];
            hours += m3 / prospects.rate(machine, block);
            allM3 += m3;
            margin += m3 == 0 ? -sign * calm : m3 * marginPerM3[block];
            double[] shares = prospects.shares[block];
            for (int product = 0; product < shares.length; product++) {
                cells.add(supply + period * (shares.length + 1) + product, m3 * shares[product]);
            }
            cutFromBlock(block, m3);
            cutInVisit(block, period, m3);
            if (rules != null) {
                rules.cut(block, period, fleet.systemOf(machine), m3, leftM3(block));
            }
            if (fleet.maxMachines(block) < machines) {
                countMachine(working, machine, period, block, sign);
            }
        }
        cells.add(supply + (period + 1) * mix.series() - 1, allM3);
        cells.add(earnings, margin);
        if (changes != null) {
            changes.work(machine, period, tour, sign);
        }
        cells.set(workHours + slot, sign > 0 ? hours : 0);
        cells.set(machineM3 + slot, sign > 0 ? allM3 : 0);
    }

    private void cutFromBlock(int block, double m3) {
        double standingM3 = prospects.standingM3[block];
        double before = cells.get(cutM3 + block);
        double after = before + m3;
        cells.set(cutM3 + block, after);
        cells.add(
                earnings,
                calm * Unrest.UNFINISHED_BLOCK * (isUnfinished(before, standingM3) - isUnfinished(after, standingM3)));
        cells.add(breaches, (after > standingM3 + 1e-3 ? 1 : 0) - (before > standingM3 + 1e-3 ? 1 : 0));
    }

    private static int isUnfinished(double cutM3, double standingM3) {
        return cutM3 > Tolerance.ZERO_M3 && cutM3 < standingM3 - 1e-3 ? 1 : 0;
    }

    private void cutInVisit(int block, int period, double m3) {
        int cell = visitM3 + period * prospects.blocks + block;
        double before = cells.get(cell);
        double after = before + m3 > Tolerance.ZERO_M3 ? before + m3 : 0;
        double leastM3 = prospects.leastVisitM3[block];
        cells.set(cell, after);
        cells.add(strainM3, belowLeast(after, leastM3) - belowLeast(before, leastM3));
        int more = (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
        if (more != 0) {
            cells.add(earnings, -more * (prospects.visitCost[block] + calm * VISIT));
            cells.add(breaches, cells.get(visits + block) + Math.max(0, more) > prospects.mostVisits[block] ? more : 0);
            cells.add(visits + block, more);
            cells.add(visitsIn + period, more);
            if (rules != null) {
                rules.visit(block, period, more);
            }
            if (changes != null) {
                changes.visit(block, period, more);
            }
        }
    }

    /** A visit that is too small at all may well have to go. */
    private static double belowLeast(double m3, double leastM3) {
        return m3 > 0 && m3 < leastM3 - 1e-3 ? 2 * leastM3 - m3 : 0;
    }

    private void countMachine(int table, int machine, int period, int block, int sign) {
        int first = (period * prospects.blocks + block) * fleet.systems();
        double before = crowd(first, block);
        cells.add(table + first + fleet.systemOf(machine), sign);
        cells.add(breaches, crowd(first, block) - before);
    }

    /** Machines that come to a block in one period count as there at once, which is stricter than [4] and holds by the clock too. */
    private double crowd(int first, int block) {
        double there = 0;
        for (int cell = first; cell < first + fleet.systems(); cell++) {
            there += cells.get(working + cell) > 0 ? cells.get(working + cell) + cells.get(idle + cell) : 0;
        }
        return Math.max(0, there - fleet.maxMachines(block));
    }

    /** Brings the limits of whole periods up to date. A trial's estimate and breaches hold after this. */
    void settle() {
        for (int period = changedPeriods.nextSetBit(0); period >= 0; period = changedPeriods.nextSetBit(period + 1)) {
            double lowbedOver = cells.get(lowbedHours + period) - fleet.lowbedHours(period);
            double breach = (lowbedOver > 1e-9 ? 1 + lowbedOver : 0)
                    + Math.max(0, cells.get(visitsIn + period) - prospects.mostVisitsInPeriod);
            double strain = 0;
            for (int system = 0; system < fleet.systems(); system++) {
                strain += belowQuotas(period, system);
                breach += idleDespiteQuotas(period, system);
            }
            cells.add(breaches, breach - cells.get(periodBreaches + period));
            cells.add(strainM3, strain - cells.get(periodStrainM3 + period));
            cells.set(periodBreaches + period, breach);
            cells.set(periodStrainM3 + period, strain);
        }
        if (rules != null) {
            rules.settle(this);
        }
        changedPeriods.clear();
    }

    /** About what the others would have to give up so that [6] holds. */
    private double belowQuotas(int period, int system) {
        double allM3 = 0;
        for (int machine : fleet.fleet(system)) {
            allM3 += cells.get(machineM3 + period * machines + machine);
        }
        double strain = 0;
        for (int machine : fleet.fleet(system)) {
            strain += Math.max(
                    0,
                    allM3
                            - Workload.mostOfSystem(
                                    cells.get(machineM3 + period * machines + machine),
                                    prospects.quotaShare[period][machine]));
        }
        return strain;
    }

    /** The machines that cut nothing although [6] gives them a share of what the others cut, or those others if they are fewer. */
    private int idleDespiteQuotas(int period, int system) {
        int idlers = 0;
        int workers = 0;
        for (int machine : fleet.fleet(system)) {
            boolean works = tour(machine, period).cutsAny();
            workers += works ? 1 : 0;
            idlers += !works && prospects.quotaShare[period][machine] > 0 ? 1 : 0;
        }
        return Math.min(idlers, workers);
    }

    void keep() {
        cells.keep();
        replaced.clear();
    }

    void undo() {
        cells.undo();
        for (int index = replaced.size() - 1; index >= 0; index--) {
            tours[replacedSlots[index]] = replaced.get(index);
        }
        replaced.clear();
        changedPeriods.clear();
    }

    boolean isChanged() {
        return !replaced.isEmpty();
    }
}
