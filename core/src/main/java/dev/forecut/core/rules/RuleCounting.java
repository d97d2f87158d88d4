package dev.forecut.core.rules;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Obstacles;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.scenario.Conditions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What counting wood and hours proves about the rules that force work. A conflict that it finds holds for every plan. The sums that rules
 * share are made once, so asking about all of them takes time about linear in the blocks that they name.
 */
public final class RuleCounting {
    private final Conditions conditions;
    private final ForestCase forest;
    private final CutQuotas quotas;
    private final CutReach reach;
    private final Map<RuleRow, CutQuotas.Quota> quotaOf = new HashMap<>();

    /** By cap: what the blocks that must be cleared take of it. */
    private final double[] clearedM3;

    /** By system and period: the standard hours of the blocks that only it cuts, and that are due then. */
    private final double[][] dueHours;

    private final Map<Integer, YardSupply> supplies = new HashMap<>();

    /** What can come to a mill: the logs that it takes, and by period the m³ that have been in stock or on offer so far. */
    private record YardSupply(BitSet products, List<Double> uncutM3) {}

    public RuleCounting(Conditions conditions) {
        this.conditions = conditions;
        forest = conditions.forest();
        quotas = new CutQuotas(conditions);
        reach = new CutReach(conditions);
        clearedM3 = new double[quotas.all().size()];
        dueHours = new double[forest.systems().size()][forest.periods().size()];
        BitSet counted = new BitSet();
        for (CutQuotas.Quota quota : quotas.all()) {
            quotaOf.put(quota.rule(), quota);
            if (clearsABlock(quota) && !conditions.isPast(quota.scope().toPeriod()) && !counted.get(onlyBlock(quota))) {
                counted.set(onlyBlock(quota));
                countCleared(quota);
            }
        }
    }

    private void countCleared(CutQuotas.Quota quota) {
        int block = onlyBlock(quota);
        capsOn(block).forEach(cap -> clearedM3[cap.quota()] += forcedM3(quota, cap));
        int system = onlySystem(block);
        if (system >= 0) {
            dueHours[system][quota.scope().toPeriod()] += quota.m3() / fastestM3PerHour(block);
        }
    }

    private double fastestM3PerHour(int block) {
        return forest.block(block).harvesting().stream()
                .mapToDouble(Block.Harvesting::m3PerHour)
                .max()
                .orElseThrow();
    }

    /** Why no plan keeps the rule, as a sentence that also says what to change. Empty if counting does not show that. */
    public Optional<String> conflict(RuleRow rule) {
        if (rule.kind() == RuleRow.Kind.MIN_STOCK_M3) {
            return ofStock(rule.subject(), rule.period());
        }
        CutQuotas.Quota cap = rule.isCap() ? quotaOf.get(rule) : null;
        if (cap != null) {
            return sayIf(
                    isShort(cap.limitM3(), cap.pastM3()),
                    () -> "The past has already cut " + m3(cap.pastM3())
                            + ", so nothing more is cut there. Raise the limit to go on.");
        }
        return Optional.ofNullable(quotaOf.get(rule))
                .filter(quota -> !rule.isCap() && isShort(0, quota.m3()))
                .flatMap(quota -> sayIf(
                                conditions.isPast(quota.scope().toPeriod()),
                                () -> "Its time is already over. Move it to a later period, or remove it.")
                        .or(() -> ofAccess(quota))
                        .or(() -> ofCaps(quota))
                        .or(() -> ofWood(quota))
                        .or(() -> ofHours(quota))
                        .or(() -> ofSharedCaps(quota))
                        .or(() -> ofDeadlines(quota)));
    }

    private Optional<String> ofStock(int mill, int period) {
        double leastM3 = conditions.minStockM3(mill, period);
        if (isShort(conditions.yardM3(mill, period), leastM3)) {
            return Optional.of("The yard holds only " + m3(conditions.yardM3(mill, period))
                    + ". Raise yard_m3, or lower the stock.");
        }
        YardSupply supply = supplies.computeIfAbsent(mill, this::supplyOf);
        double supplyM3 = supply.uncutM3().get(period);
        for (int product : supply.products().stream().toArray()) {
            if (isShort(supplyM3, leastM3)) {
                supplyM3 += reach.mostM3(
                        new CutScope(Set.of(), product, CutScope.ANY, 0, period, Set.of()), leastM3 - supplyM3);
            }
        }
        return isShort(supplyM3, leastM3)
                ? Optional.of("At most " + m3(supplyM3)
                        + " can have come to the mill by then. Lower the stock, or move it to a later period.")
                : Optional.empty();
    }

