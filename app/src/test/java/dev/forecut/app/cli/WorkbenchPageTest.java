package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.evaluation.Words;
import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import tools.jackson.databind.JsonNode;

/** The workbench in a browser. Each figure on the page is held to what {@code plan --sequence} gives for the same rows. */
class WorkbenchPageTest {
    @RegisterExtension
    static final Browser BROWSER = new Browser();

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private static ChromeDriver page;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start() {
        page = BROWSER.forAllTests();
    }

    /** The page is drawn anew whenever the server has news, so an element may be gone by the time that it is used. */
    private static void until(BooleanSupplier holds) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                if (holds.getAsBoolean()) {
                    return;
                }
            } catch (StaleElementReferenceException | org.openqa.selenium.NoSuchElementException again) {
                // It is tried again.
            }
            assertThat(System.nanoTime())
                    .as("the page says: " + text("#notice") + text("#alarm"))
                    .isLessThan(end);
            LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
        }
    }

    private static String text(String selector) {
        return (String) page.executeScript("return document.querySelector(arguments[0])?.innerText ?? ''", selector);
    }

    private static WebElement find(String selector) {
        return page.findElement(By.cssSelector(selector));
    }

    private static void click(String key) {
        until(() -> {
            WebElement button = find("[data-key='" + key + "']");
            boolean isReady = button.isEnabled();
            if (isReady) {
                button.click();
            }
            return isReady;
        });
    }

    private static void press(CharSequence... keys) {
        page.switchTo().activeElement().sendKeys(keys);
    }

    /** Waits for a notice, and then until the page has all that follows from it. */
    private static void settled(String notice) {
        until(() -> text("#notice").contains(notice)
                && find("#mills:not(.outdated) svg").isDisplayed());
    }

    private static void drag(String from, String to, int acrossPixels) {
        new Actions(page, Duration.ZERO)
                .clickAndHold(find(from))
                .moveByOffset(-8, 0)
                .moveToElement(find(to), acrossPixels, 0)
                .release()
                .perform();
    }

    private static String stay(int machine, int place) {
        return "[data-key='stay-" + machine + "-" + place + "']";
    }

    private static String figures() {
        return text("#net-profit") + ", " + text("#km") + ", "
                + page.findElements(By.cssSelector("#findings li")).size();
    }

    private String figuresOf(Path woods, Path sequence) {
        JsonNode summary = Invocation.into(folder.resolve("check"), "plan", woods, "--sequence", sequence);
        return Words.whole(summary.get("net_profit").asDouble()) + ", "
                + Words.whole(summary.get("move_km").asDouble()) + " km, " + summary.get("findings");
    }

    private String figuresOf(String rows) throws IOException {
        return figuresOf(
                folder.resolve("case"),
                Files.writeString(
                        folder.resolve("rows.csv"),
                        ("machine,block,volume_m3,from_period|" + rows).replace('|', '\n')));
    }

    private OpenBench open(Path woods, Path plan) {
        OpenBench bench = OpenBench.of(woods, "--plan", plan, "--out", folder.resolve("open"));
        page.get(bench.address().toString());
        settled("draft");
        return bench;
    }

    @Test
    @Tag("slow")
    void aPlannerEditsUndoesLocksImprovesSavesAndRestarts() throws IOException {
        Path woods = CaseText.ROOT.resolve("configs/permit");
        Path plan = folder.resolve("plan");
        Invocation.into(plan, "plan", woods, "--sequence", CaseText.ROOT.resolve("configs/permit-sequence.csv"));
        String improved;
        try (OpenBench bench = open(woods, plan)) {
            String start = figures();
            assertThat(start).isEqualTo(figuresOf(woods, plan.resolve("sequence.csv")));

            drag(stay(0, 1), stay(1, 0), 5);
            settled("Move 1 to Crew 2");
            String moved = figures();
            click("undo");
            settled("Undone: Move 1");
            assertThat(figures()).isEqualTo(start).isNotEqualTo(moved);
            click("redo");
            settled("Done again");
            assertThat(figures()).isEqualTo(moved);

            click("stay-1-1");
            click("lock");
            settled("Lock 1");
            click("improve");
            until(() -> text("#preview").contains("Improve the rest")
                    && text(".changes").contains("Crew"));
            assertThat(figures()).startsWith(moved.substring(0, moved.lastIndexOf(',')));
            click("accept-improve");
            settled("Improve the rest.");
            improved = figures();
            assertThat(text("#change")).startsWith("+");

            click("save");
            until(() -> find("[data-key='file-results.xlsx']").isDisplayed());
            Path saved = folder.resolve("open/saved/plan");
            assertThat(improved).isEqualTo(figuresOf(woods, saved.resolve("sequence.csv")));
            assertThat(saved.toFile().list())
                    .containsExactlyInAnyOrder(folder.resolve("check").toFile().list());
            assertThat(Files.readAllLines(saved.resolve("sequence.csv")))
                    .filteredOn(row -> row.endsWith(",yes"))
                    .singleElement()
                    .asString()
                    .startsWith("Crew 2,1,");
            assertThat(bench.client().get("files/saved/report.html").body())
                    .isEqualTo(Files.readString(saved.resolve("report.html")));
            assertThat(Browser.requests(page)).allMatch(request -> request.startsWith("http://127.0.0.1:"));
        }
        until(() -> text("#alarm").startsWith("Forecut is no longer running"));
        try (OpenBench again = open(woods, plan)) {
            assertThat(page.getCurrentUrl()).isEqualTo(again.address().toString());
            assertThat(figures()).isEqualTo(improved);
            assertThat(text(".stay.locked")).isEqualTo("1");
        }
    }

    @Test
    @Tag("slow")
    void theMouseAndTheKeyboardMakeTheEditsThatTheyName() throws IOException {
        try (OpenBench bench = open(folder.resolve("case"), TwoCrews.planIn(folder))) {
            drag("[data-standing='3']", stay(0, 0), 20);
            settled("M1 is banned from D.");
            drag("[data-standing='1']", stay(0, 0), 20);
            settled("Give " + TwoCrews.B + " to M1 in P1");
            assertThat(figures()).isEqualTo(figuresOf("M1,A,,P1|M1," + TwoCrews.B + ",,P1|M2,C,,P2"));
            assertThat(page.findElements(By.cssSelector("#tab i, .lane i, #notice i, #standing i")))
                    .isEmpty();
            drag(stay(0, 1), "#standing", 0);
            settled("Take out");
            drag(stay(0, 0) + " .handle", stay(0, 0), 0);
            settled(" m³ of A");
            assertThat(text("#standing")).containsPattern("A\\s+rest\\s+4[01]0 m³");

            page.executeScript("arguments[0].focus()", find(stay(0, 0)));
            press("r");
            press("800", Keys.ENTER);
            settled("Cut 800 m³ of A");
            press("s");
            press("300", Keys.ENTER);
            settled("Split A after 300 m³");
            press(Keys.chord(Keys.SHIFT, Keys.ARROW_DOWN));
            settled("Move A to M2");
            assertThat(figures()).isEqualTo(figuresOf("M1,A,300,P1|M2,A,500,P1|M2,C,,P2"));
            assertThat(page.switchTo().activeElement()).isEqualTo(find(".selected"));
            press(Keys.ARROW_RIGHT, Keys.ENTER);
            until(() -> text("#menu").contains("Take out"));
            press(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ENTER);
            settled("Take out C");
            assertThat(text("#findings")).contains("finish C by P2");

            bench.client().send("undo", "");
            settled("In another tab: Undone: Take out C");
            page.navigate().refresh();
            settled("Undone: Take out C");
            assertThat(text("#notice")).doesNotContain("another tab");
        }
    }

    @Test
    void aMenuOrAFormDoesNoMoreThanThePlannerChose() throws IOException {
        try (OpenBench bench = open(folder.resolve("case"), TwoCrews.planIn(folder))) {
            click("stay-1-0");
            click("more");
            bench.client().send("move", "'stay':{'machine':0,'place':0},'to':{'machine':1,'place':0,'period':0}");
            settled("Move A to M2");
            find("#menu [data-key='take-out']").click();
            settled("That was not done");

            click("stay-1-1");
            click("move");
            find("#form [name='place'] option").click();
            click("submit");
            settled("Move C to M2 in P1.");
            assertThat(text("#notice")).doesNotContain("left standing");
        }
    }

    @Test
    void theProposalOfAQuestionStaysInSightWhileItsChangesAreLookedAt() throws IOException {
        try (OpenBench bench = open(folder.resolve("case"), TwoCrews.planIn(folder))) {
            click("block-1");
            click("why");
            click("change-1");
            click("stay-1-0");
            assertThat(text("#preview")).contains("Cut " + TwoCrews.B);
            click("accept-why");
            settled("Cut " + TwoCrews.B);
            assertThat(bench.client().state.at("/drafts/0/undoLabel").asString())
                    .startsWith("Cut");
        }
    }
}
