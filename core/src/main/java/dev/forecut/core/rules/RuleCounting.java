package dev.forecut.core.rules;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.scenario.Conditions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What counting wood and hours proves about the rules that force work. A conflict that it finds holds for every plan. */
public final class RuleCounting {
    private final Conditions conditions;
    private final ForestCase forest;
    private final VisitLimits limits;
    private final CutQuotas quotas;
    private final CrewPools pools;

    /** By period and pool, without the reserve. */
    private final double[][] standardHours;

    public RuleCounting(Conditions conditions) {
        this.conditions = conditions;
        forest = conditions.forest();
        limits = new VisitLimits(conditions);
        quotas = new CutQuotas(conditions);
        pools = new CrewPools(forest);
        standardHours = limits.standardHours(pools);
    }

    /** Why no plan keeps the rule, as a sentence that also says what to change. Empty if counting does not show that. */
    public Optional<String> conflict(RuleRow rule) {
        if (rule.kind() == RuleRow.Kind.MIN_STOCK_M3) {
            return ofStock(rule.subject(), rule.period());
        }
        return quotas.all().stream()
                .filter(quota -> quota.rule().equals(rule) && !rule.isCap() && quota.m3() > 0)
                .findFirst()
                .flatMap(quota -> ofAccess(quota)
                        .or(() -> ofCaps(quota))
                        .or(() -> ofWood(quota))
                        .or(() -> ofHours(quota))
                        .or(() -> ofDeadlines(quota)));
    }

    private Optional<String> ofStock(int mill, int period) {
        double leastM3 = conditions.minStockM3(mill, period);
        if (isShort(conditions.yardM3(mill, period), leastM3)) {
            return Optional.of("The yard holds only " + m3(conditions.yardM3(mill, period))
                    + ". Raise yard_m3, or lower the stock.");
        }
        double supplyM3 = conditions.start().stocks().stream()
                        .filter(stock -> stock.site().isYard()
                                ? stock.site().index() == mill
                                : forest.takes(mill, stock.product()))
                        .mapToDouble(OpeningStock::m3)
                        .sum()
                + forest.purchases().stream()
                        .filter(offer -> offer.mill() == mill && offer.period() <= period)
                        .mapToDouble(conditions::offeredM3)
                        .sum()
                + IntStream.range(0, forest.goods().size())
                        .filter(product -> forest.takes(mill, product))
                        .mapToDouble(product -> mostM3(new CutScope(Set.of(), product, CutScope.ANY, 0, period)))
                        .sum();
        return sayIf(
                isShort(supplyM3, leastM3),
                () -> "At most " + m3(supplyM3)
                        + " can have come to the mill by then. Lower the stock, or move it to a later period.");
    }

    /** For a single block that cannot be reached at all. */
    private Optional<String> ofAccess(CutQuotas.Quota quota) {
        CutScope scope = quota.scope();
        if (scope.blocks().size() != 1) {
            return Optional.empty();
        }
        int block = scope.blocks().iterator().next();
        Block stand = forest.block(block);
        return forest.rules().roadsTo(block).stream()
                .map(forest.rules().roads()::get)
                .filter(road -> road.ready() > scope.toPeriod())
                .findFirst()
                .map(road -> "The road " + road.name() + " is not ready until "
                        + forest.period(road.ready()).name() + ". Build it sooner, or allow more time.")
                .or(() -> sayIf(
                        periods(scope).noneMatch(stand::isOpen),
                        () -> stand.name()
                                + " is closed to cutting in all that time. Remove a closure, or allow more time."))
                .or(() -> sayIf(
                        IntStream.range(0, forest.machines().size())
                                .noneMatch(machine ->
                                        stand.canBeCutBy(forest.machine(machine).system())
                                                && forest.rules().mayWork(machine, block)),
                        () -> "No machine may cut " + stand.name() + ". Check the harvesting table and the bans."));
    }

    private Optional<String> ofCaps(CutQuotas.Quota quota) {
        return quotas.all().stream()
                .filter(cap -> cap.rule().isCap() && isShort(cap.m3(), forcedM3(quota, cap.scope())))
                .findFirst()
                .map(cap -> "It takes " + m3(forcedM3(quota, cap.scope())) + " where "
                        + cap.rule().place(forest) + " allows " + m3(cap.m3()) + ". Change one of the two.");
    }

    /** What keeping a quota cuts within a cap's scope, at least. */
    private double forcedM3(CutQuotas.Quota quota, CutScope cap) {
        CutScope own = quota.scope();
        if (own.blocks().size() == 1 && own.product() == CutScope.ANY) {
            int block = own.blocks().iterator().next();
            boolean isCovered = periods(own)
                    .filter(forest.block(block)::isOpen)
                    .allMatch(period -> ways(own, block).allMatch(way -> cap.covers(period, way.system())));
            return isCovered ? quota.m3() * cap.shareOf(forest, block) : 0;
        }
        return cap.includes(own) ? quota.m3() : 0;
    }

