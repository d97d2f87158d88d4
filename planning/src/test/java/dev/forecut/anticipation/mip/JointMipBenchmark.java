package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseUse;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.model.Cut;
import dev.forecut.tactical.model.TacticalModel;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Gives HiGHS both levels of a case as one MIP, which is the baseline of the search. It takes a case and the solver's seconds. Its last
 * line has the net profit and the m³ missed of the rules, or says why there is no plan. The model knows no calendar, so working days and
 * waits for a lowbed cost it nothing.
 */
public final class JointMipBenchmark {
    /** A model with more binaries for its moves takes gigabytes to write down. */
    private static final long MOST_BINARIES = 2_000_000;

    private JointMipBenchmark() {}

    /** The best plan that the solver found. */
    record Found(double netProfit, double missedM3) {}

    public static void main(String[] args) {
        Conditions expected = ScenarioGenerator.expected(
                CaseReader.read(Path.of(args[0]), CaseUse.SAMPLE).forest());
        Sequencing possible = possible(expected, new TacticalModel(expected, opening -> true));
        Limits limits = Limits.NONE
                .withSeconds(Double.parseDouble(args[1]))
                .withThreads(Runtime.getRuntime().availableProcessors());
        System.out.println(
                Window.whole(possible).size(possible) > MOST_BINARIES
                        ? "too large"
                        : solve(expected, limits)
                                .map(found -> String.format(Locale.ROOT, "%.0f %.0f", found.netProfit, found.missedM3))
                                .orElse("no plan"));
    }

    static Optional<Found> solve(Conditions expected, Limits limits) {
        TacticalModel tactical = new TacticalModel(expected, opening -> true);
        List<Integer> cuts = tactical.cuts().stream().map(Cut::variable).toList();
        LinearModel joint = new JointModel(possible(expected, tactical), tactical.linear(), cuts).linear();
        return Optional.of(new HighsSolver().solve(joint, limits))
                .filter(Solution::hasIncumbent)
                .map(solution -> new Found(
                        tactical.misses().profit(solution), tactical.misses().m3(solution)));
    }

    private static Sequencing possible(Conditions expected, TacticalModel tactical) {
        return new Sequencing(
                expected,
                tactical.cuts().stream()
                        .map(cut ->
                                new Target(cut.block(), cut.period(), cut.system(), expected.standingM3(cut.block())))
                        .toList());
    }
}
