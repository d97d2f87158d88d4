package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.io.CaseText;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.OpenTable;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotalsAndUnitsTest {
    private static CaseReading read(String table, String rows) {
        return CaseText.company().yaml("name: Company").table(table, rows).read(CaseUse.CHECK);
    }

    /** The rows of totals are marked with a star. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            periods # period,days|P1,10|P2,20|*Total 2027,30
            periods # period,days|*TOTAL,30|P1,10|P2,20
            periods # period,days|P1,10|*Sous-total,10|P2,20|P3,5|*Sous-total,25|*Grand total,35
            periods # period,days,move_factor|P1,10,1|P2,20,2|*Total,30,1.5
            volumes # block,product,volume_m3|A,logs,5|*Total,,5
            volumes # block,product,volume_m3|A,logs,5|B,logs,6|*Total,logs,11
            volumes # block,product,volume_m3|A,logs,5|B,logs,6|*,,11
            volumes # block,product,volume_m3|A,logs,5|B,logs,6|*A,Total,5|*B,Total,6
            volumes # block,product,volume_m3|A,logs,5|*A Total,,5|B,logs,6|*B Total,,6|*Grand Total,,11
            volumes # block,product,volume_m3|A,logs,500.2|B,logs,600.2|*Total,,1100 m³
            machines # machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,20|*Total,,,30
            targets # block,period,volume_m3|A,P1,5|B,P2,6|*Total,,11
            """)
    void totalsThatAddUpAreSkippedWithANote(String table, String rows) {
        CaseReading reading = read(table, rows.replace("*", ""));
        CaseReading clean = read(table, rows.replaceAll("\\|\\*[^|]*", ""));
        assertThat(reading.forest()).isEqualTo(clean.forest());
        assertThat(reading.targets()).isEqualTo(clean.targets());
        assertThat(reading.warnings())
                .hasSize((int) rows.chars().filter(mark -> mark == '*').count())
                .allSatisfy(note -> assertThat(note.message()).contains("adds up, so it is skipped"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            periods # period,days,lowbed_hours|P1,10,5|P2,20,9|Total,30,8 # row of totals
            periods # period,days|P1,10|P2,20|Total,15 # row of totals
            volumes # block,product,volume_m3|A,logs,5|,,5 # name is missing
            distances # from,to,km|A,B,12 m # none is converted
            distances # from,to,km|A,B,12 mi # none is converted
            distances # from,to,km|A,B,12 km/h # none is converted
            volumes # block,product,volume_m3|A,logs,800 km # none is converted
            volumes # block,product,volume_m3|A,logs,800 m³/ha # none is converted
            volumes # block,product,volume_m3|A,logs,8 km³ # none is converted
            volumes # block;product;volume_m3|A;logs;1,250 m³ # ambiguous
            harvesting # block,system,m3_per_hour|A,ctl,200 m³/day # none is converted
            """)
    void whatCouldBeMisreadIsStillRefused(String table, String rows, String words) {
        assertThatThrownBy(() -> read(table, rows)).hasMessageContaining(words);
    }

    @Test
    void aNameIsNeverTakenForALabel() {
        CaseReading reading = CaseText.company()
                .table("blocks", "block,x_km,y_km|A,0,0|Somme,1,1|B,4,0")
                .table("harvesting", "block,system,m3_per_hour|A,ctl,10|B,ctl,10|Somme,ctl,20")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|Total Forestry,ctl,A,10")
                .read(CaseUse.CHECK);
        assertThat(reading.forest().block(1).harvesting()).hasSize(1);
        assertThat(reading.forest().machines()).hasSize(2);
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aTableOfAlternativesTakesTotalsAndUnitsToo(@TempDir Path folder) {
        new CaseText()
                .table("plans", "plan,Volume (m³)|a,5 m³|b,6 m³|Total,11 m³")
                .writeTo(folder);
        OpenTable table = OpenTable.read(folder.resolve("plans.csv"), new Faults());
        assertThat(table.isNumeric("Volume (m³)")).isTrue();
        assertThat(table.rows()).map(row -> row.peek("Volume (m³)")).containsExactly(5.0, 6.0);
    }

    /** The units are in brackets. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            distances # from,to,km|A,B,12[ km]|A,C,1.5[KM]
            volumes # block,product,volume_m3|A,logs,800[ m³]|B,logs,1 200[m3]
            volumes # block;product;volume_m3|A;logs;1,250[ m³]|B;logs;0,5[ m³]
            periods # period,days,lowbed_hours|P1,14[ days],20[ h]|P2,1[ d],2[ hours]
            harvesting # block,system,m3_per_hour,cost_per_m3|A,ctl,25[ m³/h],8[ $/m³]
            machines # machine,system,start_block,hours_per_day|M1,ctl,A,10[ h/day]|M2,ctl,A,9[ h]
            mills # mill,x_km,y_km,capacity_m3_per_day,holding_per_m3_day|Mill,-1[ km],2,90[ m3/day],0.1[ $/m³/day]
            markets # mill,good,kind,quantity,price|Mill,logs,spot,800[ m³],$50[ per m3]
            """)
    void aCellMayRepeatItsColumnsUnit(String table, String rows) {
        assertThat(read(table, rows.replaceAll("[\\[\\]]", ""))).isEqualTo(read(table, rows.replaceAll("\\[.*?]", "")));
    }

    @Test
    void soMayAKey() {
        assertThat(CaseText.woods()
                        .yaml("name: Woods", "moves: {drive_max_km: 2 km, lowbed_km_per_hour: 50 km/h}")
                        .forest())
                .isEqualTo(CaseText.woods()
                        .yaml("name: Woods", "moves: {drive_max_km: 2, lowbed_km_per_hour: 50}")
                        .forest());
    }

    @ParameterizedTest
    @CsvSource({"Sum", "Sum 27", "Total shutdown"})
    void aRowThatOnlyEqualsTheOneAboveIsData(String name) {
        assertThat(read("periods", "period,days|P1,91|" + name + ",91|P2,91")
                        .forest()
                        .periods())
                .hasSize(3);
    }
}
