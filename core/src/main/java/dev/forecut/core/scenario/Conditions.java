package dev.forecut.core.scenario;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.MillPeriod;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.YearState;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A case's values in one scenario, from some period on. Every model reads its rates, limits and prices here. */
public record Conditions(ForestCase forest, Scenario scenario, YearState start) implements Serializable {
    public Conditions(ForestCase forest, Scenario scenario) {
        this(forest, scenario, YearState.of(forest));
    }

    public Conditions from(YearState later) {
        return new Conditions(forest, scenario, later);
    }

    public Conditions in(Scenario other) {
        return new Conditions(forest, other, start);
    }

    /** The same future and start, for a case that differs only in its hours, limits or costs. */
    public Conditions of(ForestCase changed) {
        return new Conditions(changed, scenario, start);
    }

    /** The same, with no earlier plan to stay near. */
    public Conditions withoutPrevious() {
        return new Conditions(forest.withYear(forest.soFar().withPrevious(null), forest.calendar()), scenario, start);
    }

    /** What is known of these conditions in a period. Later factors, and those of blocks, are the forecast's. */
    public Conditions knownIn(int period, Conditions forecast) {
        return forecast.in(scenario.knownIn(period, forecast.scenario));
    }

    public boolean isPast(int period) {
        return period < start.period();
    }

    public List<Target> toCome(List<Target> targets) {
        return targets.stream().filter(target -> !isPast(target.period())).toList();
    }

    /** What is left at the start. */
    public double standingM3(int block) {
        return Math.max(
                0,
                forest.leftM3(block) * scenario.factor(Parameter.STANDING_VOLUME, block, 0)
                        - start.cutM3().get(block));
    }

    /** All that cutting a m³ costs: stumpage, harvesting and the crew's travel. */
    public double cutCostPerM3(int block, int system, int period) {
        return stumpagePerM3(block)
                + harvestingCostPerM3(block, system, period)
                + travelCostPerM3(block, system, period);
    }

    public double stumpagePerM3(int block) {
        return forest.block(block).stumpagePerM3() * scenario.factor(Parameter.STUMPAGE, block, 0);
    }

    /** What the crew is paid for a m³. */
    public double harvestingCostPerM3(int block, int system, int period) {
        return forest.block(block).harvestingBy(system).costPerM3()
                * forest.period(period).harvestCostFactor()
                * scenario.factor(Parameter.HARVEST_COST, 0, period);
    }

    /** Travel is paid by the hour of work, so a m³ bears more of it where the work is slow. */
    public double travelCostPerM3(int block, int system, int period) {
        Block.Harvesting way = forest.block(block).harvestingBy(system);
        double pace = way.travelPerHour() == 0 ? 0 : pace(forest.ownerOf(system), period);
        return pace == 0 ? 0 : way.travelPerHour() / (way.m3PerHour() * pace);
    }

    /** None in the past, so nothing is cut or moved then. */
    public double machineHours(int machine, int period) {
        return isPast(period)
                ? 0
                : forest.machine(machine).hours().get(period)
                        * scenario.factor(Parameter.MACHINE_HOURS, machine, period);
    }

    /** The standard hours of work in one hour of this machine. A block's {@code m3_per_hour} is per standard hour. */
    public double pace(int machine, int period) {
        return forest.machine(machine).productivityFactor()
                * forest.period(period).productivityFactor()
                * scenario.factor(Parameter.PRODUCTIVITY, 0, period);
    }

    /** The standard hours of work that a system's machines have in a period. */
    public double standardHours(int system, int period) {
        return standardHours(system, period, machine -> 0);
    }

    /** The same, after each machine has lost some of its hours. */
    public double standardHours(int system, int period, IntToDoubleFunction lostHours) {
        double hours = 0;
        for (int machine = 0; machine < forest.machines().size(); machine++) {
            if (forest.machine(machine).system() == system) {
                hours += Math.max(0, machineHours(machine, period) - lostHours.applyAsDouble(machine))
                        * pace(machine, period);
            }
        }
        return hours;
    }

    /** What multiplies {@link ForestCase#haulCostPerM3}. */
    public double haulCostFactor(int period) {
        return forest.period(period).haulCostFactor() * scenario.factor(Parameter.HAUL_COST, 0, period);
    }

    public double haulCapacityM3(int period) {
        return limit(forest.period(period).haulCapacityM3(), scenario.factor(Parameter.HAUL_CAPACITY, 0, period));
    }

    public double millCapacityM3(int mill, int period) {
        MillPeriod stated = forest.rules().calendarOf(mill, period);
        return limit(
                stated == null ? forest.mill(mill).capacityM3PerDay() : stated.capacityM3PerDay(),
                forest.period(period).days() * scenario.factor(Parameter.MILL_CAPACITY, mill, period));
    }

    public double yardM3(int mill, int period) {
        MillPeriod stated = forest.rules().calendarOf(mill, period);
        return limit(
                stated == null ? forest.mill(mill).yardM3() : stated.yardM3(),
                scenario.factor(Parameter.YARD_CAPACITY, mill, period));
    }

    /** The least that the yard holds at the period's end. */
    public double minStockM3(int mill, int period) {
        return isPast(period) ? 0 : forest.rules().minStockM3(mill, period);
    }

    public double offeredM3(PurchaseOffer offer) {
        return isPast(offer.period()) ? 0 : offer.maxM3();
    }

    public double quantity(MarketLine line) {
        return isPast(line.period())
                ? 0
                : limit(line.quantity(), scenario.factor(Parameter.DEMAND, line.good(), line.period()));
    }

    public double price(MarketLine line) {
        return line.price() * scenario.factor(Parameter.PRICE, line.good(), line.period());
    }

    public double price(PurchaseOffer offer) {
        return offer.price() * scenario.factor(Parameter.PRICE, offer.product(), offer.period());
    }

    /** No limit stays no limit, even under a factor of 0. */
    public static double limit(double stated, double factor) {
        return Double.isInfinite(stated) ? stated : stated * factor;
    }
}
