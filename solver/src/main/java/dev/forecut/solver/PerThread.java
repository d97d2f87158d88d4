package dev.forecut.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Something costly that threads cannot share, such as a Gurobi environment with its licence seat. A thread has at most one. It lasts
 * while it is leased, and within {@link #keepDuring} until that work ends.
 */
public final class PerThread<T> {
    private static final ThreadLocal<List<Runnable>> AT_END = new ThreadLocal<>();

    private final Map<Thread, Lease> held = new ConcurrentHashMap<>();
    private final Supplier<T> open;
    private final Consumer<T> dispose;

    public PerThread(Supplier<T> open, Consumer<T> dispose) {
        this.open = open;
        this.dispose = dispose;
    }

    /** Runs a thread's work, and only then disposes of what it opened. */
    public static void keepDuring(Runnable work) {
        if (AT_END.get() != null) {
            work.run();
            return;
        }
        List<Runnable> releases = new ArrayList<>();
        AT_END.set(releases);
        try {
            work.run();
        } finally {
            AT_END.remove();
            releases.forEach(Runnable::run);
        }
    }

    /** Each call needs one {@link Lease#release}, on the same thread. */
    public Lease lease() {
        Lease lease = held.get(Thread.currentThread());
        if (lease == null) {
            lease = new Lease(open.get());
            held.put(Thread.currentThread(), lease);
            List<Runnable> releases = AT_END.get();
            if (releases != null) {
                lease.users++;
                releases.add(lease::release);
            }
        }
        lease.users++;
        return lease;
    }

    /** One thread's hold on its resource. */
    public final class Lease {
        private final T resource;
        private int users;

        private Lease(T resource) {
            this.resource = resource;
        }

        public T resource() {
            return resource;
        }

        public void release() {
            users--;
            if (users == 0) {
                held.values().remove(this);
                dispose.accept(resource);
            }
        }
    }
}
