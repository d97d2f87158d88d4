package dev.forecut.planning.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks a trace's rows against the case, with none of the simulator's code. */
record TraceAudit(Conditions year, Trace trace) {
    private static final double M3 = 1e-4;

    void check() {
        checkWood();
        checkSales();
        if (trace.schedule() != null) {
            checkMachines(trace.schedule());
        }
    }

    /** Each lot balances at each site in each period, within the limits on trucks, offers, mills and yards. */
    void checkWood() {
        ForestCase forest = year.forest();
        Lots lots = new Lots(forest);
        Plan done = trace.done();
        Map<List<?>, Double> left = new HashMap<>();
        Map<List<?>, Double> room = new HashMap<>();
        forest.stocks()
                .forEach(stock -> left.merge(List.of(stock.site(), 0, lots.of(stock, 0)), stock.m3(), Double::sum));
        for (Target cut : done.targets()) {
            Block block = forest.block(cut.block());
            assertThat(block.isOpen(cut.period())).isTrue();
            use(room, List.of("standing", cut.block()), year.standingM3(cut.block()), cut.m3());
            block.volumes()
                    .forEach(volume -> left.merge(
                            List.of(
                                    Site.roadside(cut.block()),
                                    cut.period(),
                                    lots.cutIn(volume.product(), cut.period())),
                            cut.m3() * volume.m3() / block.standingM3(),
                            Double::sum));
        }
        for (Plan.Haul haul : done.hauls()) {
            assertThat(forest.block(haul.block()).isOpen(haul.period()) && !lots.isLost(haul.lot(), haul.period()))
                    .isTrue();
            use(room, List.of("trucks", haul.period()), year.haulCapacityM3(haul.period()), haul.m3());
            left.merge(List.of(Site.roadside(haul.block()), haul.period(), haul.lot()), -haul.m3(), Double::sum);
            left.merge(List.of(Site.yard(haul.mill()), haul.period(), haul.lot()), haul.m3(), Double::sum);
        }
        for (Plan.Purchase bought : done.purchases()) {
            PurchaseOffer offer = forest.purchases().get(bought.offer());
            use(room, List.of("offer", bought.offer()), offer.maxM3(), bought.m3());
            left.merge(List.of(Site.yard(offer.mill()), offer.period(), lots.of(offer)), bought.m3(), Double::sum);
        }
        done.sales().stream().filter(Plan.Sale::asLogs).forEach(sale -> {
            MarketLine line = forest.markets().get(sale.line());
            left.merge(List.of(Site.yard(line.mill()), line.period(), sale.lot()), -sale.quantity(), Double::sum);
        });
        Stream.of(done.processing(), done.writeOffs(), done.stocks())
                .flatMap(List::stream)
                .forEach(pile -> left.merge(List.of(pile.site(), pile.period(), pile.lot()), -pile.m3(), Double::sum));
        done.processing()
                .forEach(pile -> use(
                        room,
                        List.of("mill", pile.site(), pile.period()),
                        year.millCapacityM3(pile.site().index(), pile.period()),
                        pile.m3()));
        for (Plan.Pile pile : done.stocks()) {
            use(
                    room,
                    List.of("yard", pile.site(), pile.period()),
                    pile.site().isYard() ? year.yardM3(pile.site().index(), pile.period()) : Double.MAX_VALUE,
                    pile.m3());
            if (pile.period() + 1 < forest.periods().size()) {
                left.merge(List.of(pile.site(), pile.period() + 1, pile.lot()), pile.m3(), Double::sum);
            }
        }
        left.forEach((where, m3) -> assertThat(m3).as(where.toString()).isCloseTo(0, within(M3)));
        assertThat(trace.outcome().wood())
                .allSatisfy(wood -> assertThat(wood.openingM3() + wood.cutM3() + wood.boughtM3())
                        .isCloseTo(
                                wood.processedM3() + wood.soldM3() + wood.writtenOffM3() + wood.closingM3(),
                                within(1e-6)));
    }

    /** All that was paid for was made from wood that the line accepts. */
    private void checkSales() {
        ForestCase forest = year.forest();
        Lots lots = new Lots(forest);
        Map<List<?>, Double> room = new HashMap<>();
        double income = 0;
        for (Plan.Sale sale : trace.done().sales()) {
            MarketLine line = forest.markets().get(sale.line());
            assertThat(line.accepts(lots.ageDays(sale.lot(), line.period()))).isTrue();
            use(room, List.of(sale.line()), year.quantity(line), sale.quantity());
            double processedM3 = trace.done().processing().stream()
                    .filter(pile -> pile.site().index() == line.mill()
                            && pile.period() == line.period()
                            && pile.lot() == sale.lot())
                    .mapToDouble(Plan.Pile::m3)
                    .sum();
            double perM3 = forest.mill(line.mill()).yields().stream()
                    .filter(recipe -> recipe.product() == lots.product(sale.lot()) && recipe.output() == line.good())
                    .mapToDouble(Mill.Yield::perM3)
                    .sum();
            use(
                    room,
                    List.of(line.mill(), line.good(), line.period(), sale.lot()),
                    processedM3 * perM3 * lots.yieldShare(sale.lot(), line.period()),
                    sale.asLogs() ? 0 : sale.quantity());
            income += sale.quantity() * year.price(line);
        }
        assertThat(trace.outcome().accounts().sales()).isCloseTo(income, within(0.01));
    }

    /** Every cut has a machine there, with the hours for it and for its moves. */
    private void checkMachines(Schedule schedule) {
        ForestCase forest = year.forest();
        List<Integer> places = new ArrayList<>(year.start().machineBlocks());
        Map<List<?>, Double> room = new HashMap<>();
        Map<List<?>, Double> uncut = new HashMap<>();
        trace.done().targets().forEach(cut -> uncut.put(List.of(cut.block(), cut.period(), cut.system()), cut.m3()));
        for (Schedule.Step step : schedule.steps()) {
            Machine machine = forest.machine(step.machine());
            int period = step.period();
            assertThat(places.set(step.machine(), step.block())).isEqualTo(step.fromBlock());
            assertThat(forest.block(step.block()).isOpen(period)).isTrue();
            assertThat(step.round()).isLessThan(forest.period(period).rounds());
            assertThat(step.move())
                    .isEqualTo(Move.between(forest, step.fromBlock(), step.block())
                            .times(machine.moveFactor() * forest.period(period).moveFactor()));
            assertThat(step.m3())
                    .isCloseTo(
                            step.workHours()
                                    * forest.m3PerHour(step.block(), machine.system())
                                    * year.pace(step.machine(), period),
                            within(M3));
            use(
                    room,
                    List.of("hours", step.machine(), period),
                    year.machineHours(step.machine(), period),
                    step.move().hours() + step.workHours());
            use(
                    room,
                    List.of("lowbed", period),
                    new MoveLimits(year).lowbedHours(period),
                    step.move().lowbedHours());
            use(
                    room,
                    List.of("crowd", step.block(), period, step.round()),
                    forest.block(step.block()).maxMachines(),
                    step.m3() > 0 ? 1 : 0);
            uncut.merge(List.of(step.block(), period, machine.system()), -step.m3(), Double::sum);
        }
        uncut.values().forEach(m3 -> assertThat(m3).isCloseTo(0, within(M3)));
        assertThat(trace.outcome().moveCost()).isCloseTo(schedule.moveCost(), within(1e-6));
    }

    private static void use(Map<List<?>, Double> used, List<?> what, double limit, double amount) {
        assertThat(used.merge(what, amount, Double::sum)).as(what.toString()).isLessThanOrEqualTo(limit + M3);
    }
}
