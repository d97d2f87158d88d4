package dev.forecut.planning.study;

import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.Candidate;
import dev.forecut.planning.judge.ChangeGain;
import dev.forecut.planning.judge.Contender;
import dev.forecut.planning.judge.Judge;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.stream.Stream;

/** A task that replays a plan. It takes the case as it is, as a replay of a stored plan does. */
public interface ReplayTask<R> extends Task<R> {
    @Override
    default Stage stage() {
        return Stage.REPLAY;
    }

    /** Replays a plan in some scenarios, until the seconds are up. */
    record Replay(Contender contender, Sample sample, double seconds) implements ReplayTask<Replays> {
        /** In all of them. */
        public Replay(Contender contender, Sample sample) {
            this(contender, sample, Double.POSITIVE_INFINITY);
        }

        @Override
        public Replays run() {
            Stream<Conditions> scenarios = sample.of(contender.forest(), seconds);
            return Replays.of(contender.judge(), scenarios);
        }
    }

    /** Writes down what is done in the one scenario of a sample. */
    record TraceYear(Contender contender, Sample sample) implements ReplayTask<Trace> {
        @Override
        public Trace run() {
            return contender
                    .judge()
                    .trace(sample.of(contender.forest()).findFirst().orElseThrow());
        }
    }

    /** What a plan comes to on each rule in the expected scenario: its targets as they stand, and the stocks of a replay. */
    record AuditRules(Contender contender) implements ReplayTask<List<RuleUse>> {
        @Override
        public List<RuleUse> run() {
            Conditions expected = ScenarioGenerator.expected(contender.forest());
            return RuleAudit.of(
                    expected,
                    contender
                            .judge()
                            .trace(expected)
                            .done()
                            .withTargets(contender.plan().targets()));
        }
    }

    /** What a plan's changes from the previous one must earn, and do. */
    record WeighChanges(Contender contender, double stake) implements ReplayTask<Candidate.Changes> {
        @Override
        public Candidate.Changes run() {
            List<Target> targets = contender.plan().targets();
            return new Candidate.Changes(
                    new ChangeCosts(ScenarioGenerator.expected(contender.forest()))
                            .of(targets, contender.schedule(), stake),
                    ChangeGain.of(contender.forest(), targets, contender.schedule()));
        }
    }

    /** Replays a plan with one parameter as it was drawn and all others as expected, until the seconds are up. It gives the changes in profit. */
    record MeasureDriver(Contender contender, Parameter parameter, Sample sample, double seconds)
            implements ReplayTask<List<Double>> {
        @Override
        public List<Double> run() {
            Stream<Conditions> scenarios = sample.of(contender.forest(), seconds);
            Judge judge = contender.judge();
            Conditions expected = ScenarioGenerator.expected(contender.forest());
            double usual = judge.replay(expected).profit();
            return scenarios
                    .map(drawn -> expected.in(expected.scenario().with(parameter, drawn.scenario())))
                    .map(conditions -> judge.replay(conditions).profit() - usual)
                    .toList();
        }
    }
}
