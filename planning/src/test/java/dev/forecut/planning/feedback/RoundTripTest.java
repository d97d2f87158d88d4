package dev.forecut.planning.feedback;

import static dev.forecut.planning.feedback.FeedbackTest.LIMITS;
import static dev.forecut.planning.feedback.FeedbackTest.SOLVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.anticipation.Anticipator;
import dev.forecut.anticipation.calendar.CalendarBuilder;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import dev.forecut.io.RandomContractors;
import dev.forecut.io.RandomCrews;
import dev.forecut.io.read.CaseUse;
import dev.forecut.scoring.Finding;
import dev.forecut.scoring.Rule;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tours;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The {@code sequence.csv} of a plan, given back, makes the same moves and nets at least as much. The cases are random, with every rule.
 * The system property "seeds" asks for more of them, as "first-last".
 */
class RoundTripTest {
    static LongStream seeds(int count) {
        return RandomContractors.seeds(count);
    }

    static LongStream few() {
        return seeds(16);
    }

    static LongStream many() {
        return seeds(60);
    }

    private static Conditions expected(long seed) {
        return ScenarioGenerator.expected(RandomCrews.company(seed, 6, 8).forest());
    }

    private static TacticalResult solve(Conditions expected) {
        return new TacticalPlanner(SOLVER).plan(expected, TacticalMethod.AUTO, LIMITS);
    }

    private static List<String> moves(Schedule schedule) {
        return schedule.steps().stream()
                .filter(Schedule.Step::isMove)
                .sorted(Comparator.comparingInt(Schedule.Step::machine))
                .map(step -> "M" + step.machine() + " to B" + step.block() + " in P" + step.period())
                .toList();
    }

    /** Missing less of the rules comes before netting more, as it does everywhere. */
    private static PricedSequence assertComesBack(
            Conditions expected, Sequence written, Schedule schedule, VolumePlanner.Planned planned) {
        PricedSequence back = Sequences.price(expected, Sequences.throughFile(expected.forest(), written));
        double net = planned.profit() - schedule.moveCost();
        double brokenM3 = RuleAudit.brokenM3(expected, planned.plan());
        double brokenBackM3 = RuleAudit.brokenM3(expected, back.workable().plan());
        assertThat(moves(back.workable().anticipation().schedule())).isEqualTo(moves(schedule));
        assertThat(brokenBackM3).isLessThan(brokenM3 + 0.05);
        if (brokenBackM3 > brokenM3 - 0.05) {
            assertThat(back.workable().netProfit()).isGreaterThan(net - 1e-4 * Math.abs(net) - 0.01);
        }
        return back;
    }

    private static PricedSequence assertComesBack(Conditions expected, PricedSequence made) {
        WorkablePlan plan = made.workable();
        return assertComesBack(
                expected,
                made.written().sequence(),
                plan.anticipation().schedule(),
                new VolumePlanner.Planned(plan.plan(), plan.profit()));
    }

    @ParameterizedTest
    @MethodSource("few")
    @Tag("slow")
    void ofAPlanOfFeedback(long seed) {
        Conditions expected = expected(seed);
        PricedSequence made = PricedSequence.of(
                expected, new Feedback(SOLVER, expected, LIMITS).mend(solve(expected), FeedbackTest.BRIEFLY));
        PricedSequence back = assertComesBack(expected, made);

        assertThat(back.written().findings())
                .map(Finding::rule)
                .isSubsetOf(
                        made.written().findings().stream().map(Finding::rule).toList());
        assertThat(new CalendarBuilder(expected, back.workable().anticipation().schedule()).overruns())
                .isEmpty();
    }

    /** Its future may be quicker than the expected one, in which its sequence is laid out. */
    @ParameterizedTest
    @MethodSource("few")
    void ofAPlanForASampledFuture(long seed) {
        Conditions expected = expected(seed);
        Conditions sampled = Outlook.sampled(seed, 1).withExpectedVolumes().conditions(expected.forest());
        assertComesBack(
                expected,
                new Feedback(SOLVER, sampled, LIMITS)
                        .mendAndFinish(solve(sampled))
                        .anticipation()
                        .schedule());
    }

    /** Such a schedule comes of the paper's process. It may leave targets short, and it knows no clock. */
    @ParameterizedTest
    @MethodSource("many")
    void ofAScheduleForTheTacticalTargets(long seed) {
        Conditions expected = expected(seed);
        assertComesBack(expected, solve(expected).plan().targets());
    }

    /** These cases have up to four machines on few blocks with little room, so the order of their moves matters. */
    @ParameterizedTest
    @MethodSource("many")
    @Tag("slow")
    void ofACrowdedSchedule(long seed) {
        CaseText text = RandomCases.sequencing(seed, 3, 5, 4);
        List<Target> targets = text.read(CaseUse.ANTICIPATE).targets();
        text.table(
                        "volumes",
                        "block,product,volume_m3",
                        text.rows("blocks").size(),
                        block -> "B" + block + ",logs,9000")
                .table("mills", "mill,x_km,y_km|Mill,0,10")
                .table("markets", "mill,good,kind,price|Mill,logs,spot,50");
        assertComesBack(ScenarioGenerator.expected(text.forest()), targets);
    }

    /** A schedule that leaves targets short may park crews on a full block, which no layout does. */
    private static void assertComesBack(Conditions expected, List<Target> targets) {
        Schedule schedule = new Anticipator(SOLVER)
                .anticipate(expected, targets, AnticipationMethod.AUTO, LIMITS)
                .schedule();
        Operations operations = new Operations(expected);
        assumeThat(Scorer.of(operations, Tours.of(operations, schedule)).count(Rule.MAX_MACHINES))
                .isZero();
        assertComesBack(expected, schedule);
    }

    private static void assertComesBack(Conditions expected, Schedule schedule) {
        ForestCase forest = expected.forest();
        PricedSequence back = assertComesBack(
                expected,
                Sequence.of(new Operations(expected), schedule),
                schedule,
                new VolumePlanner(SOLVER).follow(expected, schedule.targets(forest)));

        assertThat(back.written().findings()).map(Finding::rule).doesNotContain(Rule.NOT_DONE, Rule.TO_PERIOD);
    }

    @ParameterizedTest
    @MethodSource("many")
    void ofAnySequenceThatAPlannerWrites(long seed) {
        Conditions expected = expected(seed);
        Random random = new Random(seed);
        for (int each = 0; each < 3; each++) {
            PricedSequence made = Sequences.price(expected, Sequences.random(expected, random));
            PricedSequence back = Sequences.price(
                    expected,
                    Sequences.throughFile(expected.forest(), made.written().sequence()));
            assertThat(moves(back.workable().anticipation().schedule()))
                    .isEqualTo(moves(made.workable().anticipation().schedule()));
            // With its last periods filled in, a stay may now be spread so that it breaks less.
            if (brokenRules(back).equals(brokenRules(made))) {
                double net = made.workable().netProfit();
                assertThat(back.workable().netProfit()).isGreaterThan(net - 1e-4 * Math.abs(net) - 0.01);
            }
        }
    }

    private static List<String> brokenRules(PricedSequence priced) {
        return priced.written().findings().stream()
                .filter(finding -> finding.rule() != Rule.TO_PERIOD)
                .map(Finding::text)
                .toList();
    }
}
