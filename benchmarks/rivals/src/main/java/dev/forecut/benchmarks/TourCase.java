package dev.forecut.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A case that is a vehicle routing problem. Like machines leave one block, cut every target of the first period, and
 * come back in the second. Every move is by lowbed and costs its km. Node 0 is the start block.
 */
final class TourCase {
    final int machines;
    final int rounds;
    final double machineHours;
    /** The least that a machine cuts, by the workload rule. */
    final double leastM3;

    final long[][] km;
    final double[] volumeM3;
    private final double[] workHours;
    private final double kmPerHour;

    TourCase(Path folder) throws IOException {
        Row moves = settings(folder.resolve("case.yaml"));
        kmPerHour = moves.number("lowbed_km_per_hour");
        require(
                moves.number("drive_max_km") == 0
                        && moves.number("lowbed_handling_hours") == 0
                        && moves.number("lowbed_cost_per_hour") == kmPerHour,
                "a move must cost its km");

        List<Row> fleet = table(folder.resolve("machines.csv"));
        Row machine = fleet.get(0);
        for (String column : machine.cells().keySet()) {
            require(
                    column.equals("machine")
                            || fleet.stream()
                                    .allMatch(other -> other.text(column).equals(machine.text(column))),
                    "the machines must be alike");
        }
        List<Row> periods = table(folder.resolve("periods.csv"));
        require(periods.size() == 2, "there must be two periods");
        Row out = periods.get(0);
        machines = fleet.size();
        rounds = (int) out.number("rounds");
        machineHours = out.number("days") * machine.number("hours_per_day");

        List<String> blocks = new ArrayList<>(List.of(machine.text("start_block")));
        List<Double> volumes = new ArrayList<>(List.of(0.0));
        List<String> last = new ArrayList<>();
        for (Row target : table(folder.resolve("targets.csv"))) {
            if (target.text("period").equals(out.text("period"))) {
                blocks.add(target.text("block"));
                volumes.add(target.number("volume_m3"));
            } else {
                last.add(target.text("block"));
            }
        }
        double evenPart = 1 - moves.number("workload_tolerance");
        require(
                last.equals(blocks.subList(0, 1)) && (machines == 1 || evenPart > 0),
                "every machine must end on the start block");
        volumeM3 = volumes.stream().mapToDouble(Double::doubleValue).toArray();
        leastM3 = evenPart * volumes.stream().mapToDouble(Double::doubleValue).sum() / machines;
        workHours = new double[blocks.size()];
        for (Row row : table(folder.resolve("harvesting.csv"))) {
            int node = blocks.indexOf(row.text("block"));
            if (node >= 0) {
                workHours[node] = volumeM3[node] / row.number("m3_per_hour");
            }
        }
        km = distances(folder.resolve("distances.csv"), blocks);
    }

    int nodes() {
        return km.length;
    }

    /** The first period's hours for a move and the work at its end. The move home falls in the second period. */
    double hours(int from, int to) {
        return to == 0 ? 0 : km[from][to] / kmPerHour + workHours[to];
    }

    /** The cost of a list of stops for each machine, which must keep every rule. */
    long checkedCost(List<List<Integer>> routes) {
        require(
                routes.stream()
                        .flatMap(List::stream)
                        .sorted()
                        .toList()
                        .equals(IntStream.range(1, nodes()).boxed().toList()),
                "each target must be cut once");
        long cost = 0;
        for (List<Integer> route : routes) {
            double hours = 0;
            double volume = 0;
            int at = 0;
            for (int next : route) {
                cost += km[at][next];
                hours += hours(at, next);
                volume += volumeM3[next];
                at = next;
            }
            cost += km[at][0];
            require(route.size() <= rounds, "a route must fit the rounds");
            require(hours <= machineHours + 1e-6, "a route must fit the hours");
            require(volume >= leastM3 - 1e-6, "a route must keep the workload rule");
        }
        return cost;
    }

    /** A distance holds in both directions unless the other has a row too. */
    private static long[][] distances(Path file, List<String> blocks) throws IOException {
        Map<List<String>, Double> stated = new HashMap<>();
        for (Row row : table(file)) {
            stated.put(List.of(row.text("from"), row.text("to")), row.number("km"));
            stated.putIfAbsent(List.of(row.text("to"), row.text("from")), row.number("km"));
        }
        long[][] km = new long[blocks.size()][blocks.size()];
        for (int from = 0; from < km.length; from++) {
            for (int to = 0; to < km.length; to++) {
                List<String> pair = List.of(blocks.get(from), blocks.get(to));
                double distance = from == to ? 0 : stated.getOrDefault(pair, Double.NaN);
                require(distance == Math.rint(distance), pair + " must have a distance in whole km");
                km[from][to] = (long) distance;
            }
        }
        return km;
    }

    /** Reads "key: value" lines, whatever their depth. */
    private static Row settings(Path file) throws IOException {
        Map<String, String> cells = new HashMap<>(Map.of("workload_tolerance", "1"));
        for (String line : Files.readAllLines(file)) {
            String[] parts = line.split(":", 2);
            if (parts.length == 2) {
                cells.put(parts[0].strip(), parts[1].strip());
            }
        }
        return new Row(cells);
    }

    /** Reads a CSV file that has no quotes. */
    private static List<Row> table(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        String[] columns = lines.get(0).split(",", -1);
        List<Row> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] values = line.split(",", -1);
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < columns.length; i++) {
                cells.put(columns[i], values[i]);
            }
            rows.add(new Row(cells));
        }
        return rows;
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }

    private record Row(Map<String, String> cells) {
        String text(String name) {
            return Objects.requireNonNull(cells.get(name), name + " is missing");
        }

        double number(String name) {
            return Double.parseDouble(text(name));
        }
    }
}
