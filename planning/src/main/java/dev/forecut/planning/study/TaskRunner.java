package dev.forecut.planning.study;

import dev.forecut.solver.Deadline;
import java.util.concurrent.Semaphore;

/** Where a task is carried out. It is called from several threads at once, and returns when the task is done. */
public interface TaskRunner {
    /** On the calling thread. */
    TaskRunner HERE = new TaskRunner() {
        @Override
        public <R> R run(Task<R> task) {
            return task.run();
        }
    };

    <R> R run(Task<R> task);

    /** A runner that lets only so many tasks through to another at once. */
    static TaskRunner limited(TaskRunner runner, int most) {
        Semaphore places = new Semaphore(most, true);
        return new TaskRunner() {
            @Override
            public <R> R run(Task<R> task) {
                places.acquireUninterruptibly();
                try {
                    Deadline.stopIfInterrupted();
                    return runner.run(task);
                } finally {
                    places.release();
                }
            }
        };
    }
}
