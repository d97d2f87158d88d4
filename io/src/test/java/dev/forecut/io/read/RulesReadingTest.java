package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.forecut.core.model.AccessRoad;
import dev.forecut.core.model.Block;
import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.HarvestLimit;
import dev.forecut.core.model.MillPeriod;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.io.CaseText;
import dev.forecut.io.FormatThreeText;
import dev.forecut.io.FormatTwoText;
import dev.forecut.io.Workbooks;
import dev.forecut.io.table.BadInputException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What format 2 reads, and that format 1 stays without it. */
class RulesReadingTest {
    @TempDir
    private Path folder;

    @Test
    void readsEveryKeyColumnAndTable() {
        CaseReading reading = FormatTwoText.withEveryRule().read(CaseUse.CHECK);
        ForestCase forest = reading.forest();
        double none = Double.POSITIVE_INFINITY;
        assertThat(reading.warnings()).isEmpty();
        assertThat(forest.rules())
                .isEqualTo(new PlannerRules(
                        true,
                        true,
                        20,
                        Map.of(1, 1),
                        List.of(0),
                        List.of(
                                new HarvestLimit(2, "", new CutScope(Set.of(), -1, -1, 0, 2, Set.of()), 1000, 1400),
                                new HarvestLimit(3, "East", new CutScope(Set.of(1, 2), 0, 0, 1, 2, Set.of()), 0, 600)),
                        Map.of(
                                new MillPeriod.Key(0, 1),
                                new MillPeriod(2, 0, 1, 0, 900, 100, 0),
                                new MillPeriod.Key(1, 2),
                                new MillPeriod(3, 1, 2, none, 50, 0, 0)),
                        Map.of(
                                new PlannerRules.Haul(1, 0, -1),
                                8.0,
                                new PlannerRules.Haul(2, 0, -1),
                                8.0,
                                new PlannerRules.Haul(1, 0, 1),
                                6.0,
                                new PlannerRules.Haul(0, 1, -1),
                                12.0),
                        List.of(new AccessRoad("Main", 1000, 1, -1), new AccessRoad("Spur", 300, 0, 0)),
                        Map.of(2, 1),
                        Map.of(1, Set.of(1, 2)),
                        List.of(2, 3, 4),
                        List.of(2, 3)));
        assertThat(forest.blocks()).map(Block::closedPeriods).containsExactly(Set.of(1, 2), Set.of(), Set.of(0));
        assertThat(forest.blocks()).map(Block::closedToHauling).containsExactly(Set.of(2), Set.of(0), Set.of(0));
        assertThat(forest.settings().uncertainty().get(0).correlation()).isEqualTo(0.5);
    }

    @Test
    void aWorkbookHoldsEachTableWithSwitchesAndDatesAsCells() {
        CaseText dated = new CaseText();
        FormatTwoText.withEveryRule()
                .files()
                .forEach((name, text) -> dated.file(name, text.replaceAll("P(\\d)", "2027-0$1-01")));
        Workbooks.write(dated, folder, sheets -> {
            sheets.apply("machines").value(1, 4, true);
            sheets.apply("machines").value(2, 4, false);
            putFebruary(sheets.apply("periods"), 2, 0);
            putFebruary(sheets.apply("blocks"), 2, 3);
            putFebruary(sheets.apply("roads"), 1, 2);
            putFebruary(sheets.apply("harvest_limits"), 2, 5);
            putFebruary(sheets.apply("mill_calendar"), 1, 1);
        });
        assertThat(CaseReader.read(folder, CaseUse.CHECK)).isEqualTo(dated.read(CaseUse.CHECK));
    }

    private static void putFebruary(Worksheet sheet, int row, int column) {
        sheet.value(row, column, LocalDate.of(2027, 2, 1));
        sheet.style(row, column).format("mmm-yy").set();
    }

    @ParameterizedTest
    @CsvSource({"Yes, 1", "TRUE, 1", "x, 1", "1.0, 1", "VRAI, 1", "no, 0", "FALSE, 0", "0, 0", "'', 0"})
    void aSwitchIsReadAsPeopleWriteIt(String cell, int machines) {
        assertThat(FormatTwoText.company()
                        .table(
                                "machines",
                                "machine,system,start_block,hours_per_day,finishes_start_block|M1,ctl,A,10," + cell)
                        .forest()
                        .rules()
                        .finishingMachines())
                .hasSize(machines);
    }

