package dev.forecut.tactical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.dive.VisitSearch;
import dev.forecut.tactical.model.TacticalModel;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule changes the optimum of a case that can be worked in the head: 500 m³ on A at 50, and 1,000 m³ of cutting in each of two periods. */
class TacticalRulesTest {
    private static final String ALL_BLOCKS = "block,product,volume_m3|A,logs,500|B,logs,400|C,logs,300";
    private static final String SELL_IN_P2 = "mill,good,kind,price,period|Mill,logs,spot,50,P2";
    private static final String BOARDS = "mill,product,output,per_m3|Mill,logs,boards,0.5";

    private final CaseText text = CaseText.company();

    /** The plain model's optimum. The tuned path's relaxation and visits must agree with it. */
    private double profit() {
        Conditions conditions = ScenarioGenerator.expected(text.forest());
        TacticalResult result =
                new TacticalPlanner(new HighsSolver()).plan(conditions, TacticalMethod.MIP, Limits.NONE);
        assertThat(VisitSearch.run(
                                conditions,
                                List.of(),
                                0,
                                new HighsSolver(),
                                Limits.NONE,
                                new Deadline(Double.POSITIVE_INFINITY))
                        .bound())
                .isCloseTo(
                        new HighsSolver()
                                .solve(
                                        new TacticalModel(conditions, opening -> true)
                                                .linear()
                                                .relaxation(),
                                        Limits.NONE)
                                .objective(),
                        within(1e-3));
        return Math.round(result.profit() * 1000) / 1000.0;
    }

    @Test
    void standingVolume() {
        assertThat(profit()).isEqualTo(25_000);
        text.table("volumes", "block,product,volume_m3|A,logs,400");
        assertThat(profit()).isEqualTo(20_000);
    }

    @Test
    void machineHoursWithEveryFactorAndTheReserve() {
        text.table("volumes", "block,product,volume_m3|A,logs,9000");
        assertThat(profit()).isEqualTo(100_000);
        text.table("periods", "period,days,productivity_factor|P1,10,0.5|P2,10,1");
        assertThat(profit()).isEqualTo(75_000);
        text.table("machine_hours", "machine,period,hours|M1,P2,30");
        assertThat(profit()).isEqualTo(40_000);
        text.table("machines", "machine,system,start_block,hours_per_day,productivity_factor|M1,ctl,A,10,2");
        assertThat(profit()).isEqualTo(80_000);
        text.yaml("rules: {capacity_reserve: 0.25}");
        assertThat(profit()).isEqualTo(60_000);
    }

    @Test
    void eachSystemHasItsOwnHoursBlocksAndCosts() {
        text.table("volumes", "block,product,volume_m3|A,logs,9000|B,logs,9000")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,cable,A,1")
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,10|A,cable,10,30|B,cable,10,20");
        assertThat(profit()).isEqualTo(2000 * 40 + 200 * 30);
    }

    @Test
    void cuttingCosts() {
        text.table("blocks", "block,x_km,y_km,stumpage_per_m3,visit_cost|A,0,0,5,700|B,0,0,,|C,0,0,,")
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,10")
                .table("periods", "period,days,harvest_cost_factor|P1,10,3|P2,10,2");
        assertThat(profit()).isEqualTo(500 * (50 - 5 - 20) - 700);
    }

    @Test
    void leastVolumeOfAVisit() {
        text.table("markets", "mill,good,kind,price,quantity,period|Mill,logs,spot,50,100,P1")
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,5");
        assertThat(profit()).isEqualTo(4_500);
        text.yaml("rules: {min_visit_m3: 300}");
        assertThat(profit()).isEqualTo(3_500);
        text.yaml("rules: {min_visit_m3: 9000}");
        assertThat(profit()).as("a small block is cut whole").isEqualTo(2_500);
    }

    @Test
    void periodsPerBlock() {
        text.table("volumes", "block,product,volume_m3|A,logs,1500");
        assertThat(profit()).isEqualTo(75_000);
        text.yaml("rules: {max_periods_per_block: 1}");
        assertThat(profit()).isEqualTo(50_000);
    }

    @Test
    void blocksPerPeriod() {
        text.table("volumes", ALL_BLOCKS);
        assertThat(profit()).isEqualTo(60_000);
        text.yaml("rules: {max_blocks_per_period: 1}");
        assertThat(profit()).isEqualTo(45_000);
    }

    @Test
    void closuresStopCuttingAndHauling() {
        text.table("volumes", "block,product,volume_m3|A,logs,1500").table("closures", "block,period|A,P2");
        assertThat(profit()).isEqualTo(50_000);
        text.table("markets", SELL_IN_P2).table("mills", "mill,x_km,y_km,yard_m3|Mill,0,10,0");
        assertThat(profit()).isZero();
    }

    @Test
    void aCutYieldsEveryProductAndTheUnwantedOneCosts() {
        text.table("volumes", "block,product,volume_m3|A,logs,1000|A,tops,3000")
                .table("freshness", "product,age_days,yield_share|tops,5,1")
                .yaml("costs: {write_off_per_m3: 4, roadside_per_m3_day: 0.1}");
        assertThat(profit())
                .as("the first period's tops are written off, and the last's are left")
                .isEqualTo(500 * 50 - 750 * 4 - 750);
    }

