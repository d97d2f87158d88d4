package dev.forecut.anticipation.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.SyntheticCases;
import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import dev.forecut.solver.highs.HighsSolver;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The sharing of work against two linear programs: the most m³, and then the least below the quotas. */
class WorkSharingTest {
    private static final double M3 = 2e-4;

    @Property(tries = 100, seed = "1")
    void itCutsTheMostAndThenComesNearestToTheQuotas(@ForAll long seed) {
        Sequencing problem = SyntheticCases.awkward(seed, 4, 12, 6, 3);
        SplittableRandom random = new SplittableRandom(seed);
        WorkSharing sharing = new WorkSharing(problem);
        for (int period = 0; period < problem.periods(); period++) {
            for (int system : problem.allSystems()) {
                int[] blocks = problem.destinations(period, system);
                int[][] stops = Stream.generate(() -> IntStream.generate(() -> blocks[random.nextInt(blocks.length)])
                                .limit(random.nextInt(blocks.length + 1))
                                .toArray())
                        .limit(problem.machines())
                        .toArray(int[][]::new);
                double[] moveHours = random.doubles(problem.machines(), 0, 160).toArray();
                sharing.share(period, system, stops, moveHours);
                assertWithinLimits(problem, sharing, period, system, stops, moveHours);
                assertOptimal(problem, sharing, period, system, stops, moveHours);
            }
        }
    }

    private static void assertWithinLimits(
            Sequencing problem, WorkSharing sharing, int period, int system, int[][] stops, double[] moveHours) {
        for (int machine : problem.fleet(system)) {
            double hours = 0;
            for (Job job : problem.jobs(period, system)) {
                double m3 = sharing.cutM3(machine, job);
                assertThat(m3).isBetween(0.0, Stops.indexOf(stops[machine], job.block()) < 0 ? 0 : job.m3() + 1e-7);
                assertThat(sharing.uncutStandardHours(job)).isGreaterThan(-1e-7);
                hours += m3 / job.m3PerHour();
            }
            assertThat(hours).isLessThan(problem.standardHours(machine, period, moveHours[machine]) + 1e-7);
        }
    }

    private static void assertOptimal(
            Sequencing problem, WorkSharing sharing, int period, int system, int[][] stops, double[] moveHours) {
        Job[] jobs = problem.jobs(period, system);
        LinearModel model = new LinearModel(LinearModel.Goal.MINIMISE);
        Sum[] ofJob = Stream.generate(Sum::new).limit(jobs.length).toArray(Sum[]::new);
        Sum belowQuota = new Sum();
        for (int machine : problem.fleet(system)) {
            int below = model.continuous("below", LinearModel.INFINITY, 0);
            belowQuota.plus(below);
            Sum m3 = Sum.of(below);
            Sum hours = new Sum();
            for (Job job : jobs) {
                if (Stops.indexOf(stops[machine], job.block()) >= 0) {
                    int cut = model.continuous("cut", LinearModel.INFINITY, 0);
                    ofJob[job.index()].plus(cut);
                    m3.plus(cut);
                    hours.plus(1 / job.m3PerHour(), cut);
                }
            }
            model.atMost("hours", hours, problem.standardHours(machine, period, moveHours[machine]));
            model.atLeast("quota", m3, problem.quotaM3(machine, period));
        }
        Sum uncut = new Sum();
        for (Job job : jobs) {
            int left = model.continuous("left", LinearModel.INFINITY, 0);
            uncut.plus(left);
            model.equal("target", ofJob[job.index()].plus(left), job.m3());
        }
        double leastUncut = least(model, uncut);
        assertThat(sharing.uncutM3()).isCloseTo(leastUncut, within(M3));
        model.atMost("uncut", uncut, leastUncut + 1e-7);
        assertThat(sharing.belowQuotaM3()).isCloseTo(least(model, belowQuota), within(M3));
    }

    private static double least(LinearModel model, Sum objective) {
        model.setObjective(objective);
        return new HighsSolver().solve(model, Limits.NONE).objective();
    }
}
