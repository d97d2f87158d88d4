package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Position;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.io.CaseText;
import dev.forecut.io.Workbooks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of saving a file gives the same case as the clean file. */
class SavedFormsTest {
    private static final String PERIODS = "period,days,haul_capacity_m3,move_factor|Été,10.5,12500,1.125|P2,10,,0.25";

    @TempDir
    private Path folder;

    private static CaseText clean() {
        return CaseText.company()
                .yaml(
                        "name: Forêt",
                        "rules:",
                        "  min_visit_m3: 1250.5",
                        "  capacity_reserve: 0.25",
                        "uncertainty: [{parameter: haul_cost, distribution: lognormal, cv: 0.1, only: [Été]}]")
                .table("periods", PERIODS)
                .table("closures", "block,period|B,Été")
                .table("machine_hours", "machine,period,hours|M1,P2,5")
                .table("distances", "from,to,km|A,Mill,5");
    }

    private static void assertSameAsClean(CaseReading reading) {
        assertThat(reading).isEqualTo(clean().read(CaseUse.CHECK));
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "period;days;haul_capacity_m3;move_factor|Été;10,5;12500;1,125|P2;10;;0,25",
                "period;days;haul_capacity_m3;move_factor|Été;10,5;12.500;1,125|P2;10;;0,25",
                "period;days;haul_capacity_m3;move_factor|Été;10,5;12\u00A0500,00;1,125|P2;10;-;25 %",
                "period;days;haul_capacity_m3;move_factor|Été;1,05E+01;12\u202F500;112,5%|P2;10;n/a;25%",
                "period;days;haul_capacity_m3;move_factor|Été;10.5;12'500;1.125|P2;10;;.25",
                "period,days,haul_capacity_m3,move_factor|Été,10.5,\"12,500\",1.125|P2,10,NA,25%",
                "period,days,haul_capacity_m3,move_factor|Été,\"10,5\",12500,\"1,125\"|P2,10,,\"0,25\"",
                "period\tdays\thaul_capacity_m3\tmove_factor|Été\t10,5\t12 500\t1,125|P2\t10\t\t0,25",
                "sep=;|period;days;haul_capacity_m3;move_factor|Été;10.5;12500;1.125|P2;10;;0.25",
                "```csv|" + PERIODS + "|```",
                "sep=:|period:days:haul_capacity_m3:move_factor|Été:10.5:12500:1.125|P2:10::0.25",
                "Periods, 2027, draft, a, b, c;;;|;;;|period;days;haul_capacity_m3;move_factor;;|Été;10,5;12500;1,125;;||P2;10;;0,25;;|;;;;;",
                "Period|Move Factor,DAYS, Haul capacity (m³) ,Period|1.125,10.5,12500,Été|0.25,10,,P2",
                "period, days, haul_capacity_m3, move_factor|\"Été\", \"10.5\", 12500, 1.125|=\"P2\", 10, , 0.25",
                "period,days,haul_capacity_m3,move_factor|E\u0301te\u0301,10.5,12500,1.125|period,days,haul_capacity_m3,move_factor|P2,10,,0.25"
            })
    void aTableInAnotherDialect(String periods) {
        assertSameAsClean(clean().table("periods", periods).read(CaseUse.CHECK));
    }

    @ParameterizedTest
    @ValueSource(strings = {"$50", "50 $", "50,00\u00A0€", "$ 50.00", "CA$50", "50 $ CA", "50 CAD", "£50"})
    void moneyWithItsSign(String price) {
        assertSameAsClean(clean().table("markets", "mill;good;kind;price|Mill;logs;spot;" + price)
                .read(CaseUse.CHECK));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, CRLF",
        "UTF-8, false, CR",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "UTF-16LE, false, LF",
        "windows-1252, false, CRLF"
    })
    void everyFileInAnotherEncoding(String charset, boolean mark, String lineEnd) throws IOException {
        for (Map.Entry<String, String> file : clean().files().entrySet()) {
            String text =
                    file.getValue().replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
            Files.writeString(folder.resolve(file.getKey()), (mark ? "\uFEFF" : "") + text, Charset.forName(charset));
        }
        assertSameAsClean(CaseReader.read(folder, CaseUse.CHECK));
    }

    @Test
    void fileNamesKeywordsAndReferencesInAnyCaseOrSpacing() {
        assertSameAsClean(clean().without("machine_hours.csv")
                .file("Machine Hours.CSV", "machine,period,hours\nm 1,p2,5\n")
                .file("~$tables.xlsx", "lock")
                .table("closures", "block,period|b,E\u0301TE\u0301")
                .table("machines", "machine,system,start_block,hours_per_day|M1,CTL,a,10")
                .table("markets", "mill,good,kind,price|MILL,Logs,Spot,50")
                .table("distances", "from,to,km|a,mill,5")
                .read(CaseUse.CHECK));
    }

    @Test
    void settingsAsAFrenchPlannerTypesThem() {
        assertSameAsClean(clean().yaml(
                        "name:\u00A0Fore\u0302t",
                        "Rules:",
                        "  min visit m3: 1\u202F250,5",
                        "  capacity_reserve: 25 %",
                        "uncertainty: [{parameter: Haul Cost, distribution: log-normal, cv: 10%, only: [été]}]")
                .read(CaseUse.CHECK));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            block,x_km,y_km|A,1.250,12.345 # 1.25 # 12.345
            block;x_km;y_km|A;1,250;0,5 # 1.25 # 0.5
            block;x_km;y_km|A;1,250;0.5 # 1250 # 0.5
            block;x_km;y_km|A;1.250;1.000.000 # 1250 # 1000000
            block;x_km;y_km|A;1,250;2 000 # 1.25 # 2000
            block;x_km;y_km|A;1,250;1.250|D;0,5;0.5 # 1.25 # 1.25
            block;x_km;y_km|A;−1 250,5;(3) # -1250.5 # -3
            """)
    void theColumnAndThenTheFileSettleANumber(String blocks, double x, double y) {
        ForestCase forest = CaseText.woods().table("blocks", blocks + "|B|C").forest();
        assertThat(forest.roads().positions()).containsEntry(Site.roadside(0), new Position.Plane(x, y));
    }

    @Test
    void aNameIsNoEvidenceOfHowNumbersAreWritten() {
        assertThatThrownBy(() -> CaseText.woods()
                        .table("periods", "period;days|1.5;1,250")
                        .forest())
                .hasMessageContaining("ambiguous");
    }

    @Test
    void aPointThatOnlyTabsSurroundIsDecimalWithAWarning() {
        CaseReading reading = CaseText.woods()
                .table("periods", "period\tdays|P1\t1.250|P2\t2.500")
                .read(CaseUse.CHECK);
        assertThat(reading.forest().periods()).map(Period::days).containsExactly(1.25, 2.5);
        assertThat(reading.warnings()).singleElement().asString().contains("read as a decimal point");
    }

    @Test
    void aTargetsFileInAnyDialectOrAsAWorkbook() throws IOException {
        Path base = clean().writeTo(folder.resolve("case"));
        Path csv = Files.writeString(
                folder.resolve("plan.txt"), "Plan\nBlock;Period;Volume M3\na;ÉTÉ;1 200,5\n", StandardCharsets.UTF_16);
        Path book = Workbooks.write(
                new CaseText().yaml().table("Sheet1", "block,period,volume_m3|A,Été,1200.5"), folder, sheets -> {});
        assertThat(Stream.of(csv, book.resolve("tables.xlsx")))
                .allSatisfy(file -> assertThat(
                                CaseReader.read(base, CaseUse.ANTICIPATE, file).targets())
                        .containsExactly(new Target(0, 0, 0, 1200.5)));
    }
}
