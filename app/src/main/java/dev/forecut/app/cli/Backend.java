package dev.forecut.app.cli;

import dev.forecut.app.results.Cluster;
import dev.forecut.planning.study.Packing;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.SolverException;
import java.io.IOException;
import java.io.Serializable;

/** Where the tasks of studies run: this machine's threads, unless a cluster is given. */
public record Backend(TaskRunner runner, int defaultThreads) {
    /** A solver's failure would be the same on every try, so it comes back as a result. */
    private record Refusal(String message) implements Serializable {}

    public static Backend here() {
        return new Backend(TaskRunner.HERE, Runtime.getRuntime().availableProcessors());
    }

    public static Backend on(Cluster cluster, int tasksAtOnce) {
        return new Backend(
                new TaskRunner() {
                    @Override
                    public <R> R run(Task<R> task) {
                        try {
                            R result = Packing.unpack(
                                    cluster.carryOut(task.getClass().getSimpleName(), Packing.pack(task)));
                            if (result instanceof Refusal refusal) {
                                throw new SolverException(refusal.message());
                            }
                            return result;
                        } catch (IOException damaged) {
                            throw new Cluster.Unavailable(
                                    "A task's result came back damaged. Submit the same job again.", damaged);
                        }
                    }
                },
                tasksAtOnce);
    }

    /** A cluster's side of a task. It runs on a thread of its own, since an executor's have too little stack for a solver. */
    public static byte[] execute(byte[] task) throws IOException {
        try {
            return Packing.pack(Workers.runAlone(Packing.<Task<?>>unpack(task)));
        } catch (SolverException failure) {
            return Packing.pack(new Refusal(String.valueOf(failure.getMessage())));
        }
    }
}
