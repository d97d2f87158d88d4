package dev.forecut.tactical.model;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.DearestWood;
import dev.forecut.core.rules.RoadCosts;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The linear program that chooses the volumes and the flows for fixed routes. It has a variable for each stop with work, the rows of
 * {@link Crews}, and a row for each rule that bounds a volume. Rules that only count stops are not in it, since the stops are given.
 */
public final class RouteModel {
    /** In an elastic model a missed m³ costs so many times the dearest wood, and a m³ of any other rule so many times that. */
    private static final double MISS_IN_DEAREST_WOOD = 10;

    private static final double BREACH_IN_MISSES = 100;

    /** A pinned volume outweighs so many other rules together. */
    private static final double PIN_IN_BREACHES = 10;

    /**
     * Some stops that together cut a given volume, and never more.
     *
     * @param stops by their place among {@link Tours#stops}
     * @param isFirm whether they are known to have room for it, so that even an elastic model need not let them cut less
     */
    public record Pin(List<Integer> stops, double m3, boolean isFirm) {}

    private final Crews crews;
    private final Conditions conditions;
    private final List<Target> targets;
    private final TacticalModel flows;
    private final LinearModel base;
    private final LinearModel linear;
    private final Elastic rules;
    private final Sum missedStockM3;

    /** By variable of the flows: what a unit of it earns at the mills. */
    private final double[] incomes;

    private final int[] stopVariables;

    /**
     * An elastic model always has a solution, and prices a miss softly enough for a search to weigh it. Any other keeps every rule but
     * those that force work, and misses those least.
     */
    public RouteModel(Crews crews, List<Pin> pins, ToDoubleFunction<Tours.Stop> leastM3, boolean isElastic) {
        this.crews = crews;
        conditions = crews.operations().conditions();
        targets = targetsOf(crews);
        flows = TacticalModel.cuttingAndValuing(conditions, targets);
        base = flows.linear();
        missedStockM3 = new Sum().plus(1, flows.misses().missingM3());
        incomes = base.variables().stream()
                .mapToDouble(LinearModel.Variable::objective)
                .toArray();
        flows.cuts().forEach(cut -> incomes[cut.variable()] = 0);
        IntStream.range(0, missedStockM3.size()).forEach(term -> incomes[missedStockM3.variable(term)] = 0);
        linear = flows.linear();
        flows.cuts().forEach(cut -> linear.setUpper(cut.variable(), LinearModel.INFINITY));
        rules = new Elastic(
                linear, isElastic ? BREACH_IN_MISSES * missPerM3(conditions.forest()) : LinearModel.INFINITY);
        stopVariables = crews.share(rules, flows.cuts(), leastM3);
        pins.forEach(this::pin);
        flows.cuts().stream()
                .collect(Collectors.groupingBy(Cut::block, TreeMap::new, Collectors.toList()))
                .forEach(this::limitBlock);
        meetQuotas();
        new KeptTargets(linear, new ChangeCosts(conditions)).hold(flows.cuts());
        if (isElastic) {
            flows.misses().price(linear, missPerM3(conditions.forest()));
        }
    }

    /**
     * The crews' hours and the firm pins alone. An elastic model has no solution unless this has one, which is much quicker to find out.
     */
    public static LinearModel roomFor(Crews crews, List<Pin> pins) {
        LinearModel linear = new LinearModel(LinearModel.Goal.MAXIMISE);
        List<Cut> cuts = targetsOf(crews).stream()
                .map(target -> new Cut(
                        target.block(),
                        target.system(),
                        target.period(),
                        linear.continuous("cut", LinearModel.INFINITY, 0)))
                .toList();
        int[] stopVariables = crews.share(new Elastic(linear, 0), cuts, stop -> 0);
        pins.stream().filter(Pin::isFirm).forEach(pin -> hold(linear, pin, new Sum(), stopVariables));
        return linear;
    }

    private static List<Target> targetsOf(Crews crews) {
        return crews.tours().stops().stream()
                .filter(stop -> stop.m3() > 0)
                .map(stop -> stop.key(crews.operations()))
                .distinct()
                .sorted(CutKey.ORDER)
                .map(key -> key.withM3(0))
                .toList();
    }

    /** What an elastic model charges for each m³ that it misses of a rule that forces work. */
    public static double missPerM3(ForestCase forest) {
        return MISS_IN_DEAREST_WOOD * DearestWood.perM3(forest);
    }

    /** Lets each crew of an elastic model cut less than its share of the workload, at a price for each m³ that is lower than the usual one. */
    public RouteModel withWorkloadAt(double pricePerM3) {
        for (int variable = 0; variable < linear.variables().size(); variable++) {
            if (linear.variables().get(variable).kind().equals(Crews.SHORT_OF_SHARE)) {
                linear.setObjective(variable, -Math.min(pricePerM3, rules.price()));
            }
        }
        return this;
    }

    /** Leaves crews time to take turns on a block that has no room for all of them at once. */
    public RouteModel withTurns() {
        new TakingTurns(crews, stopVariables, rules).addRows();
        return this;
    }

