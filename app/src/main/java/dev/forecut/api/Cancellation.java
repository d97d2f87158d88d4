package dev.forecut.api;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Stops the studies that it is given to. It may be used from any thread, a progress listener's too. */
public final class Cancellation {
    private final Set<Thread> waiting = new HashSet<>();
    private boolean isCancelled;

    /** Makes one that has not been cancelled. */
    public Cancellation() {}

    /** Asks the studies to stop, and returns at once. Each then throws a {@link CancellationException}, as does any started later. */
    public synchronized void cancel() {
        isCancelled = true;
        waiting.forEach(Thread::interrupt);
    }

    <T> T guard(Supplier<T> work) {
        synchronized (this) {
            if (isCancelled) {
                throw new CancellationException("The study was cancelled.");
            }
            waiting.add(Thread.currentThread());
        }
        try {
            return work.get();
        } finally {
            synchronized (this) {
                waiting.remove(Thread.currentThread());
                if (isCancelled) {
                    // The interrupt was this class's own, so the caller's thread does not keep it.
                    Thread.interrupted();
                }
            }
        }
    }
}
