package dev.forecut.io.read;

import static dev.forecut.io.FormatThreeText.company;
import static dev.forecut.io.FormatThreeText.withEveryTerm;
import static dev.forecut.io.FormatThreeText.withTerms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Hire;
import dev.forecut.core.model.Home;
import dev.forecut.core.model.Simulations;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.io.CaseText;
import dev.forecut.io.FormatThreeText;
import dev.forecut.io.FormatTwoText;
import dev.forecut.io.Workbooks;
import dev.forecut.io.files.ScenarioFile;
import dev.forecut.io.table.Fault;
import dev.forecut.io.table.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What format 3 reads, and that the earlier formats stay without it. */
class ContractorsReadingTest {
    private static ForestCase read(CaseText text) {
        CaseReading reading = text.read(CaseUse.CHECK);
        assertThat(reading.warnings()).isEmpty();
        return reading.forest();
    }

    /** How the first machine cuts each block. */
    private static List<Block.Harvesting> ways(ForestCase forest) {
        return forest.listedBlocks()
                .mapToObj(block ->
                        forest.block(block).harvestingBy(forest.machine(0).system()))
                .toList();
    }

    @Test
    void aCaseWithNothingNewIsThatOfFormatTwoOnceItStatesTheOldDefaults() {
        CaseText text = FormatTwoText.withEveryRule();
        CaseReading before = text.read(CaseUse.CHECK);
        assertThat(text.file(
                                "case.yaml",
                                text.files().get("case.yaml").replace("format: 2", "format: 3")
                                        + "study: {simulations: 500, indifference: 0}\n")
                        .read(CaseUse.CHECK))
                .isEqualTo(before);
    }

    @Test
    void formatThreeReplaysAsNeededAndWarnsOfAnIndifferenceInPercent() {
        CaseText text = CaseText.company().file("case.yaml", "format: 3\n");
        assertThat(text.forest().settings().study().simulations()).isEqualTo(Simulations.AUTO);
        assertThat(text.forest().settings().study().indifference()).isEqualTo(0.0025);
        assertThat(text.file("case.yaml", "format: 3\nstudy: {indifference: 0.25}\n")
                        .read(CaseUse.CHECK)
                        .warnings()
                        .toString())
                .contains("give up 25% of the profit");
    }

    @Test
    void everyTermIsReadWithoutAWarning() {
        ForestCase forest = read(withEveryTerm());
        assertThat(forest.systems()).containsExactly("ctl", "M1", "M2");
        assertThat(forest.machine(0).home()).isEqualTo(new Home(Site.base(0), 3, 150, 8, 50));
        assertThat(forest.machine(1).home())
                .isEqualTo(new Home(Site.yard(0), 2, Double.POSITIVE_INFINITY, 10, Double.POSITIVE_INFINITY));
        assertThat(forest.machine(1).hire()).isEqualTo(new Hire(900, 400, 2, 1, null));
        assertThat(forest.machine(2).hasOwnSystem()).isFalse();
        assertThat(forest.calendar().zone()).isEqualTo("America/Whitehorse");
        assertThat(withEveryTerm().read(CaseUse.CHECK).terms()).isEqualTo(new StatedTerms(1, 2, 2, 1, 1, 1));
    }

    @Test
    void anHourCostsTheDriveOrTheCampWhicheverIsLess() {
        assertThat(ways(read(withTerms(
                        "home,travel_cost_per_km,camp_cost_per_shift,shift_hours", "A,3 $/km,400 per shift,8 h"))))
                .map(Block.Harvesting::travelPerHour)
                .containsExactly(0.0, 2 * 40 * 3 / 8.0, 400 / 8.0);
    }

    @Test
    void aBlockBeyondTheLimitIsBannedAndOneOnItIsNot() {
        assertThat(withTerms("home,max_home_km", "A,40").forest().rules().bans())
                .isEqualTo(Map.of(0, Set.of(2)));
    }

    @Test
    void aMachineThatStartsAtABaseHasItsDistances() {
        ForestCase forest = read(withEveryTerm());
        Site start = Site.roadside(forest.machine(1).startBlock());
        assertThat(forest.listedBlocks()).containsExactly(0, 1, 2);
        assertThat(forest.nameOf(start)).isEqualTo("Depot");
        assertThat(forest.roads().km(start, Site.roadside(1))).isEqualTo(55);
        assertThat(forest.roads().km(start, Site.roadside(2))).isEqualTo(10);
    }

