package dev.forecut.cluster;

import dev.forecut.app.study.Packing;
import dev.forecut.app.study.Task;
import dev.forecut.app.study.TaskRunner;
import dev.forecut.app.study.Workers;
import dev.forecut.solver.SolverException;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs each task as a Spark job of one partition. A task is pure, so Spark may run it again when an executor is lost. Tasks and results
 * travel as bytes, whichever serialiser the cluster is set to.
 */
final class SparkRunner implements TaskRunner, AutoCloseable {
    /** A solver's failure would be the same on every try, so it comes back as a result. */
    private record Refusal(String message) implements Serializable {}

    private @Nullable JavaSparkContext spark;

    @Override
    public <R> R run(Task<R> task) {
        try {
            JavaSparkContext context = context();
            context.setJobDescription(task.getClass().getSimpleName());
            R result = Packing.unpack(context.parallelize(List.of(Packing.pack(task)), 1)
                    .map(SparkRunner::execute)
                    .collect()
                    .get(0));
            if (result instanceof Refusal refusal) {
                throw new SolverException(refusal.message());
            }
            return result;
        } catch (SolverException own) {
            throw own;
        } catch (Exception failure) {
            // Spark throws checked exceptions that Java cannot see.
            throw new Unavailable(
                    "Spark could not run a task ("
                            + failure.toString().lines().findFirst().orElse("")
                            + "). The finished tasks are saved: mend the cluster, and submit the same job again.",
                    failure);
        }
    }

    /** On a thread of its own, since an executor's have too little stack for a solver. */
    private static byte[] execute(byte[] task) throws IOException {
        try {
            return Packing.pack(Workers.runAlone(Packing.<Task<?>>unpack(task)));
        } catch (SolverException failure) {
            return Packing.pack(new Refusal(String.valueOf(failure.getMessage())));
        }
    }

    /** Started at the first task, so that bad input is refused without a cluster. */
    private synchronized JavaSparkContext context() {
        if (spark == null) {
            spark = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Forecut"));
        }
        return spark;
    }

    @Override
    public synchronized void close() {
        if (spark != null) {
            spark.stop();
        }
    }
}
