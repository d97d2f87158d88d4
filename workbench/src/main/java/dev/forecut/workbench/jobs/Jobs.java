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

    /** Takes what puts a failure in the planner's words. */
    public Jobs(Function<Throwable, String> wording, Runnable onChange) {
        this.wording = wording;
        this.onChange = onChange;
    }

    /** The block is the one that it is about, or -1. */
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

    /** It keeps what it has found. */
    public synchronized void stop(Job.Kind kind) {
        Optional.ofNullable(jobs.get(kind)).filter(Job::isRunning).ifPresent(Job::stop);
    }

    public synchronized void dismiss(Job.Kind kind) {
        Optional.ofNullable(jobs.remove(kind)).ifPresent(Job::cancel);
        onChange.run();
    }

    /** For when the sequence that is shown has changed. */
    public synchronized void dismissOutdated() {
        Stream.of(Job.Kind.values()).filter(Job.Kind::isOfOneSequence).forEach(this::dismiss);
    }

    /** Offers change places as they are priced, so one is named by its label. */
    public synchronized Editor.Edited proposal(Job.Kind kind, String label) {
        return Optional.ofNullable(jobs.get(kind)).map(job -> job.state().answer()).stream()
                .flatMap(answer -> answer.proposals().stream())
                .filter(proposal -> proposal.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new Refusal("That proposal is no longer on offer. Ask again."))
                .edited();
    }

    /** By the kind's name in lower case. */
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
