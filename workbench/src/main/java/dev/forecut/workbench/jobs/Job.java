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

        /** Whether its answer is outdated by an edit. */
        boolean isOfOneSequence() {
            return this != PLAN && this != STUDY && this != SAVE;
        }

        /** Whether a new one may simply take the place of one that is running. */
        boolean isAQuestion() {
            return isOfOneSequence() && this != IMPROVE;
        }
    }

    /**
     * What the page shows of it.
     *
     * @param block the one that it is about, or -1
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

    /** The share is NaN if it is not known. */
    public void report(String doing, double shareDone) {
        step = doing;
        share = shareDone;
        onChange.run();
    }

    /** An answer that may still get better. It stands if the job is stopped. */
    void offer(Answer soFar) {
        answer = soFar;
        onChange.run();
    }

    /** From now on the job is a search, which ends with its best so far when it is stopped. */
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
