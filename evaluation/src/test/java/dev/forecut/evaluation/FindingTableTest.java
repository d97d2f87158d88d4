package dev.forecut.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.io.CaseText;
import dev.forecut.scoring.Finding;
import dev.forecut.scoring.Rule;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingTableTest {
    @Test
    void aFindingNamesOnlyWhatItIsAbout() {
        List<Finding> findings = List.of(
                new Finding(Rule.MIN_VISIT_M3, 0, 1, 0, 12.5, "M1 cuts too little, on B."),
                new Finding(Rule.LOWBED_HOURS, Finding.NONE, Finding.NONE, 1, 3, "=P2 is short."),
                new Finding(Rule.MAX_PERIODS_PER_BLOCK, Finding.NONE, 0, Finding.NONE, 1, "A takes too long."));
        assertThat(FindingTable.FINDINGS
                        .csv(CaseText.company().forest(), findings)
                        .lines())
                .containsExactly(
                        "rule,machine,block,period,amount,unit,text",
                        "min_visit_m3,M1,B,P1,12.5,m3,\"M1 cuts too little, on B.\"",
                        "lowbed_hours,,,P2,3,hours,'=P2 is short.",
                        "max_periods_per_block,,A,,1,periods,A takes too long.");
    }
}
