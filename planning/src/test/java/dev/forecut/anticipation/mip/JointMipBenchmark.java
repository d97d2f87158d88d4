package dev.forecut.anticipation.mip;

import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseUse;
import dev.forecut.planning.feedback.BothLevels;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.nio.file.Path;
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
        Limits limits = Limits.NONE
                .withSeconds(Double.parseDouble(args[1]))
                .withThreads(Runtime.getRuntime().availableProcessors());
        System.out.println(
                new BothLevels(expected, expected).binaries() > MOST_BINARIES
                        ? "too large"
                        : solve(expected, limits)
                                .map(found -> String.format(Locale.ROOT, "%.0f %.0f", found.netProfit, found.missedM3))
                                .orElse("no plan"));
    }

    static Optional<Found> solve(Conditions expected, Limits limits) {
        return Optional.of(new BothLevels(expected, expected).solve(new HighsSolver(), limits))
                .filter(solved -> solved.solution().hasIncumbent())
                .map(solved -> new Found(solved.netProfit(), solved.missedM3()));
    }
}
