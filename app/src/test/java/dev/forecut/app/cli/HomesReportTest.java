package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Homes, bases and hired crews in a report, in a real browser. */
class HomesReportTest {
    @TempDir
    private Path folder;

    @RegisterExtension
    static final Browser CHROMIUM = new Browser();

    private static ChromeDriver browser;

    @BeforeAll
    static void start() {
        browser = CHROMIUM.forAllTests();
    }

    @AfterEach
    void wasQuiet() {
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }

    private void open(Object... command) {
        Invocation.into(folder.resolve("out"), command);
        browser.get(folder.resolve("out/report.html").toUri().toString());
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(part -> part.getDomProperty("textContent"))
                .toList();
    }

    /** M1 starts at its home, Town, for which the case gives distances and no position. Takes more lines for case.yaml. */
    private static CaseText withAnUnplacedBase(String settings) {
        return CaseText.company()
                .file("case.yaml", "format: 3\n" + settings)
                .table("bases", "base|Town")
                .table("distances", "from,to,km|Town,A,12|Town,B,50|Town,C,90|Town,Mill,5")
                .table("machines", "machine,system,start_block,hours_per_day,home|M1,ctl,Town,10,Town");
    }

    @Test
    void aStudyShowsHomesAndContractsAndItsAccountsAddUp() throws IOException {
        open("run", MappedWoods.withHomes(folder.resolve("case")), "--candidates", 0, "--simulations", 1);
        assertThat(texts("#map .home")).containsExactlyInAnyOrder("M1 lives at Town", "M2 lives at C");
        assertThat(texts("#map text")).contains("Town", "Depot", "Home of M1", "Home of M2");
        assertThat(texts("#map title")).contains("M1 starts at Town");
        assertThat(texts("#map .moves path").get(0)).startsWith("M1, move 1, May: Town to ");
        assertThat(texts("#map .outlines path")).hasSize(4);
        assertThat(texts("#map .dots circle, #blocks text")).noneMatch(text -> text.contains("Town"));
        assertThat(texts("#crew-table tbody tr:first-child > *"))
                .startsWith("M1Home: Town", "May–June2 periods in 1 contract", "2,400", "3")
                .containsSequence("12", "120", "1,400");
        assertThat(texts("#crew-table tbody tr:last-child > *")).startsWith("M2Home: C", "Not hired");
        assertThat(texts("#accounts text > title")).containsSequence("Travel", "Hire");
        assertThat(texts("#accounts text")).containsSequence("−120", "−1,400");
        JsonNode plan = JsonMapper.shared().readTree(texts("#data").get(0)).at("/plans/0");
        assertThat(plan.get("accounts").values().stream()
                        .mapToDouble(item -> item.get("amount").asDouble())
                        .sum())
                .isCloseTo(plan.at("/values/net_profit_mean").asDouble(), within(3.0));
    }

    @Test
    void aBaseWithoutAPositionLeavesTheMapToScaleAlsoInMidYear() {
        open("plan", withAnUnplacedBase("now: P2\n").writeTo(folder.resolve("case")), "--anticipate");
        assertThat(texts("#map-key").get(0)).contains("no position for Town").doesNotContain("on a circle");
        assertThat(texts("#map .dots circle")).hasSize(3);
        assertThat(texts("#harvested tbody th")).containsExactly("A", "B", "C");
        assertThat(texts("#crew-table tbody td")).containsSequence("1", "12.0", "12.0");
    }

    @Test
    void aMapWithoutPositionsHasTheHomeWithinItsCircle() {
        CaseText unplaced = withAnUnplacedBase("")
                .table("blocks", "block|A|B|C")
                .table(
                        "distances",
                        "from,to,km|Town,A,12|Town,B,50|Town,C,90|A,B,40|A,C,80|B,C,40|Mill,A,9|Mill,B,9|Mill,C,9");
        open("plan", unplaced.writeTo(folder.resolve("case")), "--anticipate");
        assertThat(texts("#map .home")).containsExactly("M1 lives at Town");
        assertThat(texts("#map .dots circle")).hasSize(3);
        assertThat(texts("#map .moves path")).singleElement().asString().contains("Town to A");
    }
}
