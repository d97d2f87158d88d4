package dev.forecut.evaluation;

import dev.forecut.core.model.Keyword;
import dev.forecut.io.files.ResultTable;
import dev.forecut.io.files.ResultTable.Unit;
import dev.forecut.scoring.Finding;
import java.util.List;

/** The columns of {@code findings.csv}, which lists the rules that a plan of the crews breaks. */
public final class FindingTable {
    public static final ResultTable<Finding> FINDINGS = new ResultTable<>(
            "findings.csv",
            List.of(
                    ResultTable.plain("rule", Unit.NAME, finding -> Keyword.of(finding.rule())),
                    ResultTable.machine(Finding::machine),
                    ResultTable.block("block", Finding::block),
                    ResultTable.period("period", Finding::period),
                    ResultTable.plain("amount", Unit.AMOUNT, Finding::amount),
                    ResultTable.plain("unit", Unit.NAME, finding -> Keyword.of(finding.rule().unit)),
                    ResultTable.plain("text", Unit.NAME, Finding::text)));

    private FindingTable() {}
}
