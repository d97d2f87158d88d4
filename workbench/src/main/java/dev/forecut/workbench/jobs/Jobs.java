package dev.forecut.workbench.jobs;

import dev.forecut.core.model.Keyword;
import dev.forecut.workbench.drafts.Editor;
import dev.forecut.workbench.drafts.Refusal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jobs that are running, and those whose answers still hold. Any thread may use it. */
public final class Jobs {
    private final Map<Job.Kind, Job> jobs = new EnumMap<>(Job.Kind.class);
    private final Function<Throwable, String> wording;
    private final Runnable onChange;
    private long started;

    /** {@code wording} turns a failure into a message for the planner. */
    public Jobs(Function<Throwable, String> wording, Runnable onChange) {
        this.wording = wording;
        this.onChange = onChange;
    }

    /** Starts a job in place of any earlier one of its kind. {@code block} is the block that it is about, or -1. */
    public synchronized void start(Job.Kind kind, int block, Function<Job, Answer> work) {
        if (isRunning(kind) && !kind.isAQuestion()) {
            throw new Refusal("That is already under way. Wait for it, or stop it first.");
        }
        dismiss(kind);
        Job job = new Job(++started, block, work, wording, onChange);
        jobs.put(kind, job);
        job.start();
        onChange.run();
    }

    public synchronized boolean isRunning(Job.Kind kind) {
        Job job = jobs.get(kind);
        return job != null && job.isRunning();
    }

    public synchronized boolean isAnyRunning() {
        return jobs.values().stream().anyMatch(Job::isRunning);
    }

    /** Stops a running job, and keeps what it has found so far. */
    public synchronized void stop(Job.Kind kind) {
        Optional.ofNullable(jobs.get(kind)).filter(Job::isRunning).ifPresent(Job::stop);
    }

    public synchronized void dismiss(Job.Kind kind) {
        Optional.ofNullable(jobs.remove(kind)).ifPresent(Job::cancel);
        onChange.run();
    }

    /** Dismisses the jobs that are about the displayed sequence. Call this when that sequence changes. */
    public synchronized void dismissOutdated() {
        Stream.of(Job.Kind.values()).filter(Job.Kind::isOfOneSequence).forEach(this::dismiss);
    }

    /** Looks up a proposal by its label rather than its position, since proposals are reordered as they are priced. */
    public synchronized Editor.Edited proposal(Job.Kind kind, String label) {
        return Optional.ofNullable(jobs.get(kind)).map(job -> job.state().answer()).stream()
                .flatMap(answer -> answer.proposals().stream())
                .filter(proposal -> proposal.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new Refusal("That proposal is no longer on offer. Ask again."))
                .edited();
    }

    /** The state of each job, keyed by the name of its kind in lower case. */
    public synchronized Map<String, Job.State> states() {
        return jobs.entrySet().stream()
                .collect(Collectors.toMap(
                        job -> Keyword.of(job.getKey()), job -> job.getValue().state()));
    }

    /** Cancels them all, and waits for their threads. */
    public void end() throws InterruptedException {
        List<Job> all;
        synchronized (this) {
            all = List.copyOf(jobs.values());
        }
        all.forEach(Job::cancel);
        for (Job job : all) {
            job.await();
        }
    }
}
