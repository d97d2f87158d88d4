package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.RoadCosts;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan's money by period and item. Income is positive and costs are negative, so all of it adds up to the net profit. */
public final class PlanBudget {
    /** One item in one period. */
    public record Entry(int period, BudgetItem item, double amount) {}

    private final Conditions signed;
    private final ForestCase forest;
    private final Lots lots;
    private final Map<BudgetItem, double[]> amounts = new EnumMap<>(BudgetItem.class);
    private final int periods;

    /** The values of the year's wood are not used. */
    public PlanBudget(Conditions expected, ExpectedYear year) {
        signed = Contracts.signedFor(expected, year.planned());
        forest = signed.forest();
        lots = new Lots(forest);
        periods = forest.periods().size();
        addCuts(year.done().targets());
        addCrews(year);
        addWood(year.done());
        addTrade(year.done());
    }

    /** Every item of every period from now on, by period. */
    public List<Entry> entries() {
        return IntStream.range(signed.start().period(), periods)
                .boxed()
                .flatMap(period ->
                        Stream.of(BudgetItem.values()).map(item -> new Entry(period, item, byPeriod(item)[period])))
                .toList();
    }

    public double total(BudgetItem item) {
        return DoubleStream.of(byPeriod(item)).sum();
    }

    private double[] byPeriod(BudgetItem item) {
        return amounts.computeIfAbsent(item, unposted -> new double[periods]);
    }

    public double netProfit() {
        return Stream.of(BudgetItem.values()).mapToDouble(this::total).sum();
    }

    private void pay(int period, BudgetItem item, double money) {
        byPeriod(item)[period] -= money;
    }

    /** A road is paid for in the first period in which a block that needs it is cut. */
    private void addCuts(List<Target> cuts) {
        Set<List<Integer>> visits = new HashSet<>();
        Set<Integer> roads = new HashSet<>();
        for (Target cut :
                cuts.stream().sorted(Comparator.comparingInt(Target::period)).toList()) {
            int block = cut.block();
            int period = cut.period();
            pay(period, BudgetItem.STUMPAGE, cut.m3() * signed.stumpagePerM3(block));
            pay(period, BudgetItem.HARVESTING, cut.m3() * signed.harvestingCostPerM3(block, cut.system(), period));
            pay(period, BudgetItem.TRAVEL, cut.m3() * signed.travelCostPerM3(block, cut.system(), period));
            if (visits.add(List.of(block, period))) {
                pay(period, BudgetItem.VISITS, forest.block(block).visitCost());
            }
            forest.rules().roadsTo(block).stream()
                    .filter(roads::add)
                    .forEach(road -> pay(period, BudgetItem.ROADS, new RoadCosts(signed).of(road)));
        }
    }

    private void addCrews(ExpectedYear year) {
        IdleTime idle = new IdleTime(signed, year);
        Contracts contracts = new Contracts(signed);
        for (int period = signed.start().period(); period < periods; period++) {
            for (int machine = 0; machine < forest.machines().size(); machine++) {
                pay(period, BudgetItem.STANDBY, idle.standby(machine, period));
                pay(period, BudgetItem.HIRE, contracts.paid(machine, period));
            }
        }
        Objects.requireNonNullElse(year.schedule(), Schedule.IDLE)
                .steps()
                .forEach(
                        step -> pay(step.period(), BudgetItem.MOVES, step.move().cost()));
    }

    private void addWood(Plan plan) {
        plan.hauls()
                .forEach(haul -> pay(haul.period(), BudgetItem.HAULING, DeliveredCosts.ofHauling(signed, lots, haul)));
        for (Plan.Pile pile : plan.stocks()) {
            pay(pile.period(), BudgetItem.HOLDING, pile.m3() * forest.holdingCostPerM3(pile.site(), pile.period()));
            if (pile.site().isYard() && pile.period() == periods - 1) {
                double perM3 = lots.closingValuePerM3(pile.site().index(), pile.lot(), pile.period());
                pay(pile.period(), BudgetItem.CLOSING_VALUE, -pile.m3() * perM3);
            }
        }
        plan.processing()
                .forEach(pile -> pay(
                        pile.period(),
                        BudgetItem.PROCESSING,
                        pile.m3() * forest.mill(pile.site().index()).processingPerM3()));
        plan.writeOffs()
                .forEach(pile -> pay(
                        pile.period(),
                        BudgetItem.WRITE_OFFS,
                        pile.m3() * forest.settings().costs().writeOffPerM3()));
    }

    private void addTrade(Plan plan) {
        for (Plan.Purchase purchase : plan.purchases()) {
            PurchaseOffer offer = forest.purchases().get(purchase.offer());
            pay(offer.period(), BudgetItem.PURCHASES, purchase.m3() * signed.price(offer));
        }
        double[] sold = new double[forest.markets().size()];
        plan.sales().forEach(sale -> sold[sale.line()] += sale.quantity());
        for (int index = 0; index < sold.length; index++) {
            MarketLine line = forest.markets().get(index);
            pay(line.period(), BudgetItem.SALES, -sold[index] * signed.price(line));
            pay(line.period(), BudgetItem.SHORTAGES, line.penalty(signed.quantity(line), sold[index]));
        }
    }
}
