package dev.forecut.planning.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.anticipation.Anticipator;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import dev.forecut.planning.feedback.Feedback;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.model.FlowPlanner;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of dispatch and of replan, on random cases. */
class DispatchPropertiesTest {
    private static final int TRIES = 30;
    private static final Solver SOLVER = new HighsSolver();
    private static final Limits LIMITS = Limits.NONE.withGap(0.05);

    /** A random company whose lowbed, rounds and room on blocks bind at times. */
    private static ForestCase company(long seed) {
        CaseText text = RandomCases.company(seed, 6, 6);
        Random random = new Random(seed);
        text.file("case.yaml", text.files().get("case.yaml") + "moves: {rounds: " + (1 + random.nextInt(3)) + "}\n");
        addColumn(
                text, "periods.csv", "lowbed_hours", () -> List.of("", "4", "9").get(random.nextInt(3)));
        addColumn(text, "blocks.csv", "max_machines", () -> List.of("", "1").get(random.nextInt(2)));
        return text.forest();
    }

    private static void addColumn(CaseText text, String file, String column, Supplier<String> cell) {
        List<String> lines = text.files().get(file).lines().toList();
        text.file(
                file,
                lines.stream()
                        .skip(1)
                        .map(line -> line + "," + cell.get() + "\n")
                        .collect(Collectors.joining("", lines.get(0) + "," + column + "\n", "")));
    }

    private static TacticalResult plan(Conditions conditions) {
        return new TacticalPlanner(SOLVER).plan(conditions, TacticalMethod.AUTO, LIMITS);
    }

    /** The expected-value plan, which need not fit, by rule 1 and with the schedule that leaves least uncut. */
    private static List<Contender> contenders(ForestCase forest) {
        Conditions expected = ScenarioGenerator.expected(forest);
        Plan plan = plan(expected).plan();
        Schedule schedule = new Anticipator(SOLVER)
                .anticipate(expected, plan.targets(), AnticipationMethod.AUTO, LIMITS.withNodes(20))
                .schedule();
        return List.of(
                new Contender(forest, plan, null, Response.DISPATCH),
                new Contender(forest, plan, schedule, Response.DISPATCH),
                new Contender(forest, plan, null, Response.REPLAN),
                new Contender(forest, plan, schedule, Response.REPLAN),
                new Contender(forest, plan, null, Response.RULES));
    }

    @Property(tries = TRIES / 2, seed = "1")
    void inItsOwnScenarioAPlanEarnsItsTacticalProfit(@ForAll long seed) {
        ForestCase forest = company(seed);
        Conditions own = new ScenarioGenerator(forest, seed).sample(Purpose.PLANNING, 1);
        TacticalResult solved = plan(own);
        FlowPlanner flows = new FlowPlanner(own, solved.plan().targets());
        assertThat(Simulator.dispatched(own, solved.plan().targets(), null, () -> flows.copy()::dispatch)
                        .replay(own)
                        .profit())
                .isCloseTo(solved.profit(), within(1e-3));

        Conditions expected = ScenarioGenerator.expected(forest);
        WorkablePlan workable = new Feedback(SOLVER, expected, LIMITS).mendAndFinish(plan(expected));
        Schedule schedule = workable.anticipation().schedule();
        Outcome outcome = new Contender(forest, workable.plan(), schedule, Response.DISPATCH)
                .judge()
                .replay(expected);
        assertThat(outcome.profit()).isCloseTo(workable.profit(), within(0.05));
        assertThat(outcome.moveCost()).isCloseTo(schedule.moveCost(), within(1e-6));
    }

    /** Once the first period is known so is the year, and its flows are those that a solve from cold finds. */
    @Property(tries = TRIES, seed = "2")
    void itsFlowsAreTheBestForWhatIsKnown(@ForAll long seed) {
        ForestCase forest = company(seed);
        Conditions expected = ScenarioGenerator.expected(forest);
        Judge judge = new Contender(forest, plan(expected).plan(), null, Response.DISPATCH).judge();
        for (int number = 1; number <= 5; number++) {
            Conditions year = expected.in(new ScenarioGenerator(forest, seed)
                    .sample(Purpose.COMPARING, number)
                    .scenario()
                    .knownIn(0, expected.scenario()));
            Trace trace = judge.trace(year);
            assertThat(trace.outcome().profit())
                    .isCloseTo(
                            new VolumePlanner(SOLVER)
                                    .follow(year, trace.done().targets())
                                    .profit(),
                            within(1e-3));
        }
    }

    @Property(tries = TRIES, seed = "3")
    @Tag("slow")
    void aTraceAccountsForAllWoodHoursAndMoneyAndNeverPassesHindsight(@ForAll long seed) {
        ForestCase forest = company(seed);
        List<Judge> judges = contenders(forest).stream().map(Contender::judge).toList();
        assertReplanEarnsNoLessWhenAllIsAsExpected(ScenarioGenerator.expected(forest), judges);
        for (int number = 1; number <= 6; number++) {
            Conditions year = new ScenarioGenerator(forest, seed).sample(Purpose.COMPARING, number);
            double bound = new Hindsight(SOLVER).replay(year).profit();
            for (Judge judge : judges) {
                Trace trace = judge.trace(year);
                assertThat(trace.outcome()).isEqualTo(judge.replay(year));
                assertThat(trace.outcome().profit()).isLessThanOrEqualTo(bound + 1e-2);
                new TraceAudit(year, trace).check();
            }
        }
    }

