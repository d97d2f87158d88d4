package dev.forecut.solver;

import java.util.concurrent.CancellationException;

/** One clock limit, shared by the solves of a job. Every long search asks it often, so this is also where an interrupt stops one. */
public final class Deadline {
    private final long startNanos = System.nanoTime();
    private final double seconds;

    public Deadline(double seconds) {
        this.seconds = seconds;
    }

    public double secondsUsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** Throws a {@link CancellationException} if the thread has been interrupted. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The work was cancelled.");
        }
    }

    public double secondsLeft() {
        stopIfInterrupted();
        return Math.max(0, seconds - secondsUsed());
    }

    public boolean hasPassed() {
        return secondsLeft() == 0;
    }
}
