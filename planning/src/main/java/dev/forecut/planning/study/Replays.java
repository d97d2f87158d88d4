package dev.forecut.planning.study;

import dev.forecut.core.plan.Outcome;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.Candidate;
import dev.forecut.planning.judge.Contender;
import dev.forecut.planning.judge.Judge;
import dev.forecut.solver.Deadline;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a plan came to in each of some scenarios, and its profit there with the moves' hours and cost taken off. */
public record Replays(List<Outcome> outcomes, List<Double> netProfits) implements Serializable {
    private static final int SCENARIOS_PER_TASK = 250;

    public static Replays of(Judge judge, Stream<Conditions> scenarios) {
        List<Outcome> outcomes = new ArrayList<>();
        List<Double> netProfits = new ArrayList<>();
        scenarios.forEachOrdered(conditions -> {
            Deadline.stopIfInterrupted();
            Outcome outcome = judge.replay(conditions);
            outcomes.add(outcome);
            netProfits.add(judge.netProfit(conditions, outcome));
        });
        return new Replays(outcomes, netProfits);
    }

    /** Replays all the plans in the same scenarios: those of the sample, or as many of the first as there is time for. */
    static CompletableFuture<List<Replays>> run(List<Contender> contenders, Sample sample, Pacing pacing, Turn turn) {
        return new Rounds<>(pacing, turn, Rounds.FIRST, SCENARIOS_PER_TASK, Replays::years)
                .run(
                        contenders.stream()
                                .<Rounds.Job<Replays>>map(
                                        plan -> (part, seconds) -> new ReplayTask.Replay(plan, part, seconds))
                                .toList(),
                        sample)
                .thenApply(plans -> plans.stream()
                        .map(years -> new Replays(
                                years.stream().map(Candidate.Year::outcome).toList(),
                                years.stream().map(Candidate.Year::netProfit).toList()))
                        .toList());
    }

    List<Candidate.Year> years() {
        return IntStream.range(0, outcomes.size())
                .mapToObj(index -> new Candidate.Year(outcomes.get(index), netProfits.get(index)))
                .toList();
    }

    public static CompletableFuture<Replays> join(List<CompletableFuture<Replays>> parts) {
        return Workers.all(parts)
                .thenApply(done -> new Replays(
                        done.stream().flatMap(part -> part.outcomes.stream()).toList(),
                        done.stream().flatMap(part -> part.netProfits.stream()).toList()));
    }
}
