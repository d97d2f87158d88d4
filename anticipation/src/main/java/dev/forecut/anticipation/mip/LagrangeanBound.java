package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.schedule.Move;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's lower bound, [13]–[19]. The constraints [10.2] that join periods are priced instead of enforced, which leaves one
 * model for each period, and the prices move by subgradient steps. A subproblem that a limit stops contributes its bound, so
 * the sum is always valid.
 */
public final class LagrangeanBound {
    public static final int PAPER_ITERATIONS = 200;
    private static final int PATIENCE = 30;

    /** The best bound, the number of iterations that were completed, and whether any limit stopped a subproblem. */
    public record Result(double bound, int iterations, boolean cutShort, boolean cutShortByClock)
            implements Serializable {}

    /** A solved subproblem: its bound, and where its incumbent starts and ends each machine. */
    private record Piece(double bound, List<Integer> starts, List<Integer> ends) {}

    private final Sequencing problem;
    private final List<SequencingModel> models = new ArrayList<>();
    /** λ, by the period that it follows, machine and block. */
    private final double[][][] prices;
    /** A period is solved again only when a price that it sees has changed. */
    private final Map<Integer, Piece> solved = new HashMap<>();

    public LagrangeanBound(Sequencing problem) {
        this.problem = problem;
        prices = new double[problem.periods()][problem.machines()]
                [problem.forest().blocks().size()];
    }

    /** Takes the cost of the best known schedule, UB in [19]. */
    public Result compute(double upperBound, int iterations, Budget budget) {
        double best = 0;
        double pi = 2;
        int sinceBetter = 0;
        int done = 0;
        while (done < iterations && best < budget.closingBound(upperBound)) {
            List<Piece> pieces = new ArrayList<>();
            for (int period = 0; period < problem.periods(); period++) {
                Piece piece = solved.containsKey(period) ? solved.get(period) : solve(period, budget);
                if (piece == null) {
                    return new Result(best, done, budget.wasCutShort(), budget.wasCutShortByClock());
                }
                solved.put(period, piece);
                pieces.add(piece);
            }
            done++;
            double value = pieces.stream().mapToDouble(Piece::bound).sum();
            sinceBetter = value > best + 1e-9 ? 0 : sinceBetter + 1;
            best = Math.max(best, value);
            if (sinceBetter == PATIENCE) {
                pi /= 2;
                sinceBetter = 0;
            }
            if (!step(pieces, pi * (upperBound - value))) {
                break;
            }
        }
        return new Result(best, done, budget.wasCutShort(), budget.wasCutShortByClock());
    }

    /** [15]–[17]. Null when there is no incumbent to take a step from, or no bound. */
    private @Nullable Piece solve(int period, Budget budget) {
        if (budget.isOutOfTime()) {
            return null;
        }
        if (models.size() == period) {
            List<int[]> starts = IntStream.range(0, problem.machines())
                    .mapToObj(machine -> problem.placesBefore(machine, period))
                    .toList();
            models.add(new SequencingModel(
                    problem, new Window(period, period + 1, starts), SequencingModel.Form.TIGHTENED));
        }
        MoveNetwork moves = models.get(period).moves();
        int lastRound = problem.rounds(period) - 1;
        Sum objective = new Sum();
        for (int machine = 0; machine < problem.machines(); machine++) {
            double[] before = prices[Math.max(0, period - 1)][machine];
            double[] after = prices[period][machine];
            objective
                    .plus(1, moves.sum(machine, period, Move::cost))
                    .plus(period > 0 ? 1 : 0, moves.sum(machine, period, 0, arc -> before[arc.from()]))
                    .plus(-1, moves.sum(machine, period, lastRound, arc -> after[arc.to()]));
        }
        LinearModel priced = models.get(period).linear();
        priced.setObjective(objective);
        Solution solution = budget.solve(priced, null);
        if (!solution.hasIncumbent() || Double.isInfinite(solution.bound())) {
            return null;
        }
        return new Piece(
                solution.bound(),
                IntStream.range(0, problem.machines())
                        .mapToObj(machine ->
                                moves.chosen(solution, machine, period, 0).from())
                        .toList(),
                IntStream.range(0, problem.machines())
                        .mapToObj(machine -> moves.chosen(solution, machine, period, lastRound)
                                .to())
                        .toList());
    }

    /** [18] and [19]. False when the periods already join up, so that no step is left. */
    private boolean step(List<Piece> pieces, double numerator) {
        List<int[]> breaks = new ArrayList<>();
        for (int period = 0; period + 1 < pieces.size(); period++) {
            for (int machine = 0; machine < problem.machines(); machine++) {
                if (!pieces.get(period)
                        .ends()
                        .get(machine)
                        .equals(pieces.get(period + 1).starts().get(machine))) {
                    breaks.add(new int[] {period, machine});
                }
            }
        }
        // Each break is a +1 and a -1 in the subgradient.
        double size = numerator / (2.0 * breaks.size());
        for (int[] at : breaks) {
            double[] price = prices[at[0]][at[1]];
            price[pieces.get(at[0] + 1).starts().get(at[1])] += size;
            price[pieces.get(at[0]).ends().get(at[1])] -= size;
            solved.remove(at[0]);
            solved.remove(at[0] + 1);
        }
        return !breaks.isEmpty();
    }
}
