package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.evaluation.Words;
import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The reports' mills, blocks, hauls, budget, timeline and taps, in a real browser. After each test, the page has logged nothing. */
class AccountsReportTest {
    private static final String CUT = "<img src=x> Érable & 1";
    private static final String LEFT = "<u>Dear";
    private static final String MILL = "<u>Mill";

    @TempDir
    private static Path folder;

    @RegisterExtension
    static final Browser CHROMIUM = new Browser();

    private static ChromeDriver browser;

    /**
     * The crew cuts 1,000 m³ in a period, at 10 a m³. The one block that pays has 2,500 m³, and the mill is owed 800 in each of the four
     * periods. Keeping wood costs money, and is cheaper in the yard, which must have 100 m³ at the end of P1.
     */
    private static CaseText woods() {
        return CaseText.company()
                .file("case.yaml", "format: 2\ncurrency: '<i>$'\nstudy: {candidates: 0, simulations: 2}\n")
                .table("periods", "period,days|P1,10|P2,10|P3,10|P4,10")
                .table("blocks", "block,x_km,y_km|" + CUT + ",0,0|" + LEFT + ",9,0")
                .table(
                        "harvesting",
                        "block,system,m3_per_hour,cost_per_m3|" + CUT + ",ctl,10,10|" + LEFT + ",ctl,10,500")
                .table("machines", "machine,system,start_block,hours_per_day|<i>M1,ctl," + CUT + ",10")
                .table(
                        "volumes",
                        "block,product,volume_m3|" + CUT + ",logs,2500|" + LEFT + ",logs,700|" + LEFT + ",pulp,100")
                .table("mills", "mill,x_km,y_km,yard_m3,holding_per_m3_day|" + MILL + ",4,5,1000,0.1")
                .table("mill_calendar", "mill,period,min_stock_m3|" + MILL + ",P1,100")
                .table(
                        "markets",
                        "mill,good,kind,period,quantity,price,shortage_cost",
                        4,
                        period -> MILL + ",logs,contract,P" + (period + 1) + ",800," + (60 - period) + ",5");
    }

    @BeforeAll
    static void plan() {
        browser = CHROMIUM.forAllTests();
        Path woods = woods().writeTo(folder.resolve("case"));
        Invocation.into(folder.resolve("plan"), "plan", woods, "--anticipate");
        Invocation.into(folder.resolve("study"), "run", woods);
    }

