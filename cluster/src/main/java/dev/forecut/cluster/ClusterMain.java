package dev.forecut.cluster;

import dev.forecut.app.cli.Backend;
import dev.forecut.app.cli.Main;

/** The {@code forecut} command as a {@code spark-submit} job. The driver reads the case and writes the results. */
public final class ClusterMain {
    /** Executors may join at any time, so Spark is given more tasks than most clusters have cores, and queues the rest. */
    private static final int TASKS_AT_ONCE = 64;

    private ClusterMain() {}

    public static void main(String[] args) {
        int status;
        try (SparkRunner runner = new SparkRunner()) {
            status = Main.runOnConsole(args, Backend.on(runner, TASKS_AT_ONCE));
        }

        if (status != 0) {
            System.exit(status);
        }
    }
}
