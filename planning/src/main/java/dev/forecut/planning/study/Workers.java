package dev.forecut.planning.study;

import dev.forecut.solver.Deadline;
import dev.forecut.solver.Parallel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Runs one job's tasks on a fixed number of threads. Those that others wait for go first, so that short tasks are left to fill the
 * threads at the end. The order never changes a result.
 */
public final class Workers implements AutoCloseable {
    public static final int MOST_THREADS = 1024;

    private static final int STOPPING_SECONDS = 30;

    private record Queued(int rank, long number, Runnable work) implements Runnable, Comparable<Queued> {
        @Override
        public void run() {
            work.run();
        }

        @Override
        public int compareTo(Queued other) {
            return rank != other.rank ? Integer.compare(rank, other.rank) : Long.compare(number, other.number);
        }
    }

    /** Ends a task that was no longer wanted, and all that waits for it. */
    private static final class Skipped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final ThreadPoolExecutor pool;
    private final Queue<Thread> started = new ConcurrentLinkedQueue<>();
    private final TaskRunner runner;
    private final AtomicLong submitted = new AtomicLong();
    private final Map<Task.Stage, Double> secondsByStage = new ConcurrentHashMap<>();
    private final CompletableFuture<Void> firstFailure = new CompletableFuture<>();

    public Workers(int threads, TaskRunner runner) {
        this.runner = runner;
        pool = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new PriorityBlockingQueue<>(), work -> {
            Thread thread = Parallel.newThread(work);
            started.add(thread);
            return thread;
        });
    }

    public static <R> R runAlone(Task<R> task) {
        try (Workers workers = new Workers(1, TaskRunner.HERE)) {
            return workers.await(workers.submit(task));
        }
    }

    public <R> CompletableFuture<R> submit(Task<R> task) {
        int rank =
                switch (task.stage()) {
                    case HEDGE -> 0;
                    case SOLVE -> 1;
                    case FEEDBACK, ANTICIPATE -> 2;
                    case REPLAY -> 3;
                };
        return submit(task, rank);
    }

    /** For a task that a long chain of others waits for. */
    public <R> CompletableFuture<R> submitFirst(Task<R> task) {
        return submit(task, -1);
    }

    private <R> CompletableFuture<R> submit(Task<R> task, int rank) {
        return submitWhenDue(rank, () -> true, () -> task);
    }

    /** Asks whether the task is still wanted, and makes it, only when a thread is free. The lowest rank goes first. */
    <R> CompletableFuture<R> submitWhenDue(int rank, BooleanSupplier isWanted, Supplier<Task<R>> task) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            if (!isWanted.getAsBoolean()) {
                                throw new Skipped();
                            }
                            return timed(task.get());
                        },
                        work -> pool.execute(new Queued(rank, submitted.incrementAndGet(), work)))
                .whenComplete((result, failure) -> {
                    if (failure != null && !(failure.getCause() instanceof Skipped)) {
                        firstFailure.completeExceptionally(failure);
                    }
                });
    }

    /** Empty if it waited for a task that was no longer wanted. */
    static <R> CompletableFuture<Optional<R>> unlessSkipped(CompletableFuture<R> result) {
        return result.thenApply(Optional::of)
                .exceptionallyCompose(failure -> failure.getCause() instanceof Skipped
                        ? CompletableFuture.completedFuture(Optional.empty())
                        : CompletableFuture.failedFuture(failure));
    }

    int threads() {
        return pool.getCorePoolSize();
    }

    private <R> R timed(Task<R> task) {
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        R result = runner.run(task);
        secondsByStage.merge(task.stage(), clock.secondsUsed(), Double::sum);
        return result;
    }

    public long submitted() {
        return submitted.get();
    }

    /** The time that finished tasks of one stage have taken, summed over the threads. */
    public double secondsIn(Task.Stage stage) {
        return secondsByStage.getOrDefault(stage, 0.0);
    }

    public static <R> CompletableFuture<List<R>> all(List<CompletableFuture<R>> parts) {
        return CompletableFuture.allOf(parts.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> parts.stream().map(CompletableFuture::join).toList());
    }

    /**
     * Waits for the result, or throws what any task threw as soon as one does.
     *
     * @throws CancellationException if the waiting thread is interrupted, which it then stays
     */
    public <R> R await(CompletableFuture<R> result) {
        try {
            CompletableFuture.anyOf(result, firstFailure).get();
            return result.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The work was cancelled.");
        } catch (ExecutionException wrapped) {
            throw unchecked(wrapped);
        }
    }

    /** What another thread threw, to be thrown in this one. An error is thrown at once. */
    public static RuntimeException unchecked(Exception wrapped) {
        if (wrapped.getCause() instanceof Error error) {
            throw error;
        }
        return wrapped.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(wrapped);
    }

    /** Interrupts the tasks that still run, and waits for them to end. */
    @Override
    public void close() {
        pool.shutdownNow();
        boolean wasInterrupted = Thread.interrupted();
        try {
            if (pool.awaitTermination(STOPPING_SECONDS, TimeUnit.SECONDS)) {
                // A thread gives up its licence seat after it has left the pool, and the next job may need that seat.
                for (Thread thread : started) {
                    TimeUnit.SECONDS.timedJoin(thread, STOPPING_SECONDS);
                }
            }
        } catch (InterruptedException again) {
            wasInterrupted = true;
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
