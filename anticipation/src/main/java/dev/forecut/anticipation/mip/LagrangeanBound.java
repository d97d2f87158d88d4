package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.bound.Legs;
import dev.forecut.anticipation.bound.PatternBound;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Sequencing;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The paper's lower bound, [13]–[19]. The constraints [10.2] that join periods are priced instead of enforced, which leaves one model for
 * each period, and the prices move by subgradient steps. A subproblem that a limit stops contributes its bound, so the sum is always
 * valid. An iteration solves at most one subproblem for each period.
 */
public final class LagrangeanBound {
    public static final int PAPER_ITERATIONS = 200;
    private static final int PATIENCE = 30;

    /** The best bound, the number of iterations that were completed, and whether any limit stopped it or a subproblem. */
    public record Result(double bound, int iterations, boolean cutShort, boolean cutShortByClock)
            implements Serializable {}

    private final Sequencing problem;
    /** λ, by the period that it comes before, machine and block. Those before the first period and after the last stay 0. */
    private final double[][][] prices;
    /** A period is solved again only when a price that it sees has changed. */
    private final Map<Integer, PricedPeriod.Piece> solved = new HashMap<>();

    public LagrangeanBound(Sequencing problem) {
        this.problem = problem;
        prices = new double[problem.periods() + 1][problem.machines()]
                [problem.forest().blocks().size()];
    }

    /** Takes the cost of the best known schedule, UB in [19]. */
    public Result compute(double upperBound, int iterations, Budget budget) {
        Optional<PatternBound> small = PatternBound.of(
                problem, IntStream.range(0, problem.machines()).toArray(), Legs.ofEachSystem(problem), budget);
        List<PricedPeriod> periods = IntStream.range(0, problem.periods())
                .mapToObj(period -> new PricedPeriod(
                        problem,
                        period,
                        small.map(bound -> bound.patterns(period)).orElse(null)))
                .toList();
        double best = 0;
        double pi = 2;
        int sinceBetter = 0;
        int done = 0;
        boolean hasStep = true;
        while (hasStep && done < iterations && best < budget.closingBound(upperBound) && solveAll(periods, budget)) {
            done++;
            List<PricedPeriod.Piece> pieces = IntStream.range(0, periods.size())
                    .mapToObj(period -> Objects.requireNonNull(solved.get(period)))
                    .toList();
            double value =
                    pieces.stream().mapToDouble(PricedPeriod.Piece::bound).sum();
            sinceBetter = value > best + 1e-9 ? 0 : sinceBetter + 1;
            best = Math.max(best, value);
            if (sinceBetter == PATIENCE) {
                pi /= 2;
                sinceBetter = 0;
            }
            hasStep = step(pieces, pi * (upperBound - value));
        }
        return new Result(best, done, budget.wasCutShort(), budget.wasCutShortByClock());
    }

    private boolean solveAll(List<PricedPeriod> periods, Budget budget) {
        for (int period = 0; period < periods.size(); period++) {
            if (!solved.containsKey(period)) {
                Optional<PricedPeriod.Piece> piece = budget.isOutOfTime()
                        ? Optional.empty()
                        : periods.get(period).solve(prices[period], prices[period + 1], budget);
                if (piece.isEmpty()) {
                    return false;
                }
                solved.put(period, piece.get());
            }
        }
        return true;
    }

    /** [18] and [19]. False when the periods already join up, so that no step is left. */
    private boolean step(List<PricedPeriod.Piece> pieces, double numerator) {
        record Break(int period, int machine, int end, int start) {}
        List<Break> breaks = IntStream.range(1, pieces.size())
                .boxed()
                .flatMap(period -> IntStream.range(0, problem.machines())
                        .mapToObj(machine -> new Break(
                                period,
                                machine,
                                pieces.get(period - 1).ends().get(machine),
                                pieces.get(period).starts().get(machine))))
                .filter(joint -> joint.end() != joint.start())
                .toList();
        // Each break is a +1 and a -1 in the subgradient.
        double size = numerator / (2.0 * breaks.size());
        for (Break joint : breaks) {
            prices[joint.period()][joint.machine()][joint.start()] += size;
            prices[joint.period()][joint.machine()][joint.end()] -= size;
            solved.remove(joint.period() - 1);
            solved.remove(joint.period());
        }
        return !breaks.isEmpty();
    }
}
