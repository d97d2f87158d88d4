package dev.forecut.app.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Shows the steps of a long job as they finish, from any thread. */
record Progress(Consumer<String> step, Runnable finish) implements AutoCloseable {
    private static final int WIDTH = 79;

    /** One line that is redrawn, for a person at a terminal. */
    static Progress bar(int steps, PrintWriter err) {
        ProgressBar bar = new ProgressBarBuilder()
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(250)
                .continuousUpdate()
                .hideEta()
                .setConsumer(new DelegatingProgressBarConsumer(line -> err.format("\r%s", line), WIDTH))
                .build();
        return new Progress(done -> bar.step().setExtraMessage(String.format(Locale.ROOT, "%-36s", done)), () -> {
            bar.close();
            err.println();
        });
    }

    /** A line for each step, for a log. */
    static Progress lines(int steps, Consumer<String> print) {
        int[] finished = {0};
        return new Progress(
                done -> {
                    synchronized (finished) {
                        print.accept("[" + ++finished[0] + "/" + steps + "] " + done);
                    }
                },
                () -> {});
    }

    @Override
    public void close() {
        finish.run();
    }
}