    private YardSupply supplyOf(int mill) {
        BitSet taken = new BitSet();
        forest.markets().stream().filter(line -> line.mill() == mill).forEach(line -> taken.set(line.good()));
        IntStream.range(0, forest.goods().size())
                .filter(forest.mill(mill)::processes)
                .forEach(taken::set);
        double[] uncutM3 = new double[forest.periods().size()];
        uncutM3[0] = conditions.start().stocks().stream()
                .filter(stock -> stock.site().isYard() ? stock.site().index() == mill : taken.get(stock.product()))
                .mapToDouble(OpeningStock::m3)
                .sum();
        forest.purchases().stream()
                .filter(offer -> offer.mill() == mill)
                .forEach(offer -> uncutM3[offer.period()] += conditions.offeredM3(offer));
        for (int period = 1; period < uncutM3.length; period++) {
            uncutM3[period] += uncutM3[period - 1];
        }
        taken.and(reach.standingProducts());
        return new YardSupply(taken, DoubleStream.of(uncutM3).boxed().toList());
    }

    /** For a single block that cannot be reached at all. */
    private Optional<String> ofAccess(CutQuotas.Quota quota) {
        int block = onlyBlock(quota);
        if (block < 0) {
            return Optional.empty();
        }
        Block stand = forest.block(block);
        if (reach.periods(quota.scope()).noneMatch(stand::isOpen)) {
            return Optional.of(
                    forest.rules().roadsTo(block).stream()
                            .map(forest.rules().roads()::get)
                            .filter(road -> road.ready() > quota.scope().toPeriod())
                            .findFirst()
                            .map(road -> "The road " + road.name() + " is not ready until "
                                    + forest.period(road.ready()).name() + ". Build it sooner, or allow more time.")
                            .orElse(
                                    reach.periods(quota.scope())
                                                    .anyMatch(period -> new Obstacles(forest).hasExpired(block, period))
                                            ? stand.name() + " cannot be cut in all that time: "
                                                    + new Obstacles(forest).permit(block)
                                                    + ". Extend its cut_until, or change the rule."
                                            : stand.name()
                                                    + " is closed to cutting in all that time. Remove a closure, or allow more time."));
        }
        return sayIf(
                IntStream.range(0, forest.machines().size())
                        .noneMatch(machine -> mayCut(machine, block, quota.scope())),
                () -> nobodyMayCut(stand, quota.scope().system()) + ". Check the harvesting table"
                        + (new Obstacles(forest).isTooFarForSome(block)
                                ? ", the bans and max_home_km."
                                : " and the bans."));
    }

    private String nobodyMayCut(Block stand, int system) {
        return forest.ownerOf(system) >= 0
                ? forest.systems().get(system) + " may not cut " + stand.name()
                : "No machine may cut " + stand.name() + (system == CutScope.ANY ? "" : " with that system");
    }

    private boolean mayCut(int machine, int block, CutScope scope) {
        int system = forest.machine(machine).system();
        return scope.covers(scope.toPeriod(), system)
                && forest.block(block).canBeCutBy(system)
                && forest.rules().mayWork(machine, block);
    }

    /** A cap that counts all of a quota is among those on any one block with its wood. */
    private Optional<String> ofCaps(CutQuotas.Quota quota) {
        return reach.blocks(quota.scope())
                .filter(block -> quota.scope().shareOf(forest, block) > 0)
                .limit(1)
                .boxed()
                .flatMap(this::capsOn)
                .filter(cap -> isShort(allowedM3(cap), quota.m3()) && isShort(allowedM3(cap), forcedM3(quota, cap)))
                .findFirst()
                .map(cap -> "It takes " + m3(forcedM3(quota, cap)) + where(cap) + ". Change one of the two.");
    }

    private Optional<String> ofSharedCaps(CutQuotas.Quota quota) {
        return (clearsABlock(quota) ? capsOn(onlyBlock(quota)) : Stream.<CutQuotas.Part>empty())
                .filter(cap -> isShort(allowedM3(cap), clearedM3[cap.quota()]) && forcedM3(quota, cap) > 0)
                .findFirst()
                .map(cap -> "Together with the other blocks that must be finished, it takes "
                        + m3(clearedM3[cap.quota()]) + where(cap) + ". Raise the limit, or remove a deadline.");
    }

