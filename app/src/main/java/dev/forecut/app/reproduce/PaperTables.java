package dev.forecut.app.reproduce;

import dev.forecut.io.table.CsvWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paper's Tables 1 and 2, with its own figures beside those of a set of trials. */
public final class PaperTables {
    public static final String TEXT_FILE = "tables.md";
    public static final List<String> FILES = List.of("table1.csv", "table2.csv", "instances.csv", TEXT_FILE);
    private static final List<String> HEADER =
            List.of("measure", "source", "min", "max", "mean", "instances", "hit_a_limit");

    private record Line(
            String measure,
            String source,
            double min,
            double max,
            double mean,
            long instances,
            @Nullable Long hitLimit) {
        List<Object> cells(Function<Double, Object> number) {
            return List.of(
                    measure,
                    source,
                    instances == 0 ? "" : number.apply(min),
                    instances == 0 ? "" : number.apply(max),
                    instances == 0 ? "" : number.apply(mean),
                    instances,
                    hitLimit == null ? "" : hitLimit);
        }
    }

    private final List<Trial> trials;

    public PaperTables(List<Trial> trials) {
        this.trials = trials;
    }

    private List<Line> table1() {
        String excess = "cost above the MIP's, %";
        return List.of(
                paper(excess, "rolling", 0.0, 4.8, 1.8),
                aboveReference(Family.SMALL, excess, "rolling", Trial::rolling),
                aboveReference(Family.SMALL, excess, "fast", Trial::fast),
                aboveProof(Family.SMALL, "mip", Trial::reference),
                aboveProof(Family.SMALL, "rolling", Trial::rolling),
                aboveProof(Family.SMALL, "fast", Trial::fast),
                paper("seconds", "mip", 84, 14_400, 5_382),
                seconds(Family.SMALL, "mip", Trial::reference),
                paper("seconds", "rolling", 6, 360, 198),
                seconds(Family.SMALL, "rolling", Trial::rolling),
                seconds(Family.SMALL, "fast", Trial::fast));
    }

    private List<Line> table2() {
        String excess = "cost above the Lagrangean bound, %";
        return List.of(
                paper(excess, "rolling", 1.6, 11.5, 6.1),
                aboveReference(Family.LARGE, excess, "rolling", Trial::rolling),
                aboveReference(Family.LARGE, excess, "fast", Trial::fast),
                aboveProof(Family.LARGE, "rolling", Trial::rolling),
                aboveProof(Family.LARGE, "fast", Trial::fast),
                paper("seconds", "rolling", 756, 3_222, 1_986),
                seconds(Family.LARGE, "rolling", Trial::rolling),
                seconds(Family.LARGE, "lagrangean", Trial::reference),
                seconds(Family.LARGE, "fast", Trial::fast));
    }

    /** The paper gives minutes, which are turned into seconds here. */
    private static Line paper(String measure, String method, double min, double max, double mean) {
        return new Line(measure, method + ", in the paper", min, max, mean, 30, null);
    }

    private Line aboveReference(Family family, String measure, String method, Function<Trial, Trial.Run> run) {
        return line(
                family,
                measure,
                method,
                trial ->
                        Trial.excess(run.apply(trial).value(), trial.reference().value()),
                trial -> run.apply(trial).hitLimit() || trial.reference().hitLimit());
    }

    private Line aboveProof(Family family, String method, Function<Trial, Trial.Run> run) {
        return line(
                family,
                "cost above the fast method's bound, %",
                method,
                trial -> Trial.excess(run.apply(trial).value(), trial.provedBound()),
                trial -> run.apply(trial).hitLimit());
    }

    private Line seconds(Family family, String method, Function<Trial, Trial.Run> run) {
        return line(
                family,
                "seconds",
                method,
                trial -> run.apply(trial).seconds(),
                trial -> run.apply(trial).hitLimit());
    }

    private Line line(
            Family family, String measure, String method, ToDoubleFunction<Trial> value, Predicate<Trial> hitLimit) {
        List<Trial> ofFamily = trials.stream()
                .filter(trial -> trial.instance().family() == family)
                .toList();
        DoubleSummaryStatistics values =
                ofFamily.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
        return new Line(
                measure,
                method + ", here",
                values.getMin(),
                values.getMax(),
                values.getAverage(),
                values.getCount(),
                ofFamily.stream().filter(hitLimit).count());
    }

    /** The text of each file. The setting says how the trials were run. */
    public Map<String, String> files(String setting) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("table1.csv", CsvWriter.write(HEADER, table1().stream().map(line -> line.cells(number -> number))));
        files.put("table2.csv", CsvWriter.write(HEADER, table2().stream().map(line -> line.cells(number -> number))));
        files.put(
                "instances.csv",
                CsvWriter.write(
                        List.of(
                                "family",
                                "instance",
                                "periods",
                                "targets",
                                "method",
                                "value",
                                "seconds",
                                "hit_a_limit"),
                        trials.stream().flatMap(PaperTables::rows)));
        files.put(TEXT_FILE, """
                # Tables 1 and 2 of Beaudoin, Frayret and LeBel (2007), on synthetic instances

                %s

                The paper ran CPLEX 9.1 on a 1.27 GHz Pentium 3, and its instances are not published. It gives the ranges of periods,
                blocks and volumes, and leaves the rest open. These are the assumptions made here.

                %s
                "Instances" counts those that gave a figure. "Hit a limit" counts those in which a limit stopped a solve behind the
                figure; instances.csv marks each. A stopped MIP is not an optimum, so a cost can be below it.

                ## Table 1: 1 to 6 periods, 0 to 5 blocks in each

                %s
                ## Table 2: 6 to 26 periods, 3 to 6 blocks in each

                %s""".formatted(setting, Family.ASSUMPTIONS, markdown(table1()), markdown(table2())));
        return files;
    }

    private static Stream<List<Object>> rows(Trial trial) {
        Trial.Run fast = trial.fast();
        return Stream.of(
                row(trial, "rolling", trial.rolling()),
                row(trial, trial.instance().family() == Family.SMALL ? "mip" : "lagrangean_bound", trial.reference()),
                row(trial, "fast", fast),
                row(trial, "fast_bound", new Trial.Run(trial.provedBound(), fast.seconds(), fast.hitLimit())));
    }

    private static List<Object> row(Trial trial, String method, Trial.Run run) {
        Family.Instance instance = trial.instance();
        return List.of(
                instance.family(),
                instance.number(),
                instance.forest().periods().size(),
                instance.targets().size(),
                method,
                Double.isFinite(run.value()) ? run.value() : "",
                run.seconds(),
                run.hitLimit());
    }

    private static String markdown(List<Line> lines) {
        List<List<String>> rows = new ArrayList<>(List.of(
                HEADER.stream().map(name -> name.replace('_', ' ')).toList(),
                Collections.nCopies(HEADER.size(), "---")));
        lines.forEach(line -> rows.add(
                line.cells(number -> String.format(Locale.ROOT, "%.2f", Math.abs(number) < 0.005 ? 0 : number)).stream()
                        .map(String::valueOf)
                        .toList()));
        IntUnaryOperator width = column ->
                rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> row.get(column)
                                + " "
                                        .repeat(width.applyAsInt(column)
                                                - row.get(column).length()))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining());
    }
}
