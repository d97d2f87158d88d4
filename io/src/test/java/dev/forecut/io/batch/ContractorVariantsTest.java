package dev.forecut.io.batch;

import static dev.forecut.io.FormatThreeText.withEveryTerm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.io.CaseText;
import dev.forecut.io.FormatTwoText;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a batch does to the terms of format 3. */
class ContractorVariantsTest {
    @TempDir
    private Path folder;

    private ForestCase variant(CaseText base, String changes) {
        base.writeTo(folder.resolve("case"));
        new CaseText()
                .file("batch.yaml", "format: 1\nbase: case\nvariants: [{name: a, " + changes + "}]")
                .writeTo(folder);
        return BatchReader.read(folder.resolve("batch.yaml")).variants().get(1).forest();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            scale: {table: machines, column: travel_cost_per_km, by: 2, where: {home: Town}} # machines.csv # Town,3 # Town,6
            scale: {table: machines, column: camp_cost_per_shift, by: +10%} # machines.csv # 150 # 165
            scale: {table: machines, column: shift_hours, by: 1.2, where: {machine: M2}} # machines.csv # Mill,2,, # Mill,2,,12
            scale: {table: machines, column: max_home_km, by: 2} # machines.csv # 8,50 # 8,100
            scale: {table: machines, column: hire_cost_per_period, by: 2} # machines.csv # 900 # 1800
            scale: {table: machines, column: contract_cost, by: 0.5} # machines.csv # 400 # 200
            scale: {table: machines, column: min_contract_periods, by: 1.5} # machines.csv # 400,2 # 400,3
            scale: {table: machine_rates, column: m3_per_hour, by: 2, where: {machine: M1}} # machine_rates.csv # 12 # 24
            scale: {table: machine_rates, column: cost_per_m3, by: 0.5} # machine_rates.csv # 18 # 9
            scale: {table: machine_rates, column: surcharge_per_m3, by: 2} # machine_rates.csv # 2.5 # 5
            scale: {table: mills, column: min_stock_days, by: 2} # mills.csv # 40,3 # 40,6
            scale: {table: mills, column: capacity_m3_per_day, by: 2} # mills.csv # 40,3 # 80,3
            scale: {table: bases, column: x_km, by: 2, where: {base: Town}} # bases.csv # 10 # 20
            scale: {table: harvest_limits, column: min_m3, by: 2, where: {machine: M2}} # harvest_limits.csv # 200 # 400
            settings: {calendar: {zone: America/Dawson}} # case.yaml # Whitehorse # Dawson
            drop: {table: time_off, where: {from: 2027-01-18}} # time_off.csv # M1,2027-01-18,2027-01-20 # ''
            drop: {table: time_off, where: {machine: ""}} # time_off.csv # ,2027-02-05,2027-02-08 # ''
            drop: {table: machine_rates, where: {block: East}} # machine_rates.csv # M1,East,,18,2.5 # ''
            drop: {table: distances, where: {from: Depot}} # distances.csv # Depot,B,55 # ''
            tables: {bases: bases.csv} # bases.csv # 90 # 95
            tables: {time_off: time_off.csv} # time_off.csv # 01-20 # 01-21
            tables: {machine_rates: machine_rates.csv} # machine_rates.csv # M2,C # M3,C
            tables: {blocks: blocks.csv} # blocks.csv # P2 # P3
            tables: {machines: machines.csv} # machines.csv # Mon-Sat # Mon-Thu
            tables: {harvested: harvested.csv} # harvested.csv # yes # no
            """)
    void aVariantIsTheCaseThatAPlannerWouldWriteOut(String changes, String file, String before, String after) {
        String text = withEveryTerm().files().get(file).replace(before, after);
        new CaseText().file(file, text).writeTo(folder);
        assertThat(variant(withEveryTerm(), changes))
                .isEqualTo(withEveryTerm().file(file, text).forest())
                .isNotEqualTo(withEveryTerm().forest());
    }

    @Test
    void aDroppedMachineTakesItsTermsButWhatItCutStaysCut() {
        ForestCase forest =
                variant(withEveryTerm(), "drop: [{table: machines, where: {machine: [M1, M2]}}, {table: bases}]");
        assertThat(forest.machines()).map(Machine::name).containsExactly("M3");
        assertThat(forest.hasOwnSystems()).isFalse();
        assertThat(forest.rules().harvestLimits()).isEmpty();
        assertThat(forest.machine(0).days().timeOff()).hasSize(1);
        assertThat(forest.leftM3(2)).isEqualTo(430);
    }

    @Test
    void aPermitAndASignedContractEndEarlierWhenTheirPeriodIsDropped() {
        ForestCase forest =
                variant(withEveryTerm(), "settings: {now: P3}, drop: {table: periods, where: {period: P2}}");
        assertThat(forest.block(1).closedPeriods()).containsExactly(1);
        assertThat(forest.machine(1).hire().signedUntil()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            drop: {table: bases, where: {base: Town}} # column home
            drop: {table: time_off, where: {to: 2027-01-19}} # no row of time_off has to
            scale: {table: time_off, column: to, by: 2} # names and dates
            scale: {table: blocks, column: cut_until, by: 2} # holds names
            scale: {table: machines, column: shift_hours, by: 4} # once it is scaled
            """)
    void aChangeThatCannotBeMadeIsAnError(String changes, String words) {
        assertThatThrownBy(() -> variant(withEveryTerm(), changes)).hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            scale: {table: machines, column: min_contract_periods, by: 2}
            drop: {table: machines, where: {home: Town}}
            drop: {table: time_off}
            """)
    void aBaseOfFormatTwoHasNoTerms(String changes) {
        assertThatThrownBy(() -> variant(FormatTwoText.company(), changes))
                .hasMessageContaining("belongs to format 3, and the base is of format 2");
    }

    @Test
    void whatADroppedMachineCutCountsForItsSystem() {
        CaseText base = withEveryTerm();
        base.file("harvesting.csv", base.files().get("harvesting.csv").strip() + "\nC,cable,5,30\n")
                .table("harvest_limits", "system,max_m3|ctl,5000")
                .table("harvested", "block,period,volume_m3,machine|C,P1,70,M1");
        ForestCase forest = variant(base, "drop: {table: machines, where: {machine: M1}}");
        assertThat(forest.soFar().harvested())
                .map(cut -> forest.systems().get(cut.system()) + " " + cut.m3())
                .containsExactly("ctl 70.0");
    }
}
