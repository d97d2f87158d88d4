package dev.forecut.core.rules;

import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.HarvestLimit;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Every rule that bounds a volume cut, in one form: deadlines, start blocks and harvest limits. */
public final class CutQuotas {
    /** At least so much is cut within a scope, or at most if the rule {@link RuleRow#isCap is a cap}. */
    public record Quota(RuleRow rule, CutScope scope, double m3) {}

    /** A quota that a block's cuts count in, by its index, and the share of them that does. */
    public record Part(int quota, CutScope scope, double share) {
        public double shareIn(int period, int system) {
            return scope.covers(period, system) ? share : 0;
        }
    }

    private static final Part[] NO_PARTS = {};

    private final List<Quota> quotas = new ArrayList<>();

    /** By block. */
    private final Part[][] parts;

    public CutQuotas(Conditions conditions) {
        ForestCase forest = conditions.forest();
        PlannerRules rules = forest.rules();
        rules.finishBy()
                .forEach((block, period) -> quotas.add(new Quota(
                        new RuleRow(RuleRow.Kind.FINISH_BY, block),
                        CutScope.ofBlock(block, period),
                        conditions.standingM3(block))));
        StartBlocks.of(conditions)
                .forEach((block, machines) -> quotas.add(new Quota(
                        new RuleRow(RuleRow.Kind.FINISHES_START_BLOCK, machines.get(0)),
                        CutScope.ofBlock(block, forest.periods().size() - 1),
                        conditions.standingM3(block))));
        for (int index = 0; index < rules.harvestLimits().size(); index++) {
            HarvestLimit limit = rules.harvestLimits().get(index);
            if (limit.minM3() > 0) {
                quotas.add(new Quota(new RuleRow(RuleRow.Kind.MIN_M3, index), limit.scope(), limit.minM3()));
            }
            if (Double.isFinite(limit.maxM3())) {
                quotas.add(new Quota(new RuleRow(RuleRow.Kind.MAX_M3, index), limit.scope(), limit.maxM3()));
            }
        }
        parts = new Part[forest.blocks().size()][];
        Arrays.fill(parts, NO_PARTS);
        IntStream.range(0, quotas.size()).forEach(quota -> addParts(forest, quota));
    }

    private void addParts(ForestCase forest, int quota) {
        CutScope scope = quotas.get(quota).scope();
        (scope.blocks().isEmpty() ? IntStream.range(0, parts.length).boxed() : scope.blocks().stream())
                .forEach(block -> {
                    double share = scope.shareOf(forest, block);
                    if (share > 0) {
                        parts[block] = Arrays.copyOf(parts[block], parts[block].length + 1);
                        parts[block][parts[block].length - 1] = new Part(quota, scope, share);
                    }
                });
    }

    public List<Quota> all() {
        return Collections.unmodifiableList(quotas);
    }

    /** The array is shared and must not be changed. */
    public Part[] of(int block) {
        return parts[block];
    }

    /** By quota: what some cuts come to. */
    public double[] usedM3(List<Target> cuts) {
        double[] usedM3 = new double[quotas.size()];
        cuts.forEach(cut -> add(usedM3, cut));
        return usedM3;
    }

    public void add(double[] usedM3, Target cut) {
        for (Part part : parts[cut.block()]) {
            usedM3[part.quota()] += cut.m3() * part.shareIn(cut.period(), cut.system());
        }
    }

    /** The most that the caps still allow a system to cut on a block in a period. */
    public double roomM3(double[] usedM3, int block, int period, int system) {
        double roomM3 = Double.POSITIVE_INFINITY;
        for (Part part : parts[block]) {
            Quota quota = quotas.get(part.quota());
            if (quota.rule().isCap() && part.scope().covers(period, system)) {
                roomM3 = Math.min(roomM3, Math.max(0, quota.m3() - usedM3[part.quota()]) / part.share());
            }
        }
        return roomM3;
    }
}