    private Optional<String> ofWood(CutQuotas.Quota quota) {
        double standingM3 = blocks(quota.scope())
                .mapToDouble(
                        block -> conditions.standingM3(block) * quota.scope().shareOf(forest, block))
                .sum();
        return sayIf(
                isShort(standingM3, quota.m3()),
                () -> "Only " + m3(standingM3) + " of that wood stands. Lower the limit, or add blocks.");
    }

    private Optional<String> ofHours(CutQuotas.Quota quota) {
        double mostM3 = mostM3(quota.scope());
        return sayIf(
                isShort(mostM3, quota.m3()),
                () -> "The machines can cut at most " + m3(mostM3) + " of its " + m3(quota.m3())
                        + " in that time, within the closures, the bans and the rules on visits. Allow more time, or add hours.");
    }

    /** The lesser of what each block could give alone, and what the hours give on the quickest blocks. */
    private double mostM3(CutScope scope) {
        double[] quickest = new double[forest.systems().size()];
        double byBlocksM3 = 0;
        for (int block : blocks(scope).toArray()) {
            double share = scope.shareOf(forest, block);
            ways(scope, block)
                    .forEach(way -> quickest[way.system()] = Math.max(quickest[way.system()], share * way.m3PerHour()));
            double reachM3 = -periods(scope)
                    .filter(forest.block(block)::isOpen)
                    .filter(period ->
                            !isShort(reachM3(CutScope.ofBlock(block, period), block, period), limits.leastM3(block)))
                    .mapToDouble(period -> -reachM3(scope, block, period))
                    .sorted()
                    .limit(limits.mostVisitsTo(block))
                    .sum();
            byBlocksM3 += share * Math.min(reachM3, conditions.standingM3(block));
        }
        return Math.min(
                byBlocksM3,
                periods(scope)
                        .mapToDouble(period -> IntStream.range(0, quickest.length)
                                .mapToDouble(system -> quickest[system] * standardHours[period][system])
                                .sum())
                        .sum());
    }

    private double reachM3(CutScope scope, int block, int period) {
        return ways(scope, block)
                .mapToDouble(way -> way.m3PerHour() * standardHours[period][pools.of(way.system(), block)[0]])
                .sum();
    }

    /** Blocks that only the same system cuts, and that are due no later, compete for its hours. */
    private Optional<String> ofDeadlines(CutQuotas.Quota quota) {
        int system = quota.rule().kind() == RuleRow.Kind.FINISH_BY
                ? onlySystem(quota.rule().subject())
                : -1;
        if (system < 0) {
            return Optional.empty();
        }
        int[] due = forest.rules().finishBy().entrySet().stream()
                .filter(other -> other.getValue() <= quota.scope().toPeriod() && onlySystem(other.getKey()) == system)
                .mapToInt(Map.Entry::getKey)
                .toArray();
        double neededHours = IntStream.of(due)
                .mapToDouble(block -> conditions.standingM3(block) / forest.m3PerHour(block, system))
                .sum();
        double hours = periods(quota.scope())
                .mapToDouble(period -> standardHours[period][system])
                .sum();
        return sayIf(
                isShort(hours, neededHours),
                () -> String.format(
                        Locale.ROOT,
                        "Together with the others that are due by then, it takes %,.0f standard hours of %s, which has %,.0f. Put a deadline off, or add hours.",
                        neededHours,
                        forest.systems().get(system),
                        hours));
    }

    private int onlySystem(int block) {
        List<Block.Harvesting> ways = forest.block(block).harvesting();
        return ways.size() == 1 ? ways.get(0).system() : -1;
    }

    private IntStream blocks(CutScope scope) {
        return scope.blocks().isEmpty()
                ? IntStream.range(0, forest.blocks().size())
                : scope.blocks().stream().mapToInt(Integer::intValue).sorted();
    }

    private IntStream periods(CutScope scope) {
        return IntStream.rangeClosed(
                Math.max(scope.fromPeriod(), conditions.start().period()), scope.toPeriod());
    }

    private Stream<Block.Harvesting> ways(CutScope scope, int block) {
        return forest.block(block).harvesting().stream().filter(way -> scope.covers(scope.toPeriod(), way.system()));
    }

    private static boolean isShort(double has, double needs) {
        return has < needs - RuleUse.KEPT_WITHIN_M3;
    }

    private static Optional<String> sayIf(boolean holds, Supplier<String> sentence) {
        return holds ? Optional.of(sentence.get()) : Optional.empty();
    }

    private static String m3(double m3) {
        return String.format(Locale.ROOT, "%,d m³", Math.round(m3));
    }
}
