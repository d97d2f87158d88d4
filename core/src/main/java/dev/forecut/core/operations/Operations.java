package dev.forecut.core.operations;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.rules.Workload;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each crew can do in one scenario: its hours, its rate and cost on each block in each period, and its moves. Bans, closures and
 * roads that are not ready are entries here, so code that sends crews to blocks need not know those rules.
 *
 * <p>Work is counted in standard hours, the unit of a block's {@code m3_per_hour}. The large tables are filled as they are read, so an
 * instance belongs to one thread. Arrays from it are shared and must not be changed.
 */
public final class Operations {
    private final Conditions conditions;
    private final ForestCase forest;
    private final int[] systemOf;
    private final int[][] fleets;
    private final int[] startBlocks;
    private final int[] maxMachines;
    private final double[] standingM3;
    private final double usualM3PerHour;

    /** By period. */
    private final int[] rounds;

    private final double[] lowbedHours;

    /** By machine and period. */
    private final double[][] hours;

    private final double[][] pace;
    private final double[][] moveFactor;
    private final double[][] plannedHours;
    private final double[][] workloadShare;

    /** By machine and block. */
    private final double[] @Nullable [] m3PerHour;

    /** By period and block. */
    private final boolean[] @Nullable [] isOpen;

    /** By period and system, as period times systems plus system, and then by block. */
    private final double[] @Nullable [] netCostPerM3;

    /** By the block that is left, and then by the one that is reached. A ride that is not worked out yet is negative. */
    private final @Nullable Move[] @Nullable [] moves;

    private final double[][] rideHours;
    private final double[] unknownRides;

    /** With the {@code capacity_reserve} kept. */
    public Operations(Conditions conditions) {
        this(conditions, conditions, true);
    }

    /**
     * For a plan that is made for one future and carried out in another. It has the wood and the costs of the first, and the hours and
     * the lowbed of the second. It keeps the reserve in both, or else a plan for a quicker future would spend the reserve, and its sequence
     * could not be laid out again.
     */
    public Operations(Conditions plannedFor, Conditions carriedOutIn) {
        this(plannedFor, carriedOutIn, true);
    }

    /** The paper's anticipation may use every hour that a machine has. */
    public static Operations withoutReserve(Conditions conditions) {
        return new Operations(conditions, conditions, false);
    }

