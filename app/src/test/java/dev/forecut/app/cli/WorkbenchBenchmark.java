package dev.forecut.app.cli;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import tools.jackson.databind.JsonNode;

/**
 * Edits a running workbench at random, as its page would, and prints the median and the longest seconds until each edit's timeline came,
 * and until its exact profit did. The arguments are the address, the number of edits, and how many of them wait for the exact profit.
 */
public final class WorkbenchBenchmark {
    /** The plan stays near its start, as a planner's would. */
    private static final int EDITS_BEFORE_UNDO = 3;

    private WorkbenchBenchmark() {}

    public static void main(String[] args) {
        BenchClient page = new BenchClient(URI.create(args[0]));
        Random random = new Random(1);
        page.await(state -> state.at("/sheet/books").isObject());
        DescriptiveStatistics shown = new DescriptiveStatistics();
        DescriptiveStatistics exact = new DescriptiveStatistics();
        while (shown.getN() < Integer.parseInt(args[1])) {
            String fields = randomMove(page.state.at("/sheet/timetable/crews"), random);
            long start = System.nanoTime();
            if (page.post("move", fields).statusCode() == 200) {
                shown.addValue((System.nanoTime() - start) / 1e9);
                if (exact.getN() < Integer.parseInt(args[2])) {
                    page.exactNetProfit();
                    exact.addValue((System.nanoTime() - start) / 1e9);
                    page.await(state -> state.at("/sheet/books").isObject());
                }
                for (int undone = 0; shown.getN() % EDITS_BEFORE_UNDO == 0 && undone < EDITS_BEFORE_UNDO; undone++) {
                    page.send("undo", "");
                }
            }
        }
        page.await(state -> state.at("/sheet/books").isObject());
        System.out.printf(
                Locale.ROOT,
                "%.3f %.3f %.3f %.3f%n",
                shown.getPercentile(50),
                shown.getMax(),
                exact.getPercentile(50),
                exact.getMax());
    }

    /** Any stay, to the place and the period of any other. */
    private static String randomMove(JsonNode crews, Random random) {
        List<int[]> stays = IntStream.range(0, crews.size())
                .boxed()
                .flatMap(machine ->
                        IntStream.range(0, crews.get(machine).size()).mapToObj(place -> new int[] {machine, place}))
                .toList();
        int[] from = stays.get(random.nextInt(stays.size()));
        int[] to = stays.get(random.nextInt(stays.size()));
        return String.format(
                Locale.ROOT,
                "'stay':{'machine':%d,'place':%d},'to':{'machine':%d,'place':%d,'period':%d}",
                from[0],
                from[1],
                to[0],
                to[1],
                crews.get(to[0]).get(to[1]).get("fromPeriod").asInt());
    }
}
