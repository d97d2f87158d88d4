package dev.forecut.planning.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.solver.Parallel;
import dev.forecut.solver.PerThread;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** With a stand-in for Gurobi's environment, which names the thread that opened it. */
class EnvironmentsTest {
    private final List<Thread> opened = new CopyOnWriteArrayList<>();
    private final List<Thread> disposed = new CopyOnWriteArrayList<>();
    private final PerThread<Thread> environments = new PerThread<>(
            () -> {
                opened.add(Thread.currentThread());
                return Thread.currentThread();
            },
            disposed::add);

    @Test
    void eachWorkerOpensOneAndDisposesOfItAsItEnds() throws InterruptedException {
        Runnable solves = () -> {
            for (int model = 0; model < 50; model++) {
                environments.lease().release();
            }
        };
        List<Thread> workers = List.of(Parallel.newThread(solves), Parallel.newThread(solves));
        workers.forEach(Thread::start);
        for (Thread worker : workers) {
            worker.join();
        }
        assertThat(opened).containsExactlyInAnyOrderElementsOf(workers);
        assertThat(disposed).containsExactlyInAnyOrderElementsOf(workers);
    }

    @Test
    void aHostsThreadSharesOneAmongOpenModelsAndKeepsNone() {
        PerThread<Thread>.Lease first = environments.lease();
        PerThread<Thread>.Lease second = environments.lease();
        first.release();
        assertThat(opened).hasSize(1);
        assertThat(disposed).isEmpty();
        second.release();
        assertThat(disposed).hasSize(1);
        environments.lease().release();
        assertThat(opened).hasSize(2);
    }

    @Test
    void workThatFailsGivesItsSeatBack() {
        assertThatThrownBy(() -> PerThread.keepDuring(() -> {
                    environments.lease().release();
                    throw new IllegalStateException("It gave up.");
                }))
                .hasMessage("It gave up.");
        assertThat(disposed).hasSize(1);
    }
}
