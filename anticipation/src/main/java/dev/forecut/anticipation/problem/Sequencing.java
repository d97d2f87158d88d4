package dev.forecut.anticipation.problem;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.rules.Workload;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data of the paper's model [1]–[12] for one set of targets, less those of the past. It caches moves, so it belongs to one thread. */
public final class Sequencing {
    /** Uncut volume up to this is rounding, in m³. */
    public static final double DUST_M3 = 1e-4;

    public static final double DUST_HOURS = 1e-7;

    private final Conditions conditions;
    private final ForestCase forest;
    private final List<Target> targets;
    private final EasedLimits eased;
    private final MoveLimits limits;
    /** By period and system. */
    private final Worksites[][] sites;

    private final int[][] fleet;
    /** By machine and period. */
    private final double[][] hours;

    private final double[][] pace;
    private final double[][] quotaM3;
    private final double[][] moveFactor;
    private final int[] systemOf;
    private final int[] startBlocks;
    private final int[] rounds;
    private final int[] maxMachines;
    private final double[] lowbedHours;
    private final MoveTable moves;
    private final Holds holds;
    private @Nullable CrewPools crewPools;

    /** By machine: the blocks that it is banned from. Empty without bans. */
    private final BitSet[] bans;

    public Sequencing(Conditions conditions, List<Target> targets) {
        this(conditions, targets, EasedLimits.NONE, new MoveTable(conditions.forest()));
    }

