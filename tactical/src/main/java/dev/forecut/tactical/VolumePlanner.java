package dev.forecut.tactical;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.Cutting;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.Crews;
import dev.forecut.tactical.model.Cut;
import dev.forecut.tactical.model.Opening;
import dev.forecut.tactical.model.TacticalModel;
import dev.forecut.tactical.model.Visit;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans the volumes and flows of visits that are already chosen, which takes a linear program and no search. */
public final class VolumePlanner {
    /** A plan and its tactical profit in the scenario that it was made for. */
    public record Planned(Plan plan, double profit) implements Serializable {}

    private final Solver solver;

    public VolumePlanner(Solver solver) {
        this.solver = solver;
    }

    /**
     * The best plan that cuts only where the targets do, and, if crews are given, no more than they can. A visit that has no room for
     * its least volume is left out.
     */
    public Planned resize(Conditions conditions, List<Target> targets, @Nullable Crews crews) {
        TacticalModel model = new TacticalModel(conditions, Opening.of(targets));
        LinearModel free = relaxed(model, targets, crews);
        Solution solution = solver.solve(withVisitsMade(free, model), Limits.NONE);
        List<Visit> lost = solution.hasIncumbent()
                ? model.visits().stream().filter(visit -> !visit.cuts(solution)).toList()
                : withoutRoom(free, model.visits());
        if (lost.isEmpty()) {
            return new Planned(model.plan(solution), solution.objective());
        }
        return resize(
                conditions,
                targets.stream()
                        .filter(target ->
                                lost.stream().noneMatch(visit -> visit.opening().holds(target)))
                        .toList(),
                crews);
    }

    /** The best plan that also cuts a little on every target, which keeps the moves to it allowed. Empty if there is none. */
    public Optional<Planned> resizeKeepingAll(Conditions conditions, List<Target> targets, Crews crews) {
        TacticalModel model = new TacticalModel(conditions, Opening.of(targets));
        return ifAllKept(solver.solve(keepingAll(model, targets, crews), Limits.NONE), model, targets);
    }

    /** The same, with each block that it would leave a sliver on either finished or left worth a return. */
    public Optional<Planned> resizeWithoutSlivers(Conditions conditions, List<Target> targets, @Nullable Crews crews) {
        TacticalModel model = new TacticalModel(conditions, Opening.of(targets));
        return ifAllKept(
                Slivers.avoid(conditions, keepingAll(model, targets, crews), model.cuts(), solver), model, targets);
    }

    private static LinearModel keepingAll(TacticalModel model, List<Target> targets, @Nullable Crews crews) {
        LinearModel made = withVisitsMade(relaxed(model, targets, crews), model);
        model.cuts().stream()
                .filter(cut -> targets.stream().anyMatch(cut::isOf))
                .forEach(cut -> made.atLeast("kept", Sum.of(cut.variable()), Target.TOKEN_M3));
        return made;
    }

    private static Optional<Planned> ifAllKept(Solution solution, TacticalModel model, List<Target> targets) {
        return Optional.of(solution)
                .filter(Solution::hasIncumbent)
                .map(found -> new Planned(model.plan(found), found.objective()))
                .filter(planned -> planned.plan().targets().size() == targets.size());
    }

    private static LinearModel relaxed(TacticalModel model, List<Target> targets, @Nullable Crews crews) {
        LinearModel free = model.linear().relaxation();
        Cut.banOthers(free, model.cuts(), targets);
        if (crews != null) {
            crews.limit(free, model.cuts());
        }
        return free;
    }

    private static LinearModel withVisitsMade(LinearModel free, TacticalModel model) {
        LinearModel made = free.copy();
        model.visits().forEach(visit -> made.fix(visit.variable(), 1));
        return made;
    }

    /** Makes as many visits as can be made, and gives those that are left wanting: at least one. */
    private List<Visit> withoutRoom(LinearModel free, List<Visit> visits) {
        Sum made = new Sum();
        visits.forEach(visit -> made.plus(visit.variable()));
        free.setObjective(made);
        Solution most = solver.solve(free, Limits.NONE);
        if (!most.hasIncumbent() || visits.isEmpty()) {
            throw TacticalPlanner.noPlan();
        }
        double least = visits.stream()
                .mapToDouble(visit -> most.value(visit.variable()))
                .min()
                .orElseThrow();
        List<Visit> wanting = visits.stream()
                .filter(visit -> most.value(visit.variable()) < 1 - 1e-6)
                .toList();
        return wanting.isEmpty()
                ? visits.stream()
                        .filter(visit -> most.value(visit.variable()) == least)
                        .limit(1)
                        .toList()
                : wanting;
    }

    /** The best flows for exactly these targets. */
    public Planned follow(Conditions conditions, List<Target> targets) {
        TacticalModel model = TacticalModel.cutting(conditions, conditions.toCome(targets));
        Solution solution = solver.solve(model.linear(), Limits.NONE);
        if (!solution.hasIncumbent()) {
            throw TacticalPlanner.noPlan();
        }
        return new Planned(model.plan(solution), solution.objective());
    }

    /** The same for a planner's own targets, which may ask for more than stands. They stay as they are, and the flows are of the wood that is there. */
    public Planned followAsFarAsTheWoodGoes(Conditions conditions, List<Target> targets) {
        ForestCase forest = conditions.forest();
        Cutting cutting = new Cutting(forest, targets);
        double[] m3 = targets.stream().mapToDouble(Target::m3).toArray();
        double[] standingM3 = IntStream.range(0, forest.blocks().size())
                .mapToDouble(conditions::standingM3)
                .toArray();
        for (int period = conditions.start().period(); period < forest.periods().size(); period++) {
            for (int system = 0; system < forest.systems().size(); system++) {
                cutting.cut(period, system, Double.POSITIVE_INFINITY, m3, standingM3);
            }
        }
        Planned planned = follow(
                conditions,
                IntStream.range(0, m3.length)
                        .filter(index -> m3[index] > 0)
                        .mapToObj(index -> targets.get(index).withM3(m3[index]))
                        .toList());
        return new Planned(planned.plan().withTargets(targets), planned.profit());
    }
}
