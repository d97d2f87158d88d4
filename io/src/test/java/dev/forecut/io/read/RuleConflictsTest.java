package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.io.CaseText;
import dev.forecut.io.FormatTwoText;
import dev.forecut.io.table.Fault;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The warnings of rules that counting shows cannot be kept. The one machine cuts 1,000 m³ in a period, and each block has 500. */
class RuleConflictsTest {
    private static final String CONFLICT = "the rules cannot all be kept";

    private static List<String> conflicts(CaseText text) {
        return text.read(CaseUse.CHECK).warnings().stream()
                .map(Fault::toString)
                .filter(words -> words.contains(CONFLICT))
                .toList();
    }

    private static CaseText due(String a, String b, String c) {
        return FormatTwoText.company()
                .table("blocks", "block,x_km,y_km,finish_by|A,0,0," + a + "|B,0,0," + b + "|C,0,0," + c);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            closures # block,period|East,P1|B,P2 # blocks.csv, row 3, column finish_by # B is closed to cutting in all that time
            bans # machine,block|M1,East # blocks.csv, row 3, column finish_by # No machine may cut B
            harvest_limits # block,product,max_m3|East,logs,399 # blocks.csv, row 3, column finish_by # It takes 400 m³ where harvest_limits, row 2 allows 399 m³
            machine_hours # machine,period,hours|M1,P1,20|M1,P2,29 # blocks.csv, row 3, column finish_by # at most 490 m³ of its 500 m³
            harvest_limits # block,min_m3,max_m3|East,900,|,,800 # harvest_limits.csv, row 2, column min_m3 # It takes 900 m³ where harvest_limits, row 3 allows 800 m³
            harvest_limits # product,min_m3|pulp,101 # harvest_limits.csv, row 2, column min_m3 # Only 100 m³ of that wood stands
            harvest_limits # from_period,min_m3|P3,1001 # harvest_limits.csv, row 2, column min_m3 # at most 1,000 m³ of its 1,001 m³
            mill_calendar # mill,period,yard_m3,min_stock_m3|Mill,P1,50,51 # mill_calendar.csv, row 2, column min_stock_m3 # The yard holds only 50 m³
            mill_calendar # mill,period,min_stock_m3|Mill,P3,1501 # mill_calendar.csv, row 2, column min_stock_m3 # At most 1,500 m³ can have come
            """)
    void namesTheRowAndWhatStandsInItsWay(String table, String rows, String place, String why) {
        assertThat(conflicts(due("", "P2", "").table(table, rows)))
                .singleElement()
                .asString()
                .startsWith(place)
                .contains(why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            closures # block,period,closed_to|B,P1,all|B,P2,hauling
            harvest_limits # block,product,max_m3|East,logs,400
            harvest_limits # from_period,max_m3|P2,0
            machine_hours # machine,period,hours|M1,P1,20|M1,P2,30
            harvest_limits # from_period,min_m3|P3,1000
            mill_calendar # mill,period,min_stock_m3|Mill,P3,1500
            """)
    void aRuleThatCanJustBeKeptIsNoConflict(String table, String rows) {
        assertThat(conflicts(due("", "P2", "").table(table, rows))).isEmpty();
    }

    @Test
    void aDeadlineWaitsForEveryRoadOnTheWay() {
        assertThat(conflicts(FormatTwoText.company()
                        .table("blocks", "block,x_km,y_km,finish_by,road|A,0,0,,|B,0,0,P2,Spur|C,0,0,,")
                        .table("roads", "road,ready,after|Spur,,Main|Main,P3,")))
                .singleElement()
                .asString()
                .contains("The road Main is not ready until P3");
    }

    @Test
    void aStartBlockIsCountedWithinTheRulesOnVisits() {
        assertThat(conflicts(FormatTwoText.yaml(FormatTwoText.company(), "rules: {max_periods_per_block: 2}")
                        .table(
                                "machines",
                                "machine,system,start_block,hours_per_day,finishes_start_block|M1,ctl,A,2,yes")))
                .singleElement()
                .asString()
                .contains("machines.csv, row 2, column finishes_start_block", "at most 400 m³ of its 500 m³");
    }

    @Test
    void machinesWithTermsOfTheirOwnShareTheDeadlinesOfTheirSystem() {
        CaseText text = due("P1", "P1", "P1")
                .file("case.yaml", "format: 3\n")
                .table(
                        "machines",
                        "machine,system,start_block,hours_per_day,hire_cost_per_period|M1,ctl,A,6,5|M2,ctl,B,6,7");
        assertThat(conflicts(text))
                .hasSize(3)
                .allMatch(words -> words.contains("150 standard hours of ctl, which has 120"));
    }

    @Test
    void deadlinesShareHoursAndCaps() {
        assertThat(conflicts(due("P1", "P1", "P2"))).isEmpty();
        assertThat(conflicts(due("P1", "P1", "P1")))
                .hasSize(3)
                .allMatch(words -> words.contains("150 standard hours of ctl, which has 100"));
        assertThat(conflicts(due("P1", "P3", "").table("harvest_limits", "max_m3|999")))
                .hasSize(2)
                .allMatch(words -> words.contains("1,000 m³ where harvest_limits, row 2 allows 999 m³"));
    }
}