    @Test
    void tablesWithAHeaderAloneStateNoRule() {
        CaseText text = FormatThreeText.company();
        ForestCase plain = text.forest();
        Stream.of(CaseTable.values())
                .filter(table -> !table.isOf(1))
                .forEach(table ->
                        text.table(table.layout().name(), table.layout().leastHeader()));
        CaseReading reading = text.read(CaseUse.CHECK);
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.forest().rules()).isEqualTo(plain.rules());
    }

    @Test
    void aRuleOnLogsIsNotOneOnAnOutputOfLikeName() {
        ForestCase forest = FormatTwoText.company()
                .table("yields", "mill,product,output,per_m3|Mill,logs,LOGS,0.5")
                .table("harvest_limits", "product,max_m3|LOGS,300")
                .forest();
        assertThat(forest.goods()
                        .get(forest.rules().harvestLimits().get(0).scope().product()))
                .isEqualTo("logs");
    }

    @Test
    void aRouteWithARateNeedsNoDistance() {
        CaseText text = FormatTwoText.yaml(FormatTwoText.company(), "costs: {haul_per_m3_km: 0.1}")
                .table("mills", "mill|Mill");
        assertThatThrownBy(() -> text.table("haul_rates", "block,mill,per_m3|East,Mill,8")
                        .read(CaseUse.PLAN))
                .isInstanceOf(BadInputException.class);
        assertThat(text.table("haul_rates", "block,mill,per_m3|East,Mill,8|A,Mill,5")
                        .read(CaseUse.PLAN)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aMillThatRunsOnlyByItsCalendarCanSupplyAContract() {
        assertThat(FormatTwoText.company()
                        .table("mills", "mill,x_km,y_km,capacity_m3_per_day|Mill,0,10,0")
                        .table(
                                "markets",
                                "mill,good,kind,quantity,price|Mill,boards,contract,10,100|Mill,pulp,spot,,30")
                        .table("mill_calendar", "mill,period,capacity_m3_per_day|Mill,P2,50")
                        .read(CaseUse.CHECK)
                        .warnings())
                .isEmpty();
    }

    @Test
    void format1IgnoresEachLaterColumnAndTableWithAWarning() {
        CaseReading reading = FormatTwoText.withEveryRule()
                .yaml()
                .table("closures", "block,period,closed_to|A,P2,hauling")
                .read(CaseUse.CHECK);
        assertThat(reading.forest().rules()).isEqualTo(PlannerRules.NONE);
        assertThat(reading.forest().blocks()).map(Block::closedPeriods).containsExactly(Set.of(1), Set.of(), Set.of());
        assertThat(reading.warnings())
                .hasSize(10)
                .allSatisfy(fault -> assertThat(fault.message()).contains("ignored", "format: 2"));
    }

    @Test
    void whatIsNearlyOfFormat2StaysAWarningInFormat1() {
        assertThat(CaseText.company()
                        .table("blocks", "block,x_km,y_km,road_km,finish,deadline|A,0,0,1,1,1|B,40,0,,,|C,80,0,,,")
                        .table("closures", "block,period,closed|A,P1,yes")
                        .table("road", "a")
                        .table("group", "a")
                        .table("haul_rate", "a")
                        .file("roads.dbf", "")
                        .file("bans.txt", "")
                        .read(CaseUse.CHECK)
                        .warnings())
                .hasSize(7)
                .noneMatch(fault -> fault.message().contains("format: 2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            rules: {%s: true} # finish_started_blocks
            rules: {%s: false} # unbroken_visits
            costs: {%s: 5} # standby_per_hour
            weights: {%s: 1} # broken_m3
            uncertainty: [{parameter: price, distribution: normal, cv: 0.1, %s: 1}] # correlation
            """)
    void format1RefusesALaterKeyAndNeverOffersIt(String line, String key) {
        CaseText text = CaseText.company().yaml(line.formatted(key + ": 1, " + key + "x"));
        assertThat(catchThrowableOfType(BadInputException.class, text::forest).faults())
                .satisfiesExactly(
                        fault -> assertThat(fault.toString())
                                .contains(key + ": this key belongs to format 2", "format: 2"),
                        fault -> assertThat(fault.message())
                                .startsWith("no such key")
                                .doesNotContainPattern("\\b" + key));
    }
}
