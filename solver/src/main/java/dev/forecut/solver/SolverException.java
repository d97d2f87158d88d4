package dev.forecut.solver;

/** A back end is not available, or has failed. */
public final class SolverException extends RuntimeException {
    public SolverException(String message) {
        super(message);
    }

    public SolverException(String message, Throwable cause) {
        super(message, cause);
    }
}
