package dev.forecut.app.cli;

import dev.forecut.app.study.TaskRunner;

/** Where the tasks of studies run: this machine's threads, unless a cluster is given. */
public record Backend(TaskRunner runner, int defaultThreads) {
    public static Backend here() {
        return new Backend(TaskRunner.HERE, Runtime.getRuntime().availableProcessors());
    }
}
