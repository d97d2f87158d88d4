package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.io.CaseText;
import dev.forecut.io.FormatTwoText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/**
 * What a manager and the crews are given. The plan shares its work between two crews, and one of them could do it all. The report is
 * opened in a folder of its own, as if it had been e-mailed.
 */
class HandoutTest {
    private static final String CREW =
            "The northern forest contractors' co-operative and its partners of the long valley: crew ";
    private static final String PERIOD = "Ten days from ";

    @TempDir
    private static Path folder;

    private static Path study;
    private static Invocation run;
    private static ChromeDriver browser;

    @BeforeAll
    static void study() throws IOException {
        Path woods = valley("case", "moves: {workload_tolerance: 0.1}");
        study = folder.resolve("study");
        run = Invocation.of("run", woods, "--candidates=0", "--simulations=2", "--verbose", "--out", study);
        assertThat(run.status()).as(run.err()).isZero();
        Files.copy(study.resolve("report.html"), folder.resolve("report.html"));
    }

    private static Path valley(String name, String moves) {
        return FormatTwoText.yaml(CaseText.company(), "name: Valley", moves, "calendar: {start: 2027-01-04}")
                .table("periods", "period,days|" + PERIOD + "day 1,10|" + PERIOD + "day 11,10")
                .table(
                        "machines",
                        "machine,system,start_block,hours_per_day|" + CREW + "1,ctl,A,10|" + CREW + "2,ctl,A,10")
                .table("volumes", "block,product,volume_m3|A,logs,800")
                .writeTo(folder.resolve(name));
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            try {
                assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
            } finally {
                browser.quit();
            }
        }
    }

    private static void open(String fragment) {
        if (browser == null) {
            browser = Browser.start();
        }
        browser.get("about:blank");
        browser.get(folder.resolve("report.html").toUri() + fragment);
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** The sheets are unpacked after the click has returned. */
    private static String sheets() {
        browser.executeAsyncScript(
                "const wait = () => document.querySelector('#sheet-list h1') ? arguments[0]() : setTimeout(wait, 10); wait();");
        return find("#sheets").getText();
    }

    private static Object allThatIsShown() {
        return browser.executeScript("""
                const controls = [...document.querySelectorAll("select, input")].map((each) => each.value + each.checked);
                return [document.body.innerText, document.querySelector("#scale").textContent, ...controls].join();
                """);
    }

    private static List<String> crewsIn(String file) throws IOException {
        return Invocation.rows(study.resolve(file)).stream()
                .map(row -> row.get("machine"))
                .distinct()
                .toList();
    }

    @Test
    void theConsoleAndTheWorkbookLeadToTheCalendarThatFitsTheContracts() throws IOException {
        assertThat(crewsIn("plans/expected/calendar.csv")).hasSize(2);
        assertThat(crewsIn("contracts/calendar.csv")).hasSize(1).isEqualTo(crewsIn("contracts/contracts.csv"));
        assertThat(run.out())
                .contains("No fewer will do for this plan's targets.", "by another schedule", "contracts/crews.html");
        try (ReadableWorkbook book =
                new ReadableWorkbook(study.resolve("results.xlsx").toFile())) {
            assertThat(book.findSheet("Calendar").orElseThrow().read().stream()
                            .skip(1)
                            .map(row -> row.getCellText(0))
                            .distinct())
                    .isEqualTo(crewsIn("contracts/contracts.csv"));
        }
        assertThat(study.resolve("plans/expected/crews.html"))
                .content()
                .contains("Valley, plan expected<", "does not follow the hiring contracts");
        assertThat(study.resolve("contracts/crews.html"))
                .content()
                .contains("Valley, plan expected, under its contracts", "The crew is not hired.", "06:00–16:00")
                .doesNotContain("does not follow the hiring contracts");
    }

    @Test
    void aNewPlanCanKeepToTheScheduleThatWasHandedOut() throws IOException {
        // Without the rule that shares out the work, the crews are free to keep to either schedule.
        Path woods = valley("unshared", "moves: {workload_tolerance: 1}");
        Path contracts = study.resolve("contracts");

        Invocation.into(folder.resolve("hired"), "plan", woods, "--anticipate", "--previous", contracts, "--freeze=2");
        assertThat(crewsIn("../hired/calendar.csv")).isEqualTo(crewsIn("contracts/calendar.csv"));

        Invocation own = Invocation.of(
                "plan", woods, "--anticipate", "--previous", study, "--freeze=2", "--out", folder.resolve("own"));
        assertThat(own.err()).contains("contracts: the crews have other work under these contracts");
        assertThat(crewsIn("../own/calendar.csv")).hasSize(2);
        assertThat(Invocation.of("run", woods, "--previous", contracts, "--out", study)
                        .err())
                .contains("would replace this earlier plan");
    }

    @Test
    void theReportCarriesTheSheetsThatFitTheContractsBesideThem() {
        open("");
        assertThat(texts("#hiring rect")).hasSize(1);
        find("#calendar a").click();
        assertThat(sheets()).contains("Valley, plan expected, under its contracts", "The crew is not hired.");
        browser.navigate().back();
        find("#roster [value=all]").click();
        assertThat(texts("#hiring rect")).hasSize(2);
        find("#calendar a").click();
        assertThat(sheets()).contains("does not follow the hiring contracts").doesNotContain("not hired");
        find("#sheets p a").click();
        find("#selected [value=few-moves]").click();
        find("#handing-out a").click();
        assertThat(sheets()).contains("plan expected, under its contracts");
    }

    @Test
    @Tag("slow")
    void backAReloadAndALinkAllShowWhatTheControlsWereSetTo() {
        open("");
        Object atFirst = allThatIsShown();
        find("#selected [value=few-moves]").click();
        browser.navigate().back();
        assertThat(allThatIsShown()).isEqualTo(atFirst);
        browser.navigate().forward();
        for (String select : List.of("method", "period", "crew", "colour-by", "one", "other")) {
            find("#" + select + " option:last-child").click();
        }
        for (String control : List.of("#all-criteria", "#hours summary", "#rank-command summary", "#zoom-in")) {
            find(control).sendKeys(control.equals("#all-criteria") ? Keys.SPACE : Keys.ENTER);
        }
        find("#weight-moves").sendKeys(Keys.END);
        find("#sort-plan").click();
        find("nav [href^='#risk']").click();
        Object chosen = allThatIsShown();
        assertThat(chosen).asString().contains("Plan: few-moves.", "--method topsis", "moves:min:100");
        String link = browser.getCurrentUrl();

        browser.get(study.resolve("plans/few-moves/crews.html").toUri().toString());
        browser.navigate().back();
        assertThat(allThatIsShown()).isEqualTo(chosen);
        browser.navigate().refresh();
        assertThat(allThatIsShown()).isEqualTo(chosen);
        open(link.substring(link.indexOf('#')));
        assertThat(allThatIsShown()).isEqualTo(chosen);
        open("#plan=gone&period=%&map=a,b&weights=what:1&open=nothing");
        assertThat(allThatIsShown()).isEqualTo(atFirst);
    }

    @Test
    void aTieIsNoWin() {
        assertThat(run.out()).containsPattern("it ties with .* for the highest mean net profit");
        assertThat(Invocation.of("rank", study, "--out", folder.resolve("rank")).out())
                .contains("expected ties for first place with ");
        assertThat(Invocation.summary(folder.resolve("rank")).get("tied_with_first"))
                .isNotEmpty();
        open("");
        assertThat(find("#leader").getText()).contains("tie for first place").doesNotContain("comes first");
    }

    @Test
    void longNamesKeepWhatTellsThemApart() {
        open("");
        assertThat(
                        browser.executeScript(
                                "return [...document.querySelectorAll('#hiring text')].map((text) => text.firstChild.data).join('|')"))
                .asString()
                .matches("The n[^|]*… ?1\\|The n[^|]*… ?2\\|[^|]*… ?1\\|[^|]*… ?11(\\|.*)?");
    }

    @Test
    void aPhoneGivesTheWordsOfASheetItsWholeWidth() {
        open("#sheets");
        sheets();
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", true));
        try {
            assertThat(find("td.what").getRect().getWidth()).isBetween(300, 390);
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void paperHasTheWeightsAndHeadingsThatRepeat() {
        open("#weights=moves:40,fill_rate:100");
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        try {
            assertThat(find("#weights").getText())
                    .isEqualTo("Weights: Contracts filled 100, Moves 40. Method: Weighted sum.");
            assertThat(find("#sort-rank").getCssValue("display")).isEqualTo("contents");
            assertThat(find("#hours details").isDisplayed()).isFalse();
        } finally {
            browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        }
    }
}
