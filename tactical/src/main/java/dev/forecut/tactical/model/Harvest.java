package dev.forecut.tactical.model;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** What is cut, where, when and by which system. */
final class Harvest {
    /** h[i,s,t], in m³. */
    private record Cut(int block, int system, int period, int variable) {}

    private final LinearModel model;
    private final Conditions conditions;
    private final ForestCase forest;
    private final Settings.Rules rules;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private final Sum[][] cutM3;

    Harvest(LinearModel model, Conditions conditions) {
        this.model = model;
        this.conditions = conditions;
        forest = conditions.forest();
        rules = forest.settings().rules();
        cutM3 = new Sum[forest.blocks().size()][forest.periods().size()];
        for (int period = 0; period < forest.periods().size(); period++) {
            for (int block = 0; block < forest.blocks().size(); block++) {
                cutM3[block][period] = new Sum();
                if (forest.block(block).isOpen(period) && conditions.standingM3(block) > 0) {
                    addCuts(block, period);
                }
            }
        }
    }

    private void addCuts(int block, int period) {
        Block stand = forest.block(block);
        double reachM3 = 0;
        for (Block.Harvesting way : stand.harvesting()) {
            double hours = plannedHours(way.system(), period);
            if (hours > 0) {
                int variable = model.continuous(
                        "cut", LinearModel.INFINITY, -conditions.cutCostPerM3(block, way.system(), period));
                cuts.add(new Cut(block, way.system(), period, variable));
                cutM3[block][period].plus(variable);
                reachM3 += hours * way.m3PerHour();
            }
        }
        boolean visitsMatter = stand.visitCost() > 0
                || rules.minVisitM3() > 0
                || rules.maxPeriodsPerBlock() < forest.periods().size()
                || rules.maxBlocksPerPeriod() < forest.blocks().size();
        if (reachM3 > 0 && visitsMatter) {
            double standingM3 = conditions.standingM3(block);
            visits.add(new Visit(
                    block,
                    period,
                    model.binary("visit", -stand.visitCost()),
                    cutM3[block][period],
                    Math.min(rules.minVisitM3(), standingM3),
                    Math.min(standingM3, reachM3)));
        }
    }

    /** A block gives at most its standing volume, in m³. */
    void limitStandingVolume() {
        for (int block = 0; block < cutM3.length; block++) {
            Sum total = new Sum();
            Arrays.stream(cutM3[block]).forEach(cut -> total.plus(1, cut));
            model.atMost("standing", total, conditions.standingM3(block));
        }
    }

    /** Cutting takes a visit, and a visit cuts at least {@code min_visit_m3} or the whole block. */
    void tieCutsToVisits() {
        for (Visit visit : visits) {
            model.atMost("visit_most", new Sum().plus(1, visit.cutM3()).plus(-visit.mostM3(), visit.variable()), 0);
            if (visit.leastM3() > 0) {
                model.atLeast(
                        "visit_least", new Sum().plus(1, visit.cutM3()).plus(-visit.leastM3(), visit.variable()), 0);
            }
        }
    }

    /** A block is visited in at most {@code max_periods_per_block} periods. */
    void limitPeriodsPerBlock() {
        limitVisits("periods_per_block", Visit::block, rules.maxPeriodsPerBlock());
    }

    /** At most {@code max_blocks_per_period} blocks are visited in a period. */
    void limitBlocksPerPeriod() {
        limitVisits("blocks_per_period", Visit::period, rules.maxBlocksPerPeriod());
    }

    private void limitVisits(String kind, Function<Visit, Integer> group, int most) {
        Map<Integer, Sum> counts = new TreeMap<>();
        visits.forEach(visit ->
                counts.computeIfAbsent(group.apply(visit), key -> new Sum()).plus(visit.variable()));
        counts.values().stream().filter(count -> count.size() > most).forEach(count -> model.atMost(kind, count, most));
    }

    /** A system's work fits its machines' standard hours, less the reserve. Moves are not counted. */
    void limitMachineHours() {
        Map<List<Integer>, Sum> hours = new LinkedHashMap<>();
        for (Cut cut : cuts) {
            hours.computeIfAbsent(List.of(cut.system(), cut.period()), key -> new Sum())
                    .plus(
                            1
                                    / forest.block(cut.block())
                                            .harvestingBy(cut.system())
                                            .m3PerHour(),
                            cut.variable());
        }
        hours.forEach((key, used) -> model.atMost("machine_hours", used, plannedHours(key.get(0), key.get(1))));
    }

    private double plannedHours(int system, int period) {
        return (1 - rules.capacityReserve()) * conditions.standardHours(system, period);
    }

    /** Has no terms where nothing can be cut. */
    Sum cutM3(int block, int period) {
        return cutM3[block][period];
    }

    List<Visit> visits() {
        return Collections.unmodifiableList(visits);
    }

    List<Target> targets(Solution solution) {
        return TacticalModel.flows(
                cuts,
                cut -> solution.value(cut.variable()),
                (cut, m3) -> new Target(cut.block(), cut.period(), cut.system(), m3));
    }
}
