package dev.forecut.workbench;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Counts the changes that a page should hear of, and lets it wait for the next. */
final class Signal {
    private long version;

    synchronized void raise() {
        version++;
        notifyAll();
    }

    synchronized long version() {
        return version;
    }

    /** Returns at once if there has been a change since that version. */
    synchronized void await(long seen, Duration most) throws InterruptedException {
        long end = System.nanoTime() + most.toNanos();
        while (version == seen && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
    }
}
