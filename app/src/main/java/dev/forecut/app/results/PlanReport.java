package dev.forecut.app.results;

import dev.forecut.evaluation.SinglePlan;
import dev.forecut.evaluation.report.PlanPage;
import dev.forecut.evaluation.report.PlanWorkbook;
import dev.forecut.evaluation.report.ReportPage;
import dev.forecut.evaluation.report.ResultsWorkbook;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the folder of a plan that has a schedule, with a report and a workbook for that one plan. */
public final class PlanReport {
    /** The names to claim before any work is done. */
    public static final List<String> FILES = List.of(ReportPage.FILE, ResultsWorkbook.FILE);

    private PlanReport() {}

    /** Takes the place of {@link ResultFolder#write}. The summary must have its solver and its inputs, which the report names. */
    public static void write(ResultFolder results, Map<String, String> texts, Summary summary, SinglePlan plan) {
        Map<String, Content> files = new LinkedHashMap<>();
        texts.forEach((name, text) -> files.put(name, Content.of(() -> text)));
        files.put(ReportPage.FILE, Content.of(() -> PlanPage.html(plan, summary.provenance())));
        files.put(ResultsWorkbook.FILE, out -> PlanWorkbook.write(plan, out));
        results.stream("", files, summary, 1);
    }
}
