package dev.forecut.app.results;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.table.CsvWriter;
import dev.forecut.solver.Solver;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.json.JsonMapper;

/** The fields of a {@code summary.json}, in order. */
public final class Summary {
    public static final String FILE = "summary.json";
    private static final int FORMAT = 1;

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    public Summary(String command, String version) {
        with("format", FORMAT).with("command", command).with("version", version);
    }

    /** A number that is not finite becomes null. */
    public Summary with(String name, @Nullable Object value) {
        if (value instanceof Double number) {
            fields.put(name, Double.isFinite(number) ? new BigDecimal(CsvWriter.number(number)) : null);
        } else {
            fields.put(name, value instanceof Enum<?> constant ? Keyword.of(constant) : value);
        }
        return this;
    }

    public Summary with(Solver solver) {
        return with("solver", solver.name()).with("solver_version", solver.version());
    }

    public Summary with(Map<Criterion, Double> criteria) {
        criteria.forEach((criterion, value) -> with(Keyword.of(criterion), value));
        return this;
    }

    /** The verdict, the schedule's figures and the causes. The move cost goes under the given name. */
    public Summary with(Anticipation anticipation, String costName) {
        return with("verdict", anticipation.verdict())
                .with(costName, anticipation.schedule().moveCost())
                .with("lower_bound", anticipation.lowerBound())
                .with("moves", anticipation.schedule().moves())
                .with("lowbed_hours", anticipation.schedule().lowbedHours())
                .with("shortfall_m3", anticipation.shortfallM3())
                .with("shortfall_lower_bound_m3", anticipation.shortfallBoundM3())
                .with(
                        "causes",
                        anticipation.causes().stream().map(Cause::sentence).toList());
    }

    public String json() {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
        return JsonMapper.builder()
                        .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                        .build()
                        .writer()
                        .with(layout)
                        .writeValueAsString(fields)
                + "\n";
    }
}
