package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.forecut.core.model.Period;
import dev.forecut.io.CaseText;
import dev.forecut.io.Workbooks;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    @TempDir
    private Path folder;

    private CaseReading read(CaseText text, Consumer<Function<String, Worksheet>> edit) {
        return CaseReader.read(Workbooks.write(text, folder, edit), CaseUse.CHECK);
    }

    private static CaseText company() {
        return CaseText.company().yaml("name: Company");
    }

    /**
     * The workbook is synthetic. It has a title, dates, formulas (one gives an empty text), numbers stored as text, the
     * number 7 shown as 007, percent and currency formats, a merged name and a sheet of notes.
     */
    @Test
    void aWorkbookThatLibreOfficeSavedReadsLikeItsCsvFiles() throws IOException {
        CaseText clean = company()
                .table("periods", "period,days,lowbed_hours,move_factor|2027-01-04,14,,1.125|2027-01-18,14,28,0.3")
                .table("blocks", "block,x_km,y_km|007,1.25,0|7,-4,12.345|Érablière,8,3")
                .table("harvesting", "block,system,m3_per_hour|007,ctl,10|7,ctl,12.5|Érablière,ctl,11")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,007,10")
                .table("volumes", "block,product,volume_m3|007,logs,1250|7,logs,12500.5|Érablière,logs,2500")
                .table(
                        "markets",
                        "mill,good,period,kind,quantity,price|Mill,logs,2027-01-18,contract,1200,50.5|Mill,logs,,spot,,45.45")
                .table("freshness", "product,age_days,yield_share|logs,30,0.85");
        new CaseText().yaml("name: Company").writeTo(folder);
        try (InputStream saved = getClass().getResourceAsStream("libreoffice.xlsx")) {
            Files.copy(saved, folder.resolve("Tables.XLSX"));
        }
        assertThat(CaseReader.read(folder, CaseUse.CHECK)).isEqualTo(clean.read(CaseUse.CHECK));
    }

    @Test
    void storedNumbersAreExactWhateverTheTextAroundThem() {
        CaseReading reading = read(
                company().table("periods", "period,days|P1,1.125|P2,1"),
                sheets -> sheets.apply("periods").value(2, 1, "2,5"));
        assertThat(reading.forest().periods()).map(Period::days).containsExactly(1.125, 2.5);
    }

    @Test
    void anExtraSheetIsOneWarningAndSomeTablesMayBeCsvFiles() {
        new CaseText().table("closures", "block,period|B,P1").writeTo(folder);
        CaseReading reading = read(company(), sheets -> sheets.apply("Budget").formula(0, 0, "1/0"));
        assertThat(reading.forest())
                .isEqualTo(company().table("closures", "block,period|B,P1").forest());
        assertThat(reading.warnings()).map(Fault::place).containsExactly("tables.xlsx, sheet Budget");
    }

    @Test
    void namesEachFaultWithItsSheetAndRow() {
        new CaseText()
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10")
                .writeTo(folder);
        CaseText text = company()
                .table("periods", "period,days,lowbed_hours|P1,10|P2,10")
                .table("blocks", "block,x_km,y_km,visit_cost|A,0,0,100|B,1,1|C,2,2")
                .table("closure", "block,period");
        assertThat(catchThrowableOfType(
                                BadInputException.class,
                                () -> read(text, sheets -> {
                                    sheets.apply("periods").formula(1, 2, "B2*2");
                                    sheets.apply("periods").value(2, 1, LocalDate.of(2027, 5, 1));
                                    sheets.apply("periods")
                                            .style(2, 1)
                                            .format("d-mmm")
                                            .set();
                                    sheets.apply("blocks").range(1, 3, 2, 3).merge();
                                }))
                        .faults())
                .map(fault -> fault.toString().replaceAll("\\. .*", ""))
                .containsExactlyInAnyOrder(
                        "tables.xlsx, sheet machines: the table machines is given twice, both here and as machines.csv",
                        "tables.xlsx, sheet closure: no such table",
                        "tables.xlsx, sheet periods, row 2, column lowbed_hours: this formula has no saved value",
                        "tables.xlsx, sheet periods, row 3, column days: \"2027-05-01\" is not a plain number",
                        "tables.xlsx, sheet blocks, row 3, column visit_cost: a number is merged over several rows, so it may be for each or for all");
    }
}
