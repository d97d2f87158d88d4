package dev.forecut.anticipation.flow;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds cuts that one period's flows break. From each job it grows a set, always by the stop most tied to it, and tests the set at each
 * size. That takes time cubic in the stops at most, and may miss some.
 */
final class Separation {

    private final FlowTuning tuning;
    private final Sequencing problem;
    private final int period;
    private final int system;
    private final Job[] jobs;
    private final int places;
    /** At index k, the standard hours of the k strongest machines. */
    private final double[] standardHoursOf;

    private final int workers;
    private final int mayIdle;
    private final double quotaM3;
    private final double[] begins;
    private final List<List<Flow>> touching;

    private record Flow(int from, int to, double machines) {}

    Separation(Sequencing problem, int period, int system, FlowTuning tuning) {
        this.tuning = tuning;
        this.problem = problem;
        this.period = period;
        this.system = system;
        jobs = problem.jobs(period, system);
        places = problem.destinations(period, system).length;
        int[] fleet = problem.fleet(system);
        standardHoursOf = IntStream.rangeClosed(0, fleet.length)
                .mapToDouble(count -> problem.standardHoursOfStrongest(count, period, fleet))
                .toArray();
        double[] quotas = IntStream.of(fleet)
                .mapToDouble(machine -> problem.quotaM3(machine, period) - 2 * Tolerance.FIT_M3)
                .filter(m3 -> m3 > 0)
                .toArray();
        workers = quotas.length;
        mayIdle = fleet.length - workers;
        quotaM3 = DoubleStream.of(quotas).min().orElse(Double.POSITIVE_INFINITY);
        begins = new double[places];
        touching = Stream.<List<Flow>>generate(ArrayList::new).limit(places).toList();
    }

    /** Adds a flow between two places. A {@code from} of -1 is the start of a tour. */
    void add(int from, int to, double machines) {
        if (from < 0) {
            begins[to] += machines;
        } else {
            Flow flow = new Flow(from, to, machines);
            touching.get(from).add(flow);
            touching.get(to).add(flow);
        }
    }

    /** The most broken cut of each kind from each job, without repeats. */
    Set<Inequality> brokenCuts() {
        Set<Inequality> cuts = new LinkedHashSet<>();
        for (int seed = 0; seed < jobs.length; seed++) {
            new Growth(seed, 0).addBroken(cuts);
            new Growth(seed, 1).addBroken(cuts);
        }
        return cuts;
    }

    /** How many machines must come to jobs of this size. */
    int leastMachines(int count, double standardHours, double m3) {
        int machines = (count + problem.rounds(period) - 1) / problem.rounds(period);
        while (machines < standardHoursOf.length - 1 && standardHoursOf[machines] < standardHours) {
            machines++;
        }
        return Math.max(machines, workers - quotasIn(problem.targetM3(period, system) - m3));
    }

    /** Gives a job's standard hours, less those of the volume that the tolerance lets it leave. */
    static double leastStandardHours(Job job) {
        return Math.max(0, job.m3() - 2 * Tolerance.FIT_M3) / job.m3PerHour();
    }

    private int quotasIn(double m3) {
        return (int) Math.min(workers, Math.floor(m3 / quotaM3 + 1e-9));
    }

    /** One set as it grows. */
    private final class Growth {
        private final int seed;
        /** How much a stop's own inflow counts against taking it in. */
        private final double inflowWeight;

        private final BitSet set = new BitSet();
        /** By place: the flow between it and the set. */
        private final double[] tie = new double[places];

        private final double[] inflow = new double[places];
        private final List<Integer> border = new ArrayList<>();
        private final @Nullable Inequality[] worst = new Inequality[3];
        private final double[] breach =
                DoubleStream.generate(tuning::leastBreach).limit(worst.length).toArray();
        private double beginning;
        private double comingIn;
        private double goingOut;
        private double stayingIn;
        private int count;
        private double hours;
        private double m3;

        Growth(int seed, double inflowWeight) {
            this.seed = seed;
            this.inflowWeight = inflowWeight;
        }

        void addBroken(Set<Inequality> cuts) {
            for (int next = seed; next >= 0 && set.cardinality() < tuning.largestSet(); next = mostTied()) {
                take(next);
                int machines = leastMachines(count, hours, m3);
                int stayers = mayIdle + quotasIn(m3);
                int rounds = problem.rounds(period);
                note(
                        0,
                        machines - beginning - comingIn,
                        () -> Inequality.visits(period, (BitSet) set.clone(), machines));
                note(
                        1,
                        (stayingIn - (rounds - 1) * (beginning + comingIn)) / rounds,
                        () -> Inequality.rounds(period, (BitSet) set.clone(), rounds));
                note(
                        2,
                        beginning - goingOut - stayers,
                        () -> Inequality.stayers(period, (BitSet) set.clone(), stayers));
            }
            Stream.of(worst).filter(Objects::nonNull).forEach(cuts::add);
        }

        private void note(int kind, double broken, Supplier<Inequality> cut) {
            if (broken > breach[kind] + 1e-6) {
                breach[kind] = broken;
                worst[kind] = cut.get();
            }
        }

        private void take(int place) {
            set.set(place);
            border.remove(Integer.valueOf(place));
            beginning += begins[place];
            for (Flow flow : touching.get(place)) {
                int other = flow.from() == place ? flow.to() : flow.from();
                double out = flow.from() == place ? flow.machines() : 0;
                double in = flow.machines() - out;
                if (set.get(other)) {
                    stayingIn += flow.machines();
                    comingIn -= out;
                    goingOut -= in;
                } else {
                    comingIn += in;
                    goingOut += out;
                    if (tie[other] == 0) {
                        border.add(other);
                        inflow[other] = begins[other]
                                + touching.get(other).stream()
                                        .filter(each -> each.to() == other)
                                        .mapToDouble(Flow::machines)
                                        .sum();
                    }
                    tie[other] += flow.machines();
                }
            }
            if (place < jobs.length && leastStandardHours(jobs[place]) > 0) {
                count++;
                hours += leastStandardHours(jobs[place]);
            }
            m3 += place < jobs.length ? jobs[place].m3() : 0;
        }

        private int mostTied() {
            int best = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (int place : border) {
                double score = tie[place] - inflowWeight * inflow[place];
                if (score > most + 1e-9) {
                    most = score;
                    best = place;
                }
            }
            return best;
        }
    }
}
