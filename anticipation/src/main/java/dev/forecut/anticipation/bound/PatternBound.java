package dev.forecut.anticipation.bound;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Sequencing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A lower bound for a team of up to four machines, by dynamic programming from the last period back to the first. A state is
 * the next job of each machine, and a step is a {@link Patterns pattern}. Travel is by {@link Legs}, and the lowbed's hours, crowding
 * and the hours of moves between periods are ignored. The time is linear in the periods and exponential in the team.
 */
public final class PatternBound {
    private static final int MOST_MACHINES = 4;
    private static final int MOST_JOBS = 16;
    private static final int MOST_STATES = 10_000;
    private static final double MOST_PATTERNS_IN_A_PERIOD = 5e6;
    private static final double MOST_WORK = 1e8;

    private final Sequencing problem;
    private final int[] team;
    private final List<Lookahead> lookaheads;
    private final Patterns[] patterns;
    /** By period: the least cost from each state to the end. */
    private final Tensor[] toGo;

    private PatternBound(Sequencing problem, int[] team, List<Legs> legs) {
        this.problem = problem;
        this.team = team;
        int mostStates = Math.min(200, (int) StrictMath.pow(MOST_STATES, 1.0 / team.length) - 1);
        lookaheads = IntStream.of(team)
                .mapToObj(machine -> new Lookahead(problem, machine, legs.get(problem.systemOf(machine)), mostStates))
                .toList();
        patterns = new Patterns[problem.periods()];
        toGo = new Tensor[problem.periods() + 1];
    }

    /** The bound for a team of whole systems, unless it is too large or the time runs out. Takes each system's legs. */
    public static Optional<PatternBound> of(Sequencing problem, int[] team, List<Legs> legs, Budget budget) {
        if (!fits(problem, team)) {
            return Optional.empty();
        }
        PatternBound bound = new PatternBound(problem, team, legs);
        bound.toGo[problem.periods()] = new Tensor(bound.each(lookahead -> 1), 0);
        for (int period = problem.periods() - 1; period >= 0; period--) {
            if (budget.isOutOfTime()) {
                return Optional.empty();
            }
            bound.stepBack(period, legs);
        }
        return Optional.of(bound);
    }

    private static boolean fits(Sequencing problem, int[] team) {
        double work = 0;
        for (int period = 0; period < problem.periods() && team.length <= MOST_MACHINES; period++) {
            double patterns = 1;
            int allJobs = 0;
            for (int machine : team) {
                int[] fleet = problem.fleet(problem.systemOf(machine));
                int jobs = problem.jobs(period, problem.systemOf(machine)).length;
                allJobs += machine == fleet[0] ? jobs : 0;
                double sets = 0;
                double ofSize = 1;
                for (int size = 0; size <= Math.min(jobs, problem.rounds(period)); size++) {
                    sets += ofSize;
                    work += fleet.length > 1 || size == jobs ? ofSize * size * size * Math.scalb(1.0, size - 1) : 0;
                    ofSize = ofSize * (jobs - size) / (size + 1);
                }
                patterns *= fleet.length > 1 && problem.canCut(machine, period) ? sets : 1;
            }
            work += allJobs > MOST_JOBS || patterns > MOST_PATTERNS_IN_A_PERIOD ? Double.POSITIVE_INFINITY : patterns;
        }
        return team.length <= MOST_MACHINES && work <= MOST_WORK;
    }

    private void stepBack(int period, List<Legs> legs) {
        Tensor afterwards = toGo[period + 1].through(
                lookaheads.stream().map(lookahead -> lookahead.links(period)).toList());
        int[] workable = each(lookahead -> lookahead.workable(period).length);
        patterns[period] = new Patterns(problem, team, period, legs, lookaheads);
        patterns[period].list(afterwards, workable);
        toGo[period] = new Tensor(afterwards.sizes, Double.POSITIVE_INFINITY);
        Map<Integer, Tours> toursOfSystem = new HashMap<>();
        Step step = new Step(
                patterns[period],
                afterwards,
                toGo[period],
                workable,
                IntStream.of(team)
                        .mapToObj(machine -> toursOfSystem.computeIfAbsent(
                                problem.systemOf(machine),
                                system -> new Tours(legs.get(system).costsBetweenJobs(period))))
                        .toList());
        for (int pattern = 0; pattern < patterns[period].count(); pattern++) {
            if (patterns[period].isMinimal(pattern)) {
                step.offer(pattern, 0, 0, 0, 0);
            }
        }
    }

    /** Tries each first and last job of each machine's set. */
    private final class Step {
        private final Patterns choices;
        private final Tensor afterwards;
        private final Tensor before;
        private final int[] workable;
        private final List<Tours> tours;

        Step(Patterns choices, Tensor afterwards, Tensor before, int[] workable, List<Tours> tours) {
            this.choices = choices;
            this.afterwards = afterwards;
            this.before = before;
            this.workable = workable;
            this.tours = tours;
        }

        void offer(int pattern, int member, int firsts, int lasts, double cost) {
            if (member == team.length) {
                before.costs[firsts] = Math.min(before.costs[firsts], cost + afterwards.costs[lasts]);
                return;
            }
            int states = before.sizes[member];
            int set = choices.set(pattern, member);
            for (int idle = workable[member]; set == 0 && idle < states; idle++) {
                offer(pattern, member + 1, firsts * states + idle, lasts * states + idle, cost);
            }
            double[] through = tours.get(member).through(set);
            double factor = lookaheads.get(member).ownFactor();
            int at = 0;
            for (int first = set; first != 0; first &= first - 1) {
                for (int last = set; last != 0; last &= last - 1) {
                    double tour = through[at++];
                    if (tour < Double.POSITIVE_INFINITY) {
                        offer(
                                pattern,
                                member + 1,
                                firsts * states + Integer.numberOfTrailingZeros(first),
                                lasts * states + Integer.numberOfTrailingZeros(last),
                                cost + factor * tour);
                    }
                }
            }
        }
    }

    private int[] each(ToIntFunction<Lookahead> value) {
        return lookaheads.stream().mapToInt(value).toArray();
    }

    public Patterns patterns(int period) {
        return patterns[period];
    }

    /** No schedule of the team costs less. Infinite if it has none. */
    public double lowerBound() {
        return costsToGo(
                0,
                IntStream.of(team)
                        .mapToObj(machine -> new int[] {problem.startBlock(machine)})
                        .toList())[0];
    }

    /** The least cost from the start of a period, for every combination of the members' blocks. The last member's varies fastest. */
    public double[] costsToGo(int period, List<int[]> blocks) {
        List<double[][]> matrices = new ArrayList<>();
        for (int member = 0; member < team.length; member++) {
            double[][] matrix = new double[blocks.get(member).length][];
            for (int index = 0; index < matrix.length; index++) {
                matrix[index] = lookaheads.get(member).from(period, blocks.get(member)[index]);
            }
            matrices.add(matrix);
        }
        return toGo[period].through(matrices).costs;
    }
}
