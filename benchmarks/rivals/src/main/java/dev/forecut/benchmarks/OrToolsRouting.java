package dev.forecut.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Solves a {@link TourCase} by OR-Tools' guided local search, and prints the checked cost, or "none", and the seconds.
 * The arguments are the case's folder, the time limit and a first solution strategy. Unlike Forecut, it neither splits
 * a target nor passes through a block.
 *
 * <p>Costs and loads are given as arrays, so that the search never calls back into Java. A rule that cannot bind is
 * left out, since each one slows the search.
 */
public final class OrToolsRouting {
    private static final double TICKS_PER_HOUR = 1e5;

    private final TourCase tours;
    private final RoutingIndexManager manager;
    private final RoutingModel model;

    private OrToolsRouting(TourCase tours) {
        this.tours = tours;
        manager = new RoutingIndexManager(tours.nodes(), tours.machines, 0);
        model = new RoutingModel(manager);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(tours.km));
        limitHours();
        limitRounds();
        shareWorkload();
    }

    public static void main(String[] arguments) throws IOException {
        TourCase tours = new TourCase(Path.of(arguments[0]));
        Loader.loadNativeLibraries();
        long nanos = Math.round(Double.parseDouble(arguments[1]) * 1e9);
        RoutingSearchParameters parameters = main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.valueOf(arguments[2]))
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(
                        Duration.newBuilder().setSeconds(nanos / 1_000_000_000).setNanos((int) (nanos % 1_000_000_000)))
                .build();
        long began = System.nanoTime();
        OrToolsRouting routing = new OrToolsRouting(tours);
        Assignment found = routing.model.solveWithParameters(parameters);
        double seconds = (System.nanoTime() - began) / 1e9;
        String cost = found == null ? "none" : Long.toString(tours.checkedCost(routing.routes(found)));
        System.out.printf(Locale.ROOT, "%s %.1f%n", cost, seconds);
    }

    private void limitHours() {
        long[][] ticks = new long[tours.nodes()][tours.nodes()];
        long[] longest = new long[tours.nodes()];
        for (int from = 0; from < ticks.length; from++) {
            for (int to = 0; to < ticks.length; to++) {
                ticks[from][to] = Math.round(tours.hours(from, to) * TICKS_PER_HOUR);
                longest[to] = Math.max(longest[to], ticks[from][to]);
            }
        }
        long capacity = Math.round(tours.machineHours * TICKS_PER_HOUR);
        if (Arrays.stream(longest).sum() > capacity) {
            model.addDimension(model.registerTransitMatrix(ticks), 0, capacity, true, "hours");
        }
    }

    private void limitRounds() {
        if (tours.nodes() - 1 > tours.rounds) {
            long[] stops = new long[tours.nodes()];
            Arrays.fill(stops, 1, stops.length, 1);
            model.addDimension(model.registerUnaryTransitVector(stops), 0, tours.rounds, true, "rounds");
        }
    }

    /** The rule is priced, since a hard lower limit on a route defeats the first solution strategies. */
    private void shareWorkload() {
        double mostM3PerHour = 0;
        for (int node = 1; node < tours.nodes(); node++) {
            mostM3PerHour = Math.max(mostM3PerHour, tours.volumeM3[node] / tours.hours(node, node));
        }
        double mostOfOthers = (tours.machines - 1) * tours.machineHours * mostM3PerHour;
        if (tours.leastM3 <= Math.max(0, Arrays.stream(tours.volumeM3).sum() - mostOfOthers)) {
            return;
        }
        long[] volumes = Arrays.stream(tours.volumeM3).mapToLong(v -> (long) v).toArray();
        long price = Arrays.stream(tours.km).flatMapToLong(Arrays::stream).sum();
        model.addDimension(
                model.registerUnaryTransitVector(volumes),
                0,
                Arrays.stream(volumes).sum(),
                true,
                "volume");
        for (int machine = 0; machine < tours.machines; machine++) {
            model.SetVehicleUsedWhenEmpty(true, machine);
            model.getMutableDimension("volume")
                    .setCumulVarSoftLowerBound(model.end(machine), (long) Math.ceil(tours.leastM3), price);
        }
    }

    private List<List<Integer>> routes(Assignment found) {
        List<List<Integer>> routes = new ArrayList<>();
        for (int machine = 0; machine < tours.machines; machine++) {
            List<Integer> route = new ArrayList<>();
            long index = found.value(model.nextVar(model.start(machine)));
            while (!model.isEnd(index)) {
                route.add(manager.indexToNode(index));
                index = found.value(model.nextVar(index));
            }
            routes.add(route);
        }
        return routes;
    }
}
