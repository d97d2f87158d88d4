package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.problem.Attempt;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Sequencer;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Status;
import org.jspecify.annotations.Nullable;

/** Solves [1]–[12] for the whole horizon at once. It is exact when no limit stops it, and slow beyond a few periods. */
public final class WholeMip implements Sequencer {

    private final SequencingModel.Form form;
    private final @Nullable Schedule start;

    /** The paper's model as it is written. */
    public WholeMip() {
        this(SequencingModel.Form.LITERAL, null);
    }

    public WholeMip(SequencingModel.Form form, @Nullable Schedule start) {
        this.form = form;
        this.start = start;
    }

    @Override
    public Attempt sequence(Sequencing problem, Budget budget) {
        Window window = Window.whole(problem);
        if (window.isTooLarge(problem)) {
            return Attempt.NOTHING;
        }
        SequencingModel model = new SequencingModel(problem, window, form);
        Solution solution = budget.solve(model.linear(), start == null ? null : model.start(start));
        if (solution.status() == Status.INFEASIBLE) {
            return Attempt.INFEASIBLE;
        }
        return new Attempt(solution.hasIncumbent() ? model.routes(solution) : null, Math.max(0, solution.bound()));
    }
}
