package dev.forecut.evaluation.report;

import static dev.forecut.evaluation.report.Sheets.TEXT;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.CrewTotals;
import dev.forecut.evaluation.FindingTable;
import dev.forecut.evaluation.SinglePlan;
import dev.forecut.evaluation.report.Sheets.Column;
import dev.forecut.io.files.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the {@code results.xlsx} of a single plan. */
public final class PlanWorkbook {
    /** Without a separator of thousands, so that the sheet can also be saved as CSV and given back. */
    private static final String EXACT_M3 = "0.000";

    private PlanWorkbook() {}

    public static void write(SinglePlan single, OutputStream out) throws IOException {
        ForestCase forest = single.forest();
        try (Sheets sheets = new Sheets(forest, out)) {
            sheets.add("Sequence", sequenceColumns(forest), single.sequence().rows());
            sheets.add("Findings", sheets.columns(FindingTable.FINDINGS), single.findings());
            PlanSheets ofPlan = new PlanSheets(sheets, forest);
            ofPlan.work(single.plan(), single.schedule());
            ofPlan.whereTheyApply(
                    single.review(), single.calendar(), ChangesData.of(single).orElse(null));
            List<CrewTotals> forHire = single.crewsForHire();
            if (!forHire.isEmpty()) {
                ofPlan.contracts(forHire.stream()
                        .flatMap(crew -> crew.contracts().stream())
                        .toList());
            }
            ofPlan.crews(single.crews());
            ofPlan.accounts(single.accounts());
        }
    }

    /** The titles are those of the CSV file, since the sheet is an input too. */
    private static List<Column<Sequence.Row>> sequenceColumns(ForestCase forest) {
        return ResultTable.SEQUENCE.columns().stream()
                .map(column -> new Column<Sequence.Row>(
                        column.name(),
                        column.unit() == ResultTable.Unit.M3 ? EXACT_M3 : TEXT,
                        row -> column.value().apply(forest, row)))
                .toList();
    }
}
