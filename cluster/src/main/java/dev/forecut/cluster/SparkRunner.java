package dev.forecut.cluster;

import dev.forecut.app.cli.Backend;
import dev.forecut.app.results.Cluster;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs each task as a Spark job of one partition. A task is pure, so Spark may run it again when an executor is lost.
 */
final class SparkRunner implements Cluster, AutoCloseable {

    private @Nullable JavaSparkContext spark;

    @Override
    public byte[] carryOut(String description, byte[] task) {
        try {
            JavaSparkContext context = context();
            context.setJobDescription(description);
            return context.parallelize(List.of(task), 1)
                    .map(Backend::execute)
                    .collect()
                    .get(0);
        } catch (Exception failure) {
            // Spark throws checked exceptions that Java cannot see.
            throw new Cluster.Unavailable(
                    "Spark could not run a task ("
                            + failure.toString().lines().findFirst().orElse("")
                            + "). The finished tasks are saved: mend the cluster, and submit the same job again.",
                    failure);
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
