package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.core.model.Period;
import dev.forecut.io.CaseText;
import dev.forecut.io.Workbooks;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells in the forms that other programs write, put into a sheet of periods as XML. */
class WorkbookCellsTest {
    private static final String HEADER = text("period") + text("days") + text("lowbed_hours");
    private static final String P1 = text("P1") + "<c><v>10</v></c>";

    @TempDir
    private Path folder;

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private List<Period> periods(boolean awaitsCalculation, String... rows) throws IOException {
        Workbooks.write(new CaseText().yaml().table("periods", "period"), folder, sheets -> {});
        CaseText.woods().without("periods.csv").writeTo(folder);
        StringBuilder sheet = new StringBuilder("<worksheet xmlns='urn:sheet' xmlns:x='urn:extra'><sheetData>");
        for (int row = 0; row < rows.length; row++) {
            sheet.append("<row r='" + (row + 1) + "' x:height='1'>" + rows[row] + "</row>");
        }
        sheet.append("</sheetData><extLst><x:f>A1</x:f></extLst></worksheet>");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("tables.xlsx"))) {
            Files.writeString(zip.getPath("xl/worksheets/sheet1.xml"), sheet);
            Path book = zip.getPath("xl/workbook.xml");
            if (awaitsCalculation) {
                Files.writeString(
                        book, Files.readString(book).replace("</workbook>", "<calcPr fullCalcOnLoad='1'/></workbook>"));
            }
        }
        return CaseReader.read(folder, CaseUse.CHECK).forest().periods();
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '~', textBlock = """
            false, <c t='str'><f>25+25</f></c>
            false, <c t='s'><f>25+25</f></c>
            false, <c t='inlineStr'><f>25+25</f></c>
            false, <c t='b'><f>25+25</f></c>
            false, <c t='e'><f>25+25</f></c>
            false, <c t='d'><f>25+25</f></c>
            false, <c><f>25+25</f><v/></c>
            false, <c t='str'><f t='shared' si='0'/></c>
            true, <c t='str'><f>25+25</f><v/></c>
            true, <c t='str'><f>25+25</f><v>0</v></c>
            """)
    void aFormulaWithNoSavedValueIsAnErrorWhateverItsType(boolean awaitsCalculation, String cell) {
        assertThatThrownBy(() -> periods(awaitsCalculation, HEADER, P1 + cell))
                .hasMessageContaining("row 2, column lowbed_hours: this formula has no saved value");
    }

    @Test
    void soIsOneInTheHeader() {
        assertThatThrownBy(() -> periods(false, text("period") + text("days") + "<c t='str'><f>Z1</f></c>", P1))
                .hasMessageContainingAll("row 1", "no saved value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c t='str'><f>T(1)</f><v></v></c>", "<c t='str'/>", "<c t='d'/>", "<c/>"})
    void aSavedEmptyTextIsAnEmptyCell(String cell) throws IOException {
        assertThat(periods(false, HEADER, P1 + cell))
                .map(Period::lowbedHours)
                .containsExactly(Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-04T00:00:00, 2027-01-04",
        "2027-01-04T00:00:00.000Z, 2027-01-04",
        "2027-01-04, 2027-01-04",
        "2027-01-04T06:30:00, 2027-01-04 06:30"
    })
    void anIsoDateIsTheNameThatAnyDateIs(String stored, String name) throws IOException {
        assertThat(periods(false, HEADER, "<c t='d'><v>" + stored + "</v></c><c><v>7</v></c>", P1))
                .map(Period::name)
                .containsExactly(name, "P1");
    }

    @Test
    void aSharedFormulaGivesItsSavedValues() throws IOException {
        assertThat(periods(
                        false,
                        HEADER,
                        text("Été &amp; co") + "<c><f t='shared' ref='B2:B3' si='0'>'CA$'!A1</f><v>30</v></c>",
                        text("P2") + "<c><f t='shared' si='0'/><v>0.30000000000000004</v></c>"))
                .map(period -> period.name() + " " + period.days())
                .containsExactly("Été & co 30.0", "P2 0.3");
    }
}
