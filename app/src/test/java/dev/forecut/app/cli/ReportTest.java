package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.evaluation.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import tools.jackson.databind.JsonNode;

/** In a real browser. After each test, the page has logged nothing and asked for nothing but itself. */
class ReportTest {
    @TempDir
    private static Path folder;

    @RegisterExtension
    static final Browser CHROMIUM = new Browser();

    private static ChromeDriver browser;
    private Path page;

    @BeforeAll
    static void study() {
        browser = CHROMIUM.forAllTests();
        Path woods = AwkwardNames.company().writeTo(folder.resolve("case"));
        Invocation.into(folder.resolve("full"), "run", woods);
        Invocation.into(
                folder.resolve("own"),
                "run",
                woods,
                "--candidates",
                0,
                "--with",
                folder.resolve("full/plans/scenario-02/targets.csv"));
        Invocation.into(
                folder.resolve("paper"), "run", woods, "--process", "paper", "--candidates", 0, "--simulations", 1);
    }

    private void open(String file) {
        Browser.requests(browser);
        page = folder.resolve(file);
        browser.get(page.toUri().toString());
    }

    @AfterEach
    void wasQuietAndOffline() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(Browser.requests(browser)).containsExactly(page.toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> rows(String attribute) {
        return browser.findElements(By.cssSelector("#criteria tbody tr")).stream()
                .map(row -> row.getDomAttribute(attribute))
                .toList();
    }

    @Test
    void theFirstScreenGivesTheChoiceAndNamesStayText() {
        open("full/report.html");
        JsonNode summary = Invocation.summary(folder.resolve("full"));
        assertThat(find(".verdict").getText())
                .containsSubsequence(
                        "Recommended plan: " + summary.get("recommended").asString(),
                        "What it earns and costs",
                        "Net profit",
                        " <i>$",
                        "What could go wrong")
                .doesNotContain("95% interval");
        assertThat(find("#statistics").getText())
                .contains("The plan " + summary.get("recommended").asString() + " was chosen", "expected-value plan");
        assertThat(find("h1").getText()).isEqualTo(AwkwardNames.TITLE);
        find("#timeline summary").click();
        assertThat(find("#timeline").getDomProperty("textContent")).contains(AwkwardNames.BLOCK, AwkwardNames.MACHINE);
        assertThat(browser.findElements(By.cssSelector("img, i, u, #injected"))).isEmpty();
    }

    @Test
    void theDistancesStandBesideTheMoves() throws IOException {
        open("full/report.html");
        String recommended =
                Invocation.summary(folder.resolve("full")).get("recommended").asString();
        Map<String, String> row = Invocation.rows(folder.resolve("full/criteria.csv")).stream()
                .filter(each -> recommended.equals(each.get("plan")))
                .findFirst()
                .orElseThrow();
        String km = Words.decimal(Double.parseDouble(row.get("move_km")));
        String longest = Words.decimal(Double.parseDouble(row.get("longest_move_km")));
        assertThat(find(".verdict").getText())
                .contains("move " + km + " km in all, and the longest move is " + longest + " km.");
        find("#all-criteria").click();
        assertThat(find("#criteria tr[data-plan=" + recommended + "]").getText())
                .contains(" " + row.get("moves") + " " + km + " " + longest + " ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"weighted-sum", "topsis"})
    void slidersGiveTheScoresOfTheCommandLine(String method) throws IOException {
        open("full/report.html");
        List<String> before = rows("data-score");
        find("#all-criteria").click();
        find("#method option[value=" + method + "]").click();
        find("#weight-profit_sd").sendKeys(Keys.END);
        find("#weight-fill_rate").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        Invocation.into(
                folder.resolve("rank"),
                "rank",
                folder.resolve("full"),
                "--method",
                method,
                "--criterion",
                "net_profit_mean:max:100",
                "--criterion",
                "profit_sd:min:100",
                "--criterion",
                "fill_rate:max:3");
        Map<String, Double> scores = Invocation.rows(folder.resolve("rank/ranking.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("alternative"), row -> Double.valueOf(row.get("score"))));
        assertThat(rows("data-score"))
                .isNotEqualTo(before)
                .map(Double::valueOf)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .zipSatisfy(
                        rows("data-plan"),
                        (score, plan) -> assertThat(score).isCloseTo(scores.get(plan), within(1e-8)));
        assertThat(find("#leader b").getText()).isEqualTo(rows("data-plan").get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weighted-sum", "topsis"})
    void roundingDustDecidesNothing(String method) throws IOException {
        open("full/report.html");
        Path script = Path.of(
                System.getProperty("forecut.root"),
                "evaluation/src/main/resources/dev/forecut/evaluation/report/ranking.js");
        String ranks = """
                const plans = [[1000, 1.1e-13], [900, 0], [100, 0]]
                  .map(([profit, waste]) => ({ isEligible: true, values: { profit, waste } }));
                const criteria = [{ key: "profit", higherIsBetter: true }, { key: "waste", higherIsBetter: false }];
                return rankPlans(plans, criteria, new Map([["profit", 1], ["waste", 1]]), arguments[0])
                  .map((row) => row.rank).join();
                """;
        assertThat(browser.executeScript(Files.readString(script).replace("export ", "") + ranks, method))
                .isEqualTo("1,2,3");
    }

    @Test
    void aCaseOfFormat1ShowsNothingOfTheRules() {
        open("full/report.html");
        find("#all-criteria").click();
        assertThat(browser.findElements(By.cssSelector("#keeping, #rules, [href='#rules'], #weight-broken_m3")))
                .isEmpty();
        assertThat(find("main").getText()).doesNotContain("Rules missed", "misses rules", "Standby");
    }

    @Test
    void theKeyboardSortsTheTable() {
        open("full/report.html");
        find("#sort-plan").sendKeys(Keys.ENTER);
        assertThat(rows("data-plan")).hasSize(8).isSorted();
        browser.switchTo().activeElement().sendKeys(Keys.SPACE);
        assertThat(rows("data-plan")).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(find("[aria-sort=descending]").getText()).startsWith("Plan");
    }

    @Test
    void anotherPlanRedrawsItsDetails() {
        open("full/report.html");
        find("[data-plan=expected] button").click();
        String accounts = find("#accounts").getText();
        assertThat(find("#about").getText()).contains("turns out as expected");
        find("[data-plan=scenario-02] button").click();
        assertThat(find("#about").getText()).contains("one future that was drawn at random");
        assertThat(find("#accounts").getText()).contains("Net profit").isNotEqualTo(accounts);
        find("#period option:last-child").click();
        find("#one option:first-child").click();
        find("#other option:last-child").click();
        assertThat(find("#difference").getText()).contains("They differ on");
        find("#other option:first-child").click();
        assertThat(find("#difference").getText()).contains("same harvest targets");
    }

    @Test
    void thePlannersOwnPlanLeadsAndABadYearIsShown() throws IOException {
        open("own/report.html");
        double gain = Invocation.summary(folder.resolve("own"))
                .at("/gain_over/targets/mean")
                .asDouble();
        assertThat(find(".verdict .own").getText()).contains("than your plan targets", Words.whole(Math.abs(gain)));
        assertThat(find("#statistics").getText()).contains("Gain over your plan targets", Words.signed(gain));
        find("[data-plan=targets] button").click();
        int year =
                Integer.parseInt(find("#story").getText().replaceFirst("(?s)This is simulated future (\\d+).*", "$1"));
        Map<String, String> outcome = Invocation.rows(folder.resolve("own/plans/targets/outcomes.csv"))
                .get(year - 1);
        assertThat(find("#story").getText())
                .contains(
                        "nets "
                                + Words.whole(Double.parseDouble(outcome.get("profit"))
                                        - Double.parseDouble(outcome.get("move_cost"))),
                        "cut " + Words.whole(Double.parseDouble(outcome.get("cut_m3"))) + " m³");
        assertThat(browser.findElements(By.cssSelector("#year-cut [role=img] rect")))
                .isNotEmpty();
    }

    @Test
    void theChoicesComeBeforeTheTableWhichHasTheFinalGap() {
        open("own/report.html");
        assertThat(browser.findElements(By.cssSelector(".verdict #choices h4 .name")))
                .map(name -> name.getText())
                .contains("targets")
                .isEqualTo(Invocation.summary(folder.resolve("own")).get("choices").values().stream()
                        .map(JsonNode::asString)
                        .toList());
        assertThat(find("#choices").getText()).contains("It is the recommended plan.", "Trips back");
        assertThat(find("#criteria thead").getText()).contains("Final gap", "Returns");
    }

    @Test
    void anInfeasiblePlanShowsItsCauses() {
        open("paper/report.html");
        assertThat(find(".verdict").getText()).contains("No plan can be recommended");
        assertThat(find("#about .warning").getText()).contains("cannot carry this plan out", "more hours");
    }

    @Test
    void itFitsAPhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        try {
            open("full/report.html");
            assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo(360L);
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void theBatchPageKeepsNamesAsText() throws IOException {
        Path file = Files.writeString(
                folder.resolve("batch.yaml"),
                "format: 1\nbase: case\nvariants: [{name: '<img src=x>', scale: {table: markets, column: price, by: 0.9}}]\n");
        Invocation.into(folder.resolve("batch"), "batch", file, "--candidates", 0);
        open("batch/batch.html");
        assertThat(find("table").getText())
                .contains(
                        "<img src=x>",
                        Words.signed(Double.parseDouble(Files.readAllLines(folder.resolve("batch/batch.csv"))
                                .get(2)
                                .split(",")[5])));
        assertThat(browser.findElements(By.cssSelector("img, i"))).isEmpty();
    }
}
