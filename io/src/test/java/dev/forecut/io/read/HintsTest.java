package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.io.CaseText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HintsTest {
    private static CaseText closing(String period, String written) {
        return CaseText.company()
                .table("periods", "period,days|" + period + ",10")
                .table("closures", "block,period|A," + written);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-05, 2027-04",
        "Week 1, Week 11",
        "Part B, Part A",
        "Phase II, Phase III",
        "Mar, May",
        "Spring, Fall"
    })
    void anotherOfASeriesIsNotOffered(String period, String written) {
        assertThatThrownBy(() -> closing(period, written).forest())
                .hasMessageContaining("remove it here too")
                .hasMessageNotContaining("\"" + period + "\"");
    }

    @ParameterizedTest
    @CsvSource({"2027-04, 2027-4", "2027-04, 2027/04", "P01, P1", "January, Janury", "Spring 1, Sprng 1"})
    void aSlipIsOffered(String period, String written) {
        assertThatThrownBy(() -> closing(period, written).forest())
                .hasMessageContaining("Did you mean \"" + period + "\"?");
    }

    @Test
    void aRemovedPeriodIsNotTakenForTheBlockWithItsNumber() {
        assertThatThrownBy(
                        () -> closing("5", "4").table("blocks", "block|A|B|C|4").forest())
                .hasMessageContaining("remove it here too");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            closures # block,period|Mill,P1 # It is a mill in mills.csv
            closures # block,period|M1,P1 # It is a machine in machines.csv
            closures # block,period|P1,A # It is a period in periods.csv
            volumes # block,product,volume_m3|Mill,logs,5 # It is a mill in mills.csv
            markets # mill,good,kind,price|A,logs,spot,5 # It is a block in blocks.csv
            stocks # site,product,volume_m3|M1,logs,5 # It is a machine in machines.csv
            """)
    void aNameOfAnotherKindIsSaidToBeOne(String table, String rows, String words) {
        assertThatThrownBy(() -> CaseText.company().table(table, rows).forest())
                .hasMessageContaining(words)
                .hasMessageNotContaining("Did you mean");
    }
}
