package dev.forecut.anticipation.problem;

import java.util.concurrent.atomic.DoubleAdder;

/** Lets another thread follow a search's progress and stop it early. A stopped search ends as if its time were up. */
public final class Watch {
    private final DoubleAdder expectedWork = new DoubleAdder();
    private final DoubleAdder doneWork = new DoubleAdder();
    private volatile boolean isStopped;

    public void stop() {
        isStopped = true;
    }

    public boolean isStopped() {
        return isStopped;
    }

    /** Says that so much more work is to come, in any unit. */
    public void expect(double work) {
        expectedWork.add(work);
    }

    public void advance(double work) {
        doneWork.add(work);
    }

    /** From 0 to 1, or NaN until some work is expected. */
    public double shareDone() {
        return Math.min(1, doneWork.sum() / expectedWork.sum());
    }
}
