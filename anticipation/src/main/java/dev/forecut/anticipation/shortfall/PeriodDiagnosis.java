package dev.forecut.anticipation.shortfall;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.EasedLimits;
import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.ruinrecreate.Aim;
import dev.forecut.anticipation.ruinrecreate.Patience;
import dev.forecut.anticipation.ruinrecreate.RuinAndRecreate;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the limits that leave wood uncut in one period. It eases the lowbed, crowding, rounds, bans and holds one at a time, sequences the period
 * again from the same blocks, and blames a limit if more is then cut. Machine hours are blamed for what none of them explains. Each step
 * of easing is one short search of the period.
 */
final class PeriodDiagnosis {
    private static final Patience PATIENCE = new Patience(50, 20_000);
    /** A limit is blamed when easing it cuts at least this share of what was uncut. */
    private static final double MATERIAL = 0.2;

    private final Sequencing problem;
    private final int period;
    private final int[] starts;
    private final Scheduled actual;
    private final Budget budget;
    private final Sentences sentences;
    private final int jobs;

    PeriodDiagnosis(Sequencing problem, int period, int[] starts, Scheduled whole, Budget budget) {
        this.problem = problem;
        this.period = period;
        this.starts = starts;
        this.budget = budget;
        actual = Scheduled.of(problem.with(EasedLimits.NO_WORKLOAD), whole.routes(), period, period + 1, starts);
        sentences = new Sentences(problem, period);
        jobs = IntStream.range(0, problem.systems())
                .map(system -> problem.jobs(period, system).length)
                .sum();
    }

    List<Cause> causes() {
        List<Cause> causes = new ArrayList<>(crowding(actual.crowded()));
        if (actual.uncutM3() == 0) {
            return causes;
        }
        List<Scheduled> eased =
                IntStream.of(problem.allSystems()).anyMatch(this::hasHoursToSpare) ? easings() : List.of();
        for (Scheduled more : eased) {
            exceeded(more).stream()
                    .filter(cause -> causes.stream()
                            .noneMatch(cause.limit() == Cause.Limit.MACHINE_HOURS ? cause::equals : cause::isAbout))
                    .forEach(causes::add);
        }
        for (int system = 0; system < problem.systems(); system++) {
            int which = system;
            boolean explained = !actual.crowded().isEmpty()
                    || eased.stream().anyMatch(more -> uncutM3(more, which) < MATERIAL * uncutM3(which));
            if (uncutM3(system) > 0 && !explained) {
                causes.add(hours(system));
            }
        }
        return causes;
    }

    List<Cause> hoursUsedUp() {
        return IntStream.of(problem.allSystems())
                .filter(system -> uncutM3(system) > 0 && !hasHoursToSpare(system))
                .mapToObj(this::hours)
                .toList();
    }

    /** Whether the idle hours could cut a material part of what is uncut. If not, no other limit is worth easing. */
    private boolean hasHoursToSpare(int system) {
        double bestRate = Stream.of(problem.jobs(period, system))
                .mapToDouble(Job::m3PerHour)
                .max()
                .orElse(0);
        double idleStandardHours = IntStream.of(problem.fleet(system))
                        .mapToDouble(machine -> problem.standardHours(machine, period, 0))
                        .sum()
                - steps(actual, system)
                        .mapToDouble(
                                step -> (step.workHours() + step.move().hours()) * problem.pace(step.machine(), period))
                        .sum();
        return uncutM3(system) > 0 && idleStandardHours * bestRate >= MATERIAL * uncutM3(system);
    }

    /** The easings that help alone, or else all of them together, the bans and holds only if need be. */
    private List<Scheduled> easings() {
        List<IntFunction<EasedLimits>> kinds = new ArrayList<>(List.of(
                steps -> new EasedLimits(true, true, 0, 0),
                steps -> new EasedLimits(true, false, steps, 0),
                steps -> new EasedLimits(true, false, 0, steps)));
        if (problem.hasBans()) {
            kinds.add(steps -> new EasedLimits(true, false, 0, 0, true, false));
        }
        if (problem.holds().bindIn(period)) {
            kinds.add(steps -> new EasedLimits(true, false, 0, 0, false, true));
        }
        List<Scheduled> alone =
                kinds.stream().flatMap(limits -> ease(limits).stream()).toList();
        if (!alone.isEmpty()) {
            return alone;
        }
        return ease(steps -> new EasedLimits(true, true, steps, steps))
                .or(() -> problem.hasBans() || problem.holds().bindIn(period)
                        ? ease(steps -> new EasedLimits(true, true, steps, steps, true, true))
                        : Optional.empty())
                .stream()
                .toList();
    }

    double uncutM3(int system) {
        return uncutM3(actual, system);
    }

