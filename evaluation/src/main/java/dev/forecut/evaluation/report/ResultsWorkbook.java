package dev.forecut.evaluation.report;

import static dev.forecut.evaluation.report.Sheets.DECIMAL;
import static dev.forecut.evaluation.report.Sheets.TEXT;
import static dev.forecut.evaluation.report.Sheets.WHOLE;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.CrewTotals;
import dev.forecut.evaluation.CriteriaTable;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.RuleReview;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.rank.Alternative;
import dev.forecut.evaluation.rank.Ranking;
import dev.forecut.evaluation.report.Sheets.Column;
import dev.forecut.io.files.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a study's {@code results.xlsx}. */
public final class ResultsWorkbook {
    public static final String FILE = "results.xlsx";

    private final Sheets sheets;
    private final ForestCase forest;

    private ResultsWorkbook(Sheets sheets, ForestCase forest) {
        this.sheets = sheets;
        this.forest = forest;
    }

    /** Without a recommended plan, the sheets for it have their headers alone. The calendar is the one to hand out, so it fits the contracts. */
    public static void write(Study study, @Nullable CrewCalendar calendar, OutputStream out) throws IOException {
        try (Sheets sheets = new Sheets(study.forest(), out)) {
            ResultsWorkbook book = new ResultsWorkbook(sheets, study.forest());
            PlanSheets ofPlan = new PlanSheets(sheets, study.forest());
            Optional<Study.Recommendation> chosen = Optional.ofNullable(study.recommendation());
            Optional<Candidate> plan = chosen.map(Study.Recommendation::candidate);
            book.criteria(study);
            book.ranking(study.comparison());
            ofPlan.work(
                    plan.map(Candidate::plan).orElse(Plan.EMPTY),
                    plan.map(each -> each.anticipation().schedule()).orElse(Schedule.IDLE));
            ofPlan.contracts(chosen.map(each -> each.hiring().contracts()).orElse(List.of()));
            sheets.add(
                    "Schedule under contracts",
                    sheets.columns(ResultTable.SCHEDULE),
                    chosen.filter(Study.Recommendation::hasContracts)
                            .map(each -> each.hiring().anticipation().schedule().steps())
                            .orElse(List.of()));
            ofPlan.whereTheyApply(
                    plan.map(each -> RuleReview.of(study, each)).orElse(null),
                    calendar,
                    plan.flatMap(each -> study.revision(each)
                                    .map(revision -> ChangesData.of(
                                            revision, each.changes().gain())))
                            .orElse(null));
            ofPlan.crews(
                    chosen.map(each -> CrewTotals.of(study.expected(), each)).orElse(List.of()));
            ofPlan.accounts(plan.map(study::accounts).orElse(null));
        }
    }

    private void criteria(Study study) {
        List<Column<Score>> columns = new ArrayList<>();
        columns.add(new Column<>("plan", TEXT, Score::name));
        columns.add(new Column<>("verdict", TEXT, score -> Keyword.of(score.verdict())));
        List<Criterion> criteria = StudyData.criteria(study);
        criteria.stream()
                .filter(criterion -> criterion != Criterion.BROKEN_M3 && criterion != Criterion.RULES_KEPT)
                .map(this::column)
                .forEach(columns::add);
        columns.add(new Column<>(FinalGap.COLUMN + " (%)", "0.00%", score -> {
            double gap = score.candidate().finalGap().share();
            return Double.isFinite(gap) ? gap : "";
        }));
        // Readers may count on the places of the released columns, so newer ones go last.
        if (criteria.contains(Criterion.BROKEN_M3)) {
            columns.add(column(Criterion.BROKEN_M3));
            columns.add(new Column<>(
                    CriteriaTable.EXPECTED_BROKEN + " (m³)",
                    WHOLE,
                    score -> score.candidate().brokenM3()));
        }
        columns.add(new Column<>(
                CriteriaTable.MOVE_KM + " (km)",
                DECIMAL,
                score -> score.schedule().moveKm(forest)));
        columns.add(new Column<>(
                CriteriaTable.LONGEST_MOVE_KM + " (km)",
                DECIMAL,
                score -> score.schedule().longestMoveKm(forest)));
        columns.add(new Column<>(
                CriteriaTable.SIMULATIONS,
                WHOLE,
                score -> score.candidate().outcomes().size()));
        if (criteria.contains(Criterion.RULES_KEPT)) {
            columns.add(column(Criterion.RULES_KEPT));
        }
        sheets.add("Criteria", columns, study.comparison().scores());
    }

    private Column<Score> column(Criterion criterion) {
        Label label = Label.of(criterion, forest.settings().currency());
        return new Column<>(
                Keyword.of(criterion) + (label.unit().isEmpty() ? "" : " (" + label.unit() + ")"),
                criterion.isShare() ? "0.00%" : label.decimals() > 0 ? DECIMAL : WHOLE,
                score -> score.value(criterion));
    }

    private void ranking(Comparison comparison) {
        Function<Alternative, String> refusal =
                plan -> "no: " + comparison.eligibility(plan.name()).label();
        sheets.add(
                "Ranking",
                List.of(
                        new Column<>("plan", TEXT, place -> place.alternative().name()),
                        new Column<>("score (weighted sum)", "0.0000", Ranking.Place::score),
                        new Column<>("rank", WHOLE, Ranking.Place::rank),
                        new Column<>("non_dominated", TEXT, place -> place.isNonDominated() ? "yes" : "no"),
                        new Column<>(
                                "eligible",
                                TEXT,
                                place ->
                                        place.alternative().isEligible() ? "yes" : refusal.apply(place.alternative()))),
                comparison.ranking().places());
    }
}
