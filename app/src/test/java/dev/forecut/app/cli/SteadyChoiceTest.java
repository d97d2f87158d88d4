package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** One crew can cut 1,000 m³ in a period, give or take a tenth. Cutting costs half as much in the second period, which is also the deadline. */
class SteadyChoiceTest {
    @TempDir
    Path folder;

    @Test
    void aStudyOfFormatThreeGivesUpALittleToKeepItsDeadlineOnAnyThreads() throws IOException {
        Path company = CaseText.company()
                .file(
                        "case.yaml",
                        "format: 3\nuncertainty: [{parameter: productivity, distribution: uniform, min: 0.9, max: 1.1}]\nstudy: {indifference: 0.05, candidates: 1}\n")
                .table("periods", "period,days,harvest_cost_factor|P1,10,2|P2,10,1")
                .table("blocks", "block,x_km,y_km,finish_by|A,0,0,P2")
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,40")
                .table("volumes", "block,product,volume_m3|A,logs,1500")
                .table("markets", "mill,good,kind,price|Mill,logs,spot,100")
                .writeTo(folder.resolve("case"));
        JsonNode summary = Invocation.into(folder.resolve("one"), "run", company, "--solver", "highs", "--threads", 1);
        Invocation.into(folder.resolve("three"), "run", company, "--solver", "highs", "--threads", 3);

        Map<String, Map<String, String>> plans = Invocation.rows(folder.resolve("one/criteria.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("plan"), row -> row));
        Map<String, String> chosen = plans.get(summary.get("recommended").asString());
        Map<String, String> richest = plans.get(summary.get("ranked_first").asString());
        assertThat(Double.parseDouble(chosen.get("rules_kept"))).isGreaterThan(0.9);
        assertThat(Double.parseDouble(richest.get("rules_kept"))).isLessThan(0.7);
        assertThat(Integer.parseInt(chosen.get("simulations"))).isBetween(200, 500);
        assertThat(folder.resolve("three/criteria.csv")).hasSameBinaryContentAs(folder.resolve("one/criteria.csv"));
    }
}
