package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** The planner's rules in the pages, in a real browser. The plan "skips" earns the most, and misses the deadline. */
class RulesReportTest {
    @TempDir
    private static Path folder;

    @RegisterExtension
    static final Browser CHROMIUM = new Browser();

    private static ChromeDriver browser;
    private static String recommended;

    @BeforeAll
    static void study() throws IOException {
        browser = CHROMIUM.forAllTests();
        Path woods = RuledWoods.company().writeTo(folder.resolve("case"));
        Path skips = Files.writeString(folder.resolve("skips.csv"), "block,period,system,volume_m3\nB,P2,ctl,400\n");
        recommended = Invocation.into(folder.resolve("study"), "run", woods, "--with", skips)
                .get("recommended")
                .asString();
    }

    @BeforeEach
    void openReport() {
        open("study/report.html");
    }

    @AfterEach
    void wasQuietAndKeptNamesAsText() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(all("img, i, u")).isEmpty();
    }

    private static void open(String file) {
        browser.get(folder.resolve(file).toUri().toString());
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static String text(String selector) {
        return find(selector).getText().replaceAll("\\s+", " ");
    }

    @Test
    void itSaysWhichRulesBindAndSetsEachAgainstItsUse() {
        assertThat(text(".verdict")).contains("It keeps every rule if the year goes as expected.");
        assertThat(text("#binding"))
                .contains(
                        "the deadline of " + RuledWoods.DUE,
                        "the most cut on B",
                        "the wait for the road " + RuledWoods.ROAD);
        assertThat(text("#limits tbody")).contains("Binds At the most 100 to 500 500");
        assertThat(text("#roads tbody"))
                .contains(RuledWoods.ROAD + " ● Built, and binds", "P2 P2 700 B", "Dear Not built");
        assertThat(all("#mills, #visits")).isEmpty();
    }

    @Test
    void theDeadlineIsKeptInAsManyFuturesAsTheReplaysSay() throws IOException {
        long kept = Invocation.rows(folder.resolve("study/plans/" + recommended + "/outcomes.csv")).stream()
                .filter(row -> Double.parseDouble(row.get("broken_m3")) == 0)
                .count();
        assertThat(kept).isBetween(1L, 19L);
        assertThat(text("#deadlines [data-label^=Futures]")).isEqualTo(5 * kept + "%");
    }

    @Test
    void theTimelineTellsDeadlinesClosuresAndWaitsApart() {
        assertThat(all("#blocks [role=img] title"))
                .map(tip -> tip.getDomProperty("textContent"))
                .contains(
                        RuledWoods.DUE + " is due by the end of P1, met",
                        "B waits for " + RuledWoods.ROAD + " until P2",
                        "C, P1: closed to cutting",
                        "C, P2: closed to hauling")
                .doesNotContain("B, P1: closed to cutting", "C, P2: closed to cutting");
        String met = find("#blocks .met").getDomAttribute("d");
        find("[data-plan=skips] button").click();
        assertThat(all("#blocks .met")).isEmpty();
        assertThat(find("#blocks .missed").getDomAttribute("d")).isNotEqualTo(met);
    }

    @Test
    void aBrokenRuleComesFirst() {
        find("[data-plan=skips] button").click();
        assertThat(text("#about"))
                .contains("is 900 m³ short of or over the volumes that your rules set", "cannot be recommended");
        assertThat(text("#binding > :first-child"))
                .contains("blocks, row 2 (finish " + RuledWoods.DUE + " by P1): 900 m³ missing.");
        assertThat(text("#deadlines tbody")).contains("Broken by 900 m³ Not cut", " 0% ");
    }

    @Test
    void theAccountsAddUpWithStandbyAndRoads() {
        find("#accounts summary").click();
        browser.executeAsyncScript("setTimeout(arguments[0], 50)");
        assertThat(text("#accounts table")).contains("Standby", "Roads −700");
        List<Double> amounts = all("#accounts td:last-child").stream()
                .map(cell -> Double.valueOf(cell.getText().replace(",", "").replace('−', '-')))
                .toList();
        assertThat(amounts.stream()
                        .limit(amounts.size() - 1L)
                        .mapToDouble(Double::doubleValue)
                        .sum())
                .isCloseTo(amounts.get(amounts.size() - 1), within(4.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weighted-sum", "topsis"})
    void aPlanThatMissesRulesRanksLastHereAndOnTheCommandLine(String method) throws IOException {
        find("#method option[value=" + method + "]").click();
        Invocation.into(folder.resolve("rank"), "rank", folder.resolve("study"), "--method", method);
        List<Map<String, String>> ranking = Invocation.rows(folder.resolve("rank/ranking.csv"));
        assertThat(ranking.get(ranking.size() - 1))
                .containsEntry("alternative", "skips")
                .containsEntry("eligible", "false");
        assertThat(all("#criteria tbody tr")).zipSatisfy(ranking, (row, place) -> {
            assertThat(row.getDomAttribute("data-plan")).isEqualTo(place.get("alternative"));
            assertThat(row.findElement(By.tagName("td")).getText()).isEqualTo(place.get("rank"));
            assertThat(Double.valueOf(row.getDomAttribute("data-score")))
                    .isCloseTo(Double.valueOf(place.get("score")), withinPercentage(1e-5));
        });
        assertThat(text("[data-plan=skips]")).contains("✕ misses rules");
        assertThat(text("#front .legend")).contains("Misses rules");
    }

    @Test
    void itFitsAPhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        try {
            openReport();
            assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo(360L);
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void aBatchShowsWhichVariantMissesRules() throws IOException {
        Path file = Files.writeString(
                folder.resolve("batch.yaml"),
                "format: 1\nbase: case\nvariants: [{name: slow, scale: {table: harvesting, column: m3_per_hour, by: 0.5}}]\n");
        Invocation.into(folder.resolve("batch"), "batch", file);
        assertThat(Invocation.rows(folder.resolve("batch/batch.csv")))
                .map(row -> Math.round(Double.parseDouble(row.get("broken_m3"))))
                .containsExactly(0L, 400L);
        open("batch/batch.html");
        assertThat(all(".broken")).hasSize(1);
        assertThat(text("tbody tr:last-child .broken")).isEqualTo("✕ misses the rules by 400 m³");
    }
}