    private double uncutM3(Scheduled scheduled, int system) {
        double m3 = problem.targetM3(period, system)
                - steps(scheduled, system).mapToDouble(Schedule.Step::m3).sum();
        return m3 > Tolerance.FIT_M3 ? m3 : 0;
    }

    /** The period under the least easing that does as well as the most, if that cuts materially more and passes some limit. */
    private Optional<Scheduled> ease(IntFunction<EasedLimits> bySteps) {
        int most = Math.max(jobs, problem.machines());
        Scheduled widest = resequence(bySteps.apply(most));
        if (widest.uncutM3() > (1 - MATERIAL) * actual.uncutM3()
                || exceeded(widest).isEmpty()) {
            return Optional.empty();
        }
        for (int steps = 0; steps < most && !budget.isOutOfTime(); steps++) {
            Scheduled narrower = resequence(bySteps.apply(steps));
            if (narrower.uncutM3() <= widest.uncutM3() + MATERIAL / 4 * actual.uncutM3()) {
                return exceeded(narrower).isEmpty() ? Optional.empty() : Optional.of(narrower);
            }
        }
        return Optional.of(widest);
    }

    private Scheduled resequence(EasedLimits limits) {
        Sequencing eased = problem.with(limits);

        Routes routes = new RuinAndRecreate(eased, Aim.LEAST_UNCUT, actual.routes(), period, period + 1, starts)
                .improve(PATIENCE, budget);
        return Scheduled.of(eased, routes, period, period + 1, starts);
    }

    /** The real limits that a schedule made under eased ones goes past. */
    private List<Cause> exceeded(Scheduled eased) {
        List<Cause> causes = new ArrayList<>();
        double lowbedHours = eased.schedule().lowbedHours();
        if (!problem.fitsLowbed(period, lowbedHours)) {
            causes.add(sentences.lowbed(lowbedHours));
        }
        int mostStops = 0;
        for (int system = 0; system < problem.systems(); system++) {
            int stops = IntStream.of(problem.fleet(system))
                    .map(machine -> eased.routes().stops(machine, period).length)
                    .max()
                    .orElse(0);
            if (stops > problem.rounds(period) && uncutM3(eased, system) < uncutM3(system)) {
                causes.add(sentences.rounds(system, stops));
            }
            mostStops = Math.max(mostStops, stops);
        }
        Sequencing withRounds =
                problem.with(new EasedLimits(true, true, 0, Math.max(0, mostStops - problem.rounds(period))));
        causes.addAll(crowding(Scheduled.of(withRounds, eased.routes(), period, period + 1, starts)
                .crowded()));
        causes.addAll(new RuleCauses(problem, period, starts, actual).in(eased));
        return causes;
    }

    private List<Cause> crowding(List<Scheduled.Crowd> crowds) {
        Map<Integer, Integer> peaks = new TreeMap<>();
        crowds.forEach(crowd -> peaks.merge(crowd.block(), crowd.machines(), Math::max));
        return peaks.entrySet().stream()
                .map(peak -> sentences.crowding(peak.getKey(), peak.getValue()))
                .toList();
    }

    /** The hours to cut what is left of each job, and to move to one that no machine reaches. */
    private Cause hours(int system) {
        double missingHours = 0;
        double moveHours =
                steps(actual, system).mapToDouble(step -> step.move().hours()).sum();
        for (Job job : problem.jobs(period, system)) {
            int[] cutters = IntStream.of(problem.cutters(period, system))
                    .filter(machine -> problem.mayWork(machine, job.block()))
                    .toArray();
            double leftM3 = job.m3()
                    - steps(actual, system)
                            .filter(step -> step.block() == job.block())
                            .mapToDouble(Schedule.Step::m3)
                            .sum();
            int[] there = IntStream.of(cutters)
                    .filter(machine -> IntStream.of(actual.routes().stops(machine, period))
                            .anyMatch(block -> block == job.block()))
                    .toArray();
            if (leftM3 > Tolerance.FIT_M3 / jobs) {
                int[] ends = actual.routes().after(period, starts);
                double moveThere = there.length > 0
                        ? 0
                        : IntStream.of(cutters)
                                .mapToDouble(machine -> problem.move(machine, period, ends[machine], job.block())
                                        .hours())
                                .min()
                                .orElse(0);
                missingHours += moveThere
                        + leftM3
                                / IntStream.of(there.length > 0 ? there : cutters)
                                        .mapToDouble(machine -> problem.m3PerHour(machine, job))
                                        .max()
                                        .orElse(job.m3PerHour());
                moveHours += moveThere;
            }
        }
        return sentences.hours(
                system,
                missingHours,
                Math.min(missingHours, moveHours),
                uncutM3(system),
                problem.cutters(period, system).length > 0);
    }

    private Stream<Schedule.Step> steps(Scheduled scheduled, int system) {
        return scheduled.stepsIn(period).filter(step -> problem.systemOf(step.machine()) == system);
    }
}
