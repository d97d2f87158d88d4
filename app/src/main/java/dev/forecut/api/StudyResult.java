package dev.forecut.api;

import dev.forecut.app.results.StoredChoice;
import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.Keyword;
import dev.forecut.evaluation.rank.Alternative;
import dev.forecut.evaluation.rank.Objective;
import dev.forecut.io.read.TargetsReader;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.TableReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** A finished study. It is immutable. */
public final class StudyResult {
    /**
     * A mean difference in net profit, with its 95% interval.
     *
     * @param mean in the case's currency
     * @param low the interval's lower end
     * @param high its upper end
     */
    public record Interval(double mean, double low, double high) {}

    /**
     * One of the study's plans.
     *
     * @param name such as {@code expected}
     * @param verdict whether the machines can carry it out
     * @param criteria by the names of the columns of {@code criteria.csv}; those that the study measured
     * @param targets what it cuts
     */
    public record PlanResult(
            String name, Feasibility verdict, Map<String, Double> criteria, List<HarvestTarget> targets) {}

    private final JsonNode summary;
    private final List<PlanResult> plans;

    private StudyResult(JsonNode summary, List<PlanResult> plans) {
        this.summary = summary;
        this.plans = plans;
    }

    static StudyResult read(Path folder) {
        Faults faults = new Faults();
        StoredChoice stored = StoredChoice.open(folder, faults);
        if (!stored.summary().has("recommended")) {
            throw new BadInputException(
                    folder.toString(),
                    "this is not a finished study: it has no summary.json of one. Run the study again.");
        }
        List<String> measured = Keyword.all(Criterion.class).stream()
                .filter(stored.numericColumns()::contains)
                .toList();
        List<Alternative> rows = stored.choice(measured.stream()
                        .map(name -> new Objective(name, true, 1))
                        .toList())
                .alternatives();
        List<String> verdicts = stored.verdicts();
        List<PlanResult> plans = new ArrayList<>();
        for (Alternative row : rows) {
            Map<String, Double> criteria = new LinkedHashMap<>();
            measured.forEach(name -> criteria.put(name, row.values().get(criteria.size())));
            plans.add(new PlanResult(
                    row.name(),
                    Keyword.parse(Feasibility.class, verdicts.get(plans.size())).orElse(Feasibility.UNKNOWN),
                    Collections.unmodifiableMap(criteria),
                    targets(
                            folder.resolve("plans").resolve(row.name()).resolve(TargetsReader.LAYOUT.fileName()),
                            faults)));
        }
        faults.throwIfAny();
        return new StudyResult(stored.summary(), List.copyOf(plans));
    }

    private static List<HarvestTarget> targets(Path file, Faults faults) {
        return TableReader.read(file, file.toString(), TargetsReader.LAYOUT, faults).rows().stream()
                .map(row -> new HarvestTarget(
                        row.text("block"),
                        row.text("period"),
                        row.text("system"),
                        row.number("volume_m3", Range.AMOUNT)))
                .toList();
    }

    /** {@return every plan, the expected-value plan first} */
    public List<PlanResult> plans() {
        return plans;
    }

    /** {@return the recommended plan; none if no plan is feasible} */
    public Optional<PlanResult> recommended() {
        return plans.stream()
                .filter(plan -> plan.name().equals(summary.path("recommended").asString("")))
                .findFirst();
    }

    /** {@return what the recommended plan gains over the expected-value plan in fresh scenarios, if the study measured that} */
    public Optional<Interval> gain() {
        return interval(summary.path("gain"));
    }

    /** {@return what it gains there over each of the planner's own plans, by name; none if the study had none or recommends none} */
    public Map<String, Interval> gainOver() {
        Map<String, Interval> gains = new LinkedHashMap<>();
        summary.path("gain_over")
                .properties()
                .forEach(own -> interval(own.getValue()).ifPresent(gain -> gains.put(own.getKey(), gain)));
        return Collections.unmodifiableMap(gains);
    }

    /** {@return what it gains there if its volumes are replanned in each period, over dispatch alone, if the study measured that} */
    public Optional<Interval> replanGain() {
        return interval(summary.path("replan_gain"));
    }

    private static Optional<Interval> interval(JsonNode gain) {
        return gain.isObject()
                ? Optional.of(new Interval(
                        gain.path("mean").asDouble(Double.NaN),
                        gain.path("ci_low").asDouble(Double.NaN),
                        gain.path("ci_high").asDouble(Double.NaN)))
                : Optional.empty();
    }
}
