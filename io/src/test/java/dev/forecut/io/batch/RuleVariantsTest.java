package dev.forecut.io.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.HarvestLimit;
import dev.forecut.core.model.MillPeriod;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.io.CaseText;
import dev.forecut.io.FormatTwoText;
import dev.forecut.io.table.BadInputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a batch does to the rules of format 2. */
class RuleVariantsTest {
    @TempDir
    private Path folder;

    private Batch read(CaseText base, String... lines) {
        base.writeTo(folder.resolve("case"));
        new CaseText()
                .file("batch.yaml", "format: 1\nbase: case\n" + String.join("\n", lines))
                .writeTo(folder);
        return BatchReader.read(folder.resolve("batch.yaml"));
    }

    private ForestCase variant(String changes) {
        return read(FormatTwoText.withEveryRule(), "variants: [{name: a, " + changes + "}]")
                .variants()
                .get(1)
                .forest();
    }

    private PlannerRules without(String table, String where) {
        return variant("drop: {table: " + table + ", where: {" + where + "}}").rules();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            scale: {table: harvest_limits, column: min_m3, by: -10%} # harvest_limits.csv # 1000, # 900,
            scale: {table: harvest_limits, column: max_m3, by: 2, where: {block: East}} # harvest_limits.csv # 600 # 1200
            scale: {table: mill_calendar, column: min_stock_m3, by: 2} # mill_calendar.csv # 100 # 200
            scale: {table: mill_calendar, column: yard_m3, by: 2, where: {mill: Mill}} # mill_calendar.csv # 0,,100 # 0,1800,100
            scale: {table: haul_rates, column: per_m3, by: 0.5, where: {product: pulp}} # haul_rates.csv # pulp,6 # pulp,3
            scale: {table: roads, column: build_cost, by: 0, where: {road: Spur}} # roads.csv # 300 # 0
            settings: {costs: {standby_per_hour: null}} # case.yaml # hour: 20 # hour: 0
            settings: {rules: {finish_started_blocks: no, unbroken_visits: no}} # case.yaml # true # false
            settings: {uncertainty: [{parameter: price, distribution: normal, cv: 0.1, correlation: 1}]} # case.yaml # 0.5 # 1
            drop: {table: bans} # bans.csv # M2,East # ''
            drop: {table: harvest_limits, where: {block: ""}} # harvest_limits.csv # 1000,1400 # ,
            drop: {table: mill_calendar, where: {period: P3}} # mill_calendar.csv # Other,P3,,50, # ''
            drop: {table: haul_rates, where: {block: East}} # haul_rates.csv # East,Mill,,8 # ''
            drop: {table: closures, where: {closed_to: hauling}} # closures.csv # East,P1,hauling # ''
            drop: {table: groups, where: {block: C}} # groups.csv # East,C # ''
            tables: {blocks: blocks.csv} # blocks.csv # P2 # P3
            tables: {machines: machines.csv} # machines.csv # yes # no
            tables: {groups: groups.csv} # groups.csv # East,B # ''
            tables: {harvest_limits: harvest_limits.csv} # harvest_limits.csv # P2 # P1
            tables: {mill_calendar: mill_calendar.csv} # mill_calendar.csv # P2 # P1
            tables: {haul_rates: haul_rates.csv} # haul_rates.csv # 12 # 13
            tables: {roads: roads.csv} # roads.csv # P2 # P3
            tables: {bans: bans.csv} # bans.csv # East # B
            """)
    void aVariantIsTheCaseThatAPlannerWouldWriteOut(String changes, String file, String before, String after) {
        CaseText written = FormatTwoText.withEveryRule();
        String text = written.files().get(file).replace(before, after);
        new CaseText().file(file, text).writeTo(folder);
        assertThat(variant(changes))
                .isEqualTo(written.file(file, text).forest())
                .isNotEqualTo(FormatTwoText.withEveryRule().forest());
    }

    @Test
    void aDroppedBlockLeavesItsGroupsAndTakesItsOwnRules() {
        PlannerRules rules = without("blocks", "block: B");
        assertThat(rules.finishBy()).isEmpty();
        assertThat(rules.harvestLimits()).map(limit -> limit.scope().blocks()).containsExactly(Set.of(), Set.of(1));
        assertThat(rules.haulPerM3()).hasSize(2);
        assertThat(rules.bans()).isEqualTo(Map.of(1, Set.of(1)));
    }

    @Test
    void theRulesOfAGroupLeaveWithItsLastBlockAndDoNotPassToTheOthers() {
        PlannerRules rules = without("blocks", "block: [B, C]");
        assertThat(rules.harvestLimits()).map(HarvestLimit::row).containsExactly(2);
        assertThat(rules.bans()).isEmpty();
    }

    @Test
    void aDroppedMachineMillOrProductTakesItsRules() {
        assertThat(without("machines", "machine: M2").bans()).isEmpty();
        assertThat(without("machines", "machine: M1").finishingMachines()).isEmpty();
        assertThat(without("mills", "mill: Other").calendarRows())
                .map(MillPeriod::row)
                .containsExactly(2);
        assertThat(without("mills", "mill: Other").haulPerM3().values()).doesNotContain(12.0);
        assertThat(without("volumes", "product: pulp").haulPerM3().values()).containsExactlyInAnyOrder(8.0, 8.0, 12.0);
    }

    @Test
    void aRuleOnADroppedPeriodMovesToTheSideThatAllowsNoMore() {
        Batch batch = read(
                FormatTwoText.withEveryRule(), "variants: [{name: a, drop: {table: periods, where: {period: P2}}}]");
        PlannerRules rules = batch.variants().get(1).forest().rules();
        assertThat(rules.finishBy()).isEqualTo(Map.of(1, 0));
        assertThat(rules.roads().get(0).ready()).isEqualTo(1);
        assertThat(rules.harvestLimits().get(1).scope()).isEqualTo(new CutScope(Set.of(1, 2), 0, 0, 1, 1, Set.of()));
        assertThat(rules.calendarRows()).map(MillPeriod::row).containsExactly(3);
        assertThat(batch.warnings())
                .hasSize(3)
                .allMatch(fault -> fault.message().contains("has no period P2, so this is read as"));
        assertThat(without("periods", "period: P3")
                        .harvestLimits()
                        .get(1)
                        .scope()
                        .toPeriod())
                .isEqualTo(1);
    }

    @Test
    void aLimitLeavesWithTheLastOfItsPeriods() {
        Batch batch = read(
                FormatTwoText.company().table("harvest_limits", "max_m3,from_period|100,P3"),
                "variants: [{name: a, drop: {table: periods, where: {period: P3}}}]");
        assertThat(batch.variants().get(1).forest().rules().harvestLimits()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            drop: {table: groups} # harvest_limits.csv, row 3, column block
            drop: {table: roads, where: {road: Spur}} # blocks.csv, row 4, column road
            drop: {table: roads, where: {road: Main}} # roads.csv, row 3, column after
            drop: {table: periods, where: {period: [P1, P2]}} # blocks.csv, row 3, column finish_by
            drop: {table: periods, where: {period: [P2, P3]}} # roads.csv, row 2, column ready
            tables: {periods: halves.csv} # harvest_limits.csv, row 3, column from_period
            scale: {table: harvest_limits, column: min_m3, by: 2} # harvest_limits.csv, row 2, column max_m3
            scale: {table: blocks, column: finish_by, by: 2} # scale.column
            settings: {format: 1} # key format
            """)
    void aChangeThatWouldLiftARuleUnseenOrBreakOneIsRefused(String changes, String place) {
        new CaseText().table("halves", "period,days|P1,15|H2,15").writeTo(folder);
        assertThatThrownBy(() -> variant(changes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(place);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tables: {bans: bans.csv}",
                "drop: {table: roads}",
                "drop: {table: blocks, where: {road: Main}}",
                "settings: {costs: {standby_per_hour: 5}}"
            })
    void aBaseOfFormat1TakesRulesOnceTheBatchRaisesItsFormat(String changes) {
        new CaseText().table("bans", "machine,block|M1,B").writeTo(folder);
        String variants = "variants: [{name: a, " + changes + "}]";
        assertThatThrownBy(() -> read(CaseText.company(), variants)).hasMessageContaining("format: 2");
        assertThatThrownBy(() -> read(CaseText.company(), "settings: {format: null}", variants))
                .hasMessageContaining("format: 2");
        CaseText withRoad = CaseText.company()
                .table(
                        "blocks",
                        "block,x_km,y_km,road|A,0,0,|B,0,0,|C,0,0," + (changes.contains("Main") ? "Main" : ""));
        assertThat(read(withRoad.table("roads", "road|Main"), "settings: {format: 2}", variants)
                        .variants())
                .hasSize(2);
    }

    @Test
    void theBatchFileHasItsOwnFormat() {
        FormatTwoText.company().writeTo(folder.resolve("case"));
        new CaseText()
                .file("batch.yaml", "format: 2\nbase: case\nvariants: [{name: a, drop: {table: groups}}]")
                .writeTo(folder);
        assertThatThrownBy(() -> BatchReader.read(folder.resolve("batch.yaml")))
                .hasMessageContaining("Write \"format: 1\"");
    }
}
