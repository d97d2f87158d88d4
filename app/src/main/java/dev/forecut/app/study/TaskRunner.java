package dev.forecut.app.study;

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
}
