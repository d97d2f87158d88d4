package dev.forecut.app.results;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.CriteriaTable;
import dev.forecut.evaluation.Eligibility;
import dev.forecut.evaluation.rank.Alternative;
import dev.forecut.evaluation.rank.Choice;
import dev.forecut.evaluation.rank.Objective;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.OpenTable;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads what {@code rank} ranks: a finished study of any version, or any table whose first column names the alternatives. */
public final class StoredChoice {
    private static final String VERDICT = "verdict";

    private final Path file;
    private final Faults faults;
    private final OpenTable table;
    private final JsonNode summary;

    private StoredChoice(Path file, Faults faults) {
        this.file = file;
        this.faults = faults;
        table = OpenTable.read(file, faults);
        faults.throwIfAny();
        if (table.rows().isEmpty()) {
            throw new BadInputException(
                    file.toString(), "there is nothing to rank. Add a row for each alternative, under a header.");
        }
        Path beside = file.resolveSibling(Summary.FILE);
        summary = isOfStudy() && file.endsWith(CriteriaTable.FILE) && Files.isRegularFile(beside)
                ? readSummary(beside)
                : JsonMapper.shared().createObjectNode();
    }

    /** Takes a study's folder or a file. Warnings go to {@code faults}. */
    public static StoredChoice open(Path path, Faults faults) {
        if (Files.isDirectory(path) && !Files.exists(path.resolve(CriteriaTable.FILE))) {
            throw new BadInputException(
                    path.toString(),
                    "this is not a study's results: it has no criteria.csv. Name a folder that \"run\" wrote, or a CSV file.");
        }
        return new StoredChoice(Files.isDirectory(path) ? path.resolve(CriteriaTable.FILE) : path, faults);
    }

    static JsonNode readSummary(Path file) {
        try {
            JsonNode summary = JsonMapper.shared().readTree(file);
            if (summary.path("format").asInt(Summary.FORMAT) > Summary.FORMAT) {
                throw new BadInputException(
                        file.toString(), "a later Forecut wrote these results. Upgrade to read them.");
            }
            return summary;
        } catch (JacksonException damaged) {
            throw new BadInputException(
                    file.toString(), "this is not valid JSON. Run the study again, or remove the file.");
        }
    }

    /** Without fields unless this is a study's own criteria.csv. */
    public JsonNode summary() {
        return summary;
    }

    /** The name of the study's case folder, if the summary has one that is only a name. */
    public Optional<String> caseFolder() {
        return Optional.of(summary.path("case").asString(""))
                .filter(name -> !name.matches("(?s)\\.*|.*[/\\\\:\\p{Cntrl}].*"));
    }

    /** Whether the table has a study's criteria. */
    public boolean isOfStudy() {
        return Comparison.objectives(Map.of()).stream()
                .allMatch(objective -> table.column(objective.name()).isPresent());
    }

    /** A study's own weights. For any other table, every column of numbers, each to be maximised and all alike. */
    public List<Objective> defaultObjectives() {
        if (isOfStudy()) {
            Map<Criterion, Double> stated = new EnumMap<>(Criterion.class);
            Stream.of(Criterion.values())
                    .forEach(criterion -> stated.put(
                            criterion,
                            summary.path("weights").path(Keyword.of(criterion)).asDouble(0)));
            return Comparison.objectives(Comparison.weights(
                    stated, criterion -> table.column(Keyword.of(criterion)).isPresent()));
        }
        table.columns().stream()
                .skip(1)
                .filter(column -> !table.isNumeric(column))
                .forEach(column -> faults.warn(
                        file + ", column " + column, "it is not all numbers, so it is left out of the ranking."));
        List<Objective> objectives = numericColumns().stream()
                .map(column -> new Objective(column, true, 1))
                .toList();
        if (objectives.isEmpty()) {
            throw new BadInputException(
                    file.toString(),
                    "there is no column of numbers to rank on. Put the names in the first column, and a criterion in each other one.");
        }
        return objectives;
    }

    public List<String> numericColumns() {
        return table.columns().stream().filter(table::isNumeric).toList();
    }

    /** One for each row. It is empty in a table that is not a study's. */
    public List<String> verdicts() {
        Optional<String> column = isOfStudy() ? table.column(VERDICT) : Optional.empty();
        return table.rows().stream()
                .map(row -> column.map(row::text).orElse(""))
                .toList();
    }

    /**
     * The table's values on these objectives.
     *
     * @throws BadInputException if a column is unknown, a value is missing or a name is repeated
     */
    public Choice choice(List<Objective> objectives) {
        List<String> columns = objectives.stream().map(this::columnOf).toList();
        faults.throwIfAny();
        String first = table.columns().get(0);
        List<Eligibility> eligibility = eligibility();
        Map<String, Integer> rowOf = new HashMap<>();
        List<Alternative> alternatives = new ArrayList<>();
        for (Row row : table.rows()) {
            Integer earlier = rowOf.putIfAbsent(row.name(first), row.rowNumber());
            if (earlier != null && row.isSound()) {
                row.error(first, "row " + earlier + " has this name too. Give each alternative its own.");
            }

            alternatives.add(new Alternative(
                    row.text(first),
                    columns.stream()
                            .map(column -> row.number(column, Range.ANY))
                            .toList(),
                    eligibility.get(alternatives.size()) == Eligibility.ELIGIBLE));
        }
        faults.throwIfAny();
        return new Choice(objectives, alternatives);
    }

    /** One for each row. */
    public List<Eligibility> eligibility() {
        return Comparison.eligibility(
                verdicts().stream()
                        .map(verdict -> verdict.isEmpty() || verdict.equalsIgnoreCase(Keyword.of(Verdict.FEASIBLE)))
                        .toList(),
                ofStudy(CriteriaTable.EXPECTED_BROKEN),
                ofStudy(Keyword.of(Criterion.NET_PROFIT_MEAN)),
                ofStudy(CriteriaTable.CHANGE_COST));
    }

    /** A column's numbers. They are 0 in a table that lacks it or is not a study's. */
    private List<Double> ofStudy(String name) {
        Optional<String> column = isOfStudy() ? table.column(name) : Optional.empty();
        return table.rows().stream()
                .map(row -> column.map(found -> row.number(found, Range.ANY, 0)).orElse(0.0))
                .toList();
    }

    private String columnOf(Objective objective) {
        List<String> criteria = table.columns().subList(1, table.columns().size());
        Optional<String> column = table.column(objective.name()).filter(criteria::contains);
        if (column.isEmpty()) {
            faults.error(
                    file.toString(),
                    "there is no criterion \"" + objective.name() + "\". "
                            + Spelling.suggest(objective.name(), criteria));
        }
        return column.orElse("");
    }
}
