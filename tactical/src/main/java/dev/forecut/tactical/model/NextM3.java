package dev.forecut.tactical.model;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.plan.YardValue;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sensitivity;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the next m³ of wood would be worth to a plan whose harvest is held, with the flows planned again. A dual alone will not do for that.
 * Where a mill is just full, it may be what the last m³ earned, though the next earns nothing.
 */
public record NextM3(Conditions expected, List<Target> targets, Solver solver) {
    /** So little more in every yard changes no choice, but has each dual be that of more wood and not that of less. */
    private static final double NUDGE_M3 = 1e-3;

    /** At each roadside, from one solve with a little more in every yard at once. A least stock that is missed is left so. */
    public WoodValues atRoadsides() {
        TacticalModel model = TacticalModel.cuttingAndValuing(expected, targets);
        LinearModel linear = model.linear();
        Set<RuleKey> yards = linear.keys().rows(RuleKey.class).keySet().stream()
                .filter(key -> key.rule() == RuleKey.Rule.YARD_BALANCE && !expected.isPast(key.period()))
                .collect(Collectors.toSet());
        double missingM3;
        try (Sensitivity program = new Sensitivity(solver, linear)) {
            missingM3 = model.misses().m3(solved(program.optimum()));
            if (missingM3 <= Misses.SLACK_M3) {
                return model.woodValues(solved(program.withMore(yards, NUDGE_M3)));
            }
        }
        model.misses().allow(linear, missingM3 + Misses.SLACK_M3);
        try (Sensitivity program = new Sensitivity(solver, linear)) {
            return model.woodValues(solved(program.withMore(yards, NUDGE_M3)));
        }
    }

    /** For each product that a mill takes, in each period from now on. Each is from a solve with one more m³ there. */
    public List<YardValue> inYards() {
        ForestCase forest = expected.forest();
        // An offer of nothing gives the model a balance for fresh wood, also of a product that no block has.
        List<PurchaseOffer> probes = new ArrayList<>();
        for (int mill = 0; mill < forest.mills().size(); mill++) {
            for (int product : forest.logProducts()) {
                for (int period = expected.start().period();
                        period < forest.periods().size() && forest.takes(mill, product);
                        period++) {
                    probes.add(new PurchaseOffer(0, mill, product, period, 0, 0, 0));
                }
            }
        }
        TacticalModel model = TacticalModel.cutting(
                expected.of(forest.withPurchases(Stream.concat(forest.purchases().stream(), probes.stream())
                        .toList())),
                targets);
        try (Sensitivity program = new Sensitivity(solver, model.linear())) {
            double profit = model.misses().profit(solved(program.optimum()));
            List<YardValue> values = new ArrayList<>();
            for (PurchaseOffer probe : probes) {
                RuleKey yard = new RuleKey(
                        RuleKey.Rule.YARD_BALANCE,
                        probe.mill(),
                        probe.period(),
                        model.lots().of(probe));
                double gain = model.misses().profit(solved(program.withMore(Set.of(yard), 1))) - profit;
                values.add(new YardValue(probe.mill(), probe.product(), probe.period(), LimitWorth.rounded(gain)));
            }
            return values;
        }
    }

    private static Solution solved(Solution solution) {
        if (solution.status() != Status.OPTIMAL) {
            throw LimitWorth.noFlows();
        }
        return solution;
    }
}
