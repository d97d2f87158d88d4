package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.api.Forecut;
import dev.forecut.api.WhatIfResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code batch --plan}, and the rows that a variant adds. */
class WhatIfTest {
    @TempDir
    private static Path folder;

    @TempDir
    private Path out;

    private static Path plan;

    /** M1 cuts A in P1, and M2 cuts C in P2. */
    @BeforeAll
    static void plan() throws IOException {
        plan = TwoCrews.planIn(folder);
    }

    private Path batch(String... variants) throws IOException {
        return Files.writeString(
                out.resolve("batch.yaml"),
                "format: 1\nbase: '" + folder.resolve("case") + "'\nvariants:\n  - " + String.join("\n  - ", variants)
                        + "\n");
    }

    private Map<String, String> tried(String variant) throws IOException {
        Invocation.into(out.resolve("tried"), "batch", batch(variant), "--plan", plan);
        return Invocation.rows(out.resolve("tried/what_if.csv")).get(1);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void aBreakdownCostsMoreAsASurpriseThanWhenItIsKnown() throws IOException {
        Map<String, String> row =
                tried("{name: breakdown, add: {table: machine_hours, rows: [{machine: M2, period: P2, hours: 0}]}}");
        assertThat(number(row, "surprise")).isCloseTo(-40_000, within(0.01));
        assertThat(number(row, "surprise_broken_m3")).isCloseTo(800, within(0.01));
        assertThat(number(row, "known")).isCloseTo(0, within(0.01));
        assertThat(number(row, "known_broken_m3")).isZero();
        assertThat(Files.readString(out.resolve("tried/breakdown/sequence.csv")))
                .contains("M2,C,800,P1,P1");
    }

    /** Each m³ for the contract is one that the spot market would have paid 50 for. */
    @Test
    void anAddedContractBreaksEvenAtWhatItsWoodEarnsElsewhere() throws IOException {
        Map<String, String> row = tried(
                "{name: offer, add: {table: markets, rows: {mill: Mill, good: logs, kind: contract, period: P2, quantity: 200, price: 48, shortage_cost: 30}}}");
        assertThat(number(row, "known")).isCloseTo(-400, within(0.01));
        assertThat(number(row, "break_even_price")).isCloseTo(50, within(1e-4));
    }

    @Test
    void theWorkOfWhatAVariantDropsIsLostInASurprise() throws IOException {
        Map<String, String> row = tried("{name: alone, drop: {table: machines, where: {machine: M1}}}");
        assertThat(number(row, "surprise")).isCloseTo(-40_000, within(0.01));
        assertThat(number(row, "known")).isBetween(-5_000.0, -1.0);
    }

    @Test
    void theApiGivesTheSameAndALiftedBanGainsOnlyIfItIsKnown() throws IOException {
        List<WhatIfResult> results = Forecut.whatIf(batch("{name: no bans, drop: {table: bans}}"), plan, 1);
        assertThat(results).extracting(WhatIfResult::variant).containsExactly("base", "no bans");
        assertThat(results.get(1).surprise()).isZero();
        assertThat(results.get(1).known()).isBetween(4_000.0, 5_000.0);
        assertThat(results.get(1).text())
                .startsWith(
                        "no bans: as a surprise, it leaves the net profit as it is. Known from the start, it earns 4,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{table: markets, rows: [{mill: Mil, good: logs, kind: spot, price: 1}]} | added to markets, row 3, column mill: \"Mil\" is not a mill",
                "{table: markets, rows: [{mill: Mill, good: logs, kind: spot, prise: 1}]} | markets has no column \"prise\"",
                "{table: markets, rows: [{mill: Mill, good: logs, kind: spot}]} | column price",
                "{table: markets} | there is no row to add",
                "{table: time_off, rows: [{from: 2027-01-01, to: 2027-01-02}]} | belongs to format 3",
                "{table: machines, rows: [{machine: M3, system: ctl, start_block: A, hours_per_day: 1, home: A}]} | the column home belongs to format 3",
                "{table: blocks, rows: [{block: A, x_km: 0, y_km: 0}]} | added to blocks, row 6"
            })
    void aBadRowIsAFaultOfItsVariant(String add, String message) throws IOException {
        Invocation refused = Invocation.of(
                "batch", batch("{name: bad, add: " + add + "}"), "--plan", plan, "--out", out.resolve("tried"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }

    /** At 30 or 10 the contract gets nothing, but at the 50 of the spot market it would. */
    @ParameterizedTest
    @CsvSource({"30, 5, -1000", "10, 0, 0"})
    void aContractThatIsLeftShortBreaksEvenAtAPriceThatWouldFillIt(int price, int shortageCost, double known)
            throws IOException {
        Map<String, String> row = tried(
                "{name: offer, add: {table: markets, rows: {mill: Mill, good: logs, kind: contract, period: P2, quantity: 200, price: "
                        + price + ", shortage_cost: " + shortageCost + "}}}");
        assertThat(number(row, "known")).isCloseTo(known, within(0.01));
        assertThat(number(row, "break_even_price")).isCloseTo(50, within(1e-4));
    }
}
