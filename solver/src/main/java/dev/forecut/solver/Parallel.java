package dev.forecut.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Runs solves side by side, on threads that suit a solver. */
public final class Parallel {
    /** The solvers recurse in native code, where running out of stack ends the whole process. */
    private static final long STACK_BYTES = 64L << 20;

    private static final int STOPPING_SECONDS = 30;

    private Parallel() {}

    /** A thread with stack enough for a solver, which keeps the solver's environment until it ends. */
    public static Thread newThread(Runnable work) {
        Thread thread = new Thread(null, () -> PerThread.keepDuring(work), "forecut-worker", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Gives the results in the order of the items. With one thread it works on the caller's. A failure or an interrupt stops all the work. */
    public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> work) {
        if (threads <= 1) {
            return items.stream().map(work).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads, Parallel::newThread);
        try {
            List<R> results = new ArrayList<>();
            for (Future<R> result : items.stream()
                    .map(item -> pool.submit(() -> work.apply(item)))
                    .toList()) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException interrupted) {
            stop(pool);
            Thread.currentThread().interrupt();
            throw new CancellationException("The work was cancelled.");
        } catch (ExecutionException failure) {
            stop(pool);
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(failure);
        } finally {
            pool.shutdown();
        }
    }

    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(STOPPING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }
}
