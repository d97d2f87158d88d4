package dev.forecut.anticipation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.beam.BeamSearch;
import dev.forecut.anticipation.bound.Legs;
import dev.forecut.anticipation.bound.PatternBound;
import dev.forecut.anticipation.flow.FlowBound;
import dev.forecut.anticipation.portfolio.Counting;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.ruinrecreate.Aim;
import dev.forecut.anticipation.ruinrecreate.Patience;
import dev.forecut.anticipation.ruinrecreate.RuinAndRecreate;
import dev.forecut.anticipation.verify.ScheduleVerifier;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The methods and bounds against the literal MIP, on small random cases with bans and held machines. */
class RuledMethodsAgreeTest {
    private final Anticipator anticipator = new Anticipator(new HighsSolver());

    private Anticipator.Sequenced sequence(Sequencing problem, AnticipationMethod method) {
        return anticipator.sequence(problem.conditions(), problem.targets(), method, Limits.NONE);
    }

    @Property(tries = 60, seed = "1")
    void thePortfolioMethodFindsTheVerdictAndOptimumOfTheLiteralMip(@ForAll long seed) {
        Sequencing problem = RuledCases.random(seed, 3, 4, 3);
        Anticipator.Sequenced literal = sequence(problem, AnticipationMethod.MIP);
        Anticipation fast =
                anticipator.anticipate(problem.conditions(), problem.targets(), AnticipationMethod.AUTO, Limits.NONE);
        if (Double.isInfinite(literal.lowerBound())) {
            assertThat(fast.verdict()).isEqualTo(Verdict.INFEASIBLE);
            assertThat(fast.causes()).isNotEmpty();
            assertThat(Counting.leastUncutM3(problem)).isLessThanOrEqualTo(fast.shortfallM3() + 1e-3);
            return;
        }
        assertThat(fast.verdict()).isEqualTo(Verdict.FEASIBLE);
        assertThat(fast.schedule().moveCost()).isCloseTo(literal.cost(), within(1e-3));
        assertThat(fast.lowerBound()).isCloseTo(literal.cost(), within(1e-3));
        assertThat(Scheduled.of(problem, Routes.of(problem, fast.schedule())).isFeasible())
                .isTrue();
    }

    @Property(tries = 150, seed = "2")
    void noBoundIsAboveAKnownSchedule(@ForAll long seed) {
        Sequencing problem = RuledCases.random(seed, 4, 6, 4);
        Budget budget = SyntheticCases.noLimits();
        RuinAndRecreate search = new RuinAndRecreate(problem, Aim.FEASIBILITY, new Routes(problem));
        Scheduled known = Scheduled.of(problem, search.improve(new Patience(100, 3_000), budget));
        assertThat(known.isFeasible() || !search.isFeasible()).isTrue();
        if (known.isFeasible()) {
            double most = known.cost() + 1e-3;
            int[] machines = IntStream.range(0, problem.machines()).toArray();
            PatternBound patterns = PatternBound.of(problem, machines, Legs.ofEachSystem(problem), budget)
                    .orElseThrow();
            assertThat(ScheduleVerifier.faults(
                            problem.conditions(), problem.targets(), known.schedule(), ScheduleVerifier.Claim.COMPLETE))
                    .isEmpty();
            assertThat(Counting.rulesOut(problem)).isFalse();
            assertThat(new BeamSearch(problem, machines, patterns, budget, 3_000_000)
                            .searchBelow(Double.POSITIVE_INFINITY)
                            .lowerBound())
                    .isLessThanOrEqualTo(most);
            assertThat(IntStream.of(problem.allSystems())
                            .mapToDouble(system -> new FlowBound(problem, system, new Routes(problem)).tighten(budget))
                            .sum())
                    .isLessThanOrEqualTo(most);
        }
    }

    @Property(tries = 30, seed = "3")
    void thePapersHeuristicAndBoundLieEitherSideOfTheOptimum(@ForAll long seed) {
        Sequencing problem = RuledCases.random(seed, 4, 4, 2);
        double optimum = sequence(problem, AnticipationMethod.AUTO).cost();
        Anticipator.Sequenced rolling = sequence(problem, AnticipationMethod.ROLLING);
        if (Double.isNaN(optimum)) {
            assertThat(rolling.cost()).isNaN();
        } else {
            assertThat(rolling.cost() < optimum - 1e-3).isFalse();
            assertThat(rolling.lowerBound()).isLessThanOrEqualTo(optimum + 1e-3);
            assertThat(anticipator
                            .lagrangeanBound(
                                    problem.conditions(), problem.targets(), optimum + 200, 8, Limits.NONE.withNodes(1))
                            .bound())
                    .isLessThanOrEqualTo(optimum + 1e-3);
        }
    }
}
