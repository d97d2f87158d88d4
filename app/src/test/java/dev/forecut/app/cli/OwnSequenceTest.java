package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** M1 and M2 begin on A and C, with 100 hours in each of two periods. A m³ earns 50, and a move of 40 km takes 3 hours and 450. */
class OwnSequenceTest {
    private static final String HEADER = "machine,block,volume_m3,from_period,to_period,locked|";

    @TempDir
    private Path folder;

    private final CaseText text = CaseText.company()
            .withRules()
            .table("volumes", "block,product,volume_m3|A,logs,500|B,logs,1600|C,logs,400")
            .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,C,10");

    private Path sequence(String table) {
        return new CaseText().table("mine", table).writeTo(folder).resolve("mine.csv");
    }

    private Path forest() {
        return text.writeTo(folder.resolve("case"));
    }

    private Invocation plan(String out, String table, Object... flags) {
        return Invocation.of(Stream.concat(
                        Stream.of("plan", forest(), "--sequence", sequence(table), "--out", folder.resolve(out)),
                        Stream.of(flags))
                .toArray());
    }

    private JsonNode priced(String out, String rows, Object... flags) {
        Invocation run = plan(out, HEADER + rows, flags);
        assertThat(run.status()).as(run.err()).isZero();
        return Invocation.summary(folder.resolve(out));
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream().skip(1).toList();
    }

