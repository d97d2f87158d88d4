package dev.forecut.app.cli;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Settings;
import dev.forecut.io.table.Range;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.planning.study.OwnPlan;
import dev.forecut.planning.study.StudyBrief;
import dev.forecut.planning.study.StudyProcess;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a study, alone or in a batch. */
final class StudyOptions {
    @Option(
            names = "--candidates",
            paramLabel = "N",
            order = 11,
            description = "Sampled scenarios, each giving a plan. Default: study.candidates.")
    private @Nullable Integer candidates;

    @Option(
            names = "--process",
            paramLabel = "full|paper",
            order = 13,
            description =
                    "full adds feedback and hedged plans to paper, the process of Beaudoin, Frayret and LeBel (2007). Default: full.")
    private StudyProcess process = StudyProcess.FULL;

    @Option(
            names = "--response",
            paramLabel = "rules|dispatch|replan",
            order = 14,
            description = "How plans are replayed. Default: dispatch for the full process, and rules for the paper's.")
    private @Nullable Response response;

    @Option(
            names = "--total-time",
            paramLabel = "SECONDS",
            order = 64,
            description = "The clock limit of a whole study. Sampled plans and scenarios are left out to keep it.")
    private @Nullable Double totalSeconds;

    @Mixin
    private ReplayOptions replays;

    @Mixin
    private ContractOption contracts;

    @Mixin
    private EffortOption effort;

    @Mixin
    private SolverOptions options;

    @Mixin
    private StartDateOption start;

    private @Nullable Solver solver;

    StudyBrief brief(Terminal terminal, ForestCase forest, List<OwnPlan> ownPlans) {
        if (response == Response.HINDSIGHT) {
            throw terminal.misuse(
                    "--response hindsight follows no plan, so it cannot choose among them. Use it with \"simulate\", for a bound.");
        }
        Settings.Study stated = forest.settings().study();
        Limits limits = options.limits(terminal, DefaultLimits.TACTICAL.withGap(stated.gap()));
        Settings.Study settings = new Settings.Study(
                replays.seed(forest),
                terminal.flag(
                        "--candidates",
                        candidates,
                        Range.whole(0, Settings.Study.MOST_CANDIDATES),
                        stated.candidates()),
                replays.simulations(terminal, forest),
                stated.feasibilityScenarios(),
                limits.gap(),
                stated.indifference());
        int leastPeriods = contracts.of(terminal, forest);
        double total = terminal.flag("--total-time", totalSeconds, Range.AMOUNT, Double.POSITIVE_INFINITY);
        if (solver == null) {
            solver = options.open(terminal);
        }
        return new StudyBrief(
                start.applyTo(forest, terminal),
                settings,
                process,
                Objects.requireNonNullElse(response, process.response()),
                ownPlans,
                leastPeriods,
                effort.of(terminal),
                solver,
                limits.seconds(),
                total,
                Map.of());
    }

    ForestCase dated(ForestCase forest, Terminal terminal) {
        return start.applyTo(forest, terminal);
    }

    /** Those that were given, of the flags that only a whole study uses. */
    List<String> ofStudiesAlone(Terminal terminal) {
        return Stream.of(
                        "--candidates",
                        "--process",
                        "--response",
                        "--total-time",
                        "--simulations",
                        "--min-contract-periods")
                .filter(terminal::wasGiven)
                .toList();
    }

    int threads(Terminal terminal) {
        return options.threads(terminal, terminal.backend().defaultThreads());
    }
}
