package dev.forecut.anticipation.problem;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.rules.Workload;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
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
    private final Job[][][] jobs;

    private final int[][][] destinations;
    private final int[][] fleet;
    /** By machine and period. */
    private final double[][] hours;

    private final double[][] pace;
    private final double[][] quotaM3;
    private final double[][] moveFactor;
    private final int[] systemOf;
    private final int[] startBlocks;
    private final double[] lowbedHours;
    private final @Nullable Move[] @Nullable [] moves;

    public Sequencing(Conditions conditions, List<Target> targets) {
        this(conditions, targets, EasedLimits.NONE, machine -> true);
    }

    private Sequencing(Conditions conditions, List<Target> targets, EasedLimits eased, IntPredicate takesPart) {
        this.conditions = conditions;
        this.targets = conditions.toCome(targets);
        limits = new MoveLimits(conditions);
        this.eased = eased;
        forest = conditions.forest();
        int periods = forest.periods().size();
        fleet = new int[forest.systems().size()][];
        Arrays.setAll(
                fleet,
                system -> forest.machinesOf(system).stream()
                        .mapToInt(Integer::intValue)
                        .filter(takesPart)
                        .toArray());
        systemOf = forest.machines().stream().mapToInt(Machine::system).toArray();
        startBlocks = conditions.start().machineBlocks().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        jobs = new Job[periods][fleet.length][0];
        for (Target target : this.targets) {
            Job[] known = jobs[target.period()][target.system()];
            Job[] more = Arrays.copyOf(known, known.length + 1);
            more[known.length] = new Job(
                    known.length,
                    target.block(),
                    target.period(),
                    target.system(),
                    target.m3(),
                    forest.m3PerHour(target));
            jobs[target.period()][target.system()] = more;
        }
        destinations = new int[periods][fleet.length][];
        hours = new double[systemOf.length][periods];
        pace = new double[systemOf.length][periods];
        quotaM3 = new double[systemOf.length][periods];
        moveFactor = new double[systemOf.length][periods];
        lowbedHours = new double[periods];
        moves = new Move[forest.blocks().size()][];
        for (int period = 0; period < periods; period++) {
            lowbedHours[period] = eased.ignoresLowbed() ? Double.POSITIVE_INFINITY : limits.lowbedHours(period);
            for (int system = 0; system < fleet.length; system++) {
                describe(period, system);
            }
        }
    }

    private void describe(int period, int system) {
        Set<Integer> open = new LinkedHashSet<>();
        for (int soon = period; soon < Math.min(period + 2, jobs.length); soon++) {
            for (Job job : jobs[soon][system]) {
                if (forest.block(job.block()).isOpen(period) && !conditions.isPast(period)) {
                    open.add(job.block());
                }
            }
        }
        destinations[period][system] = open.stream().mapToInt(Integer::intValue).toArray();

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
        return new Sequencing(conditions, targets, eased, machine -> true);
    }

    public Sequencing with(List<Target> others) {
        return new Sequencing(conditions, others, eased, machine -> true);
    }

    /** What is left to some machines when the others keep to a schedule: the volumes that they cut in it, and the rest of the lowbed. */
    public Sequencing only(int[] team, Schedule schedule) {
        IntPredicate isMember = machine -> IntStream.of(team).anyMatch(member -> member == machine);
        Map<List<Integer>, Double> cutM3 = new LinkedHashMap<>();
        schedule.steps().stream()
                .filter(step -> step.m3() > 0 && isMember.test(step.machine()))
                .forEach(step -> cutM3.merge(
                        List.of(step.block(), step.period(), systemOf(step.machine())), step.m3(), Double::sum));
        Sequencing part = new Sequencing(
                conditions,
                cutM3.entrySet().stream()
                        .map(cut -> new Target(
                                cut.getKey().get(0),
                                cut.getKey().get(1),
                                cut.getKey().get(2),
                                cut.getValue()))
                        .toList(),
                eased,
                isMember);
        for (int machine : team) {
            part.quotaM3[machine] = quotaM3[machine];
        }
        schedule.steps().stream()
                .filter(step -> !isMember.test(step.machine()))
                .forEach(step -> part.lowbedHours[step.period()] -= step.move().lowbedHours());
        return part;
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
        return jobs.length;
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

    public double standardHoursOfStrongest(long count, int period, int system) {
        return -IntStream.of(fleet[system])
                .mapToDouble(machine -> -hours(machine, period) * pace(machine, period))
                .sorted()
                .limit(count)
                .sum();
    }

    public Job[] jobs(int period, int system) {
        return jobs[period][system];
    }

    public int jobCount() {
        return targets.size();
    }

    public @Nullable Job jobAt(int period, int system, int block) {
        for (Job job : jobs[period][system]) {
            if (job.block() == block) {
                return job;
            }
        }
        return null;
    }

    public double targetM3(int period, int system) {
        double m3 = 0;
        for (Job job : jobs[period][system]) {
            m3 += job.m3();
        }
        return m3;
    }

    public double targetStandardHours(int period, int system) {
        return Stream.of(jobs[period][system]).mapToDouble(Job::standardHours).sum();
    }

    /** Where a move may end: the open blocks with a target for the system in this period or the next. This period's come first. */
    public int[] destinations(int period, int system) {
        return destinations[period][system];
    }

    /** Every block that the machine can be on when the period starts. */
    public int[] placesBefore(int machine, int period) {
        return IntStream.concat(
                        IntStream.of(startBlock(machine)),
                        IntStream.range(0, period)
                                .flatMap(earlier -> IntStream.of(destinations(earlier, systemOf(machine)))))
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
        return forest.period(period).rounds() + eased.extraRounds();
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
        return (int) Math.min(Integer.MAX_VALUE, (long) limits.mostMachinesOn(block) + eased.extraMachinesPerBlock());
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
}
