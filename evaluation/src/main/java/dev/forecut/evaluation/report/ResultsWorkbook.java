package dev.forecut.evaluation.report;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.BindingRules;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.CriteriaTable;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.HarvestSoFar;
import dev.forecut.evaluation.RoadLine;
import dev.forecut.evaluation.RuleLine;
import dev.forecut.evaluation.RuleReview;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.rank.Alternative;
import dev.forecut.evaluation.rank.Ranking;
import dev.forecut.io.files.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes {@code results.xlsx}. Numbers are numbers, names are text, and no cell is a formula. */
public final class ResultsWorkbook {
    public static final String FILE = "results.xlsx";

    private static final String TEXT = "@";
    private static final String WHOLE = "#,##0";
    private static final String DECIMAL = "#,##0.00";
    private static final String TIME = "yyyy-mm-dd hh:mm";
    private static final int WIDEST = 40;

    private record Column<T>(String title, String format, Function<T, Object> value) {}

    private final Workbook book;
    private final ForestCase forest;

    private ResultsWorkbook(Workbook book, ForestCase forest) {
        this.book = book;
        this.forest = forest;
    }

    /** Without a recommended plan, the sheets for it have their headers alone. The calendars are by plan. */
    public static void write(Study study, Map<String, CrewCalendar> calendars, OutputStream out) throws IOException {
        try (Workbook book = new Workbook(out, "Forecut", null)) {
            ResultsWorkbook sheets = new ResultsWorkbook(book, study.forest());
            Optional<Study.Recommendation> chosen = Optional.ofNullable(study.recommendation());
            sheets.criteria(study);
            sheets.ranking(study.comparison());
            sheets.sheet(
                    "Targets",
                    sheets.columns(ResultTable.TARGETS),
                    chosen.map(each -> each.candidate().plan().targets()).orElse(List.of()));
            sheets.schedule(
                    "Schedule",
                    chosen.map(each -> each.candidate().anticipation().schedule())
                            .orElse(Schedule.IDLE));
            sheets.contracts(chosen.map(each -> each.hiring().contracts()).orElse(List.of()));
            sheets.schedule(
                    "Schedule under contracts",
                    chosen.map(Study.Recommendation::hiring)
                            .filter(hiring -> hiring.verdict() == Verdict.FEASIBLE)
                            .map(hiring -> hiring.anticipation().schedule())
                            .orElse(Schedule.IDLE));
            if (study.forest().rules().areStated()) {
                Optional<RuleReview> review = chosen.map(each -> RuleReview.of(study, each.candidate()));
                sheets.rules(review.map(RuleReview::lines).orElse(List.of()));
                if (!study.forest().rules().roads().isEmpty()) {
                    sheets.roads(review.map(RuleReview::roads).orElse(List.of()));
                }
            }
            if (study.forest().calendar().start().isPresent()) {
                sheets.sheet(
                        "Calendar",
                        sheets.columns(ResultTable.CALENDAR),
                        chosen.map(each -> calendars.get(each.candidate().name()))
                                .map(CrewCalendar::rows)
                                .orElse(List.of()));
            }
            if (study.forest().soFar().now() > 0) {
                sheets.soFar(new HarvestSoFar(study.forest()).byBlock());
            }
            if (study.forest().soFar().previous() != null) {
                sheets.changes(chosen.map(Study.Recommendation::candidate)
                        .flatMap(plan -> study.revision(plan)
                                .map(revision -> ChangesData.of(revision, plan).lines()))
                        .orElse(List.of()));
            }
        }
    }

