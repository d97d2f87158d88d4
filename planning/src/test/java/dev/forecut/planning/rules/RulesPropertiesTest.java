package dev.forecut.planning.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomContractors;
import dev.forecut.io.RandomRules;
import dev.forecut.planning.feedback.Feedback;
import dev.forecut.planning.feedback.FewMoves;
import dev.forecut.planning.feedback.Hedge;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.planning.judge.Contender;
import dev.forecut.planning.judge.Judge;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Small random cases with every kind of rule. The system property "seeds" asks for more of them, as "first-last". */
class RulesPropertiesTest {
    private static final Solver SOLVER = new HighsSolver();

    static LongStream seeds(int count) {
        return RandomContractors.seeds(count);
    }

    static LongStream many() {
        return seeds(36);
    }

    static LongStream few() {
        return seeds(12);
    }

    private static TacticalResult solve(Conditions conditions, TacticalMethod method, double gap) {
        return new TacticalPlanner(SOLVER).plan(conditions, method, Limits.NONE.withGap(gap));
    }

    private static void assertChecked(RuleCheck check, double reportedM3) {
        assertThat(check.faults).isEmpty();
        assertThat(reportedM3).isCloseTo(check.missingM3, within(1e-3));
    }

    /** Half of these are too large to be solved outright, so the tuned path dives. */
    @ParameterizedTest
    @MethodSource("many")
    @Tag("slow")
    void bothMethodsMissTheSameAndEarnTheSame(long seed) {
        CaseText text = RandomRules.company(seed, 8, 10);
        Conditions conditions = new ScenarioGenerator(text.forest(), seed).sample(Purpose.PLANNING, 1);
        TacticalResult plain = solve(conditions, TacticalMethod.MIP, 0);
        TacticalResult tuned = solve(conditions, TacticalMethod.AUTO, 0);
        TacticalResult rough = solve(conditions, TacticalMethod.AUTO, 0.2);
        double brokenM3 = RuleAudit.brokenM3(conditions, plain.plan());
        double money = 0.5 + 1e-6 * Math.abs(plain.profit());

        assertThat(tuned.profit()).isCloseTo(plain.profit(), within(money));
        assertThat(rough.profit()).isLessThan(plain.profit() + money);
        for (TacticalResult result : List.of(plain, tuned, rough)) {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.bound()).isGreaterThan(plain.profit() - money);
            assertThat(RuleAudit.brokenM3(conditions, result.plan())).isCloseTo(brokenM3, within(0.02));
            assertChecked(
                    new RuleCheck(text, conditions, result.plan()), RuleAudit.brokenM3(conditions, result.plan()));
        }
    }

    @ParameterizedTest
    @MethodSource("many")
    void aPlanEarnsItsProfitAndMissesNoMoreWhenTheYearIsAsExpected(long seed) {
        CaseText text = RandomRules.company(seed, 5, 5);
        Conditions expected = ScenarioGenerator.expected(text.forest());
        TacticalResult solved = solve(expected, TacticalMethod.AUTO, 0);

        for (Response response : List.of(Response.RULES, Response.DISPATCH)) {
            Outcome outcome = new Contender(expected.forest(), solved.plan(), null, response)
                    .judge()
                    .replay(expected);
            assertThat(outcome.brokenM3())
                    .as("%s", response)
                    .isCloseTo(RuleAudit.brokenM3(expected, solved.plan()), within(0.02));
            assertThat(outcome.profit()).as("%s", response).isCloseTo(solved.profit(), within(0.5));
            CrewTerms terms = new CrewTerms(text, expected, solved.plan());
            assertThat(outcome.accounts().travel()).isCloseTo(terms.travel(), within(0.05));
            assertThat(outcome.accounts().hire()).isCloseTo(terms.hire(), within(0.05));
        }
        assertReplanDoesNoWorse(expected, solved.plan(), null);
    }

    /** It misses less than dispatch in the expected year, or else no more and earns no less. */
    private static void assertReplanDoesNoWorse(Conditions expected, Plan plan, Schedule schedule) {
        Function<Response, Outcome> replay = response -> new Contender(expected.forest(), plan, schedule, response)
                .judge()
                .replay(expected);
        Outcome dispatched = replay.apply(Response.DISPATCH);
        Outcome replanned = replay.apply(Response.REPLAN);
        assertThat(replanned.brokenM3()).isLessThan(dispatched.brokenM3() + 0.02);
        if (replanned.brokenM3() > dispatched.brokenM3() - 0.02) {
            assertThat(replanned.profit() - replanned.moveCost())
                    .isGreaterThan(dispatched.profit() - dispatched.moveCost() - 0.5);
        }
    }

    @ParameterizedTest
    @MethodSource("few")
    void everyPlanOfFeedbackKeepsTheRulesOrSaysWhatItMisses(long seed) {
        CaseText text = RandomRules.company(seed, 5, 6);
        ForestCase forest = text.forest();
        Conditions expected = ScenarioGenerator.expected(forest);
        Limits limits = Limits.NONE.withGap(0.01);
        TacticalResult solved = solve(expected, TacticalMethod.AUTO, 0);
        WorkablePlan mended = new Feedback(SOLVER, expected, limits).mend(solved);
        double brokenM3 = RuleAudit.brokenM3(expected, mended.plan());

        for (WorkablePlan workable : List.of(
                mended,
                Hedge.HEDGED.plan(forest, 1, mended, SOLVER, limits),
                FewMoves.plan(forest, 1, solved, mended, SOLVER, limits))) {
            Schedule schedule = workable.anticipation().schedule();
            assertChecked(
                    new RuleCheck(text, expected, workable.plan()).with(schedule),
                    RuleAudit.brokenM3(expected, workable.plan()));
            assertThat(RuleAudit.brokenM3(expected, workable.plan())).isLessThan(brokenM3 + 0.02);
            assertThat(new CrewTerms(text, expected, workable.plan()).stepsOutOfContract(schedule))
                    .isEmpty();
            assertThat(new Simulator(forest, workable.plan()).replay(expected).profit())
                    .isCloseTo(workable.profit(), within(0.5));
            assertThat(new Contender(forest, workable.plan(), schedule, Response.DISPATCH)
                            .judge()
                            .replay(expected)
                            .brokenM3())
                    .isLessThan(brokenM3 + 0.1);
            assertReplanDoesNoWorse(expected, workable.plan(), schedule);
        }
    }

    /** A slow year may leave a block unfinished or broken off, which counts as missed. Nothing else is ever broken. */
    @ParameterizedTest
    @MethodSource("few")
    void noReplayPassesACapOrABan(long seed) {
        CaseText text = RandomRules.company(seed, 5, 6);
        ForestCase forest = text.forest();
        Conditions expected = ScenarioGenerator.expected(forest);
        WorkablePlan plan =
                new Feedback(SOLVER, expected, Limits.NONE.withGap(0.01)).mend(solve(expected, TacticalMethod.AUTO, 0));

        Schedule schedule = plan.anticipation().schedule();
        for (Contender contender : List.of(
                new Contender(forest, plan.plan(), schedule, Response.RULES),
                new Contender(forest, plan.plan(), schedule, Response.DISPATCH),
                new Contender(forest, plan.plan(), schedule, Response.REPLAN),
                new Contender(forest, plan.plan(), null, Response.REPLAN))) {
            Judge judge = contender.judge();
            for (int number = 1; number <= 10; number++) {
                Conditions year = new ScenarioGenerator(forest, seed).sample(Purpose.COMPARING, number);
                Trace trace = judge.trace(year);
                assertThat(new CrewTerms(text, expected, plan.plan())
                                .stepsOutOfContract(Objects.requireNonNullElse(trace.schedule(), Schedule.IDLE)))
                        .isEmpty();
                RuleCheck check = new RuleCheck(text, year, trace.done())
                        .with(Objects.requireNonNullElse(trace.schedule(), Schedule.IDLE));
                List<RuleUse> ofVisits = trace.outcome().broken().stream()
                        .filter(use -> Set.of(RuleRow.Kind.FINISH_STARTED_BLOCKS, RuleRow.Kind.UNBROKEN_VISITS)
                                .contains(use.rule().kind()))
                        .toList();

                assertThat(check.faults)
                        .as("%s in %d", contender.response(), number)
                        .allMatch(fault -> ofVisits.stream()
                                .anyMatch(use -> fault.startsWith(
                                        forest.block(use.rule().subject()).name() + " ")));
                assertThat(trace.outcome().brokenM3() - RuleUse.brokenM3(ofVisits))
                        .isCloseTo(check.missingM3, within(1e-3));
            }
        }
    }

    /** The optima are those of a separate model in SciPy. Those of expected.csv are higher by up to 1.35. */
    @ParameterizedTest
    @CsvSource({"ruled-10a, 0, 6029387.82, 1e-8", "ruled-10b, 0, 5584661.35, 1e-8", "ruled-30, 0.01, 10125881.20, 0.01"
    })
    void theKnownOptimaAreFound(String name, double gap, double bestKnown, double share) {
        CaseText text =
                CaseText.of(CaseText.ROOT.resolve("configs/synthetic/ruled").resolve(name));
        Conditions expected = ScenarioGenerator.expected(text.forest());
        TacticalResult solved = solve(expected, TacticalMethod.AUTO, gap);

        assertThat(solved.profit()).isCloseTo(bestKnown, within(share * bestKnown));
        assertThat(solved.bound()).isGreaterThan(bestKnown * (1 - 1e-6));
        assertChecked(new RuleCheck(text, expected, solved.plan()), 0);
    }
}