    /** Takes the judges of {@link #contenders}. */
    private static void assertReplanEarnsNoLessWhenAllIsAsExpected(Conditions expected, List<Judge> judges) {
        List<Double> nets = judges.stream()
                .map(judge -> judge.netProfit(expected, judge.replay(expected)))
                .toList();
        assertThat(nets.get(2)).isGreaterThan(nets.get(0) - 0.01);
        assertThat(nets.get(3)).isGreaterThan(nets.get(1) - 0.01);
    }

    /** The two years differ in every later factor, and in the volume of each block that neither has run out of by then. */
    @Property(tries = TRIES, seed = "4")
    void twoYearsThatAgreeUpToAPeriodHaveTheSameTraceUpToIt(@ForAll long seed) {
        ForestCase forest = company(seed);
        Conditions one = new ScenarioGenerator(forest, seed).sample(Purpose.COMPARING, 1);
        for (Contender contender : contenders(forest).subList(0, 4)) {
            Judge judge = contender.judge();
            Trace first = judge.trace(one);
            for (int period = 0; period < forest.periods().size(); period++) {
                int last = period;
                Random random = new Random(seed + period);
                Conditions other = one.in(Scenario.of(forest, (parameter, series, then) -> {
                    double factor = one.scenario().factor(parameter, series, then);
                    if (parameter == Parameter.STANDING_VOLUME) {
                        List<Target> asked = contender.isCutByMachines() || contender.response() == Response.REPLAN
                                ? first.done().targets()
                                : contender.plan().targets();
                        double m3 = asked.stream()
                                .filter(cut -> cut.block() == series && cut.period() <= last)
                                .mapToDouble(Target::m3)
                                .sum();
                        return m3 < one.standingM3(series) - 1 ? factor + 0.3 : factor;
                    }
                    return then > last ? 2 * random.nextDouble() : factor;
                }));
                assertThat(upTo(last, forest, judge.trace(other))).isEqualTo(upTo(last, forest, first));
            }
        }
    }

    private static List<Object> upTo(int last, ForestCase forest, Trace trace) {
        Plan done = trace.done();
        return Stream.<Stream<?>>of(
                        done.targets().stream().filter(cut -> cut.period() <= last),
                        done.hauls().stream().filter(haul -> haul.period() <= last),
                        done.purchases().stream()
                                .filter(bought ->
                                        forest.purchases().get(bought.offer()).period() <= last),
                        done.sales().stream()
                                .filter(sale ->
                                        forest.markets().get(sale.line()).period() <= last),
                        Stream.of(done.processing(), done.stocks(), done.writeOffs())
                                .flatMap(List::stream)
                                .filter(pile -> pile.period() <= last),
                        Stream.ofNullable(trace.schedule())
                                .flatMap(schedule -> schedule.steps().stream())
                                .filter(step -> step.period() <= last))
                .<Object>flatMap(rows -> rows)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e6", "1e9", "1e12"})
    void aHugePenaltyIsNoObstacle(String penalty) {
        LongStream.range(0, 12).forEach(seed -> replayUnderPenalty(seed, penalty));
    }

    private static void replayUnderPenalty(long seed, String penalty) {
        ForestCase forest = RandomCases.company(seed, 6, 6)
                .table(
                        "markets",
                        "mill,good,kind,quantity,price,shortage_cost|Mill0,boards,contract,90,130," + penalty
                                + "|Mill1,paper,spot,1e12,60,|Mill1,saw,spot,200,55,")
                .forest();
        ForestCase mild = RandomCases.company(seed, 6, 6).forest();
        Judge judge = new Contender(
                        forest,
                        Plan.EMPTY.withTargets(
                                plan(ScenarioGenerator.expected(mild)).plan().targets()),
                        null,
                        Response.DISPATCH)
                .judge();
        for (int number = 1; number <= 30; number++) {
            Conditions year = new ScenarioGenerator(forest, 1).sample(Purpose.COMPARING, number);
            new TraceAudit(year, judge.trace(year)).checkWood();
        }
        Conditions expected = ScenarioGenerator.expected(forest);
        Trace trace = judge.trace(expected);
        Judge replanned = new Contender(forest, trace.done(), null, Response.REPLAN).judge();
        for (int number = 1; number <= 10; number++) {
            Conditions year = new ScenarioGenerator(forest, 1).sample(Purpose.COMPARING, number);
            new TraceAudit(year, replanned.trace(year)).checkWood();
        }
        double best = new VolumePlanner(SOLVER)
                .follow(expected, trace.done().targets())
                .profit();
        assertThat(trace.outcome().profit())
                .isCloseTo(best, within(1e-12 * Math.abs(best) + 1e-11 * Double.parseDouble(penalty) + 0.01));
    }
}
