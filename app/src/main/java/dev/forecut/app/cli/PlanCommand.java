package dev.forecut.app.cli;

import dev.forecut.app.results.MadePlan;
import dev.forecut.app.results.PlanFiles;
import dev.forecut.app.results.PlanJob;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.core.model.ForestCase;
import dev.forecut.evaluation.Words;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.planning.study.OwnPlan;
import dev.forecut.solver.Limits;
import dev.forecut.tactical.TacticalMethod;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = PlanJob.COMMAND, description = "Make one plan for the expected scenario, or price a plan of your own.")
final class PlanCommand implements Runnable {
    @Mixin
    private CaseArguments arguments;

    @Option(
            names = "--anticipate",
            order = 1,
            description = "Feed the machine moves back into the model until the plan can be carried out.")
    private boolean anticipate;

    @Option(
            names = "--method",
            paramLabel = "auto|mip",
            order = 2,
            description = "auto is the tuned path; mip hands the plain model to the solver. Default: auto.")
    private TacticalMethod method = TacticalMethod.AUTO;

    @Option(
            names = "--targets",
            paramLabel = "FILE",
            order = 3,
            description = "Keep these targets, and find the best flows for them.")
    private @Nullable Path targetsFile;

    @Mixin
    private SequenceOptions sequence;

    @Mixin
    private PreviousOptions previous;

    @Mixin
    private EffortOption effort;

    @Mixin
    private SeedOption seed;

    @Mixin
    private SolverOptions options;

    @Mixin
    private StartDateOption start;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        boolean hasSchedule = anticipate || sequence.isGiven();
        checkFlags(hasSchedule);
        CaseReading reading = terminal.read(arguments.folder, hasSchedule ? CaseUse.STUDY : CaseUse.PLAN, targetsFile);
        ForestCase forest = previous.addTo(start.applyTo(reading.forest(), terminal), terminal);
        PlanJob.Source source = sequence.read(forest, terminal)
                .orElseGet(
                        () -> targetsFile == null ? new PlanJob.TheCase(anticipate) : ownTargets(targetsFile, reading));
        Limits limits = options.limits(terminal, DefaultLimits.tacticalFor(forest))
                .withThreads(options.threads(
                        terminal, hasSchedule ? Runtime.getRuntime().availableProcessors() : 1));
        PlanJob job = new PlanJob(
                forest,
                source,
                method,
                new SearchEffort(effort.of(terminal), seed.of(forest)),
                options.open(terminal),
                limits);
        ResultFolder results = terminal.hold(PlanFiles.claim(arguments.out(terminal), job));
        terminal.note("Planning " + forest.settings().name()
                + (sequence.isGiven()
                        ? " from the given sequence"
                        : targetsFile != null
                                ? " for the given targets"
                                : " to a gap of " + Words.percent(limits.gap()))
                + " ...");

        MadePlan made = job.run();
        PlanFiles.write(results, made).ifPresent(terminal::warn);
        made.doubtfulCuts().forEach(terminal::warn);
        new PlanText(made, terminal).show();
        terminal.say("Plan written to " + results.path());
    }

    private void checkFlags(boolean hasSchedule) {
        start.warnIfUnused(hasSchedule, "--anticipate", terminal);
        sequence.check(terminal);
        if (targetsFile != null && sequence.isGiven()) {
            throw terminal.misuse("--targets and --sequence each give the whole plan. Leave one of them out.");
        }
        if (targetsFile != null && anticipate) {
            throw terminal.misuse(
                    "--targets keeps the targets, and --anticipate would change them. To see whether they fit, use \"anticipate --targets\".");
        }
        if (effort.isGiven() && !(sequence.isGiven() ? sequence.isImproved() : anticipate)) {
            terminal.warn("--effort has no effect, since nothing is searched for without "
                    + (sequence.isGiven() ? "--improve." : "--anticipate."));
        }
    }

    private PlanJob.Source ownTargets(Path file, CaseReading reading) {
        new OwnPlan(file.toString(), reading.targets())
                .warnings(reading.forest())
                .forEach(terminal::warn);
        return new PlanJob.OwnTargets(reading.targets());
    }
}
