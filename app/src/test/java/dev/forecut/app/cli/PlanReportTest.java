package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.evaluation.Words;
import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import tools.jackson.databind.JsonNode;

/** The report of a single plan, in a real browser. After each test, the page has logged nothing and asked for nothing but itself. */
class PlanReportTest {
    @TempDir
    private Path folder;

    @RegisterExtension
    static final Browser CHROMIUM = new Browser();

    private static ChromeDriver browser;
    private Path page;

    @BeforeAll
    static void start() {
        browser = CHROMIUM.forAllTests();
    }

    private JsonNode open(Object... command) {
        JsonNode summary = Invocation.into(folder.resolve("out"), command);
        Browser.requests(browser);
        page = folder.resolve("out/report.html");
        browser.get(page.toUri().toString());
        return summary;
    }

    @AfterEach
    void wasQuietAndOffline() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(Browser.requests(browser)).containsExactly(page.toUri().toString());
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    private static String text(String selector) {
        return browser.findElement(By.cssSelector(selector)).getText();
    }

    @Test
    void itShowsOnePlanAndNothingOfAStudy() {
        JsonNode summary = open("plan", AwkwardNames.company().writeTo(folder.resolve("case")), "--anticipate");
        assertThat(all(".figures strong"))
                .map(WebElement::getText)
                .hasSize(4)
                .startsWith(
                        Words.whole(summary.get("net_profit").asDouble()) + " <i>$",
                        summary.get("moves").asString());
        assertThat(text("#findings")).isEqualTo("It breaks no rule.");
        assertThat(text("h1")).isEqualTo(AwkwardNames.TITLE);
        assertThat(text("#sequence")).contains(AwkwardNames.MACHINE, AwkwardNames.BLOCK);
        for (String chart : List.of("map", "timeline", "hours", "hiring", "deliveries")) {
            assertThat(all("#" + chart + " svg")).as(chart).isNotEmpty();
        }
        assertThat(all("#criteria, #selected, #accounts, #story, #drivers, #rules, #changes"))
                .isEmpty();
        assertThat(all("img, i, u, #injected")).isEmpty();
    }

    @Test
    void theRulesHaveNoFuturesAndTheCrewsPagesAreInIt() {
        open(
                "plan",
                RuledWoods.company().writeTo(folder.resolve("case")),
                "--anticipate",
                "--start-date",
                "2027-01-04");
        assertThat(text("#deadlines")).contains("Finish " + RuledWoods.DUE + " by P1", "Binds");
        assertThat(text("#roads")).contains(RuledWoods.ROAD);
        assertThat(text("main")).doesNotContainIgnoringCase("futures");
        all("#calendar a").get(0).click();
        browser.executeScript(
                "return new Promise((done) => setInterval(() => document.querySelector('.crew') && done(), 10))");
        assertThat(text("#sheets")).contains("plan expected: crew calendars", "Work on " + RuledWoods.DUE);
    }

    @Test
    void paperHasTheResizedTargetsThatTheScreenFoldsAway() throws IOException {
        Path earlier = Files.createDirectory(folder.resolve("earlier"));
        Files.writeString(earlier.resolve("targets.csv"), "block,period,volume_m3\nA,P1,900\n");
        open("plan", CaseText.company().writeTo(folder.resolve("case")), "--anticipate", "--previous", earlier);
        String isVisible = "return document.querySelector('#resized').checkVisibility()";
        assertThat(browser.executeScript(isVisible)).isEqualTo(false);
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        try {
            assertThat(browser.executeScript(isVisible)).isEqualTo(true);
        } finally {
            browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        }
    }

    @Test
    void itListsWhatChangesOfAPreviousPlan() throws IOException {
        Path earlier = folder.resolve("earlier");
        Invocation.into(earlier, "plan", RuledWoods.company().writeTo(folder.resolve("case")), "--anticipate");
        assertThat(Invocation.rows(earlier.resolve("targets.csv"))).anyMatch(row -> "B".equals(row.get("block")));
        Path closed = RuledWoods.company()
                .table("closures", "block,period,closed_to|B,P2,cutting")
                .writeTo(folder.resolve("closed"));
        open("plan", closed, "--anticipate", "--previous", earlier);
        assertThat(text(".verdict")).contains("It keeps 1 of the previous plan's 2 visits");
        assertThat(text("#findings")).contains("harvest_limits", "100 m³ short of the rule");
        assertThat(text("#changed-visits")).contains("B", "Dropped");
    }
}
