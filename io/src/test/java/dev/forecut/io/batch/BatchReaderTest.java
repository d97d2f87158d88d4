package dev.forecut.io.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.CaseText;
import dev.forecut.io.Workbooks;
import dev.forecut.io.table.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchReaderTest {
    private static final String ONLY_M2 =
            "uncertainty: [{parameter: machine_hours, distribution: normal, cv: 0.1, only: [M2]}]";

    @TempDir
    private Path folder;

    private static CaseText base() {
        return CaseText.company()
                .yaml("name: Base", "rules: {min_visit_m3: 5}", ONLY_M2)
                .table("periods", "period,days,lowbed_hours|P1,10,30|P2,10,")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,8")
                .table("machine_hours", "machine,period,hours|M1,P1,7|m2,P1,5")
                .table("closures", "block,period|B,P1|C,P2")
                .table("markets", "mill,good,kind,quantity,price|Mill,logs,spot,,50.1|Mill,logs,contract,10,70");
    }

    private Batch read(CaseText base, String... lines) {
        base.writeTo(folder.resolve("case"));
        return readFile(lines);
    }

    private Batch readFile(String... lines) {
        new CaseText()
                .file("what-if.yaml", "format: 1\nbase: case\n" + String.join("\n", lines))
                .writeTo(folder);
        return BatchReader.read(folder.resolve("what-if.yaml"));
    }

    private List<String> faults(CaseText base, String... lines) {
        return catchThrowableOfType(BadInputException.class, () -> read(base, lines)).faults().stream()
                .map(fault -> fault.toString().replace(folder + File.separator, ""))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachVariantIsTheCaseThatAPlannerWouldWriteOut(boolean asWorkbook) {
        if (asWorkbook) {
            Workbooks.write(base(), folder.resolve("case"), sheets -> {});
        } else {
            base().writeTo(folder.resolve("case"));
        }
        new CaseText().table("wet", "Block;Period|A;P2").writeTo(folder);
        Batch batch = readFile(
                "variants:",
                "- {name: prices -10%, scale: {table: markets, column: price, by: -10%}}",
                "- {name: spot, scale: {table: Markets, column: Price, by: 2, where: {kind: Spot}}}",
                "- {name: lowbed, scale: {table: periods, column: lowbed_hours, by: 0.5}}",
                "- {name: slow, scale: [{table: periods, column: move_factor, by: +10%}, {table: periods, column: rounds, by: 60%, where: {period: P2}}]}",
                "- {name: whole, settings: {rules: {max_periods_per_block: 1}}}",
                "- {name: wet, tables: {closures: wet.csv}}",
                "- {name: no B, drop: {table: blocks, where: {x_km: 40.0}}}");
        String markets = "mill,good,kind,quantity,price|Mill,logs,spot,,";
        assertThat(batch.variants())
                .map(Batch.Variant::forest)
                .containsExactlyElementsOf(Stream.of(
                                base(),
                                base().table("markets", markets + "45.09|Mill,logs,contract,10,63"),
                                base().table("markets", markets + "100.2|Mill,logs,contract,10,70"),
                                base().table("periods", "period,days,lowbed_hours|P1,10,15|P2,10,"),
                                base().table(
                                                "periods",
                                                "period,days,lowbed_hours,move_factor,rounds|P1,10,30,1.1,4|P2,10,,1.1,2"),
                                base().yaml(
                                                "name: Base",
                                                "rules: {min_visit_m3: 5, max_periods_per_block: 1}",
                                                ONLY_M2),
                                base().table("closures", "block,period|A,P2"),
                                base().table("blocks", "block,x_km,y_km|A,0,0|C,80,0")
                                        .table("harvesting", "block,system,m3_per_hour|A,ctl,10|C,ctl,10")
                                        .table("closures", "block,period|C,P2"))
                        .map(CaseText::forest)
                        .toList());
        assertThat(batch.name()).isEqualTo("what-if");
        assertThat(batch.warnings()).isEmpty();
        assertThat(batch.variants())
                .map(variant -> tuple(variant.name(), variant.folder(), variant.changes()))
                .startsWith(
                        tuple("base", "base", "none"),
                        tuple("prices -10%", "prices-minus-10pct", "markets.price × 0.9"),
                        tuple("spot", "spot", "markets.price × 2 (kind Spot)"))
                .contains(tuple("whole", "whole", "rules.max_periods_per_block = 1"));
    }

    @Test
    void aDroppedMachineTakesItsHoursAndItsUncertaintyWithIt() {
        ForestCase forest = read(base(), "variants: [{name: fewer, drop: {table: machines, where: {machine: M2}}}]")
                .variants()
                .get(1)
                .forest();
        assertThat(forest.machines())
                .map(machine -> tuple(machine.name(), machine.hours()))
                .containsExactly(tuple("M1", List.of(7.0, 100.0)));
        assertThat(forest.settings().uncertainty()).noneMatch(entry -> entry.appliesTo("M1"));
    }

    @Test
    void aGridCrossesItsAxesOverTheSharedSettings() {
        Batch batch = read(
                base(),
                "settings: {study: {seed: 7}, rules: {min_visit_m3: 6}}",
                "grid:",
                "  Visits: [{name: usual}, {name: any, settings: {rules: {min_visit_m3: null}}}]",
                "  fleet: [{name: two}, {name: one, drop: {table: machines, where: {machine: M2}}}]");
        assertThat(batch.variants())
                .allMatch(variant -> variant.forest().settings().study().seed() == 7)
                .map(variant -> tuple(
                        variant.name(),
                        variant.forest().settings().rules().minVisitM3(),
                        variant.forest().machines().size()))
                .containsExactly(
                        tuple("base", 6.0, 2),
                        tuple("Visits usual, fleet one", 6.0, 1),
                        tuple("Visits any, fleet two", 0.0, 2),
                        tuple("Visits any, fleet one", 0.0, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            variants: [] # key variants # no variants
            variants: [{name: Base, drop: {table: closures}}] # variants[1].name # unchanged case
            variants: [{name: a}, {name: A}] # variants[2].name # two variants
            variants: [{drop: {table: closures}}] # variants[1].name # required
            variants: [{name: a, scales: 1}] # variants[1].scales # Did you mean "scale"
            variants: [{name: a, settings: {study: {seed: 2}}}] # settings.study.seed # same scenarios
            variants: [{name: a, settings: {study: {simulations: 2}}}] # settings.study.simulations # same scenarios
            variants: [{name: a, settings: {study: null}}] # settings.study # same scenarios
            variants: [{name: a, settings: {rules: {min_visit: 2}}}] # variant "a", what-if.yaml, line 3, key rules.min_visit # no such key
            variants: [{name: a, tables: {closure: case/closures.csv}}] # tables.closure # Did you mean "closures"
            variants: [{name: a, tables: {closures: none.csv}}] # tables.closures # no file none.csv
            variants: [{name: a, drop: {table: targets}}] # drop.table # own targets
            variants: [{name: a, scale: {table: markets, column: prices, by: 1}}] # scale.column # Did you mean "price"
            variants: [{name: a, scale: {table: markets, column: good, by: 1}}] # scale.column # holds names
            variants: [{name: a, scale: {table: markets, column: price, by: -1}}] # scale.by # 0 or more
            variants: [{name: a, scale: {table: markets, column: price, by: 2, where: {period: P1, kind: spot}}}] # where.period # every period
            variants: [{name: a, drop: {table: machines, where: {machine: [M1, M9]}}}] # variant "a", what-if.yaml # machine "M9"
            variants: [{name: a, drop: {table: closures, where: {block: B, period: P2}}}] # where.block # all these conditions
            variants: [{name: a, scale: {table: harvesting, column: m3_per_hour, by: 0, where: {block: B}}}] # variant "a", harvesting.csv, row 3 # once it is scaled
            grid: {x: [{name: a, settings: {name: a}}], y: [{name: b, settings: {name: b}}]} # grid.y # also sets name
            grid: {x: [{name: a, settings: {rule: 1}}], y: [{name: b}, {name: c}]} # variants "x a, y b", "x a, y c" # Did you mean "rules"
            """)
    void namesThePlaceAndTheMendOfAFault(String line, String place, String mend) {
        assertThat(faults(base(), line)).singleElement().asString().contains(place, mend);
    }

    @Test
    void theBasesFaultIsListedOnceBesideTheVariantsOwn() {
        assertThat(faults(
                        base().table("closures", "block,period|Z,P1"),
                        "variants:",
                        "- {name: a, drop: {table: blocks, where: {block: C}}}",
                        "- {name: b, drop: {table: blocks, where: {block: A}}}"))
                .map(fault -> fault.replaceAll(":.*", ""))
                .containsExactly(
                        "closures.csv, row 2, column block",
                        "variant \"b\", machines.csv, row 2, column start_block",
                        "variant \"b\", machines.csv, row 3, column start_block");
    }

    @Test
    void warnsOfAScalingThatLooksLikeAPercentage() {
        assertThat(read(base(), "variants: [{name: a, scale: {table: markets, column: price, by: 95}}]")
                        .warnings())
                .singleElement()
                .asString()
                .contains("scale.by", "95%");
    }

    @Test
    void warnsOfAScalingThatChangesNothing() {
        assertThat(read(base(), "variants: [{name: a, scale: {table: blocks, column: max_machines, by: 0.5}}]")
                        .warnings())
                .singleElement()
                .asString()
                .contains("variant \"a\"", "changes nothing");
    }

    @Test
    void aGridOverTheLimitIsRefusedBeforeItIsCrossed() {
        String axes = IntStream.range(0, 40)
                .mapToObj(axis -> "a" + axis + ": [{name: x}, {name: y}]")
                .collect(Collectors.joining(", "));
        assertThat(faults(base(), "grid: {" + axes + "}"))
                .singleElement()
                .asString()
                .contains("limit of 500 variants");
    }

    @Test
    void foldersAreSafeAndUnique() {
        List<String> folders =
                FolderNames.of(List.of("Été +5%", "a b", "a-b", "A.B", "../..", "CON", "base!", "森林", "-x"));
        assertThat(folders)
                .allMatch(name -> name.matches("\\w[\\w-]*"))
                .contains("ete-plus-5pct", "a-b")
                .doesNotContain("CON", "base");
        assertThat(folders).map(name -> name.toLowerCase(Locale.ROOT)).doesNotHaveDuplicates();
    }

    @Test
    void theManualsExampleIsReadWithoutWarnings() throws IOException {
        String manual = Files.readString(CaseText.ROOT.resolve("docs/reference/batch.md"));
        String demo = CaseText.ROOT.resolve("configs/demo").toAbsolutePath().toString();
        Path file = Files.writeString(
                folder.resolve("manual.yaml"), manual.split("```(yaml)?")[1].replace("base: demo", "base: " + demo));
        Batch batch = BatchReader.read(file);
        assertThat(batch.variants()).hasSize(10);
        assertThat(batch.warnings()).isEmpty();
    }
}