    private void criteria(Study study) {
        List<Column<Score>> columns = new ArrayList<>();
        columns.add(new Column<>("plan", TEXT, Score::name));
        columns.add(new Column<>("verdict", TEXT, score -> Keyword.of(score.verdict())));
        List<Criterion> criteria = StudyData.criteria(study);
        criteria.stream()
                .filter(criterion -> criterion != Criterion.BROKEN_M3)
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
        sheet("Criteria", columns, study.comparison().scores());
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
        sheet(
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

    private void rules(List<RuleLine> lines) {
        sheet(
                "Rules",
                List.of(
                        new Column<>("rule", TEXT, RuleLine::title),
                        new Column<>("stated in", TEXT, RuleLine::source),
                        new Column<>("state", TEXT, line -> Keyword.of(line.state())),
                        new Column<>("least (m³)", WHOLE, line -> cell(line.volumes(), RuleLine.Volumes::leastM3)),
                        new Column<>("most (m³)", WHOLE, line -> cell(line.volumes(), RuleLine.Volumes::mostM3)),
                        new Column<>(
                                forest.soFar().now() > 0 ? "harvested and planned (m³)" : "planned (m³)",
                                WHOLE,
                                line -> cell(line.volumes(), RuleLine.Volumes::usedM3)),
                        new Column<>("missed (m³)", WHOLE, RuleLine::missingM3),
                        new Column<>(
                                "futures kept (%)", "0.0%", line -> cell(line.futures(), RuleLine.Futures::keptShare)),
                        new Column<>(
                                "mean missed (m³)",
                                DECIMAL,
                                line -> cell(line.futures(), RuleLine.Futures::meanMissingM3)),
                        new Column<>("remark", TEXT, RuleLine::remark)),
                lines);
    }

    private void roads(List<RoadLine> roads) {
        String money = " (" + forest.settings().currency() + ")";
        sheet(
                "Roads",
                List.of(
                        new Column<>("road", TEXT, RoadLine::name),
                        new Column<>(
                                "built", TEXT, road -> road.wasBuilt() ? "already" : road.isBuilt() ? "yes" : "no"),
                        new Column<>("binds", TEXT, road -> road.state() == BindingRules.State.BINDS ? "yes" : "no"),
                        new Column<>("ready", TEXT, RoadLine::ready),
                        new Column<>("first needed", TEXT, RoadLine::firstNeeded),
                        new Column<>("build_cost" + money, WHOLE, RoadLine::cost),
                        new Column<>("paid" + money, WHOLE, road -> road.isBuilt() ? road.cost() : 0),
                        new Column<>("blocks cut", TEXT, road -> String.join(", ", road.served())),
                        new Column<>("blocks not cut", TEXT, road -> String.join(", ", road.uncut()))),
                roads);
    }

    private void soFar(List<HarvestSoFar.BlockLine> blocks) {
        sheet(
                "So far",
                List.of(
                        new Column<>("block", TEXT, HarvestSoFar.BlockLine::name),
                        new Column<>("harvested (m³)", WHOLE, HarvestSoFar.BlockLine::harvestedM3),
                        new Column<>(
                                "previous plan (m³)", WHOLE, block -> cell(block, HarvestSoFar.BlockLine::plannedM3)),
                        new Column<>("ahead (m³)", WHOLE, block -> cell(block, HarvestSoFar.BlockLine::aheadM3)),
                        new Column<>("left (m³)", WHOLE, HarvestSoFar.BlockLine::leftM3)),
                blocks);
    }

    private void changes(List<ChangesData.Line> lines) {
        sheet(
                "Changes",
                List.of(
                        new Column<>("block", TEXT, line -> line.change().block()),
                        new Column<>("period", TEXT, line -> line.change().period()),
                        new Column<>("system", TEXT, line -> line.change().system()),
                        new Column<>("change", TEXT, line -> Keyword.of(line.kind())),
                        new Column<>("before (m³)", WHOLE, line -> line.change().beforeM3()),
                        new Column<>("after (m³)", WHOLE, line -> line.change().afterM3()),
                        new Column<>("reason", TEXT, line -> line.change().reason())),
                lines);
    }

    /** Empty where there is no such number. */
    private static <T> Object cell(@Nullable T source, Function<T, @Nullable Object> value) {
        return Optional.ofNullable(source).map(value).orElse("");
    }

    private void schedule(String name, Schedule schedule) {
        sheet(name, columns(ResultTable.SCHEDULE), schedule.steps());
    }

    private void contracts(List<Hiring.Contract> contracts) {
        List<Column<Hiring.Contract>> columns = columns(ResultTable.CONTRACTS);
        columns.add(new Column<>("length (periods)", WHOLE, Hiring.Contract::periods));
        sheet("Contracts", columns, contracts);
    }

    /** A title has its unit in brackets. */
    private <T> List<Column<T>> columns(ResultTable<T> table) {
        List<Column<T>> columns = new ArrayList<>();
        for (ResultTable.Column<T> column : table.columns()) {
            String name = column.name();
            Function<T, Object> value = row -> column.value().apply(forest, row);
            columns.add(
                    switch (column.unit()) {
                        case NAME -> new Column<>(name, TEXT, value);
                        case TIME -> new Column<>(name, TIME, value);
                        case COUNT -> new Column<>(name, WHOLE, value);
                        case AMOUNT -> new Column<>(name, DECIMAL, value);
                        case M3 -> new Column<>(name.replace("_m3", " (m³)"), WHOLE, value);
                        case HOURS -> new Column<>(name.replace("_hours", " (hours)"), DECIMAL, value);
                        case MONEY ->
                            new Column<>(name + " (" + forest.settings().currency() + ")", WHOLE, value);
                    });
        }
        return columns;
    }

    private <T> void sheet(String name, List<Column<T>> columns, List<T> rows) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.freezePane(1, 1);
        for (int place = 0; place < columns.size(); place++) {
            Column<T> column = columns.get(place);
            int width = Math.max(12, column.title().length());
            sheet.value(0, place, column.title());
            sheet.style(0, place)
                    .bold()
                    .fillColor("E7EFE9")
                    .format(TEXT)
                    .horizontalAlignment(column.format().equals(TEXT) ? "left" : "right")
                    .set();
            for (int row = 0; row < rows.size(); row++) {
                Object value = column.value().apply(rows.get(row));
                if (value instanceof Number number) {
                    sheet.value(row + 1, place, number);
                } else if (value instanceof LocalDateTime time) {
                    sheet.value(row + 1, place, time);
                    width = Math.max(width, TIME.length());
                } else {
                    sheet.value(row + 1, place, value.toString());
                    width = Math.max(width, value.toString().length());
                }
            }
            if (!rows.isEmpty()) {
                sheet.range(1, place, rows.size(), place)
                        .style()
                        .format(column.format())
                        .set();
            }
            sheet.width(place, Math.min(WIDEST, width + 2));
        }
    }
}
