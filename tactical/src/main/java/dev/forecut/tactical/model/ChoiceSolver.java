package dev.forecut.tactical.model;

import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.MachineChoice.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Solves the model of a {@link MachineChoice}: exactly if it is small, and otherwise by rounding its relaxation.
 *
 * @param options for each target
 * @param hired by system and period: the variable that is 1 if its one machine is hired
 */
record ChoiceSolver(LinearModel model, List<List<Option>> options, Map<List<Integer>, Integer> hired) {
    /** A smaller share of a target or of a hire counts as none. */
    static final double LEAST_SHARE = 1e-6;

    /** The count normally stops the solve; the clock stands behind it. */
    private static final Limits LIMITS =
            Limits.NONE.withGap(1e-6).withNodes(300).withSeconds(120);

    /** With more pairs of a target and a crew, a relaxation is rounded instead. That may split targets that need not be. */
    private static final int MOST_OPTIONS = 1_000;

    private static final int FEWEST_HIRED_AT_ONCE = 3;
    private static final int MOST_RELAXATIONS = 3;
    private static final double ROUNDED_GAP = 1e-2;

    /** The best solution of the whole model if that can be proved, and otherwise the best of it and of the rounded ones. */
    Solution best(Solver solver) {
        List<Solution> found = new ArrayList<>();
        if (options.stream()
                        .filter(ways -> ways.size() > 1)
                        .mapToInt(List::size)
                        .sum()
                <= MOST_OPTIONS) {
            found.add(solver.solve(withStopsOnlyWhenHired(), LIMITS));
            if (found.get(0).status() == Status.OPTIMAL) {
                return found.get(0);
            }
        }
        Solution relaxed = withWholeHires(solver);
        LinearModel asRelaxed = model.copy();
        LinearModel withFewerSplits = model.copy();
        options.stream().flatMap(List::stream).forEach(option -> {
            boolean isUsed = relaxed.value(option.share()) > LEAST_SHARE;
            asRelaxed.fix(option.stops(), isUsed ? 1 : 0);
            withFewerSplits.setUpper(option.stops(), isUsed ? 1 : 0);
        });
        found.add(solver.solve(asRelaxed, LIMITS));
        found.add(solver.solve(withFewerSplits, LIMITS.withGap(ROUNDED_GAP)));
        return found.stream()
                .filter(Solution::hasIncumbent)
                .max(Comparator.comparingDouble(Solution::objective))
                .orElse(relaxed);
    }

    /** The hours already see to that. These rows help the search, but would lead a relaxation to share each target among many crews. */
    private LinearModel withStopsOnlyWhenHired() {
        LinearModel tight = model.copy();
        options.stream()
                .flatMap(List::stream)
                .forEach(option -> Optional.ofNullable(hired.get(
                                List.of(option.whole().system(), option.whole().period())))
                        .ifPresent(isHired ->
                                tight.atMost("hired", Sum.of(option.stops()).minus(isHired), 0)));
        return tight;
    }

    /** Solves the relaxation a few times, and hires the busiest crews for good each time. Their spare hours then take work from the others. */
    private Solution withWholeHires(Solver solver) {
        LinearModel relaxation = model.relaxation();
        for (int solves = 1; ; solves++) {
            Solution relaxed = solver.solve(relaxation, Limits.NONE);
            List<Integer> partly = hired.values().stream()
                    .filter(isHired -> relaxed.value(isHired) > LEAST_SHARE && relaxed.value(isHired) < 1 - LEAST_SHARE)
                    .sorted(Comparator.<Integer>comparingDouble(isHired -> -relaxed.value(isHired))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
            if (partly.isEmpty() || solves == MOST_RELAXATIONS) {
                return relaxed;
            }
            partly.stream()
                    .limit(Math.max(FEWEST_HIRED_AT_ONCE, partly.size() / 2))
                    .forEach(isHired -> relaxation.fix(isHired, 1));
        }
    }
}
