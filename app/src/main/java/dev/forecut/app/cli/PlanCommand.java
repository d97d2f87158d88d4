package dev.forecut.app.cli;

import dev.forecut.app.results.CalendarFiles;
import dev.forecut.app.results.PlanReport;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.Summary;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.HarvestSoFar;
import dev.forecut.evaluation.Revision;
import dev.forecut.evaluation.SinglePlan;
import dev.forecut.evaluation.Words;
import dev.forecut.io.files.PlanWriter;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.planning.judge.ChangeGain;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.planning.study.OwnPlan;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Status;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = "--targets",
            paramLabel = "FILE",
            order = 3,
            description = "Keep these targets, and find the best flows for them.")
    private @Nullable Path targetsFile;

    @Mixin
    private PreviousOptions previous;

    @Mixin
    private SolverOptions options;

    @Mixin
    private StartDateOption start;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        CaseReading reading = read();
        ForestCase forest = previous.addTo(start.applyTo(reading.forest(), terminal), terminal);
        Limits limits = options.limits(
                        terminal,
                        DefaultLimits.TACTICAL.withGap(forest.settings().study().gap()))
                .withThreads(options.threads(terminal, 1));
        Solver solver = options.open(terminal);
        ResultFolder results = arguments.claim(terminal, fileNames(forest));
        terminal.note("Planning " + forest.settings().name()
                + (targetsFile == null ? " to a gap of " + Words.percent(limits.gap()) : " for the given targets")
                + " ...");
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        TacticalResult solved = Workers.runAlone(
                targetsFile == null
                        ? new Task.Solve(forest, Outlook.EXPECTED, method, solver, limits)
                        : new Task.Follow(forest, reading.targets(), solver));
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
        BrokenRules rules = BrokenRules.of(
                ScenarioGenerator.expected(forest),
                plan,
                workable == null ? null : workable.anticipation().schedule(),
                targetsFile != null);
        files.putAll(rules.files());
        Summary summary = terminal.summary()
                .with(solver)
                .withInputs(forest, forest.settings().study().seed(), inputs(limits, reading))
                .with("method", method)
                .with("status", solved.status())
                .withProfit(profit, bound)
                .with(rules);
        CrewCalendar calendar = null;
        if (workable != null) {
            CalendarFiles dated = dated(forest, workable, files);
            calendar = dated.calendar();
            summary.with(workable.anticipation(), "move_cost")
                    .with(dated)
                    .with("net_profit", workable.netProfit())
                    .with(workable.feedback(), plan, profit)
                    .with(FinalGap.COLUMN, finalGap(forest, solved, workable).share());
        }
        double gain = noteChanges(rules, files, summary);
        boolean isCutShort = solved.status() == Status.TIME_LIMIT
                || (workable != null && workable.anticipation().cutShortByClock());
        summary.with("cut_short_by_clock", isCutShort).with("seconds", seconds);
        if (workable == null) {
            results.write(files, summary);
        } else {
            PlanReport.write(results, files, summary, single(rules, workable, bound, calendar, gain));
        }

        showProfit(forest, profit, bound);
        showHarvest(plan, rules);
        revision(rules).ifPresent(revision -> terminal.say("Changes  " + revision.sentence(gain)));
        if (workable != null) {
            show(workable, finalGap(forest, solved, workable), forest);
        }
        showEnd(solved.status(), limits, results);
    }

    /** What the result depends on, beside the case and the seed. */
    private Object[] inputs(Limits limits, CaseReading reading) {
        List<Object> inputs = new ArrayList<>(List.of(limits.gap(), method, anticipate));
        if (targetsFile != null) {
            inputs.add(reading.targets());
        }
        return inputs.toArray();
    }

    private void showEnd(Status status, Limits limits, ResultFolder results) {
        if (status != Status.OPTIMAL) {
            terminal.say("The " + Words.phrase(status) + " stopped the solve before it reached a gap of "
                    + Words.percent(limits.gap()) + ". This is the best plan found.");
        }
        terminal.say("Plan written to " + results.path());
    }

    private static SinglePlan single(
            BrokenRules rules, WorkablePlan workable, double bound, @Nullable CrewCalendar calendar, double gain) {
        Schedule schedule = workable.anticipation().schedule();
        return new SinglePlan(
                Candidate.EXPECTED,
                rules,
                workable.profit(),
                bound,
                schedule,
                Sequence.of(new Operations(rules.conditions()), schedule),
                List.of(),
                calendar,
                new SinglePlan.Change(gain, Double.NaN));
    }

    private static Optional<Revision> revision(BrokenRules made) {
        return Revision.of(made.conditions(), made.plan().targets(), made.schedule());
    }

    /** Adds what changes from a previous plan to the files and the summary, and gives what the changes earn. */
    private static double noteChanges(BrokenRules made, Map<String, String> files, Summary summary) {
        return revision(made)
                .map(revision -> {
                    double gain = ChangeGain.of(made.conditions().forest(), revision.targets(), revision.schedule());
                    files.put(Revision.FILE, revision.csv());
                    summary.with(revision, gain);
                    return gain;
                })
                .orElse(0.0);
    }

    private List<String> fileNames(ForestCase forest) {
        return Stream.of(
                        PlanWriter.fileNames(forest, anticipate),
                        BrokenRules.fileNames(forest),
                        Revision.fileNames(forest),
                        anticipate ? PlanReport.FILES : List.<String>of(),
                        anticipate ? CalendarFiles.names(forest) : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    /** Adds the calendar to the files, and warns of any late work. */
    private CalendarFiles dated(ForestCase forest, WorkablePlan workable, Map<String, String> files) {
        CalendarFiles dated = CalendarFiles.of(
                ScenarioGenerator.expected(forest), workable.anticipation().schedule());
        files.putAll(dated.texts());
        dated.warning().ifPresent(terminal::warn);
        return dated;
    }

    private CaseReading read() {
        start.warnIfUnused(anticipate, "--anticipate", terminal);
        if (targetsFile != null && anticipate) {
            throw terminal.misuse(
                    "--targets keeps the targets, and --anticipate would change them. To see whether they fit, use \"anticipate --targets\".");
        }
        CaseReading reading = terminal.read(arguments.folder, anticipate ? CaseUse.STUDY : CaseUse.PLAN, targetsFile);
        if (targetsFile != null) {
            new OwnPlan(targetsFile.toString(), reading.targets())
                    .warnings(reading.forest())
                    .forEach(terminal::warn);
        }
        return reading;
    }

    private void showProfit(ForestCase forest, double profit, double bound) {
        new HarvestSoFar(forest).horizon().ifPresent(terminal::say);
        terminal.say("Profit   " + Words.money(profit, forest) + ", before machine moves");
        if (targetsFile == null) {
            terminal.say("Bound    "
                    + (Double.isFinite(bound)
                            ? Words.money(bound, forest) + " (gap " + Words.percent(Solution.gap(profit, bound)) + ")"
                            : "none proved"));
        }
    }

    private void showHarvest(Plan plan, BrokenRules rules) {
        terminal.say("Harvest  " + Words.whole(plan.harvestM3()) + " m³ on "
                + Words.count(
                        plan.targets().stream().map(Target::block).distinct().count(), "block") + ", in "
                + Words.count(plan.targets().size(), "target"));
        if (rules.conditions().forest().rules().areStated()) {
            terminal.say("Rules    " + (rules.m3() == 0 ? "all kept" : Words.amount(rules.m3()) + " m³ missed"));
            StudyReport.firstFew(rules.sentences(), Summary.FILE).forEach(terminal::say);
        }
    }

    private static FinalGap finalGap(ForestCase forest, TacticalResult solved, WorkablePlan workable) {
        return new FinalGap(
                solved.bound(),
                solved.profit(),
                workable.netProfit(),
                Stake.of(ScenarioGenerator.expected(forest), solved.plan()).amount(solved.profit()),
                solved.status() == Status.OPTIMAL,
                solved.status() == Status.TIME_LIMIT || workable.anticipation().cutShortByClock());
    }

    private void show(WorkablePlan workable, FinalGap gap, ForestCase forest) {
        Schedule schedule = workable.anticipation().schedule();
        terminal.say("Verdict  " + Keyword.of(workable.anticipation().verdict()) + ", with "
                + Words.count(schedule.moves(), "move") + " for " + Words.money(schedule.moveCost(), forest));
        terminal.say("Net      " + Words.money(workable.netProfit(), forest) + ", after those moves"
                + (Double.isFinite(gap.share()) ? " (final gap " + Words.percent(gap.share()) + ")" : ""));
        gap.advice("the plan", "--time-limit", forest).ifPresent(terminal::warn);
        terminal.say(Findings.feedback(forest, workable.feedback(), workable.plan(), workable.profit())
                + (workable.feedback().causes().isEmpty() ? "" : " Before it:"));
        StudyReport.causes(workable.feedback().causes(), Summary.FILE).forEach(terminal::say);
        if (workable.anticipation().cutShortByClock()) {
            terminal.say("The time limit cut the feedback short, so another run may differ.");
        }
    }
}
