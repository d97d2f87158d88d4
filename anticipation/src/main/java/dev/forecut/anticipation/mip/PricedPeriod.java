package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.bound.Patterns;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.anticipation.work.WorkSharing;
import dev.forecut.core.schedule.Move;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the Lagrangean subproblems [15]–[17]: a period in which each machine may start anywhere that it could be, pays a price for
 * the block that it starts on, and earns one for the block that it ends on.
 */
final class PricedPeriod {
    /** A bound on the optimum, and where the best solution found starts and ends each machine. */
    record Piece(double bound, List<Integer> starts, List<Integer> ends) {}

    private final Sequencing problem;
    private final int period;
    private final List<int[]> places;
    private final @Nullable Patterns patterns;
    private final BitSet unworkable = new BitSet();
    private @Nullable SequencingModel model;

    /** Takes the whole fleet's patterns if it is small enough to have them. */
    PricedPeriod(Sequencing problem, int period, @Nullable Patterns patterns) {
        this.problem = problem;
        this.period = period;
        this.patterns = patterns;
        places = IntStream.range(0, problem.machines())
                .mapToObj(machine -> problem.placesBefore(machine, period))
                .toList();
    }

    /** The prices are by machine and block. Empty when a limit left no solution to take a step from, or no bound. */
    Optional<Piece> solve(double[][] startPrices, double[][] endPrices, Budget budget) {
        Optional<Piece> quick = patterns == null ? Optional.empty() : solveByPatterns(patterns, startPrices, endPrices);
        return quick.isPresent() ? quick : solveByMip(startPrices, endPrices, budget);
    }

    /** Gives each machine its cheapest walk for the best pattern. If those walks keep every limit, nothing is cheaper. */
    private Optional<Piece> solveByPatterns(Patterns choices, double[][] startPrices, double[][] endPrices) {
        PricedWalks[] walks = new PricedWalks[problem.machines()];
        Arrays.setAll(
                walks,
                machine -> new PricedWalks(
                        problem, machine, period, places.get(machine), startPrices[machine], endPrices[machine]));
        while (true) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int pattern = unworkable.nextClearBit(0);
                    pattern < choices.count();
                    pattern = unworkable.nextClearBit(pattern + 1)) {
                double cost = 0;
                for (int machine = 0; machine < walks.length; machine++) {
                    cost += walks[machine].cost(choices.set(pattern, machine));
                }
                best = cost < least ? pattern : best;
                least = Math.min(least, cost);
            }
            if (best < 0) {
                return Optional.empty();
            }
            Routes routes = new Routes(problem);
            int[] starts = new int[walks.length];
            for (int machine = 0; machine < walks.length; machine++) {
                int[] blocks = walks[machine].blocks(choices.set(best, machine));
                starts[machine] = blocks[0];
                routes.set(machine, period, Arrays.copyOfRange(blocks, 1, blocks.length));
            }
            if (Scheduled.of(problem, routes, period, period + 1, starts).isFeasible()) {
                return Optional.of(new Piece(
                        least,
                        IntStream.of(starts).boxed().toList(),
                        IntStream.of(routes.after(period, starts)).boxed().toList()));
            }
            if (fitsWithoutMoves(routes)) {
                return Optional.empty();
            }
            unworkable.set(best);
        }
    }

    private boolean fitsWithoutMoves(Routes routes) {
        WorkSharing sharing = new WorkSharing(problem);
        return IntStream.range(0, problem.systems()).allMatch(system -> {
            sharing.share(period, system, routes.in(period), new double[problem.machines()]);
            return sharing.fits();
        });
    }

    private Optional<Piece> solveByMip(double[][] startPrices, double[][] endPrices, Budget budget) {
        Window window = new Window(period, period + 1, places);
        if (window.isTooLarge(problem)) {
            return Optional.empty();
        }
        if (model == null) {
            model = new SequencingModel(problem, window, SequencingModel.Form.TIGHTENED);
        }
        MoveNetwork moves = model.moves();
        int lastRound = problem.rounds(period) - 1;
        Sum objective = new Sum();
        IntStream.range(0, problem.machines())
                .forEach(machine -> objective
                        .plus(1, moves.sum(machine, period, Move::cost))
                        .plus(1, moves.sum(machine, period, 0, arc -> startPrices[machine][arc.from()]))
                        .plus(-1, moves.sum(machine, period, lastRound, arc -> endPrices[machine][arc.to()])));
        LinearModel priced = model.linear();
        priced.setObjective(objective);
        Solution solution = budget.solve(priced, null);
        if (!solution.hasIncumbent() || Double.isInfinite(solution.bound())) {
            return Optional.empty();
        }
        return Optional.of(new Piece(
                solution.bound(),
                IntStream.range(0, problem.machines())
                        .mapToObj(machine ->
                                moves.chosen(solution, machine, period, 0).from())
                        .toList(),
                IntStream.range(0, problem.machines())
                        .mapToObj(machine -> moves.chosen(solution, machine, period, lastRound)
                                .to())
                        .toList()));
    }
}
