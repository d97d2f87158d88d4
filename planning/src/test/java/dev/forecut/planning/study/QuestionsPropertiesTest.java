package dev.forecut.planning.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.verify.ScheduleVerifier;
import dev.forecut.core.model.EasedCase;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.evaluation.answers.WhatIf;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomContractors;
import dev.forecut.io.RandomCrews;
import dev.forecut.planning.feedback.Feedback;
import dev.forecut.planning.feedback.NearestPlan;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every answer promises, on random cases with every rule. */
class QuestionsPropertiesTest {
    private static final Solver SOLVER = new HighsSolver();
    private static final Limits LIMITS = DefaultLimits.TACTICAL.withGap(0.05);
    private static final SearchEffort EFFORT = new SearchEffort(1, 1);

    static LongStream seeds() {
        return RandomContractors.seeds(4);
    }

    private static WorkablePlan plan(Conditions expected) {
        TacticalResult solved = TacticalPlanner.beforeFeedback(SOLVER).plan(expected, TacticalMethod.AUTO, LIMITS);
        return new Feedback(SOLVER, expected, LIMITS).mendAndFinish(solved);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theNearestPlanDoesWhatIsAskedAndMissesNoMoreOfTheRules(long seed) {
        ForestCase forest = RandomCrews.company(seed, 5, 6).forest();
        Conditions expected = ScenarioGenerator.expected(forest);
        WorkablePlan plan = plan(expected);
        Schedule schedule = plan.anticipation().schedule();
        Random random = new Random(seed);
        int block = random.nextInt((int) forest.listedBlocks().count());
        BlockQuestion question = seed % 2 == 0
                ? new BlockQuestion(
                        block,
                        random.nextInt(forest.machines().size() + 1) - 1,
                        random.nextInt(forest.periods().size() + 1) - 1,
                        false)
                : new BlockQuestion(block, -1, -1, new BlockQuestion(block, -1, -1, false).holdsIn(schedule));
        NearestPlan.Result result = new Questions.AskOfBlock(forest, schedule, question, EFFORT, SOLVER, LIMITS).run();
        if (result instanceof NearestPlan.Found found) {
            WorkablePlan asked = found.asked().workable();
            assertThat(question.holdsIn(asked.anticipation().schedule())).isTrue();
            assertThat(ScheduleVerifier.faults(
                            Contracts.signedFor(expected, asked.plan().targets()),
                            asked.plan().targets(),
                            asked.anticipation().schedule(),
                            ScheduleVerifier.Claim.COMPLETE))
                    .isEmpty();
            assertThat(RuleAudit.brokenM3(expected, asked.plan()))
                    .isLessThan(RuleAudit.brokenM3(expected, found.before().plan()) + 0.05);
        } else {
            assertThat(question.holdsIn(schedule)).isFalse();
        }
        assertThat(Questions.marginalValues(forest, plan.plan().targets(), schedule, SOLVER, 1)
                        .limits())
                .allSatisfy(limit -> assertThat(limit.value()).isFinite());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aVariantThatChangesNothingGivesZeroAndOneThatEasesNeverLoses(long seed) {
        CaseText text = RandomCrews.company(seed, 5, 6);
        ForestCase forest = text.forest();
        Conditions expected = ScenarioGenerator.expected(forest);
        Schedule schedule = plan(expected).anticipation().schedule();
        List<WhatIfs.Variant> variants = List.of(
                new WhatIfs.Variant("base", forest, 0),
                new WhatIfs.Variant("shuffled", text.shuffled(seed).forest(), 0),
                new WhatIfs.Variant("eased", EasedCase.withAnyLowbedHours(EasedCase.withMoreRounds(forest)), 0));
        List<WhatIfs.Answer> answers;
        try (Workers workers = new Workers(1, TaskRunner.HERE)) {
            answers = workers.await(Workers.all(new WhatIfs(
                            forest, Sequence.of(new Operations(expected), schedule), schedule, EFFORT, SOLVER, LIMITS)
                    .submit(variants, workers)));
        }
        WhatIf same = answers.get(1).whatIf();
        assertThat(List.of(same.surprise(), same.known()))
                .allSatisfy(effect -> assertThat(effect.netProfitChange()).isCloseTo(0, within(0.01)));
        WhatIf eased = answers.get(2).whatIf();
        assertThat(List.of(eased.surprise(), eased.known()))
                .allMatch(effect -> effect.moreBrokenM3() < -0.01
                        || (effect.moreBrokenM3() < 0.05 && effect.netProfitChange() > -0.01));
    }
}
