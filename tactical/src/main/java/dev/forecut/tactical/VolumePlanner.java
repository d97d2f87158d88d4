package dev.forecut.tactical;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.Cutting;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.tactical.model.Crews;
import dev.forecut.tactical.model.Cut;
import dev.forecut.tactical.model.Opening;
import dev.forecut.tactical.model.RouteModel;
import dev.forecut.tactical.model.TacticalModel;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Plans the volumes and flows of visits that are already chosen, which takes a linear program and no search. */
public final class VolumePlanner {
    /** A plan and its tactical profit in the scenario that it was made for. */
    public record Planned(Plan plan, double profit) implements Serializable {}

    /** Files round their volumes by far less than this. */
    private static final double ROUNDING_M3 = 1e-4;

    private final Solver solver;

    public VolumePlanner(Solver solver) {
        this.solver = solver;
    }

    /**
     * The best volumes and flows on some routes.
     *
     * @param missedStockM3 what its yards lack of their least stocks
     * @param values what more wood would be worth to it, worked out when asked for
     * @param variables the size of the program that gave it
     */
    public record Routed(
            Tours tours, Planned planned, double missedStockM3, Supplier<WoodValues> values, int variables) {}

    /** Solves an elastic model. The result may break rules, and is empty only if the limits stop the solve. */
    public Optional<Routed> fitLoosely(RouteModel model, Limits limits) {
        return routed(model, solver.solve(model.linear(), limits));
    }

    /** False only if the crews have no hours for the firm pins, whatever the flows. */
    public boolean hasRoomFor(Crews crews, List<RouteModel.Pin> pins) {
        return solver.solve(RouteModel.roomFor(crews, pins), Limits.NONE).status() != Status.INFEASIBLE;
    }

    /** Solves a model that is not elastic. It is empty if no volumes keep its rules. */
    public Optional<Routed> fit(RouteModel model) {
        return routed(model, model.misses().solve(model.linear(), solver, Limits.NONE));
    }

    /** The same, with each block that it would leave a sliver on either finished or left worth a return. */
    public Optional<Routed> fitWithoutSlivers(Conditions conditions, RouteModel model, Deadline deadline) {
        return routed(model, Slivers.avoid(conditions, model.linear(), model.cuts(), solver, deadline));
    }

    private static Optional<Routed> routed(RouteModel model, Solution solution) {
        if (solution.status() != Status.OPTIMAL) {
            return Optional.empty();
        }
        Plan plan = model.plan(solution);
        return Optional.of(new Routed(
                model.tours(solution),
                new Planned(plan, model.profit(solution, plan)),
                model.missedStockM3(solution::value),
                () -> {
                    // The model fills its tables as they are read, and several searches may start from one plan.
                    synchronized (model) {
                        return model.woodValues(solution);
                    }
                },
                model.linear().variables().size()));
    }

    /** The best plan that cuts on just these targets, whatever the routes, and leaves no sliver. No target shrinks to a token. */
    public Optional<Planned> resizeWithoutSlivers(Conditions conditions, List<Target> targets, Deadline deadline) {
        TacticalModel model = new TacticalModel(Contracts.signedFor(conditions, targets), Opening.of(targets));
        return ifAllKept(
                conditions,
                Slivers.avoid(conditions, keepingAll(conditions, model, targets), model.cuts(), solver, deadline),
                model,
                targets);
    }

    /** The best flows for exactly these targets. Empty unless they keep every limit on cutting. */
    public Optional<Planned> keep(Conditions conditions, List<Target> targets) {
        TacticalModel model = new TacticalModel(Contracts.signedFor(conditions, targets), Opening.of(targets));
        LinearModel linear = keepingAll(conditions, model, targets);
        for (Cut cut : model.cuts()) {
            targets.stream().filter(cut::isOf).forEach(target -> {
                linear.raiseLower(cut.variable(), target.m3() - ROUNDING_M3);
                linear.setUpper(cut.variable(), target.m3() + ROUNDING_M3);
            });
        }
        return ifAllKept(conditions, solver.solve(linear, Limits.NONE), model, targets)
                .map(planned -> withVolumesOf(targets, planned));
    }

    /** Takes the room for rounding out again, so that plans which keep the same targets tie exactly, whatever future each was made for. */
    private static Planned withVolumesOf(List<Target> targets, Planned planned) {
        Map<CutKey, Target> given = targets.stream().collect(Collectors.toMap(Target::key, target -> target));
        return new Planned(
                planned.plan()
                        .withTargets(planned.plan().targets().stream()
                                .map(target -> given.getOrDefault(target.key(), target))
                                .toList()),
                planned.profit());
    }

    private static LinearModel keepingAll(Conditions conditions, TacticalModel model, List<Target> targets) {
        LinearModel linear = model.linear().relaxation();
        model.visits().forEach(visit -> linear.fix(visit.variable(), 1));
        Cut.keepOnly(linear, model.cuts(), targets, conditions.forest());

        return linear;
    }

    private static Optional<Planned> ifAllKept(
            Conditions conditions, Solution solution, TacticalModel model, List<Target> targets) {
        return Optional.of(solution)
                .filter(found -> found.status() == Status.OPTIMAL)
                .map(model::plan)
                .map(plan -> new Planned(
                        plan, model.misses().profit(solution) + new ChangeCosts(conditions).ofTargets(plan.targets())))
                .filter(planned -> planned.plan().targets().size() == targets.size());
    }

    /** The best flows for exactly these targets. */
    public Planned follow(Conditions conditions, List<Target> targets) {
        TacticalModel model = TacticalModel.cutting(conditions, conditions.toCome(targets));
        Solution solution = solver.solve(model.linear(), Limits.NONE);
        if (!solution.hasIncumbent()) {
            throw TacticalPlanner.noPlan();
        }
        return new Planned(model.plan(solution), model.misses().profit(solution));
    }

    /** The same for a planner's own targets, which may ask for more than stands. They stay as they are, and the flows are of the wood that is there. */
    public Planned followAsFarAsTheWoodGoes(Conditions conditions, List<Target> targets) {
        Planned planned = follow(conditions, Cutting.asFarAsTheWoodGoes(conditions, targets));
        return new Planned(planned.plan().withTargets(targets), planned.profit());
    }
}
