package dev.forecut.workbench;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Fault;
import dev.forecut.solver.Parallel;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Polls the case's files on a background thread. When they change, it reports the new case or its faults. */
final class CaseWatcher {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);

    private final Office office;
    private final BiConsumer<ForestCase, String> onCase;
    private final Consumer<List<String>> onFaults;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(Parallel::newThread);

    /** The {@link Office#caseStamp} when the files were last read, and when they were last polled. */
    private String readStamp;

    private String seenStamp;

    /**
     * {@code stamp} must have been taken before the current case was read. {@code onCase} receives each new case
     * together with its stamp.
     */
    CaseWatcher(Office office, String stamp, BiConsumer<ForestCase, String> onCase, Consumer<List<String>> onFaults) {
        this.office = office;
        this.onCase = onCase;
        this.onFaults = onFaults;
        readStamp = stamp;
        seenStamp = stamp;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each look reports its own faults, and ending stops them.
    void start() {
        long millis = BETWEEN_LOOKS.toMillis();
        thread.scheduleWithFixedDelay(this::look, millis, millis, TimeUnit.MILLISECONDS);
    }

    /** The files are read once they have stopped changing, since a program may take a moment to save them. */
    private void look() {
        try {
            String stamp = office.caseStamp();
            boolean isSettled = stamp.equals(seenStamp);
            seenStamp = stamp;
            if (isSettled && !stamp.equals(readStamp)) {
                readStamp = stamp;
                onCase.accept(office.readCase(), stamp);
            }
        } catch (BadInputException bad) {
            onFaults.accept(bad.faults().stream().map(Fault::toString).toList());
        } catch (RuntimeException failure) {
            onFaults.accept(List.of(office.explain(failure)));
        }
    }

    void end() throws InterruptedException {
        thread.shutdownNow();
        thread.awaitTermination(1, TimeUnit.MINUTES);
    }
}
