package dev.forecut.anticipation.flow;

import static dev.forecut.anticipation.SyntheticCases.noLimits;
import static dev.forecut.anticipation.SyntheticCases.row;
import static dev.forecut.anticipation.SyntheticCases.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.SyntheticCases;
import dev.forecut.anticipation.portfolio.Effort;
import dev.forecut.anticipation.portfolio.PortfolioMethod;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.ruinrecreate.Patience;
import dev.forecut.anticipation.verify.ScheduleVerifier;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** The flow and entry bounds against verified schedules, which on the small cases are the exact search's optima. */
class FlowBoundTest {
    private static final Patience BRIEF = new Patience(100, 3_000);
    private static final Effort WITHOUT_FLOW_BOUND = new Effort(1_000_000, BRIEF, BRIEF, 0, 0, 0);

    @Property(tries = 80, seed = "1")
    void noBoundIsAboveTheOptimumOfATightCase(@ForAll long seed) {
        assertBoundsHold(SyntheticCases.problem(RandomCases.sequencing(seed, 6, 6, 3)));
    }

    @Property(tries = 100, seed = "2")
    void noBoundIsAboveTheOptimumOfAnAwkwardCase(@ForAll long seed) {
        assertBoundsHold(SyntheticCases.awkward(seed, 7, 6, 3, 2));
    }

    @Property(tries = 15, seed = "3")
    void noBoundIsAboveAScheduleOfManyUnlikeMachines(@ForAll long seed) {
        assertBoundsHold(SyntheticCases.awkward(seed, 4, 16, 7, 3));
    }

    private static void assertBoundsHold(Sequencing problem) {
        Routes routes = new PortfolioMethod(WITHOUT_FLOW_BOUND, null)
                .sequence(problem, noLimits())
                .routes();
        Statistics.collect(routes != null);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 25));
        if (routes == null) {
            return;
        }
        Scheduled known = Scheduled.of(problem, routes);
        assertThat(ScheduleVerifier.faults(
                        problem.conditions(), problem.targets(), known.schedule(), ScheduleVerifier.Claim.COMPLETE))
                .isEmpty();
        for (int system : problem.allSystems()) {
            double most = 1e-4
                    + known.schedule().steps().stream()
                            .filter(step -> problem.systemOf(step.machine()) == system)
                            .mapToDouble(step -> step.move().cost())
                            .sum();
            assertThat(EntryBound.of(problem, system, new Budget(new HighsSolver(), Limits.NONE)))
                    .isBetween(0.0, most);
            for (int mostStops : new int[] {0, 12, Integer.MAX_VALUE}) {
                FlowBound flow = new FlowBound(
                        problem,
                        system,
                        mostStops == 12 ? routes : new Routes(problem),
                        FlowTuning.DEFAULT.withMostStopsInARun(mostStops));
                flow.tighten(noLimits());
                assertThat(flow.tighten(noLimits())).isBetween(0.0, most);
            }
        }
    }

    /** The machine goes to B and back to A in turn, with an idle period after each move. */
    private static Sequencing toAndFro(String lowbedHours) {
        return SyntheticCases.problem(CaseText.woods()
                .table("periods", "period,days,lowbed_hours" + rows(12, period -> row("P" + period, 10, lowbedHours)))
                .table(
                        "targets",
                        "block,period,volume_m3"
                                + rows(6, move -> row(move % 2 == 0 ? "B" : "A", "P" + 2 * move, 100))));
    }

    @Test
    void aHorizonInOneRunIsProvedAndShortRunsBeatTheEntryBound() {
        Sequencing problem = toAndFro("");
        assertThat(new FlowBound(problem, 0, new Routes(problem)).tighten(noLimits()))
                .isCloseTo(6 * 450, within(1e-4));
        assertThat(EntryBound.of(problem, 0, new Budget(new HighsSolver(), Limits.NONE)))
                .isEqualTo(450);
        assertThat(new FlowBound(problem, 0, new Routes(problem), FlowTuning.DEFAULT.withMostStopsInARun(0))
                        .tighten(noLimits()))
                .isBetween(451.0, 6 * 450 + 1e-4);
    }

    @Test
    void aPassThatALimitStopsKeepsTheBoundSoFar() {
        Sequencing problem = toAndFro("");
        Budget spent = new Budget(new HighsSolver(), Limits.NONE.withSeconds(0));
        FlowBound flow = new FlowBound(problem, 0, new Routes(problem));
        assertThat(flow.tighten(spent)).isZero();
        double bound = flow.tighten(noLimits());
        assertThat(flow.tighten(spent)).isEqualTo(bound).isPositive();
    }

    @Test
    void aBoundAboveWhatAnyScheduleCouldCostProvesThatThereIsNone() {
        Sequencing problem = toAndFro("1");
        assertThat(new FlowBound(problem, 0, new Routes(problem)).tighten(noLimits()))
                .isInfinite();
    }
}
