package dev.forecut.app.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.solver.Deadline;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** Runs tasks on a fixed number of threads, in the order that they are submitted. */
public final class Workers implements AutoCloseable {
    /** The solvers recurse in native code, where running out of stack ends the whole process. */
    private static final long STACK_BYTES = 64L << 20;

    private static final int SCENARIOS_PER_TASK = 250;

    private final ExecutorService pool;
    private final Map<Class<?>, Double> secondsByKind = new ConcurrentHashMap<>();
    private final CompletableFuture<Void> firstFailure = new CompletableFuture<>();

    public Workers(int threads) {
        pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(null, work, "forecut-worker", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }

    public static <R> R runAlone(Task<R> task) {
        try (Workers workers = new Workers(1)) {
            return workers.await(workers.submit(task));
        }
    }

    public <R> CompletableFuture<R> submit(Task<R> task) {
        return CompletableFuture.supplyAsync(() -> timed(task), pool).whenComplete((result, failure) -> {
            if (failure != null) {
                firstFailure.completeExceptionally(failure);
            }
        });
    }

    private <R> R timed(Task<R> task) {
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        R result = task.run();
        secondsByKind.merge(task.getClass(), clock.secondsUsed(), Double::sum);
        return result;
    }

    /** The time that finished tasks of one kind have taken, summed over the threads. */
    public double secondsIn(Class<? extends Task<?>> kind) {
        return secondsByKind.getOrDefault(kind, 0.0);
    }

    /** The outcomes in the first {@code count} comparing scenarios, in order. */
    public CompletableFuture<List<Outcome>> replay(ForestCase forest, Plan plan, Schedule moves, long seed, int count) {
        List<CompletableFuture<List<Outcome>>> parts = IntStream.iterate(
                        1, first -> first <= count, first -> first + SCENARIOS_PER_TASK)
                .mapToObj(first -> submit(new Task.Replay(
                        forest, plan, moves, seed, first, Math.min(count, first + SCENARIOS_PER_TASK - 1))))
                .toList();
        return all(parts)
                .thenApply(lists -> lists.stream().flatMap(List::stream).toList());
    }

    public static <R> CompletableFuture<List<R>> all(List<CompletableFuture<R>> parts) {
        return CompletableFuture.allOf(parts.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> parts.stream().map(CompletableFuture::join).toList());
    }

    /** Waits for the result, or throws what any task threw as soon as one does. */
    public <R> R await(CompletableFuture<R> result) {
        try {
            CompletableFuture.anyOf(result, firstFailure).join();
            return result.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