    @AfterEach
    void wasQuietAndKeptNamesAsText() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(all("img, i, u")).isEmpty();
        assertThat((List<?>)
                        browser.executeScript("return [...document.querySelectorAll('[id]')].map((part) => part.id)"))
                .doesNotHaveDuplicates();
    }

    private static void open(String results, String address) {
        browser.get("about:blank");
        browser.get(folder.resolve(results).resolve("report.html").toUri() + address);
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    private static List<String> texts(String selector) {
        return all(selector).stream()
                .map(part -> part.getDomProperty("textContent"))
                .toList();
    }

    private static List<String> rows(String selector) {
        return all(selector + " tbody tr").stream().map(WebElement::getText).toList();
    }

    private static void tap(String selector) {
        Object middle = browser.executeScript("""
                arguments[0].scrollIntoView({block: "center"});
                const box = arguments[0].getBoundingClientRect();
                return {x: box.x + box.width / 2, y: box.y + box.height / 2};
                """, find(selector));
        browser.executeCdpCommand(
                "Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", List.of(middle)));
        browser.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }

    @Test
    void aMillShowsItsYardAndItsContracts() {
        open("plan", "");
        assertThat(rows("#mill-table"))
                .containsExactly(
                        "Opening stock 0 0 100 0 0",
                        "Delivered 2,500 900 700 800 100",
                        "Bought 0 0 0 0 0",
                        "Used 2,500 800 800 800 100",
                        "Closing stock 0 100 Empty Empty Empty",
                        "Least stock 100 0 0 0",
                        "Days of cover 1.6 0.0 0.0 0.0");
        assertThat(rows("#mill-contracts"))
                .containsExactly(
                        "logs: owed 3,200 800 800 800 800",
                        "logs: delivered 2,500 800 800 800 100",
                        "logs: short 700 0 0 0 700");
        assertThat(find("#mill-summary").getText()).isEqualTo(MILL + " has no logs in its yard at the end of P2–P4.");
        assertThat(all("#mill-stock .empty")).hasSize(3);
        assertThat(all("#mill-stock .least")).hasSize(1);
        find("#product option[value=logs]").click();
        assertThat(find("#mill-table").getText()).contains("Delivered 2,500").doesNotContain("Least stock");
        find("#product option[value=pulp]").click();
        assertThat(find("#mill-summary").getText()).isEqualTo(MILL + " takes no pulp.");
        assertThat(find("#mill-figures").isDisplayed()).isFalse();
    }

    @Test
    void theKeyboardFindsABlockAndAReloadKeepsIt() {
        open("plan", "");
        find("#block-search").sendKeys("erable &");
        browser.navigate().refresh();
        assertThat(find("#block-card h3").getText()).isEqualTo(CUT);
        assertThat(rows("#block-card")).hasSize(2).endsWith(MILL + " P1–P4 2,500");
        assertThat(rows("#block-card").get(0)).startsWith("<i>M1 P1").endsWith("2,500");
        find("#block-search").sendKeys("z");
        assertThat(find("#block-status").getText()).startsWith("No block has");
        find("#block-search").sendKeys(Keys.chord(Keys.CONTROL, "a"), "<");
        assertThat(find("#block-card").getText())
                .contains(LEFT, "It is left standing: its wood is worth", "forecut explain");
        new Actions(browser).sendKeys(Keys.TAB, Keys.ENTER).perform();
        assertThat(find("#block-card h3").getText()).isEqualTo(CUT);
    }

    @Test
    void theBudgetHasTheFiguresOfThePlansFiles() throws IOException {
        for (String plan : List.of("plan", "study/plans/expected")) {
            open(plan.split("/", -1)[0], "#plan=expected");
            double net = Invocation.rows(folder.resolve(plan).resolve("budget.csv")).stream()
                    .mapToDouble(row -> Double.parseDouble(row.get("amount")))
                    .sum();
            assertThat(find("#budget-items .first").getText()).startsWith("Net profit " + Words.whole(net) + " ");
            assertThat(rows("#budget-items"))
                    .contains("Sales 147,300 48,000 47,200 46,400 5,700", "Shortages −3,500 – – – −3,500");
            assertThat(rows("#budget-crews > .scroll").get(0)).startsWith("<i>M1 2,500 10.00 25,000 ");
            assertThat(find("main").getText().contains("in the expected future, with every crew available"))
                    .isEqualTo(!plan.equals("plan"));
        }
    }

    @Test
    void theMapSwitchesToTheHauls() {
        open("plan", "");
        assertThat(all("#map .hauls path")).isEmpty();
        find("#lines option[value=hauls]").click();
        assertThat(texts("#map .hauls title")).containsExactly(CUT + " to " + MILL + ": 2,500 m³");
        find("#period option[value=P4]").click();
        assertThat(texts("#map .hauls title")).containsExactly(CUT + " to " + MILL + ": 100 m³");
    }

    @Test
    void manyHaulsShareLinesAndLoseNoWood() {
        int blocks = 100;
        Path many = CaseText.company()
                .table("periods", "period,days", blocks / 4, period -> "P" + period + ",10")
                .table("blocks", "block,x_km,y_km", blocks, block -> "B" + block + "," + block % 10 + "," + block / 10)
                .table("harvesting", "block,system,m3_per_hour", blocks, block -> "B" + block + ",ctl,10")
                .table("volumes", "block,product,volume_m3", blocks, block -> "B" + block + ",logs,5")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,B0,24")
                .table("sequence", "machine,block", blocks, block -> "M1,B" + block)
                .writeTo(folder.resolve("many-case"));
        Invocation.into(folder.resolve("many"), "plan", many, "--sequence", many.resolve("sequence.csv"));
        open("many", "#lines=hauls&period=All+periods");
        List<String> lines = texts("#map .hauls title");
        assertThat(lines).hasSizeBetween(10, 70).anyMatch(line -> line.contains(" blocks to "));
        assertThat(lines.stream()
                        .mapToInt(line -> Integer.parseInt(line.replaceAll(".*: | m³", "")))
                        .sum())
                .isEqualTo(5 * blocks);
    }

    @Test
    void theTimelineZoomsAndPans() {
        open("plan", "");
        find("#timeline-in").click();
        assertThat(texts("#timeline .axis")).containsExactly("P1", "P2");
        find("#timeline .span").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        browser.navigate().refresh();
        assertThat(texts("#timeline .axis")).containsExactly("P3", "P4");
        new Actions(browser).dragAndDropBy(find("#timeline .span"), 500, 0).perform();
        assertThat(texts("#timeline .axis")).containsExactly("P2", "P3");
        find("#timeline .span").sendKeys("+", "+");
        assertThat(texts("#timeline .axis")).containsExactly("P2");
        find("#timeline-whole").click();
        assertThat(texts("#timeline .axis")).containsExactly("P1", "P2", "P3", "P4");
    }

    @Test
    void aTapShowsWhatPointingDoesAndLeadsToTheBlock() {
        browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        try {
            open("study", "");
            tap("#hours rect");
            assertThat(find("#tip").getText())
                    .isEqualTo(texts("#hours rect title").get(0));
            tap("#sliders label");
            assertThat(find("#tip").getText()).isEqualTo(find("#sliders label").getDomAttribute("title"));
            tap("#budget");
            assertThat(find("#tip").getText()).isEmpty();
            tap("#timeline [data-link]");
            find("#tip a").click();
            assertThat(find("#block-card h3").getText()).isEqualTo(CUT);
        } finally {
            browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
        }
    }
}
