package dev.forecut.anticipation.bound;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The ways in which a team's machines could divide one period's jobs. A pattern gives each machine a set of jobs. It is kept if it passes
 * {@link HallTest} with the hours left after the quickest tour of each set. There are up to 2^(jobs × machines).
 */
public final class Patterns {
    private final int size;
    private final HallTest hall;
    /** By member: the sets that it could take, and the standard hours that each leaves it, or -1. */
    private final int[][] choices;

    private final double[][] hoursLeft;
    /** By member: its system's jobs if it is the last of that system, which must take what the others leave. */
    private final int[] mustCover;

    private final int[] systems;
    private final int[] current;
    private final double[] currentHours;
    private int[] sets = new int[64];
    private double[] floors = new double[64];
    private int count;

    Patterns(Sequencing problem, int[] team, int period, List<Legs> legs, List<Lookahead> lookaheads) {
        size = team.length;
        hall = new HallTest(problem, team, period);
        choices = new int[size][];
        hoursLeft = new double[size][];
        mustCover = new int[size];
        systems = IntStream.of(team).map(problem::systemOf).toArray();
        current = new int[size];
        currentHours = new double[size];
        Map<Integer, double[]> tourHoursOfSystem = new HashMap<>();
        for (int member = 0; member < size; member++) {
            int machine = team[member];
            int[] fleet = problem.fleet(systems[member]);
            int jobs = problem.jobs(period, systems[member]).length;
            int workable = lookaheads.get(member).workable(period).length;
            mustCover[member] = machine == fleet[fleet.length - 1] ? (1 << jobs) - 1 : 0;
            Tours tours = new Tours(legs.get(systems[member]).hoursBetweenJobs(period));
            double[] tourHours = tourHoursOfSystem.computeIfAbsent(systems[member], key -> unknown(1 << jobs));
            hoursLeft[member] = unknown(1 << jobs);
            int[] found = new int[1 << workable];
            int barred = barredJobs(problem, machine, period);
            int kept = 0;
            for (int set = fleet.length == 1 ? (1 << workable) - 1 : 0; set < 1 << workable; set++) {
                if ((set & barred) == 0
                        && Integer.bitCount(set) <= problem.rounds(period)
                        && (set > 0 || lookaheads.get(member).mayIdle(period))) {
                    tourHours[set] = tourHours[set] < 0 ? tours.least(set) : tourHours[set];
                    double hours = problem.hours(machine, period)
                            - lookaheads.get(member).ownFactor() * tourHours[set];
                    if (hours >= -Tolerance.FIT_HOURS) {
                        hoursLeft[member][set] = Math.max(0, hours) * problem.pace(machine, period);
                        found[kept++] = set;
                    }
                }
            }
            choices[member] = Arrays.copyOf(found, kept);
        }
    }

    /** The set that the machine's bans and hold keep it from. */
    private static int barredJobs(Sequencing problem, int machine, int period) {
        int barred = 0;
        for (Job job : problem.jobs(period, problem.systemOf(machine))) {
            barred |= problem.mayStop(machine, period, job.block()) ? 0 : 1 << job.index();
        }
        return barred;
    }

    private static double[] unknown(int length) {
        double[] values = new double[length];
        Arrays.fill(values, -1);
        return values;
    }

    /** Lists the patterns, each with the least cost that can follow it. That cost is given by where each machine works last. */
    void list(Tensor afterwards, int[] workable) {
        if (afterwards.costs.length == 0) {
            // Some machine has no state to go on from, as when it has a quota ahead and cannot cut.
            return;
        }
        double[][] reduced = new double[size + 1][];
        reduced[0] = afterwards.costs;
        for (int member = 0; member < size; member++) {
            reduced[member + 1] = new double[reduced[member].length / Math.max(1, afterwards.sizes[member])];
        }
        list(0, reduced, afterwards.sizes, workable);
    }

    private void list(int member, double[][] reduced, int[] states, int[] workable) {
        int needed = mustCover[member];
        for (int other = 0; other < member; other++) {
            needed &= systems[other] == systems[member] ? ~current[other] : -1;
        }
        double[] rest = reduced[member + 1];
        for (int set : choices[member]) {
            current[member] = set;
            currentHours[member] = hoursLeft[member][set];
            if ((set & needed) == needed && (member < size - 1 || hall.passes(current, currentHours))) {
                Arrays.fill(rest, Double.POSITIVE_INFINITY);
                for (int state = 0; state < states[member]; state++) {
                    if (state < workable[member] ? (set >> state & 1) == 1 : set == 0) {
                        Tensor.lower(rest, 0, reduced[member], state * rest.length, rest.length, 0);
                    }
                }
                if (member < size - 1) {
                    list(member + 1, reduced, states, workable);
                } else if (rest[0] < Double.POSITIVE_INFINITY) {
                    add(rest[0]);
                }
            }
        }
    }

    private void add(double floor) {
        if ((count + 1) * size > sets.length) {
            sets = Arrays.copyOf(sets, 2 * sets.length);
            floors = Arrays.copyOf(floors, sets.length / size);
        }
        System.arraycopy(current, 0, sets, count * size, size);
        floors[count++] = floor;
    }

    /** Whether no visit can be left out. In the relaxation a visit that can is only a detour. */
    boolean isMinimal(int pattern) {
        for (int member = 0; member < size; member++) {
            current[member] = set(pattern, member);
            currentHours[member] = hoursLeft[member][current[member]];
        }
        for (int member = 0; member < size; member++) {
            int set = current[member];
            int shared = 0;
            for (int other = 0; other < size; other++) {
                shared |= other != member && systems[other] == systems[member] ? set & current[other] : 0;
            }
            for (; shared != 0; shared &= shared - 1) {
                current[member] = set & ~Integer.lowestOneBit(shared);
                currentHours[member] = hoursLeft[member][current[member]];
                if (currentHours[member] >= 0 && hall.passes(current, currentHours)) {
                    return false;
                }
            }
            current[member] = set;
            currentHours[member] = hoursLeft[member][set];
        }
        return true;
    }

    public int count() {
        return count;
    }

    public int set(int pattern, int member) {
        return sets[pattern * size + member];
    }

    /** No schedule with this pattern costs less from each machine's last job to the end of the horizon. */
    public double floor(int pattern) {
        return floors[pattern];
    }

    public HallTest hall() {
        return hall;
    }
}