    private Stream<CutQuotas.Part> capsOn(int block) {
        return Stream.of(quotas.of(block))
                .filter(part -> quotas.all().get(part.quota()).rule().isCap());
    }

    private double allowedM3(CutQuotas.Part cap) {
        return quotas.all().get(cap.quota()).m3();
    }

    private String where(CutQuotas.Part cap) {
        return " where " + quotas.all().get(cap.quota()).rule().place(forest) + " allows " + m3(allowedM3(cap));
    }

    /** What keeping a quota cuts within a cap on one of its blocks, at least. */
    private double forcedM3(CutQuotas.Quota quota, CutQuotas.Part cap) {
        CutScope own = quota.scope();
        int block = onlyBlock(quota);
        if (block >= 0 && own.product() == CutScope.ANY) {
            boolean isCovered = reach.periods(own)
                    .filter(forest.block(block)::isOpen)
                    .allMatch(period -> reach.ways(own, block).stream()
                            .allMatch(way -> cap.scope().covers(period, way.system())));
            return isCovered ? quota.m3() * cap.share() : 0;
        }
        // The periods are quicker to compare than the blocks.
        return cap.scope().covers(own.toPeriod(), own.system()) && cap.scope().includes(own) ? quota.m3() : 0;
    }

    private Optional<String> ofWood(CutQuotas.Quota quota) {
        double standingM3 = reach.blocks(quota.scope())
                .mapToDouble(
                        block -> conditions.standingM3(block) * quota.scope().shareOf(forest, block))
                .sum();
        return sayIf(
                isShort(standingM3, quota.m3()),
                () -> "Only " + m3(standingM3) + " of that wood stands. Lower the limit, or add blocks.");
    }

    private Optional<String> ofHours(CutQuotas.Quota quota) {
        double mostM3 = reach.mostM3(quota.scope(), quota.m3());
        return sayIf(
                isShort(mostM3, quota.m3()),
                () -> (forest.ownerOf(quota.scope().system()) < 0
                                ? "The machines"
                                : forest.systems().get(quota.scope().system()))
                        + " can cut at most " + m3(mostM3) + " of its " + m3(quota.m3())
                        + " in that time, within the closures, " + permitsAndHomes(quota.scope())
                        + "the bans and the rules on visits. Allow more time, or add hours.");
    }

    /** Those of the two that bear on the scope's blocks, each with a comma after it. */
    private String permitsAndHomes(CutScope scope) {
        Obstacles obstacles = new Obstacles(forest);
        return (reach.blocks(scope).anyMatch(block -> obstacles.hasExpired(block, scope.toPeriod()))
                        ? "cut_until, "
                        : "")
                + (reach.blocks(scope).anyMatch(obstacles::isTooFarForSome) ? "max_home_km, " : "");
    }

    /** Blocks that only the same system cuts, and that are due no later, compete for its hours. */
    private Optional<String> ofDeadlines(CutQuotas.Quota quota) {
        int system = clearsABlock(quota) ? onlySystem(onlyBlock(quota)) : -1;
        if (system < 0) {
            return Optional.empty();
        }
        double neededHours =
                Arrays.stream(dueHours[system], 0, quota.scope().toPeriod() + 1).sum();
        double hours = IntStream.range(0, forest.systems().size())
                .filter(each -> forest.statedSystemOf(each) == system)
                .mapToDouble(each -> reach.standardHours(each, quota.scope()))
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

    private static boolean clearsABlock(CutQuotas.Quota quota) {
        return quota.rule().kind() == RuleRow.Kind.FINISH_BY
                || quota.rule().kind() == RuleRow.Kind.FINISHES_START_BLOCK;
    }

    private static int onlyBlock(CutQuotas.Quota quota) {
        Set<Integer> blocks = quota.scope().blocks();
        return blocks.size() == 1 ? blocks.iterator().next() : -1;
    }

    /** As the case names it, so that its machines count together whatever their terms. */
    private int onlySystem(int block) {
        int[] systems = forest.block(block).harvesting().stream()
                .mapToInt(way -> forest.statedSystemOf(way.system()))
                .distinct()
                .toArray();
        return systems.length == 1 ? systems[0] : -1;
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
