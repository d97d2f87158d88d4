package dev.forecut.app.results;

/** Other machines that carry out a study's tasks. Tasks and results travel as bytes, so a cluster needs to know neither. */
public interface Cluster {
    /** The cluster itself has failed, not a task. */
    final class Unavailable extends RuntimeException {
        public Unavailable(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** Has {@code Backend.execute} called on some machine, and gives what it returned. It is called from several threads at once. */
    byte[] carryOut(String description, byte[] task);
}
