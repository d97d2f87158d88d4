package dev.forecut.core.rules;

import dev.forecut.core.model.MillPeriod;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Holds a plan, or what was done in a year, against the planner's rules. It takes time about linear in the cuts. */
public final class RuleAudit {

    private RuleAudit() {}

    public static List<RuleUse> of(Conditions conditions, Plan plan) {
        Map<List<Integer>, Double> stockM3 = new HashMap<>();
        plan.stocks().stream()
                .filter(pile -> pile.site().isYard())
                .forEach(pile -> stockM3.merge(List.of(pile.site().index(), pile.period()), pile.m3(), Double::sum));
        return of(conditions, plan.targets(), row -> stockM3.getOrDefault(List.of(row.mill(), row.period()), 0.0))
                .stream()
                .map(use -> use.rule().kind() == RuleRow.Kind.FINISHES_START_BLOCK
                        ? new RuleUse(
                                use.rule(),
                                use.limitM3(),
                                use.usedM3()
                                        - StartBlocks.cutAfterLeavingM3(
                                                conditions, use.rule().subject(), plan.targets()))
                        : use)
                .toList();
    }

    public static double brokenM3(Conditions conditions, Plan plan) {
        return conditions.forest().rules().areStated() ? RuleUse.brokenM3(of(conditions, plan)) : 0;
    }

    /** Takes what each row of the mill calendar finds in its yard at the period's end. */
    public static List<RuleUse> of(Conditions conditions, List<Target> cuts, ToDoubleFunction<MillPeriod> stockM3) {
        List<RuleUse> uses = new ArrayList<>(ofCuts(conditions, cuts));
        for (MillPeriod row : conditions.forest().rules().calendarRows()) {
            if (conditions.minStockM3(row.mill(), row.period()) > 0) {
                uses.add(new RuleUse(
                        new RuleRow(RuleRow.Kind.MIN_STOCK_M3, row.mill(), row.period()),
                        row.minStockM3(),
                        stockM3.applyAsDouble(row)));
            }
        }
        return uses;
    }

    /** A use for each quota, for each started block that is to be finished, and for each that is cut after a break. The past counts in all. */
    public static List<RuleUse> ofCuts(Conditions conditions, List<Target> all) {
        List<Target> cuts = conditions.toCome(all);
        CutQuotas quotas = new CutQuotas(conditions);
        double[] usedM3 = quotas.usedM3(cuts);
        List<RuleUse> uses = new ArrayList<>();
        quotas.all()
                .forEach(quota ->
                        uses.add(new RuleUse(quota.rule(), quota.limitM3(), quota.pastM3() + usedM3[uses.size()])));
        VisitLimits limits = new VisitLimits(conditions);
        Map<Integer, NavigableMap<Integer, Double>> visits = new TreeMap<>();
        Stream.concat(conditions.start().harvested().stream(), cuts.stream())
                .filter(cut -> cut.m3() > Tolerance.ZERO_M3)
                .forEach(cut -> visits.computeIfAbsent(cut.block(), block -> new TreeMap<>())
                        .merge(cut.period(), cut.m3(), Double::sum));
        visits.forEach((block, m3) -> {
            if (limits.mustBeFinished(m3.lastKey())) {
                uses.add(new RuleUse(
                        new RuleRow(RuleRow.Kind.FINISH_STARTED_BLOCKS, block),
                        sum(m3.headMap(conditions.start().period())) + conditions.standingM3(block),
                        sum(m3)));
            }
            double resumedM3 = limits.areUnbroken() ? afterABreak(limits, block, m3) : 0;
            if (resumedM3 > 0) {
                uses.add(new RuleUse(new RuleRow(RuleRow.Kind.UNBROKEN_VISITS, block), 0, resumedM3));
            }
        });
        return uses;
    }

    /** A break in the past counts only what the past cut after it, so that going on from there is not held against a plan. */
    private static double afterABreak(VisitLimits limits, int block, NavigableMap<Integer, Double> m3) {
        double resumedM3 = 0;
        boolean isBroken = false;
        int last = -1;
        for (Map.Entry<Integer, Double> visit : m3.entrySet()) {
            int period = visit.getKey();
            isBroken &= limits.conditions().isPast(last) == limits.conditions().isPast(period);
            isBroken |= last >= 0 && last < limits.openBefore(block, period);
            resumedM3 += isBroken ? visit.getValue() : 0;
            last = period;
        }
        return resumedM3;
    }

    private static double sum(Map<Integer, Double> m3) {
        return m3.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
