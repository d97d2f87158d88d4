package dev.forecut.anticipation.shortfall;

import dev.forecut.anticipation.mip.SequencingModel;
import dev.forecut.anticipation.mip.Window;
import dev.forecut.anticipation.portfolio.Counting;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.EasedLimits;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.ruinrecreate.Aim;
import dev.forecut.anticipation.ruinrecreate.Patience;
import dev.forecut.anticipation.ruinrecreate.RuinAndRecreate;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Tolerance;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import org.jspecify.annotations.Nullable;

/**
 * The schedule that leaves the least volume uncut with [6] set aside, and of those the cheapest. {@link RuinAndRecreate} finds it, and on a small
 * problem the elastic MIP improves and proves it. The work is up to 500,000 trials, and 2,000 nodes for each of three
 * MIPs.
 *
 * @param boundM3 no schedule leaves less uncut
 */
public record LeastUncut(Scheduled scheduled, double boundM3) {

    /** The MIP is tried on this many binary variables when it was asked for or a crowd is left, and on this few in any case. */
    private static final int MOST_BINARIES = 3_000;

    private static final int FEW_BINARIES = 200;
    private static final int MOST_NODES = 2_000;
    private static final Patience PATIENCE = new Patience(300, 500_000);

    public static LeastUncut find(Sequencing strict, @Nullable Routes nearest, boolean wantsProof, Budget budget) {
        Sequencing problem = strict.with(EasedLimits.NO_WORKLOAD);
        RuinAndRecreate search = new RuinAndRecreate(problem, Aim.LEAST_UNCUT, new Routes(problem));
        if (nearest != null) {
            search.offer(nearest);
        }
        Scheduled searched = Scheduled.of(problem, search.improve(PATIENCE, budget.part(0.6)));
        LeastUncut found = new LeastUncut(searched, Math.min(searched.uncutM3(), Counting.leastUncutM3(problem)));
        return Window.whole(problem).size(problem)
                                <= (wantsProof || !searched.crowded().isEmpty() ? MOST_BINARIES : FEW_BINARIES)
                        && !budget.isOutOfTime()
                ? found.proved(problem, budget.part(0.8).withNodesAtMost(MOST_NODES))
                : found;
    }

    /** Minimises crowds, uncut volume and cost in turn, each time holding what was reached before. */
    private LeastUncut proved(Sequencing problem, Budget budget) {
        SequencingModel model = new SequencingModel(problem, Window.whole(problem), SequencingModel.Form.ELASTIC);
        LinearModel byCost = model.linear();
        Scheduled best = scheduled;
        if (!best.crowded().isEmpty()) {
            best = better(best, problem, model, minimise(byCost, model.crowds(), model, best, budget));
        }
        byCost.atMost("crowds", model.crowds(), best.crowded().size());
        double bound = boundM3;
        if (best.uncutM3() > bound + Tolerance.FIT_M3) {
            Solution leastUncut = minimise(byCost, model.uncutM3(), model, best, budget);
            best = better(best, problem, model, leastUncut);
            bound = Math.max(bound, leastUncut.bound());
        }
        byCost.atMost("uncut", model.uncutM3(), best.uncutM3() + Tolerance.FIT_M3 / 2);
        best = better(best, problem, model, budget.solve(byCost, start(model, best)));
        return new LeastUncut(best, Math.min(bound, best.uncutM3()));
    }

    private static Solution minimise(
            LinearModel base, Sum objective, SequencingModel model, Scheduled best, Budget budget) {
        LinearModel aimed = base.copy();
        aimed.setObjective(objective);
        return budget.solve(aimed, start(model, best));
    }

    private static double @Nullable [] start(SequencingModel model, Scheduled best) {
        return best.crowded().isEmpty() ? model.start(best.schedule()) : null;
    }

    private static Scheduled better(Scheduled best, Sequencing problem, SequencingModel model, Solution solution) {
        Scheduled offered = solution.hasIncumbent() ? Scheduled.of(problem, model.routes(solution)) : best;
        return offered.isBetterThan(best) ? offered : best;
    }
}
