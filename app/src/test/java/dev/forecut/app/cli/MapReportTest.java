package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The report's map, in a real browser. */
class MapReportTest {
    @TempDir
    private static Path folder;

    @RegisterExtension
    static final Browser CHROMIUM = new Browser();

    private static ChromeDriver browser;

    @BeforeAll
    static void study() throws IOException {
        browser = CHROMIUM.forAllTests();
        run(MappedWoods.withLayers(folder.resolve("layers")));
        run(MappedWoods.withAnUnplacedBlock(folder.resolve("unplaced")));
    }

    private static void run(Path woods) {
        Invocation.into(
                folder.resolve(woods.getFileName() + "-study"),
                "run",
                woods,
                "--process",
                "paper",
                "--candidates",
                0,
                "--simulations",
                1);
    }

    @BeforeEach
    void openWithLayers() {
        open("layers-study");
    }

    @AfterEach
    void wasQuiet() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }

    private static void open(String study) {
        browser.get(folder.resolve(study).resolve("report.html").toUri().toString());
        browser.executeScript("document.getElementById('map').scrollIntoView({block: 'center'})");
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

    private static List<String> fills() {
        return all("#map .outlines path").stream()
                .map(block -> block.getDomAttribute("fill"))
                .toList();
    }

    /** A side or a size of what is drawn, in pixels. */
    private static double measure(String selector, String side) {
        return Double.parseDouble(String.valueOf(browser.executeScript(
                "return arguments[0].getBoundingClientRect()[arguments[1]]", find(selector), side)));
    }

    @Test
    void aStudyHasTheFilesForAGis() {
        assertThat(List.of("plans/expected/plan.geojson", "plans/expected/moves.geojson", "contracts/moves.geojson"))
                .allSatisfy(file ->
                        assertThat(folder.resolve("layers-study").resolve(file)).isNotEmptyFile());
    }

    @Test
    void itShowsShapesAndMovesAlongTheRoadsToScale() {
        assertThat(texts("#map .outlines title")).contains("007: 1,000 m³ in May, by M1", "D");
        assertThat(find("#map .outlines path").getDomAttribute("d"))
                .as("a ring and its hole")
                .matches("(M[^M]+Z){2}");
        assertThat(texts("#map .dots title")).as("too small to see otherwise").contains("D");
        assertThat(texts("#map .name")).contains("Mill", "007", "C");
        assertThat(find("#map-key").getText()).contains("May", "June", "Road", "Gap in the roads");
        assertThat(texts("#map .moves title").get(1)).contains("M1, move 2", "B to C, lowbed, 43.9 km");
        double pixelsPerKm = measure("#map .scale .bar", "width")
                / Double.parseDouble(texts("#scale").get(0).replace(" km", ""));
        assertThat(measure("#map .moves path:last-child", "height") / pixelsPerKm)
                .isCloseTo(11.1, within(0.2));
        assertThat(measure("#map .bridges", "width") / pixelsPerKm).isCloseTo(0.71, within(0.05));
    }

    @Test
    void theChoosersColourAndSelectTheWork() {
        List<String> byPeriod = fills();
        assertThat(byPeriod.get(0)).isEqualTo(byPeriod.get(1)).isNotEqualTo(byPeriod.get(2));
        find("#colour-by option:last-child").click();
        String ofM1 = find("#map .moves path").getDomAttribute("stroke");
        String uncut = byPeriod.get(3);
        assertThat(fills()).containsExactly(ofM1, ofM1, ofM1, uncut);
        find("#period option:last-child").click();
        assertThat(fills()).containsExactly(uncut, uncut, ofM1, uncut);
        find("#period option:first-child").click();
        find("#crew option:nth-child(2)").click();
        assertThat(texts("#map .number")).contains("2");
        find("#crew option:last-child").click();
        assertThat(fills()).containsOnly(uncut);
        assertThat(all("#map .moves path")).isEmpty();
    }

    @Test
    void buttonsKeysAndDraggingMoveTheViewWhichOutlastsAChoice() {
        double width = measure(".roads", "width");
        double left = measure(".roads", "left");
        find("#zoom-in").click();
        find("#map svg").sendKeys("+");
        find("#colour-by option:last-child").click();
        assertThat(measure(".roads", "width")).isCloseTo(4 * width, within(8.0));
        find("#map svg").sendKeys("0", Keys.ARROW_LEFT);
        assertThat(measure(".roads", "left")).isCloseTo(left + 80, within(1.0));
        new Actions(browser).dragAndDropBy(find("#map svg"), -50, 0).perform();
        assertThat(measure(".roads", "left")).isCloseTo(left + 30, within(1.0));
        find("#period option:nth-child(2)").click();
        find("#zoom-work").click();
        assertThat(measure(".roads", "width")).isGreaterThan(10 * width);
        find("#zoom-whole").click();
        assertThat(measure(".roads", "left")).isCloseTo(left, within(1.0));
    }

    @Test
    void theWheelZoomsOnlyWithCtrlAndElseIsLeftToThePage() {
        String turn = """
                const wheel = {deltaY: -100, ctrlKey: arguments[1], cancelable: true};
                return arguments[0].dispatchEvent(new WheelEvent("wheel", wheel));
                """;
        double width = measure(".roads", "width");
        assertThat(browser.executeScript(turn, find("#map svg"), false)).isEqualTo(true);
        assertThat(measure(".roads", "width")).isEqualTo(width);
        assertThat(browser.executeScript(turn, find("#map svg"), true)).isEqualTo(false);
        assertThat(measure(".roads", "width")).isGreaterThan(1.3 * width);
    }

    @Test
    void twoFingersZoom() {
        double width = measure(".roads", "width");
        browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        try {
            open("layers-study");
            touch("touchStart", 500, 600);
            touch("touchMove", 450, 650);
            touch("touchEnd");
            assertThat(measure(".roads", "width")).isCloseTo(2 * width, within(8.0));
        } finally {
            browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
        }
    }

    private static void touch(String type, int... across) {
        double down = measure("#map svg", "top") + 200;
        List<Map<String, Object>> fingers = IntStream.range(0, across.length)
                .mapToObj(finger -> Map.<String, Object>of("id", finger, "x", across[finger], "y", down))
                .toList();
        browser.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", fingers));
    }

    @Test
    void withABlockOfNoPositionItIsNotToScaleAndAClickStillTellsOfABlock() {
        open("unplaced-study");
        assertThat(find("#map-key").getText()).contains("not to scale");
        assertThat(all("#scale")).isEmpty();
        assertThat(all("#map .moves path")).hasSize(2);
        all("#map .dots circle").get(1).click();
        assertThat(find("#tip span").getText()).isEqualTo("007: 1,000 m³ in May, by M1");
    }
}
