package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.api.Forecut;
import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the commands price and describe what case format 3 adds. */
class CrewTermsOutputTest {
    @TempDir
    private Path folder;

    private Invocation planSequence(CaseText text, String stays) throws IOException {
        Path file = Files.writeString(
                folder.resolve("stays.csv"),
                "machine,block,volume_m3,from_period,to_period\n" + stays.replace('|', '\n'));
        return Invocation.of(
                "plan", text.writeTo(folder.resolve("case")), "--sequence", file, "--out", folder.resolve("plan"));
    }

    private Invocation check(CaseText text) {
        return Invocation.of("check", text.writeTo(folder.resolve("case")));
    }

    /** Wood that is cut in the period of its sale saves its storage. Half of it is sold in P2, and none in P3. */
    @ParameterizedTest
    @CsvSource({"10000,P1", "100,P2"})
    void aStayIsSpreadOnlyAsFarAsThatPaysForTheHire(int hire, String last) throws IOException {
        CaseText text = HiredWoods.setting(
                        HiredWoods.with("hire_cost_per_period", "A," + hire), "costs: {roadside_per_m3_day: 0.2}")
                .table("mills", "mill,x_km,y_km,yard_m3|Mill,0,0,0")
                .table(
                        "markets",
                        "mill,good,kind,period,quantity,price|Mill,logs,spot,P1,300,50|Mill,logs,spot,P2,300,50");
        planSequence(text, "M1,A,600,P1,P3");
        assertThat(HiredWoods.lines(folder.resolve("plan/contracts.csv"))).containsExactly("M1,P1," + last);
    }

    @Test
    void aStayThatSellsInEveryPeriodIsStillHurriedIfHireIsDear() throws IOException {
        CaseText text = HiredWoods.setting(
                        HiredWoods.with("hire_cost_per_period", "A,10000"), "costs: {roadside_per_m3_day: 0.2}")
                .table("mills", "mill,x_km,y_km,yard_m3|Mill,0,0,0")
                .table(
                        "markets",
                        "mill,good,kind,period,quantity,price",
                        3,
                        period -> "Mill,logs,spot,P" + (period + 1) + ",200,50");
        planSequence(text, "M1,A,600,P1,P3");
        assertThat(HiredWoods.lines(folder.resolve("plan/contracts.csv"))).containsExactly("M1,P1,P1");
    }

    @Test
    void aMoveThatWaitsForAContractIsBlamedForLateWork() throws IOException {
        assertThat(planSequence(HiredWoods.with("contract_cost", "A,100"), "M1,B,0,P1,P1|M1,B,1000,P2,P2")
                        .err())
                .contains("In P2, M1 has put off a move from a period in which it is not hired, so 30 m³ on B");
    }

    @Test
    void aMillWithDaysOfStockKeepsTheRowsOfItsCalendar() {
        CaseText text = HiredWoods.with("", "A")
                .table("mills", "mill,x_km,y_km,capacity_m3_per_day,min_stock_days|Mill,0,0,10,2")
                .table("mill_calendar", "mill,period,capacity_m3_per_day|Mill,P1,10|Mill,P3,5");
        assertThat(check(text).out()).contains("2 mill calendar rows, 1 mill with days of stock");
        Invocation.into(folder.resolve("plan"), "plan", folder.resolve("case"), "--anticipate");
        assertThat(folder.resolve("plan/report.html"))
                .content()
                .contains("mill_calendar, row 3", "mills, row 2")
                .doesNotContain("mill_calendar, row 2");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anEarlierFormatIgnoresAColumnOfTargetsThatIsNamedLikeMachine(int format) throws IOException {
        Path company =
                HiredWoods.with("", "A").file("case.yaml", "format: " + format).writeTo(folder.resolve("case"));
        Path file = Files.writeString(folder.resolve("mine.csv"), "block,period,volume_m3,machines\nA,P1,100,one\n");
        assertThat(Invocation.into(folder.resolve("out"), "anticipate", company, "--targets", file)
                        .path("verdict")
                        .asString())
                .isEqualTo("feasible");
        assertThat(Forecut.plan(Forecut.readCase(company), file).targetsByMachine())
                .containsOnlyKeys("");
    }

    @Test
    void timeOffThatHoldsOtherCrewsBackIsWarnedOf() {
        CaseText text = HiredWoods.with("", "A", "B")
                .file("case.yaml", "format: 3\nmoves: {workload_tolerance: 0.25}\ncalendar: {start: 2027-01-04}");
        String holiday = "machine,from,to|M1,2027-01-04,2027-01-12";
        assertThat(check(text.table("time_off", holiday)).err())
                .contains("time off leaves M1 too few hours for its share of the workload in P1, so");
        for (String harmless :
                List.of(",2027-01-04,2027-01-12", "M1,2027-01-04,2027-01-05", "M1,2027-01-04,2027-01-13")) {
            assertThat(check(text.table("time_off", "machine,from,to|" + harmless))
                            .err())
                    .isEmpty();
        }
        assertThat(check(text.table("time_off", holiday).table("machine_hours", "machine,period,hours|M1,P1,0"))
                        .err())
                .isEmpty();
    }

    @Test
    void checkCountsBlocksThatAreTooFarApartFromBans() {
        assertThat(check(HiredWoods.with("home,max_home_km", "A,A,10", "A,,").table("bans", "machine,block|M2,A"))
                        .out())
                .contains("1 ban, 1 pair of a machine and a block beyond max_home_km");
    }
}
