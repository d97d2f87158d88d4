package dev.forecut.planning.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Takes several plans through the same scenarios, as far as the time goes. Without a total time that is one round. With one, the rounds
 * grow while the last one's pace says that they fit, and a scenario counts only if every plan got through it.
 *
 * @param fewest scenarios that are done whatever the time
 * @param perTask the most scenarios in one task
 * @param values reads a task's result: a value for each scenario that it got through, in order
 */
record Rounds<R, V>(Pacing pacing, Turn turn, int fewest, int perTask, Function<R, List<V>> values) {
    /** The fewest scenarios that give an interval. */
    static final int FIRST = 2;

    /** A round is at most this many times all before it, since each has the cost of setting a plan's judge up. */
    private static final int GROWTH = 3;

    /** A round that does not end is lost, so it is sized for this share of the time left. */
    private static final double SHARE_OF_TIME = 0.8;

    /** One plan's task for some scenarios. */
    @FunctionalInterface
    interface Job<R> {
        Task<R> task(Sample part, double seconds);
    }

    /** For each job its values, in the first scenarios of the sample. All have as many. */
    CompletableFuture<List<List<V>>> run(List<Job<R>> jobs, Sample sample) {
        List<List<V>> done =
                jobs.stream().<List<V>>map(job -> new ArrayList<>()).toList();
        return from(jobs, sample, pacing.hasTotalTime() ? FIRST : sample.size(), done);
    }

    private CompletableFuture<List<List<V>>> from(List<Job<R>> jobs, Sample rest, int size, List<List<V>> done) {
        if (jobs.isEmpty() || rest.size() == 0) {
            return CompletableFuture.completedFuture(done);
        }
        Sample round = rest.head(size);
        boolean isNeeded = done.get(0).size() < fewest;
        double secondsBefore = pacing.secondsLeft(turn);
        int partSize = partSize(round, jobs.size());
        return Workers.all(jobs.stream()
                        .map(job -> play(job, round, partSize, isNeeded))
                        .toList())
                .thenCompose(played -> {
                    int shared = played.stream().mapToInt(List::size).min().orElseThrow();
                    IntStream.range(0, jobs.size())
                            .forEach(job -> done.get(job).addAll(played.get(job).subList(0, shared)));
                    if (!pacing.hasTotalTime() || shared < round.size() || pacing.isOver(turn)) {
                        return CompletableFuture.completedFuture(done);
                    }
                    double left = pacing.secondsLeft(turn);
                    double fitting = SHARE_OF_TIME * left * shared / Math.max(1e-9, secondsBefore - left);
                    int next = (int)
                            Math.max(1, Math.min(fitting, GROWTH * done.get(0).size()));
                    return from(jobs, rest.after(shared), next, done);
                });
    }

    /** A round waits for its slowest task, so it is split until every thread has one. */
    private int partSize(Sample round, int jobs) {
        int parts = pacing.hasTotalTime() ? (pacing.workers().threads() + jobs - 1) / jobs : 1;
        return Math.min(perTask, Math.max(FIRST, (round.size() + parts - 1) / parts));
    }

    /** The job's values up to the first scenario that it did not get through. */
    private CompletableFuture<List<V>> play(Job<R> job, Sample round, int partSize, boolean isNeeded) {
        List<Sample> parts = round.parts(partSize).toList();
        return Workers.all(
                        parts.stream().map(part -> submit(job, part, isNeeded)).toList())
                .thenApply(results -> {
                    List<V> played = new ArrayList<>();
                    for (int part = 0; part < parts.size() && played.size() == part * partSize; part++) {
                        results.get(part).map(values).ifPresent(played::addAll);
                    }
                    return played;
                });
    }

    private CompletableFuture<Optional<R>> submit(Job<R> job, Sample part, boolean isNeeded) {
        return Workers.unlessSkipped(pacing.submitIf(
                () -> isNeeded || !pacing.isOver(turn),
                turn,
                seconds -> job.task(part, isNeeded ? Double.POSITIVE_INFINITY : seconds)));
    }
}