    private Operations(Conditions plannedFor, Conditions carriedOutIn, boolean keepsReserve) {
        conditions = plannedFor;
        forest = plannedFor.forest();
        MoveLimits limits = new MoveLimits(carriedOutIn);
        int periods = forest.periods().size();
        int blocks = forest.blocks().size();
        systemOf = forest.machines().stream().mapToInt(Machine::system).toArray();
        fleets = IntStream.range(0, forest.systems().size())
                .mapToObj(system -> forest.machinesOf(system).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
        startBlocks = plannedFor.start().machineBlocks().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        maxMachines = IntStream.range(0, blocks).map(limits::mostMachinesOn).toArray();
        standingM3 =
                IntStream.range(0, blocks).mapToDouble(plannedFor::standingM3).toArray();
        usualM3PerHour = forest.blocks().stream()
                .flatMap(block -> block.harvesting().stream())
                .mapToDouble(Block.Harvesting::m3PerHour)
                .average()
                .orElse(1);
        rounds = forest.periods().stream().mapToInt(Period::rounds).toArray();
        lowbedHours =
                IntStream.range(0, periods).mapToDouble(limits::lowbedHours).toArray();
        hours = new double[systemOf.length][periods];
        pace = new double[systemOf.length][periods];
        moveFactor = new double[systemOf.length][periods];
        plannedHours = new double[systemOf.length][periods];
        workloadShare = new double[systemOf.length][periods];
        for (int period = 0; period < periods; period++) {
            for (int system = 0; system < fleets.length; system++) {
                double share = keepsReserve ? plannedShare(plannedFor, carriedOutIn, system, period) : 1;
                for (int machine : fleets[system]) {
                    hours[machine][period] = carriedOutIn.machineHours(machine, period);
                    pace[machine][period] = carriedOutIn.pace(machine, period);
                    moveFactor[machine][period] = limits.factor(machine, period);
                    plannedHours[machine][period] = share * hours[machine][period] * pace[machine][period];
                    workloadShare[machine][period] = Workload.share(carriedOutIn, machine, period);
                }
            }
        }
        m3PerHour = new double[systemOf.length][];
        isOpen = new boolean[periods][];
        netCostPerM3 = new double[periods * fleets.length][];
        moves = new Move[blocks][];
        unknownRides = new double[blocks];
        Arrays.fill(unknownRides, -1);
        rideHours = new double[blocks][];
        Arrays.fill(rideHours, unknownRides);
    }

    private Operations(Operations other, double[][] hours) {
        this.hours = hours;
        conditions = other.conditions;
        forest = other.forest;
        systemOf = other.systemOf;
        fleets = other.fleets;
        startBlocks = other.startBlocks;
        maxMachines = other.maxMachines;
        standingM3 = other.standingM3;
        usualM3PerHour = other.usualM3PerHour;
        rounds = other.rounds;
        lowbedHours = other.lowbedHours;
        pace = other.pace;
        moveFactor = other.moveFactor;
        plannedHours = other.plannedHours;
        workloadShare = other.workloadShare;
        m3PerHour = other.m3PerHour;
        isOpen = other.isOpen;
        netCostPerM3 = other.netCostPerM3;
        moves = other.moves;
        rideHours = other.rideHours;
        unknownRides = other.unknownRides;
    }

    /** With fewer hours for some machines and periods, but the same reserve and workload. It belongs to the same thread as this one. */
    public Operations withAtMost(ToDoubleBiFunction<Integer, Integer> hoursOfMachineAndPeriod) {
        double[][] fewer = new double[machines()][periods()];
        for (int machine = 0; machine < fewer.length; machine++) {
            for (int period = 0; period < periods(); period++) {
                fewer[machine][period] =
                        Math.min(hours[machine][period], hoursOfMachineAndPeriod.applyAsDouble(machine, period));
            }
        }
        return new Operations(this, fewer);
    }

    private static double plannedShare(Conditions plannedFor, Conditions carriedOutIn, int system, int period) {
        double all = carriedOutIn.standardHours(system, period);
        double planned = Math.min(
                new VisitLimits(plannedFor).standardHours(system, period),
                new VisitLimits(carriedOutIn).standardHours(system, period));
        return all > 0 ? planned / all : 0;
    }

    /** Those that the plan is made for. */
    public Conditions conditions() {
        return conditions;
    }

    public ForestCase forest() {
        return forest;
    }

    public int periods() {
        return rounds.length;
    }

    public int blocks() {
        return maxMachines.length;
    }

    public int machines() {
        return systemOf.length;
    }

    public int systems() {
        return fleets.length;
    }

    public int systemOf(int machine) {
        return systemOf[machine];
    }

    /** The system's machines. */
    public int[] fleet(int system) {
        return fleets[system];
    }

    public int startBlock(int machine) {
        return startBlocks[machine];
    }

    /** How many stops a machine can make in the period. */
    public int rounds(int period) {
        return rounds[period];
    }

    public int maxMachines(int block) {
        return maxMachines[block];
    }

    /** What is left on the block when the plan begins. */
    public double standingM3(int block) {
        return standingM3[block];
    }

    /** The mean over all blocks and systems, to set hours against volumes. */
    public double usualM3PerHour() {
        return usualM3PerHour;
    }

    /** What the lowbed has for all moves of the period. */
    public double lowbedHours(int period) {
        return lowbedHours[period];
    }

    /** For work and moves together. */
    public double hours(int machine, int period) {
        return hours[machine][period];
    }

    /** The standard hours of work in one hour of the machine. */
    public double pace(int machine, int period) {
        return pace[machine][period];
    }

    /** The standard hours that a plan may give the machine: all but its part of the reserve. */
    public double plannedHours(int machine, int period) {
        return plannedHours[machine][period];
    }

    /** The same for a whole system. One machine may use its part of the reserve if another works that much less. */
    public double plannedFleetHours(int system, int period) {
        return IntStream.of(fleets[system])
                .mapToDouble(machine -> plannedHours[machine][period])
                .sum();
    }

    /** Whether some machine of the system has more hours than a plan may give it. */
    public boolean hasReserve(int system, int period) {
        return IntStream.of(fleets[system])
                .anyMatch(machine ->
                        plannedHours[machine][period] < hoursAfterMoves(machine, period, 0) - Tolerance.FIT_HOURS);
    }

    /** The standard hours that moves leave for work, the reserve included. */
    public double hoursAfterMoves(int machine, int period, double moveHours) {
        return Math.max(0, hours[machine][period] - moveHours) * pace[machine][period];
    }

    /** The standard hours that a plan may give the machine beside its moves. Moves come out of the reserve first. */
    public double workHours(int machine, int period, double moveHours) {
        return Math.min(plannedHours[machine][period], hoursAfterMoves(machine, period, moveHours));
    }

    /** The least share of its system's volume that the machine cuts. */
    public double workloadShare(int machine, int period) {
        return workloadShare[machine][period];
    }

    /** What the machine cuts there in a standard hour. It is 0 if its system cannot cut the block, or the machine is banned from it. */
    public double m3PerHour(int machine, int block) {
        double[] rates = m3PerHour[machine];
        return (rates == null ? listRates(machine) : rates)[block];
    }

    private double[] listRates(int machine) {
        double[] rates = new double[blocks()];
        Arrays.setAll(
                rates,
                block -> forest.block(block).canBeCutBy(systemOf[machine]) && !isBanned(machine, block)
                        ? forest.m3PerHour(block, systemOf[machine])
                        : 0);
        m3PerHour[machine] = rates;
        return rates;
    }

    /** From working on the block, and from moving onto it. */
    public boolean isBanned(int machine, int block) {
        return !forest.rules().mayWork(machine, block);
    }

    /** To cutting, and to moves onto it. */
    public boolean isOpen(int block, int period) {
        boolean[] open = isOpen[period];
        return (open == null ? listOpenBlocks(period) : open)[block];
    }

    private boolean[] listOpenBlocks(int period) {
        boolean[] open = new boolean[blocks()];
        for (int block = 0; block < open.length; block++) {
            open[block] = !conditions.isPast(period) && forest.block(block).isOpen(period);
        }
        isOpen[period] = open;
        return open;
    }

    public boolean canCut(int machine, int block, int period) {
        return workHours(machine, period, 0) > 0 && isOpen(block, period) && m3PerHour(machine, block) > 0;
    }

    /** Stumpage and harvesting, less the standby that cutting a m³ spares. The machine's system must be able to cut the block. */
    public double netCostPerM3(int machine, int block, int period) {
        double[] costs = netCostPerM3[period * fleets.length + systemOf[machine]];
        return (costs == null ? listCosts(systemOf[machine], period) : costs)[block];
    }

    private double[] listCosts(int system, int period) {
        Standby standby = new Standby(conditions);
        double[] costs = new double[blocks()];
        Arrays.setAll(
                costs,
                block -> forest.block(block).canBeCutBy(system)
                        ? standby.netCutCostPerM3(block, system, period)
                        : Double.NaN);
        netCostPerM3[period * fleets.length + system] = costs;
        return costs;
    }

    /** What multiplies the hours and the cost of the machine's moves. */
    public double moveFactor(int machine, int period) {
        return moveFactor[machine][period];
    }

    public Move move(int machine, int period, int fromBlock, int toBlock) {
        return move(fromBlock, toBlock).times(moveFactor[machine][period]);
    }

    /** Before any move factor. */
    public Move move(int fromBlock, int toBlock) {
        @Nullable Move[] row = moves[fromBlock];
        if (row == null) {
            row = new Move[moves.length];
            moves[fromBlock] = row;
        }
        Move move = row[toBlock];
        if (move == null) {
            move = Move.between(forest, fromBlock, toBlock);
            row[toBlock] = move;
        }
        return move;
    }

    /** Driven or on the lowbed, before any move factor. */
    public double moveHours(int fromBlock, int toBlock) {
        double ride = rideHours(fromBlock, toBlock);
        return ride > 0 || fromBlock == toBlock
                ? ride
                : move(fromBlock, toBlock).hours();
    }

    /** The lowbed's hours for a move, before any move factor. They are 0 if the machine is driven. */
    public double rideHours(int fromBlock, int toBlock) {
        double ride = rideHours[fromBlock][toBlock];
        return ride >= 0 ? ride : workOutRide(fromBlock, toBlock);
    }

    private double workOutRide(int fromBlock, int toBlock) {
        if (rideHours[fromBlock] == unknownRides) {
            rideHours[fromBlock] = unknownRides.clone();
        }
        rideHours[fromBlock][toBlock] = Move.between(forest, fromBlock, toBlock).lowbedHours();
        return rideHours[fromBlock][toBlock];
    }
}