    @Test
    void aScenarioFileCannotNameAStartAtABase(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("wet.csv"), "parameter,name,factor\nstanding_volume,Depot,2\n");
        assertThatThrownBy(() -> ScenarioFile.read(file, withEveryTerm().forest(), new Faults()))
                .hasMessageContaining("\"Depot\" is not a block");
    }

    @Test
    void aWarningSaysWhereAMachinesRowCountsForNothing() {
        assertThat(company()
                        .table("harvesting", "block,system,m3_per_hour|A,ctl,10|B,ctl,10|C,cable,10")
                        .table("machine_rates", "machine,block,cost_per_m3|M1,C,5")
                        .read(CaseUse.CHECK)
                        .warnings())
                .anyMatch(warning -> warning.message().contains("the system of M1 cannot cut C"));
        assertThat(withEveryTerm()
                        .table("harvested", "block,period,volume_m3|C,P1,70")
                        .read(CaseUse.CHECK)
                        .warnings())
                .singleElement()
                .asString()
                .contains("counts what M2 cuts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            volumes # block,product,volume_m3|A,logs,500|B,logs,400|B,pulp,100
            closures # block,period|C,P1|C,P2|C,P3
            bans # machine,block|M1,C
            blocks # block,x_km,y_km,left_m3|A,0,0,|B,40,0,|C,80,0,0
            """)
    void aHomeNeedsNoDistanceToABlockThatItsMachineCannotWorkOn(String table, String rows) {
        CaseText text = withTerms("home,travel_cost_per_km", "Town,3")
                .table("bases", "base|Town")
                .table("distances", "from,to,km|Town,A,5|Town,B,9");
        assertThatThrownBy(text::forest)
                .hasMessageContaining("bases.csv, row 2")
                .hasMessageContaining("between Town and C");
        assertThat(text.table(table, rows)
                        .read(CaseUse.CHECK)
                        .forest()
                        .machine(0)
                        .home())
                .isNotNull();
    }

    @Test
    void aHomeNeedsADistanceToATargetInACaseWithoutVolumes() {
        CaseText text = FormatThreeText.yaml(CaseText.woods())
                .table(
                        "machines",
                        "machine,system,start_block,hours_per_day,home,travel_cost_per_km|M1,ctl,A,10,Town,3")
                .table("bases", "base|Town")
                .table("targets", "block,period,volume_m3|B,P1,100");
        assertThatThrownBy(() -> text.read(CaseUse.ANTICIPATE)).hasMessageContaining("between Town and B.");
    }

    @Test
    void aWoodlessBlockThatIsAHomeGetsNoWarning() {
        read(withTerms("home", "Shop").table("blocks", "block,x_km,y_km|A,0,0|B,40,0|C,80,0|Shop,1,1"));
    }

    @Test
    void inEachColumnABlocksRateWinsOverAGroupsAndThatOverOneForAll() {
        List<Block.Harvesting> ways = ways(read(company()
                .table(
                        "machine_rates",
                        "machine,block,m3_per_hour,cost_per_m3,surcharge_per_m3|M1,C,15,,|M1,East,13,,2|M1,,11,17,")));
        assertThat(ways).map(Block.Harvesting::m3PerHour).containsExactly(11.0, 13.0, 15.0);
        assertThat(ways).map(Block.Harvesting::costPerM3).containsExactly(17.0, 19.0, 19.0);
    }

    @Test
    void groupsMayAgreeAndABlocksRowSettlesWhereTheyDoNot() {
        CaseText text = company().table("groups", "group,block|East,B|East,C|Far,C");
        assertThat(ways(read(text.table("machine_rates", "machine,block,cost_per_m3|M1,East,5|M1,Far,5"))))
                .map(Block.Harvesting::costPerM3)
                .containsExactly(20.0, 5.0, 5.0);
        assertThat(ways(read(text.table("machine_rates", "machine,block,cost_per_m3|M1,East,5|M1,Far,6|M1,C,7"))))
                .map(Block.Harvesting::costPerM3)
                .containsExactly(20.0, 5.0, 7.0);
    }

    @Test
    void aLimitAndThePastCountTheMachineThatTheyName() {
        ForestCase forest = read(withEveryTerm());
        assertThat(forest.rules().harvestLimits().get(0).scope().system())
                .isEqualTo(forest.machine(1).system());
        assertThat(forest.soFar().harvested()).containsExactly(new Target(0, 0, 1, 450), new Target(2, 0, 2, 70));
    }

    @Test
    void nothingIsLeftOnAFinishedBlock() {
        assertThat(read(withEveryTerm()).leftM3(0)).isZero();
        assertThat(read(withEveryTerm()).leftM3(2)).isEqualTo(430);
    }

    @Test
    void aPermitClosesTheBlockToCuttingButNotToHauling() {
        Block block = read(withEveryTerm()).block(1);
        assertThat(block.closedPeriods()).containsExactly(2);
        assertThat(block.closedToHauling()).isEmpty();
    }

    @Test
    void daysOfStockHoldWhereTheCalendarStatesNone() {
        ForestCase forest = read(company()
                .table("mills", "mill,x_km,y_km,capacity_m3_per_day,min_stock_days|Mill,0,10,40,3")
                .table("mill_calendar", "mill,period,capacity_m3_per_day,min_stock_m3|Mill,P2,0,|Mill,P3,,0"));
        assertThat(List.of(0, 1, 2))
                .map(period -> forest.rules().minStockM3(0, period))
                .containsExactly(120.0, 120.0, 0.0);
        assertThat(forest.rules().calendarOf(0, 1).capacityM3PerDay()).isZero();
    }

    /** A period has 140 hours on 10 working days. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            M1,2027-01-05,2027-01-05 # 126 # 140
            ,2027-01-09,2027-01-10 # 140 # 140
            ,2027-01-15,2027-01-19 # 126 # 112
            M1,2027-01-04,2027-01-06|,2027-01-05,2027-01-07 # 84 # 140
            ,2026-12-20,2027-01-08|,2027-01-11,2027-01-15 # 0 # 140
            ,2027/1/5,2027-01-05 00:00:00 # 126 # 140
            """)
    void hoursShrinkByTheShareOfWorkingDaysThatAreOff(String rows, double first, double second) {
        List<Double> hours = read(company().table("time_off", "machine,from,to|" + rows))
                .machine(0)
                .hours();
        assertThat(hours.get(0)).isCloseTo(first, within(1e-9));
        assertThat(hours.get(1)).isCloseTo(second, within(1e-9));
    }

    @Test
    void aDayThatTwoPeriodsShareIsOffInBothAndStatedHoursStay() {
        CaseText text = company()
                .table("periods", "period,days|P1,1.5|P2,2.5|P3,1e12")
                .table("time_off", "from,to|2027-01-05,2027-01-05");
        assertThat(text.forest().machine(0).hours().get(0)).isCloseTo(10, within(1e-9));
        assertThat(text.forest().machine(0).hours().get(1)).isCloseTo(20, within(1e-9));
        assertThat(text.table("machine_hours", "machine,period,hours|M1,P1,14")
                        .forest()
                        .machine(0)
                        .hours())
                .startsWith(14.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Thu-Sat",
                "thursday to Saturday",
                "Thu Fri Sat",
                "Thu; Fri - Sat",
                "\"Thu, Fri, Sat\"",
                "\"[Thu, Fri, Sat]\""
            })
    void aMachinesOwnDaysReplaceTheCalendars(String days) {
        ForestCase forest = read(withTerms("working_days", days).table("time_off", "from,to|2027-01-04,2027-01-09"));
        assertThat(forest.machine(0).days().weekdays())
                .containsOnly(DayOfWeek.THURSDAY, DayOfWeek.FRIDAY, DayOfWeek.SATURDAY);
        assertThat(forest.machine(0).hours()).containsExactly(70.0, 140.0, 140.0);
    }

    @Test
    void aWorkbookHoldsEveryTermWithDatesAsTextOrAsDates(@TempDir Path folder) {
        CaseReading clean = withEveryTerm().read(CaseUse.CHECK);
        Workbooks.write(withEveryTerm(), folder, sheets -> {
            sheets.apply("time_off").value(1, 1, LocalDate.of(2027, 1, 18));
            sheets.apply("time_off").style(1, 1).format("d/m/yy").set();
            sheets.apply("time_off").value(2, 2, LocalDate.of(2027, 2, 8));
            sheets.apply("time_off").style(2, 2).format("mmm d, yyyy h:mm").set();
            sheets.apply("harvested").value(1, 4, true);
        });
        assertThat(CaseReader.read(folder, CaseUse.CHECK)).isEqualTo(clean);
    }

    @Test
    void formatTwoIgnoresTheColumnsAndTablesWithAWarningEach() {
        CaseText text = FormatTwoText.yaml(withEveryTerm(), "now: P2").without("distances.csv");
        text.file("machines.csv", text.files().get("machines.csv").replace("Depot", "B"));
        CaseReading reading = text.read(CaseUse.CHECK);
        assertThat(reading.warnings())
                .map(Fault::message)
                .hasSize(3 + 15)
                .allMatch(message -> message.contains("belongs to format 3, so it is ignored"));
        assertThat(reading.forest().hasOwnSystems()).isFalse();
        assertThat(reading.forest().leftM3(0)).isEqualTo(50);
        assertThat(reading.forest().block(1).closedPeriods()).isEmpty();
        assertThat(reading.forest().rules().millCalendar()).isEmpty();
        assertThat(reading.terms()).isEqualTo(new StatedTerms(0, 0, 0, 0, 0, 0));
    }

    @Test
    void formatTwoRefusesTheKeysAndAStartAtAMill() {
        CaseText text = FormatTwoText.yaml(company(), "calendar: {zone: UTC}", "gis: {bases: {file: towns.geojson}}")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,Mill,10");
        assertThatThrownBy(text::forest)
                .hasMessageContainingAll(
                        "zone: this key belongs to format 3",
                        "bases: this key belongs to format 3",
                        "\"Mill\" is not a block");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8a", "8b", "24"})
    void theSyntheticCasesHaveNoWarning(String name) {
        assertThat(CaseReader.read(
                                CaseText.ROOT.resolve("configs/synthetic/contractors/contractors-" + name),
                                CaseUse.CHECK)
                        .warnings())
                .isEmpty();
    }
}
