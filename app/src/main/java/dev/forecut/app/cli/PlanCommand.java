package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.Summary;
import dev.forecut.app.study.DefaultLimits;
import dev.forecut.app.study.Task;
import dev.forecut.app.study.Workers;
import dev.forecut.core.files.PlanWriter;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.read.CaseUse;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "plan", description = "Solve the tactical model for the expected scenario.")
final class PlanCommand implements Runnable {
    @Mixin
    private CaseArguments arguments;

    @Option(
            names = "--method",
            paramLabel = "auto|mip",
            order = 1,
            description = "auto is the tuned path; mip hands the plain model to the solver. Default: auto.")
    private TacticalMethod method = TacticalMethod.AUTO;

    @Mixin
    private SolverOptions options;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        ForestCase forest = terminal.read(arguments.folder, CaseUse.PLAN, null).forest();
        Limits limits = options.limits(
                        terminal,
                        DefaultLimits.TACTICAL.withGap(forest.settings().study().gap()))
                .withThreads(options.threads(terminal, 1));
        ResultFolder results = arguments.claim(terminal, PlanWriter.fileNames());
        Solver solver = options.open(terminal);
        Summary summary = terminal.summary().with(solver).with("method", method);
        terminal.note("Planning " + forest.settings().name() + " to a gap of " + Words.percent(limits.gap()) + " ...");
        Deadline clock = new Deadline(limits.seconds());
        TacticalResult solved = Workers.runAlone(new Task.Solve(forest, 0, 0, method, solver, limits));
        double seconds = clock.secondsUsed();
        Plan plan = solved.plan();
        results.write(
                PlanWriter.tables(forest, plan),
                summary.with("status", solved.status())
                        .with("profit", solved.profit())
                        .with("bound", solved.bound())
                        .with("gap", solved.gap())
                        .with("cut_short_by_clock", solved.status() == Status.TIME_LIMIT)
                        .with("seconds", seconds));

        terminal.say("Profit   " + Words.money(solved.profit(), forest) + ", before machine moves");
        terminal.say("Bound    "
                + (Double.isFinite(solved.bound())
                        ? Words.money(solved.bound(), forest) + " (gap " + Words.percent(solved.gap()) + ")"
                        : "none proved"));
        terminal.say("Harvest  " + Words.whole(plan.harvestM3()) + " m³ on "
                + Words.count(
                        plan.targets().stream().map(Target::block).distinct().count(), "block") + ", in "
                + Words.count(plan.targets().size(), "target"));
        if (solved.status() != Status.OPTIMAL) {
            terminal.say("The " + Keyword.of(solved.status()).replace('_', ' ')
                    + " stopped the solve before it reached a gap of " + Words.percent(limits.gap())
                    + ". This is the best plan found.");
        }
        terminal.say("Plan written to " + results.path());
    }
}
