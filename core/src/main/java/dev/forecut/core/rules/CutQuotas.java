package dev.forecut.core.rules;

import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.HarvestLimit;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Every rule that bounds a volume cut, in one form: deadlines, start blocks and harvest limits. */
public final class CutQuotas {
    /** At least so much is cut within a scope, or at most if the rule {@link RuleRow#isCap is a cap}. The past counts towards it. */
    public record Quota(RuleRow rule, CutScope scope, double limitM3, double pastM3) {
        /** What that leaves for the rest of the year. */
        public double m3() {
            return Math.max(0, limitM3 - pastM3);
        }
    }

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
        double[] harvestedM3 = new double[forest.blocks().size()];
        conditions.start().harvested().forEach(cut -> harvestedM3[cut.block()] += cut.m3());
        rules.finishBy()
                .forEach((block, period) -> quotas.add(new Quota(
                        new RuleRow(RuleRow.Kind.FINISH_BY, block),
                        CutScope.ofBlock(block, period),
                        harvestedM3[block] + conditions.standingM3(block),
                        0)));
        StartBlocks.of(conditions)
                .forEach((block, machines) -> quotas.add(new Quota(
                        new RuleRow(RuleRow.Kind.FINISHES_START_BLOCK, machines.get(0)),
                        CutScope.ofBlock(block, forest.periods().size() - 1),
                        harvestedM3[block] + conditions.standingM3(block),
                        0)));
        for (int index = 0; index < rules.harvestLimits().size(); index++) {
            HarvestLimit limit = rules.harvestLimits().get(index);
            if (limit.minM3() > 0) {
                quotas.add(new Quota(new RuleRow(RuleRow.Kind.MIN_M3, index), limit.scope(), limit.minM3(), 0));
            }
            if (Double.isFinite(limit.maxM3())) {
                quotas.add(new Quota(new RuleRow(RuleRow.Kind.MAX_M3, index), limit.scope(), limit.maxM3(), 0));
            }
        }
        parts = partsByBlock(forest);
        double[] pastM3 = usedM3(conditions.start().harvested());
        for (int index = 0; index < pastM3.length; index++) {
            Quota quota = quotas.get(index);
            quotas.set(index, new Quota(quota.rule(), quota.scope(), quota.limitM3(), pastM3[index]));
        }
    }

    private Part[][] partsByBlock(ForestCase forest) {
        Map<Integer, List<Part>> byBlock = new HashMap<>();
        for (int quota = 0; quota < quotas.size(); quota++) {
            CutScope scope = quotas.get(quota).scope();
            for (int block : scope.blocks().isEmpty()
                    ? IntStream.range(0, forest.blocks().size()).boxed().toList()
                    : scope.blocks()) {
                double share = scope.shareOf(forest, block);
                if (share > 0) {
                    byBlock.computeIfAbsent(block, key -> new ArrayList<>()).add(new Part(quota, scope, share));
                }
            }
        }
        return IntStream.range(0, forest.blocks().size())
                .mapToObj(block -> byBlock.getOrDefault(block, List.of()).toArray(NO_PARTS))
                .toArray(Part[][]::new);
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