    @Test
    void haulCostAndCapacity() {
        text.yaml("costs: {haul_per_m3: 2, haul_per_m3_km: 0.1}")
                .table("periods", "period,days,haul_cost_factor,haul_capacity_m3|P1,10,1,|P2,10,2,");
        assertThat(profit()).isEqualTo(25_000 - 500 * 3.3);
        text.table("periods", "period,days,haul_cost_factor,haul_capacity_m3|P1,10,1,100|P2,10,2,300");
        assertThat(profit()).isEqualTo(20_000 - 330 - 300 * 6.6);
    }

    @Test
    void woodWaitsWhereItIsCheapestAndFits() {
        text.table("markets", SELL_IN_P2)
                .table("machine_hours", "machine,period,hours|M1,P2,0")
                .yaml("costs: {roadside_per_m3_day: 0.3}")
                .table("mills", "mill,x_km,y_km,holding_per_m3_day|Mill,0,10,0.1");
        assertThat(profit()).isEqualTo(25_000 - 500);
        text.table("mills", "mill,x_km,y_km,holding_per_m3_day,yard_m3|Mill,0,10,0.1,200");
        assertThat(profit()).isEqualTo(25_000 - 200 - 900);
    }

    @Test
    void millCapacityAndProcessing() {
        text.table("yields", BOARDS)
                .table("markets", "mill,good,kind,price|Mill,boards,spot,200")
                .table("mills", "mill,x_km,y_km,processing_per_m3|Mill,0,10,30");
        assertThat(profit()).isEqualTo(500 * 70);
        text.table("mills", "mill,x_km,y_km,processing_per_m3,capacity_m3_per_day|Mill,0,10,30,15");
        assertThat(profit()).isEqualTo(300 * 70);
    }

    @Test
    void freshnessLowersYieldAndThenLosesTheWood() {
        text.table("yields", BOARDS)
                .table("markets", "mill,good,kind,price,period|Mill,boards,spot,200,P2")
                .table("machine_hours", "machine,period,hours|M1,P2,0");
        assertThat(profit()).isEqualTo(50_000);
        text.table("freshness", "product,age_days,yield_share|logs,20,0.6");
        assertThat(profit()).isEqualTo(40_000);
        text.table("periods", "period,days,decay_factor|P1,10,2|P2,10,1");
        assertThat(profit()).isEqualTo(30_000);
        text.table("periods", "period,days,decay_factor|P1,10,2.1|P2,10,1");
        assertThat(profit()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"logs, 1", "boards, 0.5"})
    void aLineTakesOnlyFreshEnoughGoods(String good, double unitsPerM3) {
        text.table("yields", BOARDS).table("machine_hours", "machine,period,hours|M1,P2,10");
        String lines =
                "mill,good,kind,price,period,max_age_days|Mill," + good + ",spot,20,P2,|Mill," + good + ",spot,100,P2,";
        text.table("markets", lines + 10);
        assertThat(profit()).isEqualTo(50_000 * unitsPerM3);
        text.table("markets", lines + 9);
        assertThat(profit()).isEqualTo((100 * 100 + 400 * 20) * unitsPerM3);
    }

    @Test
    void contractsPullAndSpotLinesFill() {
        text.table(
                "markets",
                "mill,good,kind,price,quantity,shortage_cost,period|Mill,logs,spot,50,300,,P1|Mill,logs,contract,40,400,0,P1");
        assertThat(profit()).isEqualTo(300 * 50 + 200 * 40);
        text.table(
                "markets",
                "mill,good,kind,price,quantity,shortage_cost,period|Mill,logs,spot,50,300,,P1|Mill,logs,contract,40,600,15,P1");
        assertThat(profit()).isEqualTo(500 * 40 - 100 * 15);
    }

    @Test
    void purchasesUpToTheOfferAndAtItsAge() {
        text.table("purchases", "mill,product,max_m3,price,age_days|Mill,logs,100,30,8");
        assertThat(profit()).isEqualTo(25_000 + 200 * 20);
        text.table("freshness", "product,age_days,yield_share|logs,7,1");
        assertThat(profit()).isEqualTo(25_000);
    }

    @Test
    void openingStockIsUsedOrWrittenOff() {
        text.table("stocks", "site,product,volume_m3,age_days|B,logs,100,0|Mill,logs,10,0|Mill,logs,30,99|C,logs,5,99")
                .table("freshness", "product,age_days,yield_share|logs,50,1")
                .yaml("costs: {write_off_per_m3: 2}");
        assertThat(profit()).isEqualTo(610 * 50 - 35 * 2);
    }

    @Test
    void closingStockHasValueInTheYardAtItsAge() {
        text.table("markets", "mill,good,kind,price,quantity|Mill,logs,spot,50,0")
                .table("mills", "mill,x_km,y_km,closing_value_per_m3,holding_per_m3_day|Mill,0,10,40,0.1");
        assertThat(profit()).isEqualTo(500 * 39);
        text.table("machine_hours", "machine,period,hours|M1,P2,0")
                .table("freshness", "product,age_days,yield_share|logs,20,0.5");
        assertThat(profit()).isEqualTo(500 * 29);
    }

    @Test
    void logsGoOnlyToAMillThatTakesThem() {
        text.table("mills", "mill,x_km,y_km,closing_value_per_m3|Mill,0,10,0|Other,0,0,90");
        assertThat(profit()).isEqualTo(25_000);
        text.table("yields", "mill,product,output,per_m3|Other,logs,boards,1");
        assertThat(profit()).isEqualTo(45_000);
    }

    @Test
    void theExpectedScenarioHasEachFactorAtItsMean() {
        text.yaml("uncertainty: [{parameter: price, distribution: uniform, min: 1, max: 3}]");
        assertThat(profit()).isEqualTo(50_000);
    }
}
