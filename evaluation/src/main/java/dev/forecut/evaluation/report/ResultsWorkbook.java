package dev.forecut.evaluation.report;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Target;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.rank.Ranking;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes {@code results.xlsx}. Numbers are numbers, names are text, and no cell is a formula. */
public final class ResultsWorkbook {
    public static final String FILE = "results.xlsx";

    private static final String TEXT = "@";
    private static final String WHOLE = "#,##0";
    private static final String DECIMAL = "#,##0.00";
    private static final int WIDEST = 40;

    private record Column<T>(String title, String format, Function<T, Object> value) {}

    private final Workbook book;
    private final ForestCase forest;

    private ResultsWorkbook(Workbook book, ForestCase forest) {
        this.book = book;
        this.forest = forest;
    }

    /** Without a recommended plan, the sheets for it have their headers alone. */
    public static void write(Study study, OutputStream out) throws IOException {
        try (Workbook book = new Workbook(out, "Forecut", null)) {
            ResultsWorkbook sheets = new ResultsWorkbook(book, study.forest());
            Optional<Study.Recommendation> chosen = Optional.ofNullable(study.recommendation());
            sheets.criteria(study.comparison());
            sheets.ranking(study.comparison().ranking());
            sheets.targets(chosen.map(each -> each.candidate().plan().targets()).orElse(List.of()));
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
        }
    }

    private void criteria(Comparison comparison) {
        List<Column<Score>> columns = new ArrayList<>();
        columns.add(new Column<>("plan", TEXT, Score::name));
        columns.add(new Column<>("verdict", TEXT, score -> Keyword.of(score.verdict())));
        for (Criterion criterion : comparison.scores().get(0).criteria().keySet()) {
            Label label = Label.of(criterion, forest.settings().currency());
            columns.add(new Column<>(
                    Keyword.of(criterion) + (label.unit().isEmpty() ? "" : " (" + label.unit() + ")"),
                    criterion.isShare() ? "0.00%" : label.decimals() > 0 ? DECIMAL : WHOLE,
                    score -> score.value(criterion)));
        }
        sheet("Criteria", columns, comparison.scores());
    }

    private void ranking(Ranking ranking) {
        sheet(
                "Ranking",
                List.of(
                        new Column<>("plan", TEXT, place -> place.alternative().name()),
                        new Column<>("score (weighted sum)", "0.0000", Ranking.Place::score),
                        new Column<>("rank", WHOLE, Ranking.Place::rank),
                        new Column<>("non_dominated", TEXT, place -> place.isNonDominated() ? "yes" : "no")),
                ranking.places());
    }

    private void targets(List<Target> targets) {
        sheet(
                "Targets",
                List.of(
                        new Column<>(
                                "block",
                                TEXT,
                                target -> forest.block(target.block()).name()),
                        new Column<>(
                                "period",
                                TEXT,
                                target -> forest.period(target.period()).name()),
                        new Column<>("system", TEXT, target -> forest.systems().get(target.system())),
                        new Column<>("volume (m³)", WHOLE, Target::m3)),
                targets);
    }

    private void schedule(String name, Schedule schedule) {
        sheet(
                name,
                List.of(
                        new Column<>(
                                "machine",
                                TEXT,
                                step -> forest.machine(step.machine()).name()),
                        new Column<>(
                                "period",
                                TEXT,
                                step -> forest.period(step.period()).name()),
                        new Column<>("round", WHOLE, step -> step.round() + 1),
                        new Column<>(
                                "from_block",
                                TEXT,
                                step -> forest.block(step.fromBlock()).name()),
                        new Column<>(
                                "block",
                                TEXT,
                                step -> forest.block(step.block()).name()),
                        new Column<>(
                                "move", TEXT, step -> Keyword.of(step.move().kind())),
                        new Column<>(
                                "move (hours)", DECIMAL, step -> step.move().hours()),
                        new Column<>(
                                "move_cost (" + forest.settings().currency() + ")",
                                WHOLE,
                                step -> step.move().cost()),
                        new Column<>("work (hours)", DECIMAL, Schedule.Step::workHours),
                        new Column<>("volume (m³)", WHOLE, Schedule.Step::m3)),
                schedule.steps());
    }

    private void contracts(List<Hiring.Contract> contracts) {
        sheet(
                "Contracts",
                List.of(
                        new Column<>(
                                "machine",
                                TEXT,
                                contract -> forest.machine(contract.machine()).name()),
                        new Column<>(
                                "first_period",
                                TEXT,
                                contract ->
                                        forest.period(contract.firstPeriod()).name()),
                        new Column<>(
                                "last_period",
                                TEXT,
                                contract -> forest.period(contract.lastPeriod()).name()),
                        new Column<>("length (periods)", WHOLE, Hiring.Contract::periods)),
                contracts);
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
