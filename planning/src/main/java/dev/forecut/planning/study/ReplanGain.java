package dev.forecut.planning.study;

import dev.forecut.core.model.Response;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.Omissions;
import dev.forecut.evaluation.Study;
import dev.forecut.planning.judge.Contender;
import dev.forecut.tactical.scenarios.Purpose;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** What replanning in each period is worth to a plan: its net profit under replan, less that under dispatch. */
record ReplanGain(StudyBrief brief, Pacing pacing) {
    /** It gets one scenario for so many replays of the comparison. A scenario costs four to seven of those, so it adds about a tenth at most. */
    private static final int REPLAYS_PER_SCENARIO = 60;

    private static final int FEWEST_SCENARIOS = 30;

    /** A large plan's replays are most of a study's time however few they are, so it gets only so many targets in all its scenarios. */
    private static final int TARGETS_IN_FEWEST = 2_400;

    private static final int FEWEST_OF_A_LARGE_PLAN = 5;

    /** A replay cannot be stopped. If the total time allowed the other gains fewer scenarios than this, it has no room for these. */
    private static final int FEWEST_FRESH_DONE = 10;

    private static final int SCENARIOS_PER_TASK = 50;

    /** The first of the fresh scenarios, or none in the paper's process. Replays by the rules cost next to nothing, and earn it none. */
    private int scenarios(Candidate plan) {
        if (brief.process() != StudyProcess.FULL) {
            return 0;
        }
        int simulations = brief.settings().simulations().count();
        long replays = brief.response() == Response.RULES || brief.isAuto()
                ? 0
                : (long) simulations * brief.planNames().size();
        int fewest = Math.min(
                FEWEST_SCENARIOS,
                TARGETS_IN_FEWEST / Math.max(1, plan.plan().targets().size()));
        return (int) Math.max(
                Math.max(FEWEST_OF_A_LARGE_PLAN, fewest), Math.min(simulations, replays / REPLAYS_PER_SCENARIO));
    }

    /** Adds it to the chosen plan's other gains. Under a total time it gets only the time that those leave. */
    CompletableFuture<Study.Recommendation> addTo(CompletableFuture<Study.Recommendation> measured, Candidate chosen) {
        CompletableFuture<Optional<Worth>> gain = brief.hasTotalTime()
                ? measured.thenCompose(done -> done.gain().scenarios() < FEWEST_FRESH_DONE
                        ? CompletableFuture.completedFuture(Optional.empty())
                        : of(chosen))
                : of(chosen);
        return measured.thenCombine(
                gain,
                (done, replanned) -> replanned
                        .map(worth -> done.withReplanGain(worth.gain(), worth.sparedM3()))
                        .orElse(done));
    }

    /** How far it got. */
    Omissions.Scenarios done(Study.Recommendation chosen) {
        Gain gain = chosen.replanGain();
        return new Omissions.Scenarios(gain == null ? 0 : gain.scenarios(), scenarios(chosen.candidate()));
    }

    /** Empty if there are too few scenarios for an interval, as when the total time has run out. */
    private CompletableFuture<Optional<Worth>> of(Candidate plan) {
        List<Rounds.Job<Replays>> jobs = Stream.of(Response.REPLAN, Response.DISPATCH)
                .map(response -> new Contender(
                        brief.forest(), plan.plan(), plan.anticipation().schedule(), response))
                .<Rounds.Job<Replays>>map(
                        contender -> (part, seconds) -> new ReplayTask.Replay(contender, part, seconds))
                .toList();
        return new Rounds<>(pacing, Turn.REPLAN_GAIN, 0, SCENARIOS_PER_TASK, Replays::years)
                .run(
                        jobs,
                        Sample.first(
                                scenarios(plan),
                                Purpose.MEASURING,
                                brief.settings().seed()))
                .thenApply(years -> years.get(0).size() < Rounds.FIRST
                        ? Optional.empty()
                        : Optional.of(Worth.of(years.get(0), years.get(1))));
    }

    /** The gain in money, and how much less of the rules is missed in the mean scenario. */
    private record Worth(Gain gain, double sparedM3) {
        static Worth of(List<Candidate.Year> replanned, List<Candidate.Year> dispatched) {
            return new Worth(
                    Gain.of(netProfits(replanned), netProfits(dispatched)), brokenM3(dispatched) - brokenM3(replanned));
        }

        private static List<Double> netProfits(List<Candidate.Year> years) {
            return years.stream().map(Candidate.Year::netProfit).toList();
        }

        private static double brokenM3(List<Candidate.Year> years) {
            return years.stream()
                    .mapToDouble(year -> year.outcome().brokenM3())
                    .average()
                    .orElseThrow();
        }
    }
}
