package dev.forecut.app.results;

import dev.forecut.io.table.BadInputException;
import dev.forecut.solver.SolverException;
import java.io.UncheckedIOException;

/** Puts a failure in the user's words. */
public final class Failures {
    private Failures() {}

    public static String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more with JAVA_OPTS=-Xmx8g, or use fewer --threads.";
        }
        return failure instanceof SolverException
                        || failure instanceof UncheckedIOException
                        || failure instanceof BadInputException
                        || failure instanceof Cluster.Unavailable
                ? String.valueOf(failure.getMessage())
                : "Forecut failed unexpectedly (" + failure + "). Run again with --debug for the details.";
    }
}
