package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.io.table.CsvWriter;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Gathers a comparison into {@code criteria.csv}. */
public final class CriteriaTable {
    public static final String FILE = "criteria.csv";

    /** The column for what a plan misses of the rules in the expected scenario. */
    public static final String EXPECTED_BROKEN = "expected_broken_m3";

    /** The column for what its changes from a previous plan must earn. */
    public static final String CHANGE_COST = "change_cost";

    /** The column for the length of all its moves, driven or on the lowbed. */
    public static final String MOVE_KM = "move_km";

    /** The column for the length of its longest move. */
    public static final String LONGEST_MOVE_KM = "longest_move_km";

    /** The column for the number of scenarios that its means are from. */
    public static final String SIMULATIONS = "simulations";

    private CriteriaTable() {}

    public static String csv(ForestCase forest, Comparison comparison) {
        Table table = gather(forest, comparison);
        // Tablesaw's own writer would not guard names against spreadsheets, or keep numbers free of exponents.
        return CsvWriter.write(
                table.columnNames(),
                IntStream.range(0, table.rowCount())
                        .mapToObj(row -> table.columns().stream()
                                .<Object>map(column -> column.isMissing(row) ? "" : column.get(row))
                                .toList()));
    }

    private static Table gather(ForestCase forest, Comparison comparison) {
        List<Score> scores = comparison.scores();
        Table table = Table.create("criteria", texts("plan", scores, Score::name));
        for (Criterion criterion : scores.get(0).criteria().keySet()) {
            if (criterion == Criterion.SHORTFALL_M3) {
                table.addColumns(texts("verdict", scores, score -> Keyword.of(score.verdict())));
            }
            // Readers may count on the places of the released columns, so newer ones go last.
            if (criterion.compareTo(Criterion.RETURNS) < 0) {
                table.addColumns(numbers(Keyword.of(criterion), scores, score -> score.value(criterion)));
            }
        }
        table.addColumns(
                flags("non_dominated", scores, comparison::isNonDominated),
                numbers(
                        "tactical_profit",
                        scores,
                        score -> score.candidate().proof().profit()),
                numbers(
                        "tactical_gap",
                        scores,
                        score -> score.candidate().proof().gap()),
                texts(
                        "tactical_status",
                        scores,
                        score -> score.candidate().proof().status()),
                flags("cut_short_by_clock", scores, score -> score.candidate().cutShortByClock()),
                numbers(Keyword.of(Criterion.RETURNS), scores, score -> score.value(Criterion.RETURNS)),
                numbers(
                        FinalGap.COLUMN,
                        scores,
                        score -> score.candidate().finalGap().share()),
                numbers(Keyword.of(Criterion.BROKEN_M3), scores, score -> score.value(Criterion.BROKEN_M3)),
                numbers(EXPECTED_BROKEN, scores, score -> score.candidate().brokenM3()),
                numbers(
                        CHANGE_COST,
                        scores,
                        score -> score.candidate().changes().cost()),
                numbers(MOVE_KM, scores, score -> score.schedule().moveKm(forest)),
                numbers(LONGEST_MOVE_KM, scores, score -> score.schedule().longestMoveKm(forest)),
                numbers(
                        SIMULATIONS,
                        scores,
                        score -> score.candidate().outcomes().size()));
        return scores.get(0).criteria().containsKey(Criterion.RULES_KEPT)
                ? table.addColumns(numbers(Keyword.of(Criterion.RULES_KEPT), scores, Score::rulesKept))
                : table;
    }

    private static StringColumn texts(String name, List<Score> scores, Function<Score, String> value) {
        return StringColumn.create(name, scores.stream().map(value));
    }

    /** An infinite value, such as the gap of a solve without a bound, is an empty cell. */
    private static DoubleColumn numbers(String name, List<Score> scores, ToDoubleFunction<Score> value) {
        return DoubleColumn.create(
                name, scores.stream().mapToDouble(value).map(number -> Double.isFinite(number) ? number : Double.NaN));
    }

    private static BooleanColumn flags(String name, List<Score> scores, Predicate<Score> value) {
        return BooleanColumn.create(name, scores.stream().map(value::test).toList());
    }
}
