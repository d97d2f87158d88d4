package dev.forecut.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.io.CaseText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each rule meets one deviation from a plan that cuts A's logs in the first period and sells them at the mill. */
class SimulatorRulesTest {
    private static final Site YARD = Site.yard(0);

    private final CaseText text = CaseText.company().table("volumes", "block,product,volume_m3|A,logs,2000");
    private final List<Target> targets = new ArrayList<>(List.of(new Target(0, 0, 0, 800)));
    private final List<Plan.Haul> hauls = new ArrayList<>(List.of(new Plan.Haul(0, 0, 0, 0, 800)));
    private final List<Plan.Sale> sales = new ArrayList<>(List.of(new Plan.Sale(0, 0, true, 800)));
    private final List<Plan.Purchase> purchases = new ArrayList<>();
    private final List<Plan.Pile> processing = new ArrayList<>();
    private final List<Plan.Pile> stocks = new ArrayList<>();
    private final List<Plan.Pile> writeOffs = new ArrayList<>();
    private final List<Plan.Shortage> shortages = new ArrayList<>();

    private Simulator simulator() {
        return new Simulator(text.forest(), plan());
    }

    private Plan plan() {
        return new Plan(targets, hauls, purchases, processing, sales, stocks, writeOffs, shortages);
    }

    private Outcome replay() {
        return simulator().replay(text.asStated());
    }

    /** Replays with a parameter's factor in the first period changed, for every name. */
    private Outcome replay(Parameter parameter, double factor) {
        ForestCase forest = text.forest();
        double[][] factors = Stream.generate(() -> new double[] {factor, 1})
                .limit(parameter.seriesNames(forest).size())
                .toArray(double[][]::new);
        return simulator().replay(new Conditions(forest, new Scenario(Map.of(parameter, factors))));
    }

    private static Outcome.WoodBalance logs(Outcome outcome) {
        return outcome.wood().get(0);
    }

    private void sellAt(double... quantities) {
        sales.clear();
        IntStream.range(0, quantities.length)
                .forEach(line -> sales.add(new Plan.Sale(line, 0, true, quantities[line])));
    }

    @Test
    void cutsNoMoreThanStandsAndNoMoreThanTheTarget() {
        assertThat(logs(replay(Parameter.STANDING_VOLUME, 0.25)).cutM3()).isEqualTo(500);
        assertThat(logs(replay(Parameter.STANDING_VOLUME, 2)).cutM3()).isEqualTo(800);
    }

    @Test
    void catchesUpWithTheReserveAndPaysForTheVisit() {
        text.yaml("rules: {capacity_reserve: 1}").table("blocks", "block,x_km,y_km,visit_cost|A,0,0,100|B,0,0,|C,0,0,");
        Outcome outcome = replay(Parameter.PRODUCTIVITY, 0.5);
        assertThat(logs(outcome).cutM3()).isEqualTo(800);
        assertThat(outcome.profit()).isEqualTo(800 * 50 - 200);
    }

    @Test
    void catchesUpOnlyOnOpenBlocksAndWithSpareHours() {
        targets.add(new Target(1, 1, 0, 900));
        text.table("volumes", "block,product,volume_m3|A,logs,2000|B,logs,2000");
        assertThat(logs(replay(Parameter.MACHINE_HOURS, 0.5)).cutM3()).isCloseTo(500 + 900 + 100, within(1e-9));
        text.table("closures", "block,period|A,P2");
        assertThat(logs(replay(Parameter.MACHINE_HOURS, 0.5)).cutM3()).isCloseTo(500 + 900, within(1e-9));
    }

    @Test
    void losesTheHoursOfMoves() {
        text.table("closures", "block,period|A,P2");
        Schedule moves =
                new Schedule(List.of(new Schedule.Step(0, 0, 0, 1, 0, new Move(Move.Kind.LOWBED, 30, 999), 0, 0)));
        assertThat(new Simulator(text.forest(), plan(), moves)
                        .replay(text.asStated())
                        .profit())
                .isEqualTo(700 * 50);
    }

    @Test
    void haulsWhatTheTrucksLeftOnceTheyCan() {
        text.table("periods", "period,days,haul_capacity_m3|P1,10,800|P2,10,250")
                .yaml("costs: {roadside_per_m3_day: 0.1}");
        Outcome outcome = replay(Parameter.HAUL_CAPACITY, 0.5);
        assertThat(logs(outcome).soldM3()).isEqualTo(650);
        assertThat(outcome.accounts().holding()).isEqualTo(400 + 150);
        assertThat(outcome.stockMeanM3()).isEqualTo(275);
        assertThat(outcome.woodAgeDays()).isCloseTo(2500.0 / 650, within(1e-9));
    }

    @Test
    void takesTheOldestOtherLotForAMissingOne() {
        text.table("periods", "period,days|P1,10")
                .table("stocks", "site,product,volume_m3,age_days|A,logs,300,5|A,logs,300,20");
        hauls.set(0, new Plan.Haul(0, 0, 0, 2, 800));
        sales.set(0, new Plan.Sale(0, 2, true, 800));
        stocks.addAll(List.of(new Plan.Pile(Site.roadside(0), 0, 0, 300), new Plan.Pile(Site.roadside(0), 0, 1, 300)));
        assertThat(replay().woodAgeDays()).isZero();
        assertThat(replay(Parameter.STANDING_VOLUME, 0.2).woodAgeDays()).isEqualTo((300 * 20 + 100 * 5) / 800.0);
    }

