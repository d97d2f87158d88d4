package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.Summary;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Words;
import dev.forecut.io.files.PlanWriter;
import dev.forecut.io.read.CaseUse;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Outlook;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "plan", description = "Solve the tactical model for the expected scenario.")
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

    @Mixin
    private SolverOptions options;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        ForestCase forest = terminal.read(arguments.folder, anticipate ? CaseUse.STUDY : CaseUse.PLAN, null)
                .forest();
        Limits limits = options.limits(
                        terminal,
                        DefaultLimits.TACTICAL.withGap(forest.settings().study().gap()))
                .withThreads(options.threads(terminal, 1));
        Solver solver = options.open(terminal);
        ResultFolder results = arguments.claim(terminal, PlanWriter.fileNames(anticipate));
        terminal.note("Planning " + forest.settings().name() + " to a gap of " + Words.percent(limits.gap()) + " ...");
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        TacticalResult solved = Workers.runAlone(new Task.Solve(forest, Outlook.EXPECTED, method, solver, limits));
        WorkablePlan workable = anticipate
                ? Workers.runAlone(new Task.ApplyFeedback(forest, Outlook.EXPECTED, solved, solver, limits))
                : null;
        double seconds = clock.secondsUsed();

        Plan plan = workable == null ? solved.plan() : workable.plan();
        double profit = workable == null ? solved.profit() : workable.profit();
        double bound = Math.max(profit, solved.bound());
        Map<String, String> files = workable == null
                ? PlanWriter.tables(forest, plan)
                : PlanWriter.tables(forest, plan, workable.anticipation().schedule(), workable.feedback());
        Summary summary = terminal.summary()
                .with(solver)
                .withInputs(forest, forest.settings().study().seed(), limits.gap(), method, anticipate)
                .with("method", method)
                .with("status", solved.status())
                .withProfit(profit, bound);
        if (workable != null) {

            summary.with(workable.anticipation(), "move_cost")
                    .with("net_profit", workable.netProfit())
                    .with(workable.feedback(), plan, profit);
        }
        boolean isCutShort = solved.status() == Status.TIME_LIMIT
                || (workable != null && workable.anticipation().cutShortByClock());
        results.write(files, summary.with("cut_short_by_clock", isCutShort).with("seconds", seconds));

        terminal.say("Profit   " + Words.money(profit, forest) + ", before machine moves");
        terminal.say("Bound    "
                + (Double.isFinite(bound)
                        ? Words.money(bound, forest) + " (gap " + Words.percent(Solution.gap(profit, bound)) + ")"
                        : "none proved"));
        terminal.say("Harvest  " + Words.whole(plan.harvestM3()) + " m³ on "
                + Words.count(
                        plan.targets().stream().map(Target::block).distinct().count(), "block") + ", in "
                + Words.count(plan.targets().size(), "target"));
        if (workable != null) {
            show(workable, forest);
        }
        if (solved.status() != Status.OPTIMAL) {
            terminal.say("The " + Words.phrase(solved.status()) + " stopped the solve before it reached a gap of "
                    + Words.percent(limits.gap()) + ". This is the best plan found.");
        }
        terminal.say("Plan written to " + results.path());
    }

    private void show(WorkablePlan workable, ForestCase forest) {
        Schedule schedule = workable.anticipation().schedule();
        terminal.say("Verdict  " + Keyword.of(workable.anticipation().verdict()) + ", with "
                + Words.count(schedule.moves(), "move") + " for " + Words.money(schedule.moveCost(), forest));
        terminal.say("Net      " + Words.money(workable.netProfit(), forest) + ", after those moves");
        terminal.say(Findings.feedback(forest, workable.feedback(), workable.plan(), workable.profit())
                + (workable.feedback().causes().isEmpty() ? "" : " Before it:"));
        StudyReport.causes(workable.feedback().causes(), Summary.FILE).forEach(terminal::say);
        if (workable.anticipation().cutShortByClock()) {
            terminal.say("The time limit cut the feedback short, so another run may differ.");
        }
    }
}
