package dev.forecut.tactical.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.plan.Lots;
import dev.forecut.io.CaseText;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.model.RuleKey.Rule;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A key's dual is what one more unit of its limit adds. The case has 500 m³ on A at 50, and 1,000 m³ of cutting in each of two periods. */
class RuleKeyTest {
    private static final String VOLUMES = "block,product,volume_m3|A,logs,";

    private final CaseText text = CaseText.company().withRules();

    private record Solved(double objective, Map<RuleKey, Double> duals) {}

    /** Solves a copy of the model in which every visit is made. */
    private Solved solve() {
        TacticalModel model = new TacticalModel(ScenarioGenerator.expected(text.forest()), opening -> true);
        LinearModel linear = model.linear().relaxation();
        model.visits().forEach(visit -> linear.fix(visit.variable(), 1));
        Solution solution = new HighsSolver().solve(linear, Limits.NONE);
        return new Solved(solution.objective(), linear.duals(solution, RuleKey.class));
    }

    /** The rows have a # where the limit goes. */
    private void assertWorth(double worth, RuleKey key, String table, String rows, int limit) {
        text.table(table, rows.replace("#", String.valueOf(limit)));
        Solved before = solve();
        text.table(table, rows.replace("#", String.valueOf(limit + 1)));
        assertThat(solve().objective() - before.objective())
                .as("the change in profit")
                .isCloseTo(worth, within(1e-6));
        assertThat(before.duals().get(key)).as("the dual").isCloseTo(worth, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"min_visit_m3: 0", "min_visit_m3: 100", "min_visit_m3: 9000", "finish_started_blocks: true"})
    void standingVolumeWhicheverRowsRestateIt(String rule) {
        text.yaml("rules: {" + rule + "}").withRules().table("closures", "block,period|A,P2");
        assertWorth(50, RuleKey.of(Rule.STANDING, 0), "volumes", VOLUMES + "#", 500);
    }

    @Test
    void standingVolumeBehindARoad() {
        text.table("roads", "road,build_cost|Spur,700")
                .table("blocks", "block,x_km,y_km,road|A,0,0,Spur|B,0,0,|C,0,0,");
        assertWorth(50, RuleKey.of(Rule.STANDING, 0), "volumes", VOLUMES + "#", 500);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void systemHoursWithAndWithoutVisits(int leastVisitM3) {
        text.yaml("rules: {min_visit_m3: " + leastVisitM3 + "}").table("volumes", VOLUMES + 9000);
        assertWorth(500, RuleKey.of(Rule.SYSTEM_HOURS, 0, 1), "machine_hours", "machine,period,hours|M1,P2,#", 30);
    }

    @Test
    void aHarvestLimit() {
        assertWorth(50, RuleKey.of(Rule.MOST_CUT, 1), "harvest_limits", "max_m3|900|#", 300);
    }

    @Test
    void haulCapacity() {
        RuleKey key = RuleKey.of(Rule.HAUL_CAPACITY, RuleKey.NONE, 1);
        assertWorth(50, key, "periods", "period,days,haul_capacity_m3|P1,10,100|P2,10,#", 200);
    }

    @Test
    void millCapacity() {
        text.table("periods", "period,days|P1,1")
                .table("yields", "mill,product,output,per_m3|Mill,logs,boards,0.5")
                .table("markets", "mill,good,kind,price|Mill,boards,spot,200");
        assertWorth(
                100,
                RuleKey.of(Rule.MILL_CAPACITY, 0, 0),
                "mills",
                "mill,x_km,y_km,capacity_m3_per_day|Mill,0,10,#",
                15);
    }

    @Test
    void yardCapacity() {
        text.table("markets", "mill,good,kind,price,period|Mill,logs,spot,50,P2")
                .table("closures", "block,period|A,P2");
        assertWorth(50, RuleKey.of(Rule.YARD_CAPACITY, 0, 0), "mills", "mill,x_km,y_km,yard_m3|Mill,0,10,#", 200);
    }

    @Test
    void aHigherLeastStockLoses() {
        assertWorth(
                -50, RuleKey.of(Rule.LEAST_STOCK, 0, 1), "mill_calendar", "mill,period,min_stock_m3|Mill,P2,#", 100);
    }

    /** A line in P1 has one lot to sell and so only a bound, and one in P2 has a row as well. */
    @ParameterizedTest
    @CsvSource({"spot, , 0, 300, 50", "spot, , 1, 300, 50", "contract, 15, 0, 300, 50", "contract, 15, 1, 600, -15"})
    void aMarketLine(String kind, String shortageCost, int period, int quantity, double worth) {
        text.table("freshness", "product,age_days,yield_share|logs,50,1");
        String rows = "mill,good,kind,price,quantity,shortage_cost,period|Mill,logs,%s,50,#,%s,P%d"
                .formatted(kind, shortageCost == null ? "" : shortageCost, period + 1);
        assertWorth(worth, RuleKey.of(Rule.MARKET_QUANTITY, 0, period), "markets", rows, quantity);
    }

    @ParameterizedTest
    @CsvSource({"30, 20", "70, 0"})
    void aPurchaseOffer(int price, double worth) {
        String rows = "mill,product,period,max_m3,price|Mill,logs,P2,#," + price;
        assertWorth(worth, RuleKey.of(Rule.PURCHASE_OFFER, 0, 1), "purchases", rows, 100);
    }

    @Test
    void aFurtherCubicMetreInAYard() {
        RuleKey key = new RuleKey(Rule.YARD_BALANCE, 0, 0, new Lots(text.forest()).cutIn(0, 0));
        assertWorth(50, key, "stocks", "site,product,volume_m3,age_days|Mill,logs,#,0", 10);
    }

    @Test
    void aLimitThatDoesNotBindIsWorthNothingAndAnInfiniteOneHasNoKey() {
        Map<RuleKey, Double> duals = solve().duals();
        assertThat(duals.get(RuleKey.of(Rule.SYSTEM_HOURS, 0, 0))).isCloseTo(0, within(1e-9));
        assertThat(duals.keySet()).extracting(RuleKey::rule).doesNotContain(Rule.HAUL_CAPACITY, Rule.MARKET_QUANTITY);
    }
}
