package dev.forecut.workbench;

import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.report.SharedCharts;
import dev.forecut.planning.feedback.Quote;
import dev.forecut.planning.study.LivePlanner;
import dev.forecut.solver.Parallel;
import dev.forecut.workbench.jobs.OpenCase;
import dev.forecut.workbench.view.Sheet;
import dev.forecut.workbench.view.Timetable;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link Sheet} of the displayed sequence up to date. An estimate is published at once. The exact price and
 * then the accounts are computed on a background thread, and are abandoned if another edit comes first.
 */
final class Pricing {
    /** A request to price a sequence. {@code start} is the sequence that its draft began from. */
    private record Order(
            OpenCase open,
            Sequence start,
            Sequence sequence,
            @Nullable Double earlierNetProfit) {}

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Parallel::newThread);
    private final Function<Throwable, String> wording;
    private final Runnable onChange;
    private @Nullable Order order;
    private @Nullable Future<?> running;
    private @Nullable Sheet sheet;
    private @Nullable Double startNetProfit;

    /** The last sequence that was priced exactly, from which estimates are made. */
    private LivePlanner.@Nullable Priced anchor;

    private long sheets;

    Pricing(Function<Throwable, String> wording, Runnable onChange) {
        this.wording = wording;
        this.onChange = onChange;
    }

    synchronized @Nullable Sheet sheet() {
        return sheet;
    }

    synchronized void show(OpenCase open, Sequence start, Sequence sequence) {
        boolean isSameCase = order != null && order.open.equals(open);
        boolean isSameStart = isSameCase && order != null && order.start.equals(start);
        if (running != null) {
            running.cancel(true);
        }
        Optional<LivePlanner.Priced> known = open.known(sequence);
        anchor = known.orElse(isSameCase ? anchor : null);
        startNetProfit = isSameStart ? startNetProfit : null;
        Order given = new Order(
                open,
                start,
                sequence,
                isSameStart && sheet != null && sheet.timetable().isExact()
                        ? sheet.timetable().netProfit()
                        : null);
        order = given;
        Quote quote = known.map(LivePlanner.Priced::quote).orElseGet(() -> open.planner.estimate(sequence, anchor));
        Timetable first = Timetable.of(open.expected, sequence, quote, start);
        publish(given, first, null, null, "");
        running = thread.submit(() -> complete(given, first));
    }

    private void complete(Order given, Timetable first) {
        OpenCase open = given.open;
        try {
            LivePlanner.Priced priced = open.price(given.sequence);
            Quote quote = priced.quote();
            Timetable exact = first.isExact() ? first : Timetable.of(open.expected, given.sequence, quote, given.start);
            ifCurrent(given, () -> anchor = priced);
            publish(given, exact, null, null, "");
            if (lacksStart()) {
                double netProfit = open.price(given.start).quote().netProfit();
                ifCurrent(given, () -> startNetProfit = netProfit);
                publish(given, exact, null, null, "");
            }
            publish(
                    given,
                    exact,
                    SharedCharts.books(open.accounts(quote)),
                    SharedCharts.ways(open.forest, quote.schedule()),
                    "");
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            publish(given, first, null, null, wording.apply(failure));
        }
    }

    private synchronized boolean lacksStart() {
        return startNetProfit == null;
    }

    @SuppressWarnings(
            "ReferenceEquality") // An undo may bring an equal order, while the work for this one is being cancelled.
    private synchronized void ifCurrent(Order given, Runnable change) {
        if (given == order) {
            change.run();
        }
    }

    private void publish(
            Order given, Timetable timetable, @Nullable Record books, @Nullable Record ways, String failure) {
        ifCurrent(given, () -> {
            sheet = new Sheet(++sheets, timetable, startNetProfit, given.earlierNetProfit, books, ways, failure);
            onChange.run();
        });
    }

    void end() throws InterruptedException {
        thread.shutdownNow();
        thread.awaitTermination(1, TimeUnit.MINUTES);
    }
}