    private Sequencing(Conditions conditions, List<Target> targets, EasedLimits eased, MoveTable moves) {
        this.moves = moves;
        this.conditions = conditions;
        this.targets = conditions.toCome(targets);
        limits = new MoveLimits(conditions);
        this.eased = eased;
        forest = conditions.forest();
        holds = new Holds(conditions, this.targets, eased.ignoresHolds());
        bans = eased.ignoresBans() ? new BitSet[0] : bansOf(forest);
        int periods = forest.periods().size();
        fleet = new int[forest.systems().size()][];
        Arrays.setAll(
                fleet,
                system -> forest.machinesOf(system).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
        systemOf = forest.machines().stream().mapToInt(Machine::system).toArray();
        startBlocks = conditions.start().machineBlocks().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        rounds = forest.periods().stream()
                .mapToInt(period -> period.rounds() + eased.extraRounds())
                .toArray();
        maxMachines = new int[forest.blocks().size()];
        Arrays.setAll(maxMachines, block ->
                (int) Math.min(Integer.MAX_VALUE, (long) limits.mostMachinesOn(block) + eased.extraMachinesPerBlock()));
        sites = new Worksites[periods][fleet.length];
        Map<List<Integer>, List<Target>> byPeriodAndSystem = this.targets.stream()
                .collect(Collectors.groupingBy(target -> List.of(target.period(), target.system())));
        hours = new double[systemOf.length][periods];
        pace = new double[systemOf.length][periods];
        quotaM3 = new double[systemOf.length][periods];
        moveFactor = new double[systemOf.length][periods];
        lowbedHours = new double[periods];

        for (int period = 0; period < periods; period++) {
            lowbedHours[period] = eased.ignoresLowbed() ? Double.POSITIVE_INFINITY : limits.lowbedHours(period);
            for (int system = 0; system < fleet.length; system++) {
                sites[period][system] = new Worksites(
                        conditions,
                        period,
                        byPeriodAndSystem.getOrDefault(List.of(period, system), List.of()),
                        byPeriodAndSystem.getOrDefault(List.of(period + 1, system), List.of()));
                describeFleet(period, system);
            }
        }
    }

    private static BitSet[] bansOf(ForestCase forest) {
        Map<Integer, Set<Integer>> stated = forest.rules().bans();
        BitSet[] bans = new BitSet[stated.isEmpty() ? 0 : forest.machines().size()];
        Arrays.setAll(bans, machine -> new BitSet());
        stated.forEach((machine, blocks) -> blocks.forEach(bans[machine]::set));
        return bans;
    }

    private void describeFleet(int period, int system) {
        for (int machine : fleet[system]) {
            hours[machine][period] = conditions.machineHours(machine, period);
            pace[machine][period] = conditions.pace(machine, period);
            moveFactor[machine][period] = limits.factor(machine, period);
            quotaM3[machine][period] = eased.ignoresWorkload()
                    ? 0
                    : Workload.share(conditions, machine, period) * targetM3(period, system);
        }
    }

    public Sequencing with(EasedLimits eased) {
        return new Sequencing(conditions, targets, eased, moves);
    }

    public Sequencing with(List<Target> others) {
        return new Sequencing(conditions, others, eased, moves);
    }

    public ForestCase forest() {
        return forest;
    }

    public Conditions conditions() {
        return conditions;
    }

    public List<Target> targets() {
        return targets;
    }

    public int periods() {
        return sites.length;
    }

    public int machines() {
        return systemOf.length;
    }

    public int systems() {
        return fleet.length;
    }

    public int[] allSystems() {
        return IntStream.range(0, systems()).toArray();
    }

    public int systemOf(int machine) {
        return systemOf[machine];
    }

    /** The system's machines. Like every array from this class, it is shared and must not be changed. */
    public int[] fleet(int system) {
        return fleet[system];
    }

    /** Those of the system's machines that can cut in the period. */
    public int[] cutters(int period, int system) {
        return IntStream.of(fleet[system])
                .filter(machine -> canCut(machine, period))
                .toArray();
    }

    public double standardHoursOfStrongest(long count, int period, int[] machines) {
        return -IntStream.of(machines)
                .mapToDouble(machine -> -hours(machine, period) * pace(machine, period))
                .sorted()
                .limit(count)
                .sum();
    }

    public Worksites sites(int period, int system) {
        return sites[period][system];
    }

    public Job[] jobs(int period, int system) {
        return sites[period][system].jobs();
    }

    public int jobCount() {
        return targets.size();
    }

    public @Nullable Job jobAt(int period, int system, int block) {
        return sites[period][system].jobAt(block);
    }

    public double targetM3(int period, int system) {
        return sites[period][system].targetM3();
    }

    public double targetStandardHours(int period, int system) {
        return Stream.of(jobs(period, system)).mapToDouble(Job::standardHours).sum();
    }

    /** Where a move may end. */
    public int[] destinations(int period, int system) {
        return sites[period][system].destinations();
    }

    /** Every block that the machine can be on when the period starts, if the targets are met. */
    public int[] placesBefore(int machine, int period) {
        return IntStream.concat(
                        IntStream.of(startBlock(machine)),
                        IntStream.range(0, period)
                                .flatMap(earlier -> IntStream.of(destinations(earlier, systemOf(machine)))
                                        .filter(block -> mayStop(machine, earlier, block))))
                .distinct()
                .toArray();
    }

    public int startBlock(int machine) {
        return startBlocks[machine];
    }

    public int[] startBlocks() {
        return startBlocks.clone();
    }

    /** R. */
    public int rounds(int period) {
        return rounds[period];
    }

    /** D. */
    public double hours(int machine, int period) {
        return hours[machine][period];
    }

    public boolean isHired(int machine, int period) {
        return hours[machine][period] > 0;
    }

    public boolean canCut(int machine, int period) {
        return isHired(machine, period) && pace[machine][period] > 0;
    }

    public boolean hasBans() {
        return bans.length > 0;
    }

    /** Whether no ban keeps the machine from working on the block, and from moving onto it. */
    public boolean mayWork(int machine, int block) {
        return bans.length == 0 || !bans[machine].get(block);
    }

    public CrewPools crewPools() {
        if (crewPools == null) {
            crewPools = new CrewPools(forest);
        }
        return crewPools;
    }

    public Holds holds() {
        return holds;
    }

    /** Whether its bans and its hold let the machine stop on the block in a schedule that meets the targets. */
    public boolean mayStop(int machine, int period, int block) {
        return mayWork(machine, block) && (!holds.pins(machine, period) || block == holds.block(machine));
    }

    /** Standard hours of work in one hour of the machine. */
    public double pace(int machine, int period) {
        return pace[machine][period];
    }

    /** The standard hours of work that the machine has once it has moved for some hours. */
    public double standardHours(int machine, int period, double moveHours) {
        return Math.max(0, hours[machine][period] - moveHours) * pace[machine][period];
    }

    /** P. */
    public double m3PerHour(int machine, Job job) {
        return job.m3PerHour() * pace[machine][job.period()];
    }

    /** The least that the machine must cut under [6]. */
    public double quotaM3(int machine, int period) {
        return quotaM3[machine][period];
    }

    /** (1 − δ) L. */
    public double lowbedHours(int period) {
        return lowbedHours[period];
    }

    public boolean fitsLowbed(int period, double usedHours) {
        return usedHours <= lowbedHours[period] + DUST_HOURS;
    }

    /** N. */
    public int maxMachines(int block) {
        return maxMachines[block];
    }

    /** Whether [4] counts the machine when it is on the block. */
    public boolean crowds(int machine, int period, int block) {
        return MoveLimits.crowds(hours[machine][period], jobAt(period, systemOf[machine], block) != null);
    }

    public double moveFactor(int machine, int period) {
        return moveFactor[machine][period];
    }

    public Move move(int machine, int period, int fromBlock, int toBlock) {
        return plainMove(fromBlock, toBlock).times(moveFactor(machine, period));
    }

    /** The move before any move factor. */
    public Move plainMove(int fromBlock, int toBlock) {
        return moves.move(fromBlock, toBlock);
    }

    public MoveTable moves() {
        return moves;
    }
}
