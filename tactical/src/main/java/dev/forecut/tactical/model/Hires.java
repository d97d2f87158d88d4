package dev.forecut.tactical.model;

import dev.forecut.core.model.Hire;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The decisions to take a machine that is for hire in a period. The rows for a contract's least length are those of Rajan and Takriti (2005)
 * for a power plant's least time on, which leave no gap of their own in the relaxation.
 */
public final class Hires {
    /** The variable that is 1 if a machine is hired in a period. */
    public record Offer(int machine, int period, int variable) {}

    private final LinearModel model;
    private final Conditions conditions;
    private final Contracts contracts;
    private final int[] onOffer;
    private final List<Offer> offers = new ArrayList<>();

    /** By system and period: the row that keeps its work within the hours that are hired. */
    private final Map<Integer, int[]> workRows = new HashMap<>();

    Hires(LinearModel model, Conditions conditions) {
        this.model = model;
        this.conditions = conditions;
        contracts = new Contracts(conditions);
        onOffer = contracts.onOffer();
    }

    /** Whether these rows keep a system's work within its hours in a period, so that it needs no other row for that. */
    boolean limitsHours(int system, int period) {
        return IntStream.of(onOffer)
                .anyMatch(machine -> conditions.forest().machine(machine).system() == system
                        && contracts.canBeTaken(machine, period));
    }

    /** Adds the variables and their rows. */
    void decide(List<Cut> cuts) {
        for (int machine : onOffer) {
            int system = conditions.forest().machine(machine).system();
            Sum[] hours = IntStream.range(0, conditions.forest().periods().size())
                    .mapToObj(period -> new Sum())
                    .toArray(Sum[]::new);
            cuts.stream()
                    .filter(cut -> cut.system() == system)
                    .forEach(cut -> hours[cut.period()].plus(
                            1 / conditions.forest().m3PerHour(cut.block(), system), cut.variable()));
            workRows.put(system, decide(machine, system, hours));
        }
    }

    private int[] decide(int machine, int system, Sum[] hours) {
        Hire terms = contracts.termsOf(machine);
        int[] rows = new int[hours.length];
        List<Integer> beginnings = new ArrayList<>();
        Sum hiredBefore = new Sum();
        for (int period = 0; period < hours.length; period++) {
            if (!contracts.canBeTaken(machine, period)) {
                rows[period] = LinearModel.NO_CONSTRAINT;
                beginnings.clear();
                hiredBefore = new Sum();
                continue;
            }
            int hired = model.binary("hired", -contracts.idleCost(machine, period));
            if (contracts.isSigned(machine, period)) {
                model.fix(hired, 1);
            }
            offers.add(new Offer(machine, period, hired));
            rows[period] = model.atMost(
                    "hired_hours",
                    hours[period].plus(-new VisitLimits(conditions).standardHours(system, period), hired),
                    0);
            model.keys().inCoefficient(RuleKey.of(RuleKey.Rule.SYSTEM_HOURS, system, period), -1, rows[period], hired);
            if (!contracts.goesOn(machine, period)) {
                boolean fits = IntStream.range(period, period + terms.leastPeriods())
                        .allMatch(later -> contracts.canBeTaken(machine, later));
                int begins = model.continuous("contract", fits ? 1 : 0, -terms.contractCost());
                model.atMost("contract", Sum.of(hired).plus(-1, hiredBefore).minus(begins), 0);
                beginnings.add(begins);
                Sum running = new Sum().minus(hired);
                beginnings.stream()
                        .skip(Math.max(0, beginnings.size() - terms.leastPeriods()))
                        .forEach(running::plus);
                model.atMost("least_contract", running, 0);
            }
            hiredBefore = Sum.of(hired);
        }
        return rows;
    }

    /** Adds what one m³ of cutting adds to the rows above. */
    Sum addUseOfCut(Sum use, Opening opening, int system) {
        int[] rows = workRows.get(system);
        return rows == null
                ? use
                : use.plus(1 / conditions.forest().m3PerHour(opening.block(), system), rows[opening.period()]);
    }

    /** By machine and then by period. A set of them is told by their places in this list. */
    public List<Offer> offers() {
        return Collections.unmodifiableList(offers);
    }

    public BitSet takenBy(Solution solution) {
        return where(offer -> solution.isChosen(offer.variable()));
    }

    /** Those of the targets' {@link Contracts}. */
    public BitSet neededFor(List<Target> targets) {
        Map<Integer, BitSet> periods = new HashMap<>();
        return where(
                offer -> periods.computeIfAbsent(offer.machine(), machine -> contracts.periodsFor(machine, targets))
                        .get(offer.period()));
    }

    private BitSet where(Predicate<Offer> test) {
        return IntStream.range(0, offers.size())
                .filter(place -> test.test(offers.get(place)))
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** Fixes a copy of the model to the cheapest contracts that cover some offers, and gives what those cost if no work is done. */
    public double fix(LinearModel copy, BitSet taken) {
        double idleCost = 0;
        for (int machine : onOffer) {
            BitSet periods = contracts.cheapest(
                    machine,
                    taken.stream()
                            .mapToObj(offers::get)
                            .filter(offer -> offer.machine() == machine)
                            .mapToInt(Offer::period)
                            .collect(BitSet::new, BitSet::set, BitSet::or));
            offers.stream()
                    .filter(offer -> offer.machine() == machine)
                    .forEach(offer -> copy.fix(offer.variable(), periods.get(offer.period()) ? 1 : 0));
            idleCost += contracts.idleCost(machine, periods);
        }
        return idleCost;
    }
}
