package dev.forecut.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/** Splits the text of a CSV file into cells, with the separator that the file names or that suits it best. */
final class CsvSplitter {
    private static final CsvFactory CSV = CsvFactory.builder()
            .enable(CsvReadFeature.TRIM_SPACES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep ?= ?([^\\w\\n\"]|\\\\t)\"?[,;\\t ]*(?=\\n|$)");
    private static final int SAMPLE_LENGTH = 16_384;

    private CsvSplitter() {}

    /** The separator is the first of {@code separators} whose split of the top rows has the best {@code fit}. */
    static Optional<Grid> split(String text, String file, String separators, ToIntFunction<Grid> fit, Faults faults) {
        Matcher sep = SEP_LINE.matcher(text);
        boolean isNamed = sep.lookingAt();
        Grid grid = new Grid(
                file,
                isNamed ? sep.group(1).replace("\\t", "\t").charAt(0) : bestSeparator(text, file, separators, fit));
        Optional<String> malformed = fill(grid, isNamed ? text.substring(sep.end()) : text);
        malformed.ifPresent(
                place -> faults.error(
                        place,
                        "a quotation mark is not closed, or text follows it. Put the whole cell in quotes, and double any quote inside it."));
        return malformed.isPresent() ? Optional.empty() : Optional.of(grid);
    }

    private static char bestSeparator(String text, String file, String separators, ToIntFunction<Grid> fit) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        int[] present =
                separators.chars().filter(mark -> sample.indexOf(mark) >= 0).toArray();
        char best = present.length == 0 ? ',' : (char) present[0];
        int bestFit = 0;
        for (int index = 0; present.length > 1 && index < present.length; index++) {
            Grid trial = new Grid(file, (char) present[index]);
            fill(trial, sample);
            int trialFit = fit.applyAsInt(trial);
            if (trialFit > bestFit) {
                best = trial.separator();
                bestFit = trialFit;
            }
        }
        return best;
    }

    /** Gives the place where the text stops being CSV, if it does. */
    private static Optional<String> fill(Grid grid, String text) {
        ObjectReadContext dialect = new ObjectReadContext.Base() {
            @Override
            public FormatSchema getSchema() {
                return CsvSchema.emptySchema().withColumnSeparator(grid.separator());
            }
        };
        List<String> cells = new ArrayList<>();
        int row = 1;
        try (JsonParser parser = CSV.createParser(dialect, text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY) {
                    grid.add(new Line(row++, cells));
                    cells.clear();
                } else if (cells.size() > Grid.WIDEST_ROW) {
                    throw Limit.COLUMNS.passedAt(grid.place(row));
                } else if (token != JsonToken.START_ARRAY) {
                    cells.add(FormulaGuard.remove(grid.cell(parser.getString(), row)));
                }
            }
            return Optional.empty();
        } catch (JacksonException malformed) {
            return Optional.of(grid.place(row, cells.size() + 1));
        }
    }
}
