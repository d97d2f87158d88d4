package dev.forecut.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenTableTest {
    private final Faults faults = new Faults();

    @TempDir
    private Path folder;

    private OpenTable read(String rows) throws IOException {
        return OpenTable.read(Files.writeString(folder.resolve("plans.csv"), rows.replace('|', '\n')), faults);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Plan,Net Profit,Fill|NA,1250.5,0.9|007,12.345,1|Total,-3,0.25",
                ",Net Profit,Fill|NA,1250.5,0.9|007,12.345,1|Total,-3,0.25",
                "Plan;Net Profit;Fill|NA;1 250,50 $;90 %|007;12,345;1|Total;-3;0,25",
                "sep=;|Plans, draft, 2027||;Net Profit;Fill;|NA;1250,5;0,9;|007;12,345;1;|Total;-3;0,25;",
                "Plans,,|Year,2027,|Plan,Net Profit,Fill|NA,\"1,250.5\",0.9|007,12.345,1|Total,-3,0.25",
                "\tPlan\tNet Profit\tFill|\tNA\t1250,5\t0,9|\t007\t12,345\t1|\tTotal\t-3\t0,25"
            })
    void readsEveryDialectAlike(String rows) throws IOException {
        OpenTable table = read(rows);
        assertThat(table.columns()).hasSize(3).endsWith("Net Profit", "Fill");
        assertThat(table.column("net_profit")).contains("Net Profit");
        assertThat(table.rows())
                .map(row -> tuple(
                        row.text(table.columns().get(0)),
                        row.number("Net Profit", Range.ANY),
                        row.number("Fill", Range.ANY)))
                .containsExactly(tuple("NA", 1250.5, 0.9), tuple("007", 12.345, 1.0), tuple("Total", -3.0, 0.25));
        assertThat(faults.errors()).isEmpty();
        assertThat(faults.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plan,a,b,c|x,1,,|y,1,2,3",
                "Year,2027|plan,a|x,1|y,2",
                "plan,a,b,c|x,1,2,3|y,1,,",
                "plan,a,b,c|x,,,|y,1,2,3",
                "plan,a,b,c||x,no,no,no|y,1,2,3"
            })
    void emptyCellsDoNotMoveTheHeader(String rows) throws IOException {
        assertThat(read(rows).rows()).map(row -> row.text("plan")).containsExactly("x", "y");
    }

    @Test
    void aColumnIsNumericIfEveryFilledCellIsANumber() throws IOException {
        OpenTable table = read("id,some,none,words|1,NA,,1|2,5,,high");
        assertThat(table.columns()).filteredOn(table::isNumeric).containsExactly("some");
    }

    @Test
    void faultsNameTheFileRowAndColumn() throws IOException {
        read("plan;cost;cost|x;1,250;1").rows().get(0).number("cost", Range.ANY);
        assertThat(faults.errors())
                .map(fault -> fault.place().replaceAll(".*plans.csv", ""))
                .containsExactly(", row 1, column cost", ", row 2, column cost");
    }
}