    private void pin(Pin pin) {
        hold(
                linear,
                pin,
                new Elastic(linear, pin.isFirm ? LinearModel.INFINITY : PIN_IN_BREACHES * rules.price()).slack(),
                stopVariables);
    }

    private static void hold(LinearModel linear, Pin pin, Sum m3, int[] stopVariables) {
        pin.stops.stream().filter(stop -> stopVariables[stop] >= 0).forEach(stop -> m3.plus(stopVariables[stop]));
        linear.equal("pinned", m3, pin.m3);
    }

    private void limitBlock(int block, List<Cut> cuts) {
        VisitLimits limits = new VisitLimits(conditions);
        NavigableMap<Integer, Sum> visits = new TreeMap<>();
        Sum allM3 = new Sum();
        for (Cut cut : cuts) {
            visits.computeIfAbsent(cut.period(), period -> new Sum()).plus(cut.variable());
            allM3.plus(cut.variable());
        }
        if (limits.leastM3(block) > 0) {
            visits.forEach((period, m3) ->
                    rules.atLeast(RuleKey.of(RuleKey.Rule.LEAST_VISIT, block, period), m3, limits.leastM3(block)));
        }
        linear.atMost(RuleKey.of(RuleKey.Rule.STANDING, block), allM3, conditions.standingM3(block));
        if (limits.finishStarted()) {
            linear.atLeast(
                    RuleKey.of(RuleKey.Rule.FINISH_STARTED_BLOCKS, block),
                    allM3.plus(1, limits.isBegun(block) ? miss() : rules.slack()),
                    limits.mustBeFinished(visits.lastKey()) ? conditions.standingM3(block) : 0);
        }
    }

    private void meetQuotas() {
        CutQuotas quotas = new CutQuotas(conditions);
        Sum[] m3 = CutRules.byQuota(quotas, flows.cuts());
        for (int index = 0; index < m3.length; index++) {
            CutQuotas.Quota quota = quotas.all().get(index);
            if (quota.rule().isCap()) {
                rules.atMost(RuleKey.of(quota.rule()), m3[index], quota.m3());
            } else {
                linear.atLeast(RuleKey.of(quota.rule()), m3[index].plus(1, miss()), quota.m3());
            }
        }
    }

    private Sum miss() {
        return Sum.of(flows.misses()
                .count(linear.continuous(
                        Misses.MISSING, LinearModel.INFINITY, -flows.misses().penaltyPerM3())));
    }

    int variableOf(int stop) {
        return stopVariables[stop];
    }

    /** The model itself, to which more may be added. */
    public LinearModel linear() {
        return linear;
    }

    public Misses misses() {
        return flows.misses();
    }

    public List<Cut> cuts() {
        return flows.cuts();
    }

    /** The routes with a solution's volumes. */
    public Tours tours(Solution solution) {
        return crews.tours()
                .withM3(IntStream.of(stopVariables)
                        .mapToDouble(variable -> variable < 0 || solution.value(variable) <= Tolerance.NOISE
                                ? 0
                                : solution.value(variable))
                        .toArray());
    }

    public Plan plan(Solution solution) {
        return flows.plan(solution);
    }

    /** What a solution's yards lack of their least stocks. Takes the value of each variable. */
    public double missedStockM3(IntToDoubleFunction solution) {
        double m3 = 0;
        for (int term = 0; term < missedStockM3.size(); term++) {
            m3 += solution.applyAsDouble(missedStockM3.variable(term));
        }
        return m3;
    }

    /** What a solution's wood earns at the mills, but for a constant. */
    double income(IntToDoubleFunction solution) {
        double income = 0;
        for (int variable = 0; variable < incomes.length; variable++) {
            income += incomes[variable] * solution.applyAsDouble(variable);
        }
        return income;
    }

    /** The tactical profit of a solution's plan, without any penalty or change cost. */
    public double profit(Solution solution, Plan plan) {
        double profit = base.constant() + income(solution::value);
        for (Cut cut : flows.cuts()) {
            profit += base.variables().get(cut.variable()).objective() * solution.value(cut.variable());
        }
        // An elastic model may leave a target empty, which spares its visit, its road and its hire.
        return plan.targets().size() == targets.size()
                ? profit
                : profit + fixedCosts(targets) - fixedCosts(plan.targets());
    }

    private double fixedCosts(List<Target> cuts) {
        return new RoadCosts(conditions).of(cuts)
                + new Contracts(conditions).idleCost(cuts)
                + cuts.stream()
                        .map(cut -> List.of(cut.block(), cut.period()))
                        .distinct()
                        .mapToDouble(
                                visit -> conditions.forest().block(visit.get(0)).visitCost())
                        .sum();
    }

    /** The marginal value of every cut under a solution's duals, with what it spares of a missed stock. */
    public WoodValues woodValues(Solution duals) {
        return flows.woodValues(duals);
    }
}
