package dev.forecut.planning.study;

import dev.forecut.core.plan.Outcome;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What a plan came to in each scenario of a sample. A list that was not asked for is empty. */
public record Replays(List<Outcome> outcomes, List<Double> netProfits) implements Serializable {
    private static final int SCENARIOS_PER_TASK = 250;

    /** Shares a long replay out among the workers. */
    public static CompletableFuture<Replays> run(Task.Replay whole, Workers workers) {
        return Workers.all(whole.sample()
                        .parts(SCENARIOS_PER_TASK)
                        .map(part -> workers.submit(new Task.Replay(
                                whole.forest(), whole.plan(), whole.beforeMoves(), whole.moves(), part)))
                        .toList())
                .thenApply(parts -> new Replays(
                        parts.stream().flatMap(part -> part.outcomes.stream()).toList(),
                        parts.stream().flatMap(part -> part.netProfits.stream()).toList()));
    }
}
