package dev.forecut.tactical.model;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Flows;
import dev.forecut.core.replan.Jobs;
import dev.forecut.core.replan.Replanner;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import dev.forecut.solver.simplex.WarmProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Sizes a year's cuts as it goes. It is the program of {@link FlowPlanner} with a variable for what is still to be cut in each job, so
 * the sizes and the flows miss the rules least, and then earn most, for what is known. It does not hedge against what is not. It solves
 * twice in a period, and again when a block or a crew turns out otherwise than was thought, each time in a few dozen simplex steps.
 */
public final class CutPlanner implements Replanner {

    /** Only a visit that has shrunk below this share of its planned volume is tested for whether it pays, which takes a solve. */
    private static final double DOUBTFUL_SHARE = 0.5;

    private final Conditions expected;
    private final Jobs jobs;
    private final FlowPlanner flows;
    private final WarmProgram program;
    private final CutQuotas quotas;
    private final CutLimits limits;
    private final Tally tally;

    /** By period: its jobs, and the constraint on each crew's hours. */
    private final int[][] jobsIn;

    private final int[][] hoursRows;

    /** By job: its variable, and for this period's jobs what the last solve leaves to be cut. */
    private final int[] variables;

    private final double[] wantedM3;

    /** This period's: its cuts so far, and each crew's standard hours that are left. */
    private final List<Target> cuts = new ArrayList<>();

    private double[] hours = {};
    private int period;
    private Conditions known;
    private final BitSet closed = new BitSet();
    private boolean isStale;

    /** Solves the expected year. That is where each {@link #copy} starts. */
    public CutPlanner(Conditions expected, Jobs jobs) {
        this.expected = expected;
        this.jobs = jobs;
        known = expected;
        List<Target> all = jobs.all();
        flows = new FlowPlanner(expected, all);
        program = flows.program();
        quotas = new CutQuotas(expected);
        limits = new CutLimits(program, expected, all, flows.penaltyPerM3());
        tally = new Tally(expected, quotas);
        jobsIn = new int[expected.forest().periods().size()][];
        Arrays.setAll(
                jobsIn,
                then -> IntStream.range(0, all.size())
                        .filter(job -> all.get(job).period() == then)
                        .toArray());
        hoursRows = new int[jobsIn.length][];
        Arrays.setAll(
                hoursRows,
                then -> DoubleStream.of(jobs.standardHours(expected, then))
                        .mapToInt(this::addHoursRow)
                        .toArray());
        variables = IntStream.range(0, all.size()).map(this::addVariable).toArray();
        wantedM3 = new double[variables.length];
        period = expected.start().period();
        solve();
    }

    private CutPlanner(CutPlanner other) {
        expected = other.expected;
        jobs = other.jobs;
        known = expected;
        flows = other.flows.copy();
        program = flows.program();
        quotas = other.quotas;
        limits = other.limits;
        tally = new Tally(expected, quotas);
        jobsIn = other.jobsIn;
        hoursRows = other.hoursRows;
        variables = other.variables;
        wantedM3 = new double[variables.length];
    }

    /** One for each year that is played, from one that has played none. It shares caches with this one, so they belong to one thread. */
    public CutPlanner copy() {
        return new CutPlanner(this);
    }

    private int addHoursRow(double standardHours) {
        int row = program.addConstraint();
        program.setLimits(row, -LinearModel.INFINITY, standardHours);
        return row;
    }

    private int addVariable(int job) {
        Target cut = jobs.all().get(job);
        Sum column = flows.woodOf(cut).plus(1, limits.useOf(job));
        for (int crew : jobs.crewsOf(job)) {
            column.plus(1 / expected.forest().m3PerHour(cut), hoursRows[cut.period()][crew]);
        }
        return program.addVariable(-jobs.netCostPerM3(job, expected), column);
    }

    @Override
    public void begin(int now, Conditions knownNow) {
        known = knownNow;
        period = now;
        cuts.clear();
        flows.learn(now, known);
        hours = jobs.standardHours(known, now);
        isStale = true;
        for (int job : jobsIn[now]) {
            program.setObjective(variables[job], -jobs.netCostPerM3(job, known));
            if (isBrokenOff(jobs.all().get(job).block())) {
                close(job);
            }
        }
    }

    /** Whether cutting there now would break {@code unbroken_visits}, and no other rule asks for it. */
    private boolean isBrokenOff(int block) {
        VisitLimits visits = new VisitLimits(expected);
        int last = tally.lastVisit(block);
        return visits.areUnbroken()
                && last >= 0
                && last < visits.openBefore(block, period)
                && !visits.mustBeCleared(block, last);
    }

    @Override
    public void leaveHours(int crew, double standardHours) {
        isStale |= Math.abs(standardHours - hours[crew]) > Tolerance.ZERO_HOURS;
        hours[crew] = standardHours;
    }

    @Override
    public double wantedM3(int job) {
        if (isStale && !closed.get(job)) {
            solve();
        }
        return wantedM3[job] > Tolerance.ZERO_M3 ? wantedM3[job] : 0;
    }

    @Override
    public boolean wantsAll(int job) {
        return wantedM3(job) >= tally.leftM3(jobs.all().get(job).block()) - Tolerance.ZERO_M3;
    }

    @Override
    public void noteCut(int job, Target cut, boolean ranOut) {
        cuts.add(cut);
        isStale |= tally.add(cut, ranOut) || job < 0;
        if (job >= 0) {
            wantedM3[job] -= cut.m3();
            for (int crew : jobs.crewsOf(job)) {
                hours[crew] -= cut.m3() / expected.forest().m3PerHour(cut);
            }
        }
    }

    @Override
    public void close(int job) {
        isStale |= wantedM3[job] > Tolerance.ZERO_M3;
        wantedM3[job] = 0;
        closed.set(job);
        program.setBounds(variables[job], 0, 0);
    }

    @Override
    public void dropUnlessItPays(int job, double sparedCost) {
        int block = jobs.all().get(job).block();
        double cost = sparedCost + expected.forest().block(block).visitCost();
        if (cost <= 0 || tally.lastVisit(block) == period || wantedM3(job) == 0) {
            return;
        }
        int[] visit = IntStream.of(jobsIn[period])
                .filter(other -> jobs.all().get(other).block() == block && !closed.get(other))
                .toArray();
        if (IntStream.of(visit)
                        .mapToDouble(other -> wantedM3[other]
                                - DOUBTFUL_SHARE * jobs.all().get(other).m3())
                        .sum()
                > 0) {
            return;
        }
        solve();
        WarmProgram without = program.copy();
        IntStream.of(visit).forEach(other -> without.setBounds(variables[other], 0, 0));
        without.solve();
        if (program.objective() - without.objective() < cost) {
            IntStream.of(visit).forEach(this::close);
        }
    }

    @Override
    public void dispatch(Flows orders) {
        IntStream.of(jobsIn[period]).forEach(this::close);
        solve();
        flows.commit(period, orders);
    }

    /** What has been cut is put in the piles, and the variables are for the rest. */
    private void solve() {
        flows.expect(period, cuts);
        flows.priceHauls(period, known);
        limits.revise(program, tally);
        for (int crew = 0; crew < hours.length; crew++) {
            program.setLimits(hoursRows[period][crew], -LinearModel.INFINITY, Math.max(0, hours[crew]));
        }
        program.solve();
        for (int job : jobsIn[period]) {
            wantedM3[job] = closed.get(job) ? 0 : program.value(variables[job]);
        }
        isStale = false;
    }
}
