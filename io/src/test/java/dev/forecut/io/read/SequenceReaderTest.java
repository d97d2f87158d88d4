package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.io.CaseText;
import dev.forecut.io.table.Faults;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A has 500 m³, and two machines can cut it. */
class SequenceReaderTest {
    private final CaseText text =
            CaseText.company().table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,10");

    private final Faults faults = new Faults();

    @TempDir
    private Path folder;

    private Path file(String table) {
        return new CaseText().table("mine", table).writeTo(folder).resolve("mine.csv");
    }

    private Sequence read(String table) {
        return SequenceReader.read(file(table), text.forest(), faults);
    }

    @Test
    void rowsWithoutAVolumeShareWhatTheOthersLeave() {
        Sequence sequence = read("machine,block,volume_m3|M1,A,|M2,A,100|M1,A,0|M2,A,");
        assertThat(sequence.of(0)).containsExactly(new Stay(0, 200), new Stay(0, 0));
        assertThat(sequence.of(1)).containsExactly(new Stay(0, 100), new Stay(0, 200));
        assertThat(faults.warnings()).isEmpty();
    }

    @Test
    void aRowThatNothingIsLeftForIsNoted() {
        assertThat(read("machine,block,volume_m3|M1,A,500|M2,A,").of(1)).containsExactly(new Stay(0, 0));
        assertThat(faults.warnings()).singleElement().asString().contains("row 3", "nothing is left of A");
    }

    @Test
    void aStayThatEndedBeforeNowIsLeftOutWithAWarning() {
        text.yaml("now: P2").withRules().table("harvested", "block,period,volume_m3|A,P1,300");
        assertThat(read("machine,block,volume_m3,to_period|M1,A,300,P1|M1,A,,P2")
                        .of(0))
                .containsExactly(new Stay(0, 200).between(Stay.UNSTATED, 1));
        assertThat(faults.warnings()).singleElement().asString().contains("ends before the current period");
    }

    @Test
    void aTableIsReadAsASpreadsheetSavesIt() {
        assertThat(read("Machine;Block;Volume M3;Locked|m2;A;120,5;TRUE||").of(1))
                .containsExactly(new Stay(0, 120.5, Stay.UNSTATED, Stay.UNSTATED, true));
    }

    @ParameterizedTest
    @CsvSource({"2027-02, Feb-27", "2027-02, 2027-02-01", "Feb 2027, Feb-27", "Feb-27, 2027-02-01"})
    void aMonthThatASpreadsheetTookForADateIsStillItsPeriod(String name, String saved) {
        text.table("periods", "period,days|2027-01,10|" + name + ",10");
        assertThat(read("machine,block,from_period|M1,A," + saved).of(0))
                .containsExactly(new Stay(0, 500).between(1, Stay.UNSTATED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2/1/2027", "2027-02-15", "Feb-28", "Mar-27"})
    void noOtherDateIsTakenForAPeriod(String cell) {
        text.table("periods", "period,days|2027-02,10|2027-03-01,10");
        assertThatThrownBy(() -> read("machine,block,from_period|M1,A," + cell))
                .hasMessageContaining("is not a period");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "machine,block|M1,A; true",
                "block,period,volume_m3|A,P1,5; false",
                "machine,period,block,volume_m3|M1,P1,A,5; false"
            })
    void aSequenceIsKnownByItsMachinesWithoutAPeriod(String table, boolean isSequence) {
        assertThat(SequenceReader.holdsSequence(file(table))).isEqualTo(isSequence);
    }
}
