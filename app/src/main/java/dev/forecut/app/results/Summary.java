package dev.forecut.app.results;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.LateWork;
import dev.forecut.evaluation.PlanHires;
import dev.forecut.evaluation.PlanWords;
import dev.forecut.evaluation.Revision;
import dev.forecut.io.table.CsvWriter;
import dev.forecut.solver.Solver;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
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
    public static final int FORMAT = 1;
    static final String FIRST_PERIOD = "first_period";

    /** A JSON object. */
    static final class Fields {
        private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

        /** A number that is not finite becomes null. */
        Fields with(String name, @Nullable Object value) {
            if (value instanceof Double number) {
                values.put(name, Double.isFinite(number) ? new BigDecimal(CsvWriter.number(number)) : null);
            } else if (value instanceof Gain gain) {
                with(
                        name,
                        new Fields()
                                .with("mean", gain.mean())
                                .with("ci_low", gain.low())
                                .with("ci_high", gain.high())
                                .with("scenarios", gain.scenarios()));
            } else {
                values.put(
                        name,
                        value instanceof Enum<?> constant
                                ? Keyword.of(constant)
                                : value instanceof Fields inner ? inner.values : value);
            }
            return this;
        }

        Fields with(Map<? extends Enum<?>, Double> numbers) {
            numbers.forEach((key, number) -> with(Keyword.of(key), number));
            return this;
        }
    }

    private final Fields fields = new Fields();

    public Summary(String command) {
        with("format", FORMAT).with("command", command).with("version", Program.VERSION);
    }

    Summary copy() {
        Summary copy = new Summary("");
        copy.fields.values.putAll(fields.values);
        return copy;
    }

    public Summary with(String name, @Nullable Object value) {
        fields.with(name, value);
        return this;
    }

    /** The seed, and a hash of the case's values and of whatever else the result depends on. */
    public Summary withInputs(ForestCase forest, long seed, Object... more) {
        return with("seed", seed).with("inputs_hash", new Fingerprint().of(forest, seed, List.of(more)));
    }

    public Summary with(Solver solver) {
        return with("solver", solver.name()).with("solver_version", solver.version());
    }

    public Summary with(Map<Criterion, Double> criteria) {
        fields.with(criteria);
        return this;
    }

    public Summary withProfit(double profit, double bound) {
        return with("profit", profit).with("bound", bound).with("gap", FinalGap.shareOf(profit, bound));
    }

    /** The period that a plan begins in. */
    public Summary withFirstPeriod(ForestCase forest) {
        return with(FIRST_PERIOD, forest.period(forest.soFar().now()).name());
    }

    /** How far a schedule's machines move. */
    public Summary withKm(Schedule schedule, ForestCase forest) {
        return with("move_km", schedule.moveKm(forest)).with("longest_move_km", schedule.longestMoveKm(forest));
    }

    /** The verdict, the schedule's figures and the causes. The move cost goes under the given name. */
    public Summary with(Anticipation anticipation, String costName) {
        return with("verdict", anticipation.verdict())
                .with(costName, anticipation.schedule().moveCost())
                .with("lower_bound", anticipation.lowerBound())
                .with("moves", anticipation.schedule().moves())
                .with("returns", anticipation.schedule().returns())
                .with("lowbed_hours", anticipation.schedule().lowbedHours())
                .with("shortfall_m3", anticipation.shortfallM3())
                .with("shortfall_lower_bound_m3", anticipation.shortfallBoundM3())
                .with("causes", sentences(anticipation.causes()));
    }

    /** Takes what the changes earn. */
    public Summary with(Revision revision, double gain) {
        return with(
                "changes",
                new Fields()
                        .with("targets_changed", revision.changes().size())
                        .with("visits_before", revision.visitsBefore())
                        .with("visits_kept", revision.visitsKept())
                        .with("visits_added", revision.visitsAdded())
                        .with("crew_changes", revision.crewChanges().size())
                        .with("change_cost", new ChangeCosts(revision.expected()).perChange())
                        .with("gain", gain)
                        .with("net_profit_change", revision.netProfitChange()));
    }

    /** Null without a calendar. */
    public Summary with(CalendarFiles dated) {
        CrewCalendar calendar = dated.calendar();
        return with("late_m3", calendar == null ? null : calendar.lateM3())
                .with("undone_m3", calendar == null ? null : calendar.undoneM3())
                .with("late_work", calendar == null ? null : LateWork.sentences(dated.forest(), calendar.delays()));
    }

    /** Adds nothing unless some machine has terms of its own. */
    public Summary with(PlanHires hires) {
        return hires.expected().forest().hasOwnSystems()
                ? with("hire_cost", hires.hireCost()).with("travel_cost", hires.travelCost())
                : this;
    }

    public Summary with(BrokenRules rules) {
        return with("broken_m3", rules.m3()).with("broken_rules", rules.sentences());
    }

    /** Takes the plan and its profit after feedback. */
    public Summary with(FeedbackRecord feedback, Plan plan, double profit, ForestCase forest) {
        return with(
                "feedback",
                new Fields()
                        .with("profit_before", feedback.profitBefore())
                        .with("cost", feedback.profitBefore() - profit)
                        .with("targets_changed", feedback.changes(plan).size())
                        .with(
                                "harvest_change_m3",
                                plan.harvestM3() - feedback.before().harvestM3())
                        .with("solves", feedback.solves())
                        .with("causes", PlanWords.causes(feedback, forest)));
    }

    public Summary with(Hiring hiring, ForestCase forest) {
        return with("verdict", hiring.verdict())
                .with("machine_periods", hiring.verdict() == Verdict.FEASIBLE ? hiring.machinePeriods() : null)
                .with("lower_bound", hiring.verdict() == Verdict.INFEASIBLE ? null : hiring.leastMachinePeriods())
                .with("min_contract_periods", hiring.leastPeriods())
                .with("machine_periods_on_offer", Hiring.onOffer(forest))
                .with("move_cost", hiring.anticipation().schedule().moveCost())
                .withKm(hiring.anticipation().schedule(), forest)
                .with("shortfall_m3", hiring.anticipation().shortfallM3())
                .with("causes", sentences(hiring.anticipation().causes()))
                .with("cut_short_by_clock", hiring.cutShortByClock());
    }

    private static List<String> sentences(List<Cause> causes) {
        return causes.stream().map(Cause::sentence).toList();
    }

    /** How the result was made, in one line. */
    String provenance() {
        Map<String, @Nullable Object> values = fields.values;
        return "Forecut " + values.get("version") + ", solver " + values.get("solver") + " "
                + values.get("solver_version") + ", seed " + values.get("seed") + ", inputs "
                + String.valueOf(values.get("inputs_hash")).substring(0, 12);
    }

    public String json() {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
        return JsonMapper.shared()
                        .writer()
                        .with(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                        .with(layout)
                        .writeValueAsString(fields.values)
                + "\n";
    }
}