    @Test
    void buysForAThreatenedContractOnlyWhenThatCostsLess() {
        text.table("markets", "mill,good,kind,price,quantity,shortage_cost,period|Mill,logs,contract,50,800,20,P1")
                .table("purchases", "mill,product,max_m3,price,period|Mill,logs,500,69,P1|Mill,logs,50,60,P1");
        assertThat(replay().accounts().purchases()).isZero();
        Outcome covered = replay(Parameter.DEMAND, 1.25);
        assertThat(covered.accounts().purchases()).isEqualTo(50 * 60 + 150 * 69);
        assertThat(covered.fillRate()).isEqualTo(1);
        text.table("purchases", "mill,product,max_m3,price,period|Mill,logs,500,71,P1");
        Outcome leftShort = replay(Parameter.DEMAND, 1.25);
        assertThat(leftShort.accounts().shortages()).isEqualTo(200 * 20);
        assertThat(leftShort.fillRate()).isEqualTo(0.8);
    }

    @Test
    void buysAsPlannedAndLeavesAPlannedShortageAlone() {
        text.table("markets", "mill,good,kind,price,quantity,shortage_cost,period|Mill,logs,contract,50,1000,20,P1")
                .table("purchases", "mill,product,max_m3,price,period|Mill,logs,500,10,P1");
        purchases.add(new Plan.Purchase(0, 50));
        sellAt(850);
        shortages.add(new Plan.Shortage(0, 150));
        assertThat(logs(replay()).boughtM3()).isEqualTo(50);
    }

    @Test
    void aShortfallFallsWhereItLosesLeast() {
        text.table(
                "markets",
                "mill,good,kind,price,quantity,shortage_cost,period|Mill,logs,spot,60,400,,P1|Mill,logs,contract,50,400,20,P1");
        sellAt(400, 400);
        assertThat(replay(Parameter.STANDING_VOLUME, 0.25).profit()).isEqualTo(400 * 50 + 100 * 60);
    }

    @Test
    void aSurplusGoesWhereItEarnsMostOrIsKept() {
        text.table("yields", "mill,product,output,per_m3|Mill,logs,boards,0.5")
                .table("periods", "period,days|P1,10")
                .table(
                        "mills",
                        "mill,x_km,y_km,capacity_m3_per_day,processing_per_m3,closing_value_per_m3|Mill,0,10,10,10,25")
                .table(
                        "markets",
                        "mill,good,kind,price,quantity|Mill,logs,spot,50,800|Mill,logs,spot,30,200|Mill,boards,spot,100,|Mill,logs,spot,20,");
        assertThat(replay(Parameter.DEMAND, 0.5).profit()).isEqualTo(400 * 50 + 100 * 40 + 100 * 30 + 200 * 25);
    }

    @Test
    void aSlowMillProcessesLaterAtALowerYield() {
        text.table("yields", "mill,product,output,per_m3|Mill,logs,boards,0.5")
                .table("mills", "mill,x_km,y_km,capacity_m3_per_day|Mill,0,10,80")
                .table("markets", "mill,good,kind,price|Mill,boards,spot,100")
                .table("freshness", "product,age_days,yield_share|logs,20,0.6");
        processing.add(new Plan.Pile(YARD, 0, 0, 800));
        sales.set(0, new Plan.Sale(0, 0, false, 400));
        assertThat(replay(Parameter.MILL_CAPACITY, 0.5).profit()).isCloseTo(400 * 50 + 400 * 40, within(1e-9));
    }

    @Test
    void writesOffAsPlannedThenWhatDoesNotFitThenWhatExpires() {
        text.table("markets", "mill,good,kind,price,quantity|Mill,logs,spot,50,0")
                .table("mills", "mill,x_km,y_km,yard_m3,holding_per_m3_day|Mill,0,10,700,0.1")
                .yaml("costs: {write_off_per_m3: 3}");
        sales.clear();
        writeOffs.add(new Plan.Pile(YARD, 0, 0, 150));
        stocks.addAll(List.of(new Plan.Pile(YARD, 0, 0, 650), new Plan.Pile(YARD, 1, 0, 650)));
        assertThat(logs(replay()).writtenOffM3()).isEqualTo(150);
        assertThat(logs(replay(Parameter.YARD_CAPACITY, 0.5)).writtenOffM3()).isEqualTo(450);
        text.table("freshness", "product,age_days,yield_share|logs,9,1");
        assertThat(replay().profit()).isEqualTo(-800 * 3 - 650);
    }

    @Test
    void anEmptyPlanDeliversNothingAndPaysEveryShortage() {
        text.table(
                "markets",
                "mill,good,kind,price,quantity,shortage_cost|Mill,logs,contract,50,100,20|Mill,logs,contract,10,5,3|Mill,logs,spot,99,,");
        Outcome outcome = new Simulator(text.forest(), Plan.EMPTY).replay(text.asStated());
        assertThat(outcome.profit()).isEqualTo(-2 * (100 * 20 + 5 * 3));
        assertThat(outcome.fillRate()).isZero();
        assertThat(logs(outcome)).isEqualTo(new Outcome.WoodBalance(0, 0, 0, 0, 0, 0, 0));
    }
}
