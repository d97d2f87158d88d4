package dev.forecut.workbench.jobs;

import dev.forecut.anticipation.problem.Watch;
import dev.forecut.solver.Parallel;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Work that runs on a thread of its own, tells how far it has come, and can be stopped. */
public final class Job {
    /** Only one job of each kind exists at a time. */
    public enum Kind {
        PLAN,
        IMPROVE,
        PLACES,
        WHY,
        FUTURES,
        COMPARE,
        STUDY,
        SAVE;

        /** Whether an edit makes the answer of such a job out of date. */
        boolean isOfOneSequence() {
            return this != PLAN && this != STUDY && this != SAVE;
        }

        /** Whether a new one may simply take the place of one that is running. */
        boolean isAQuestion() {
            return isOfOneSequence() && this != IMPROVE;
        }
    }

    /**
     * What the page shows of a job.
     *
     * @param block the block that the job is about, or -1
     * @param step what it is doing
     * @param share how far it has come, from 0 to 1; null if that is not known
     * @param failure why it has no answer, or empty
     */
    public record State(
            long id,
            int block,
            boolean isRunning,
            String step,
            @Nullable Double share,
            @Nullable Answer answer,
            String failure) {}

    private final long id;
    private final int block;
    private final Runnable onChange;
    private final Thread thread;
    private volatile String step = "";
    private volatile double share = Double.NaN;
    private volatile @Nullable Watch watch;
    private volatile @Nullable Answer answer;
    private volatile String failure = "";
    private volatile boolean isRunning = true;

    Job(long id, int block, Function<Job, Answer> work, Function<Throwable, String> wording, Runnable onChange) {
        this.id = id;
        this.block = block;
        this.onChange = onChange;
        thread = Parallel.newThread(() -> run(work, wording));
    }

    private void run(Function<Job, Answer> work, Function<Throwable, String> wording) {
        try {
            answer = work.apply(this);
        } catch (RuntimeException | VirtualMachineError | LinkageError failed) {
            boolean wasStopped = failed instanceof CancellationException
                    || Thread.currentThread().isInterrupted();
            failure = wasStopped ? (answer == null ? "It was stopped." : "") : wording.apply(failed);
        } finally {
            isRunning = false;
            onChange.run();
        }
    }

    void start() {
        thread.start();
    }

    /** Reports the job's current step and its progress from 0 to 1, or NaN if the progress is not known. */
    public void report(String doing, double shareDone) {
        step = doing;
        share = shareDone;
        onChange.run();
    }

    /** Publishes a provisional answer, which becomes the final one if the job is stopped. */
    void offer(Answer soFar) {
        answer = soFar;
        onChange.run();
    }

    /** Marks the job as a search. Stopping it then ends it with its best plan so far, instead of cancelling it. */
    Watch search(String doing) {
        Watch started = new Watch();
        watch = started;
        report(doing, Double.NaN);
        return started;
    }

    void stop() {
        Watch searching = watch;
        if (searching == null) {
            cancel();
        } else {
            searching.stop();
            report("Finishing the best plan so far", Double.NaN);
        }
    }

    void cancel() {
        thread.interrupt();
    }

    void await() throws InterruptedException {
        thread.join();
    }

    boolean isRunning() {
        return isRunning;
    }

    State state() {
        // Read first, so that a job that has ended is never seen without its last answer.
        boolean runs = isRunning;
        Watch searching = watch;
        double done = searching == null || searching.isStopped() ? share : searching.shareDone();
        return new State(id, block, runs, step, Double.isNaN(done) ? null : done, answer, failure);
    }
}
