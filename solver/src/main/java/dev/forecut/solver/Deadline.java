package dev.forecut.solver;

/** One clock limit, shared by the solves of a job. */
public final class Deadline {
    private final long startNanos = System.nanoTime();
    private final double seconds;

    public Deadline(double seconds) {
        this.seconds = seconds;
    }

    public double secondsUsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    public double secondsLeft() {
        return Math.max(0, seconds - secondsUsed());
    }

    public boolean hasPassed() {
        return secondsLeft() == 0;
    }
}