    private List<String> fileNames(String out) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(out))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void twoColumnsGiveTheFolderOfAPlanWithFeedback() throws IOException {
        JsonNode made =
                Invocation.into(folder.resolve("made"), "plan", forest(), "--anticipate", "--start-date", "2027-01-04");
        assertThat(plan("own", "machine,block|M1,A|M2,C|M1,B|M2,B", "--start-date", "2027-01-04")
                        .out())
                .contains("Findings none");
        JsonNode own = Invocation.summary(folder.resolve("own"));

        assertThat(own.propertyNames()).containsExactlyElementsOf(made.propertyNames());
        assertThat(fileNames("own"))
                .hasSameElementsAs(fileNames("made"))
                .contains("report.html", "results.xlsx", "crews.html", "findings.csv");
        assertThat(lines("own/sequence.csv"))
                .containsExactly("M1,A,500,P1,P1,no", "M1,B,800,P1,P2,no", "M2,C,400,P1,P1,no", "M2,B,800,P1,P2,no");
        assertThat(own.get("net_profit").asDouble()).isCloseTo(2500 * 50 - 900, within(0.01));
        assertThat(own.get("move_km").asDouble()).isEqualTo(80);
        assertThat(own.get("longest_move_km").asDouble()).isEqualTo(40);
    }

    @Test
    void theOutputLeadsWithThePriceOfAnEdit() throws IOException {
        priced("before", "M1,A,,,,|M2,C,,,,");
        Invocation run = plan("after", HEADER + "M1,A,,,,|M1,C,,,,", "--previous", folder.resolve("before"));

        assertThat(run.out()).startsWith("Price    -600 ");
        assertThat(Invocation.summary(folder.resolve("after"))
                        .at("/changes/net_profit_change")
                        .asDouble())
                .isCloseTo(-600, within(0.01));
    }

    @Test
    void theReportMakesUpNoReasonForAnEdit() throws IOException {
        priced("before", "M1,A,,,,|M2,C,,,,");
        priced("after", "M1,A,,,,", "--previous", folder.resolve("before"));
        assertThat(Files.readString(folder.resolve("after/report.html")))
                .contains("it follows from your sequence")
                .doesNotContain("it is left standing");
    }

    /** The manual's edit gives block 1 to Crew 2. */
    @Test
    void theManualsExamplePrintsWhatTheManualShows() throws IOException {
        Path permit = CaseText.ROOT.resolve("configs/permit");
        Path draft = CaseText.ROOT.resolve("configs/permit-sequence.csv");
        Path edited = sequence(
                Files.readString(draft).replace("Crew 1,1\n", "").replace("Crew 2,3\n", "Crew 2,3\nCrew 2,1\n"));
        Path first = folder.resolve("draft");
        String out = Invocation.of("plan", permit, "--sequence", draft, "--out", first)
                        .out()
                + Invocation.of(
                                "plan",
                                permit,
                                "--sequence",
                                edited,
                                "--previous",
                                first,
                                "--out",
                                folder.resolve("edited"))
                        .out();

        // The final gap depends on the solver's bound.
        assertThat(Files.readAllLines(CaseText.ROOT.resolve("docs/reference/sequence.md")))
                .filteredOn(line -> line.matches(" {4}(Moves|Net|Findings|Price) .*"))
                .hasSize(4)
                .allSatisfy(line -> assertThat(out).contains(line.strip().replaceFirst(" \\(final gap.*", "")));
    }

    @Test
    void plansThatBeginInDifferentPeriodsHaveNoPrice() {
        priced("before", "M1,A,,,,|M2,C,,,,");
        text.file("case.yaml", text.files().get("case.yaml") + "now: P2\n")
                .table("harvested", "block,period,volume_m3|A,P1,500");
        JsonNode after = priced("after", "M2,C,,,,", "--previous", folder.resolve("before"));
        assertThat(after.at("/changes/net_profit_change").isNull()).isTrue();
    }

    @Test
    void aStayIsSpreadToThePeriodThatPaysBest() throws IOException {
        text.table("markets", "mill,good,period,kind,price|Mill,logs,P1,spot,50|Mill,logs,P2,spot,50")
                .table("periods", "period,days,harvest_cost_factor|P1,10,2|P2,10,1")
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,10|B,ctl,10,10|C,ctl,10,10");
        assertThat(priced("quick", "M1,B,1200,,,").get("profit").asDouble())
                .isCloseTo(970 * 30 + 230 * 40, within(0.01));
        assertThat(priced("spread", "M1,B,1200,,P2,").get("profit").asDouble())
                .isCloseTo(200 * 30 + 1000 * 40, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "M11,A,,,,; row 2, column machine; M1",
                "M1,A,,,,|M1,Bb,,,,; row 3, column block; Bb",
                "M2,B,,,,; row 2, column block; M2 is banned from B",
                "M3,A,,,,; row 2, column block; M3 cannot cut A",
                "M1,A,-5,,,; row 2, column volume_m3; -5",
                "M1,A,,P9,,; row 2, column from_period; P9",
                "M1,A,,P2,P1,; row 2, column to_period; P1 comes before",
                "M1,A,,,,perhaps; row 2, column locked; perhaps"
            })
    void aRowThatCannotBeMeantIsAnInputError(String rows, String place, String words) {
        text.table("bans", "machine,block|M2,B")
                .table("harvesting", "block,system,m3_per_hour|A,ctl,10|B,ctl,10|C,ctl,10|C,cable,10")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,C,10|M3,cable,C,10");
        Invocation run = plan("own", HEADER + rows);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("mine.csv, " + place, words);
        assertThat(folder.resolve("own")).doesNotExist();
    }

    @Test
    void targetsAreNotTakenForASequence() {
        Invocation run = plan("own", "block,period,volume_m3|A,P1,500");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("holds targets or a schedule");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "M1,A,700,,,; not_done,M1,A,P1,200,m3,; 25000",
                "M1,A,,,,|M1,B,,,,; not_done,M1,B,,130,m3,; 98050",
                "M1,B,,,P1,; to_period,M1,B,P1,630,m3,; 79550",
                "M1,A,60,,,; min_visit_m3,M1,A,P1,40,m3,; 3000",
                "M2,C,,,,; harvest_limits,,C,P2,100,m3,; 20000"
            })
    void anyOtherBrokenRuleIsAFindingAndThePlanIsStillPriced(String rows, String finding, double net)
            throws IOException {
        text.yaml("moves: {road_factor: 1}", "rules: {min_visit_m3: 100}")
                .withRules()
                .table("harvest_limits", "block,max_m3|C,300");
        assertThat(priced("own", rows).get("net_profit").asDouble()).isCloseTo(net, within(0.01));
        assertThat(lines("own/findings.csv")).singleElement().asString().startsWith(finding);
    }

    @Test
    void aMissedDeadlineIsAFindingAndCountsAsBroken() throws IOException {
        text.table("blocks", "block,x_km,y_km,finish_by|A,0,0,P1|B,40,0,|C,80,0,");
        assertThat(priced("own", "M1,A,,P2,,").get("broken_m3").asDouble()).isEqualTo(500);
        assertThat(lines("own/findings.csv")).singleElement().asString().startsWith("finish_by,,A,P1,500,m3,");
    }

    @Test
    void improvingOneCrewLeavesTheOtherAndTheLockedRow() throws IOException {
        JsonNode improved = priced("own", "M1,A,200,P2,,|M2,C,100,,,yes", "--improve", "--only", "M2");
        assertThat(lines("own/sequence.csv"))
                .filteredOn(line -> line.startsWith("M1") || line.endsWith("yes"))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("M1,A,200,P2,P2,no"),
                        line -> assertThat(line).startsWith("M2,C,100,"));
        assertThat(improved.get("net_profit").asDouble()).isGreaterThan(1900 * 50);
    }

    @ParameterizedTest
    @CsvSource({"--only M1, Add --improve", "--improve --only M7, M7", "--targets other.csv, Leave one of them out"})
    void flagsThatDoNotGoTogetherAreRefused(String flags, String words) {
        Invocation run = plan("own", HEADER + "M1,A,,,,", (Object[]) flags.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }

    /** M1 passes B on its way to C, and comes back. A schedule made for these targets would be cheaper. */
    @Test
    void aStudyKeepsTheRoutesOfASequence() throws IOException {
        Path study = folder.resolve("study");
        Path mine = sequence("machine,block,volume_m3|M1,C,100|M1,B,100|M1,A,100");
        Invocation.into(study, "run", forest(), "--with", mine, "--candidates", 0, "--simulations", 2);

        assertThat(lines("study/plans/mine/sequence.csv"))
                .containsExactly("M1,C,100,P1,P1,no", "M1,B,100,P1,P1,no", "M1,A,100,P1,P1,no");
        assertThat(Invocation.rows(study.resolve("criteria.csv")))
                .filteredOn(row -> "mine".equals(row.get("plan")))
                .singleElement()
                .satisfies(row -> {
                    assertThat(Double.parseDouble(row.get("move_km"))).isEqualTo(160);
                    assertThat(Double.parseDouble(row.get("longest_move_km"))).isEqualTo(80);
                });
    }
}
