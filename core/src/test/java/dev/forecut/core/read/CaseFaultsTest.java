package dev.forecut.core.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.forecut.core.CaseText;
import dev.forecut.core.RandomCases;
import dev.forecut.core.table.BadInputException;
import dev.forecut.core.table.Fault;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFaultsTest {
    private static List<Fault> faultsOf(CaseText text) {
        return catchThrowableOfType(BadInputException.class, () -> text.read(CaseUse.CHECK))
                .faults();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            periods # period,days|P1,ten|P2,10 # row 2, column days # "ten" is not a plain number
            periods # period,days|P1,0|P2,10 # row 2, column days # above 0
            periods # period,days|P1,NaN|P2,10 # row 2, column days # not a plain number
            periods # period,days|P1,1e999|P2,10 # row 2, column days # too large
            periods # period,days|P1,10d|P2,10 # row 2, column days # not a plain number
            periods # period,days|P1,|P2,10 # row 2, column days # missing
            periods # period,days,rounds|P1,10,1.5 # row 2, column rounds # whole number
            periods # period,days|P1,10||P1,10 # row 4, column period # duplicate of row 2
            periods # period,days|P1,1,5 # row 2, column 3 # without commas
            periods # period,days|"P1,10 # row 2, column 1 # quotation mark
            periods # period,days,days|P1,10,10 # row 1, column days # twice
            periods # period,days|P1,10|Total,10 # row 3, column period # row of totals
            volumes # block;product;volume_m3|A;logs;2.590 # row 2, column volume_m3 # Write 2590, or 2.5900
            periods # period|P1 # row 1, column days # required column
            periods # period,days # row 2, column period # no periods
            periods # My periods|period,days|P1,10 # row 1 # not the header
            blocks # block,x_km,y_km|A,0,|B,0,0|C,0,0 # row 2, column y_km # both x_km and y_km
            blocks # block,latitude,longitude|A,91,0|B,0,0|C,0,0 # row 2, column latitude # -90 to 90
            blocks # block,x_km,y_km|A,0,0|B,0,0|C,0,0|,1,1 # row 5, column block # name is missing
            harvesting # block,system,m3_per_hour|A,ctl,10|A,ctl,11 # row 3, column block # duplicate
            machines # machine,system,start_block,hours_per_day|M1,ctll,A,10 # row 2, column system # Did you mean "ctl"
            machines # machine,system,start_block,hours_per_day|M1,ctl,a,10 # row 2, column start_block # Did you mean "A"
            volumes # block,product,volume_m3|A,logs,-1 # row 2, column volume_m3 # 0 or more
            mills # mill,x_km,y_km,yard_m33|Mill,0,0,5 # row 1, column yard_m33 # Did you mean "yard_m3"
            mills # mill,x_km,y_km|Mill,0,0|A,0,0 # row 3, column mill # also a block
            markets # mill,good,kind,price|Mill,logs,contract,5 # row 2, column quantity # needs a quantity
            markets # mill,good,kind,price|Mill,logs,firm,5 # row 2, column kind # contract or spot
            markets # mill,good,kind,price,period|Mill,logs,spot,5,P3 # row 2, column period # not a period
            freshness # product,age_days,yield_share|logs,10,1|logs,10.0,0.5 # row 3, column product # duplicate
            freshness # product,age_days,yield_share|logs,10,90 # row 2, column yield_share # 0 to 1
            freshness # product,age_days,yield_share|logz,10,1 # row 2, column product # Did you mean "logs"
            stocks # site,product,volume_m3|Mil,logs,1 # row 2, column site # Did you mean "Mill"
            machine_hours # machine,period,hours|M2,P1,1 # row 2, column machine # not a machine
            distances # from,to,km|A,B,1|A,B,2 # row 3, column from # duplicate
            targets # block,period,volume_m3,system|A,P1,1,|A,P1,2,ctl # row 3, column block # duplicate
            """)
    void namesThePlaceAndTheMendOfATablesFault(String table, String rows, String place, String mend) {
        assertThat(faultsOf(CaseText.company().table(table, rows)))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.place()).isEqualTo(table + ".csv, " + place);
                    assertThat(fault.message()).contains(mend);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            rule: {} # line 2, key rule # Did you mean "rules"
            moves: {round: 3} # line 2, key moves.round # Did you mean "rounds"
            rules: {capacity_reserve: 5} # line 2, key rules.capacity_reserve # 0 to 1
            rules: 5 # line 2, key rules # keys are expected
            name: [a] # line 2, key name # single value
            format: 1 # line 2, key format # twice
            study: {seed: 1.5} # line 2, key study.seed # whole number
            study: {simulations: 0} # line 2, key study.simulations # from 1
            weights: {profit: 1} # line 2, key weights.profit # profit_s
            weights: {moves: 0} # line 2, key weights # every weight is 0
            a: b: c # line 2 # not valid YAML
            uncertainty: {parameter: price} # line 2, key uncertainty # a list is expected
            uncertainty: [{parameter: prices, distribution: normal, cv: 1}] # line 2, key uncertainty[1].parameter # Did you mean "price"
            uncertainty: [{parameter: price, distribution: normal}] # line 2, key uncertainty[1].cv # required
            uncertainty: [{parameter: price, distribution: normal, cv: 1, min: 0}] # line 2, key uncertainty[1].min # no such key
            uncertainty: [{parameter: price, distribution: uniform, min: 2, max: 1}] # line 2, key uncertainty[1].max # below min
            uncertainty: [{parameter: price, distribution: triangular, min: 0, mode: 3, max: 1}] # line 2, key uncertainty[1].mode # from min to max
            uncertainty: [{parameter: price, distribution: normal, cv: 1, only: [Mill]}] # line 2, key uncertainty[1].only # not a product or good
            uncertainty: [{parameter: price, distribution: normal, cv: 1, autocorrelation: 2}] # line 2, key uncertainty[1].autocorrelation # -1 to 1
            """)
    void namesTheLineAndTheMendOfASettingsFault(String line, String place, String mend) {
        assertThat(faultsOf(CaseText.company().yaml(line))).singleElement().satisfies(fault -> {
            assertThat(fault.place()).isEqualTo("case.yaml, " + place);
            assertThat(fault.message()).contains(mend);
        });
    }

    @Test
    void reportsEveryFaultAtOnce() {
        CaseText text = CaseText.company()
                .file("case.yaml", "format: 2\n")
                .table("periods", "period,days|P1,x|P2,y")
                .table("volumes", "block,product,volume_m3|Z,logs,1|B,logs,1")
                .table("blocks", "block,x_km,y_km|A,0,0|B,,|C,0,0")
                .table("closure", "block,period")
                .without("markets.csv");
        assertThat(faultsOf(text))
                .map(Fault::place)
                .containsExactlyInAnyOrder(
                        "case.yaml, line 1, key format",
                        "periods.csv, row 2, column days",
                        "periods.csv, row 3, column days",
                        "volumes.csv, row 2, column block",
                        "blocks.csv, row 3, column x_km",
                        "closure.csv",
                        "markets.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "case.yaml",
                "periods.csv",
                "blocks.csv",
                "harvesting.csv",
                "machines.csv",
                "volumes.csv",
                "mills.csv"
            })
    void aMissingFileIsOneFault(String file) {
        assertThat(faultsOf(CaseText.company()
                        .table("targets", "block,period,volume_m3|A,P1,1")
                        .without(file)))
                .map(Fault::place)
                .containsExactly(file);
    }

    @Test
    void refusesTargetsThatNoMachineCouldCut() {
        CaseText text = CaseText.woods()
                .table("harvesting", "block,system,m3_per_hour|A,ctl,1|B,ctl,1|B,cable,1")
                .table("closures", "block,period|A,P1")
                .table("targets", "block,period,system,volume_m3|A,P1,,1|B,P1,,1|B,P2,cable,1|C,P1,ctl,1|C,P2,,1");
        assertThat(faultsOf(text))
                .map(fault -> fault.message().replaceAll("\\..*", ""))
                .containsExactly(
                        "A is closed in P1",
                        "several systems can cut B",
                        "there is no machine of the system cable",
                        "ctl cannot cut C",
                        "no system can cut C");
    }

    @Test
    void refusesTextThatIsNotUtf8(@TempDir Path folder) throws IOException {
        Files.write(
                CaseText.woods().writeTo(folder).resolve("periods.csv"),
                "period,days\nété,10\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> CaseReader.read(folder, CaseUse.CHECK))
                .hasMessageContainingAll("periods.csv, line 2", "UTF-8");
    }

    @Property(tries = 400, seed = "1")
    void aDamagedFileIsReadOrRefusedButNeverCrashes(@ForAll long seed) {
        Random random = new Random(seed);
        CaseText text = random.nextBoolean() ? RandomCases.company(seed, 3, 4) : RandomCases.sequencing(seed, 3, 4, 3);
        List<Fault> faults = CaseText.inFolder(folder -> {
            try {
                List<File> files = Stream.of(text.writeTo(folder).toFile().listFiles())
                        .sorted()
                        .toList();
                Path file = files.get(random.nextInt(files.size())).toPath();
                StringBuilder damaged = new StringBuilder(Files.readString(file));
                int at = random.nextInt(damaged.length());
                Files.writeString(
                        file,
                        damaged.replace(
                                at,
                                at + random.nextInt(12),
                                List.of("", ",", "\n", "\"", "-", "x", ": ", "[")
                                        .get(random.nextInt(8))));
                return CaseReader.read(folder, CaseUse.CHECK).warnings();
            } catch (BadInputException refused) {
                return refused.faults();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        assertThat(faults).allSatisfy(fault -> assertThat(fault.place()).containsPattern("^\\w+\\.(csv|yaml)"));
    }
}
