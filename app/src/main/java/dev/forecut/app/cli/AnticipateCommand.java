package dev.forecut.app.cli;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.anticipation.Anticipator;
import dev.forecut.anticipation.mip.LagrangeanBound;
import dev.forecut.app.results.CalendarFiles;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.Summary;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.Handout;
import dev.forecut.evaluation.PlanHires;
import dev.forecut.evaluation.Words;
import dev.forecut.io.files.HiringWriter;
import dev.forecut.io.files.ScheduleWriter;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.table.Range;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "anticipate", description = "Sequence the machines and lowbed moves for a set of harvest targets.")
final class AnticipateCommand implements Runnable {
    static final Range ITERATIONS = Range.whole(1, 1_000_000);

    private enum Bound {
        LAGRANGEAN
    }

    @Mixin
    private CaseArguments arguments;

    @Mixin
    private TargetsOption targets;

    @Option(
            names = "--method",
            paramLabel = "auto|mip|rolling",
            order = 2,
            description =
                    "auto is the fast method; mip and rolling are the paper's model and heuristic. Default: auto.")
    private AnticipationMethod method = AnticipationMethod.AUTO;

    @Option(
            names = "--bound",
            paramLabel = "lagrangean",
            order = 3,
            description = "Also compute the paper's Lagrangean bound.")
    private @Nullable Bound bound;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            order = 4,
            description = "Subgradient steps of that bound. Default: 200.")
    private @Nullable Integer iterations;

    @Mixin
    private SolverOptions options;

    @Mixin
    private StartDateOption start;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        Limits limits = options.limits(terminal, DefaultLimits.ANTICIPATION).withThreads(options.threads(terminal, 1));
        int steps = terminal.flag("--iterations", iterations, ITERATIONS, LagrangeanBound.PAPER_ITERATIONS);
        if (iterations != null && bound == null) {
            throw terminal.misuse("--iterations is for the Lagrangean bound. Add --bound lagrangean.");
        }
        CaseReading reading = targets.readWith(arguments.folder, terminal);
        ForestCase forest = start.applyTo(reading.forest(), terminal);
        Solver solver = options.open(terminal);
        ResultFolder results = arguments.claim(
                terminal,
                Stream.of(
                                ScheduleWriter.fileNames(forest),
                                CalendarFiles.names(forest),
                                HiringWriter.planFileNames(forest))
                        .flatMap(List::stream)
                        .toList());
        Summary summary = terminal.summary()
                .with(solver)
                .withInputs(forest, forest.settings().study().seed(), reading.targets(), method, limits.gap());
        Deadline clock = new Deadline(limits.seconds());
        Anticipation found = Workers.runAlone(new Task.Anticipate(forest, reading.targets(), method, solver, limits));
        LagrangeanBound.Result lagrangean = null;
        if (bound != null && found.verdict() == Verdict.FEASIBLE) {
            double cost = found.schedule().moveCost();
            lagrangean = Workers.runAlone(() -> new Anticipator(solver)
                    .lagrangeanBound(
                            ScenarioGenerator.expected(forest),
                            reading.targets(),
                            cost,
                            steps,
                            limits.withSeconds(clock.secondsLeft())));
            found = found.withBound(lagrangean.bound(), lagrangean.cutShortByClock());
        } else if (bound != null) {
            terminal.warn(
                    "the Lagrangean bound steers by the cost of a feasible schedule, and there is none, so it was not computed.");
        }
        double seconds = clock.secondsUsed();
        boolean methodFailed = found.foundBySearch() && method != AnticipationMethod.AUTO;
        if (methodFailed) {
            terminal.warn("--method " + Keyword.of(method)
                    + " found no schedule. This one comes from ruin and recreate, which is part of --method auto.");
        }
        summary.with("method", methodFailed ? AnticipationMethod.AUTO : method)
                .with(found, "cost")
                .withKm(found.schedule(), forest)
                .with("gap", found.verdict() == Verdict.FEASIBLE ? found.gap() : null);
        warnOfRules(reading, summary);
        if (lagrangean != null) {
            summary.with("lagrangean_bound", lagrangean.bound()).with("lagrangean_iterations", lagrangean.iterations());
        }
        PlanHires hires = new PlanHires(ScenarioGenerator.expected(forest), reading.targets());
        write(
                results,
                hires,
                found,
                summary.with(hires)
                        .with("cut_short_by_clock", found.cutShortByClock())
                        .with("seconds", seconds));
        show(found, forest);
        hires.hireSentence().ifPresent(sentence -> terminal.say("Hire       " + sentence));
        hires.travelSentence().ifPresent(sentence -> terminal.say("Travel     " + sentence));
        if (lagrangean != null) {
            terminal.say("Lagrangean " + Words.money(lagrangean.bound(), forest) + " after "
                    + Words.count(lagrangean.iterations(), "iteration"));
        }
        terminal.say("Schedule written to " + results.path());
    }

    /** The verdict is the paper's, which knows no clock, so late work is only warned of. */
    private void write(ResultFolder results, PlanHires hires, Anticipation found, Summary summary) {
        ForestCase forest = hires.expected().forest();
        CalendarFiles dated = CalendarFiles.of(ScenarioGenerator.expected(forest), hires.targets(), found.schedule());
        Map<String, String> files = dated.texts(Handout.of(targets.planName()));
        files.putAll(ScheduleWriter.tables(forest, found.schedule()));
        files.putAll(HiringWriter.planTables(forest, hires.targets()));
        results.write(files, summary.with(dated));
        dated.warning().ifPresent(terminal::warn);
    }

    /** The rules on cutting bind the targets and not their schedule, so they have no part in the verdict. */
    private void warnOfRules(CaseReading reading, Summary summary) {
        Conditions expected = ScenarioGenerator.expected(reading.forest());
        BrokenRules rules = new BrokenRules(
                expected,
                Plan.EMPTY.withTargets(reading.targets()),
                null,
                RuleAudit.ofCuts(expected, reading.targets()),
                true);
        summary.with(rules);
        rules.sentences().forEach(sentence -> terminal.warn("the targets break " + sentence));
    }

    private void show(Anticipation found, ForestCase forest) {
        Schedule schedule = found.schedule();
        terminal.say("Verdict    " + Keyword.of(found.verdict())
                + (found.verdict() == Verdict.UNKNOWN ? " (no schedule was found, and none was ruled out)" : ""));
        terminal.say("Move cost  " + Words.money(schedule.moveCost(), forest) + " for "
                + Words.count(schedule.moves(), "move") + " and " + Words.decimal(schedule.lowbedHours())
                + " lowbed hours");
        if (found.verdict() == Verdict.FEASIBLE) {
            terminal.say("Bound      " + Words.money(found.lowerBound(), forest) + " (gap " + Words.percent(found.gap())
                    + ")");
        } else {
            terminal.say("Shortfall  " + Words.amount(found.shortfallM3()) + " m³"
                    + (found.shortfallM3() - found.shortfallBoundM3() > 0.5
                            ? " (the least found; at least " + Words.whole(found.shortfallBoundM3()) + " is proved)"
                            : ""));
            found.causes().forEach(cause -> terminal.say("  " + cause.sentence()));
            terminal.sayIfOtherMachinesMayWork();
        }
        if (found.cutShortByClock()) {
            terminal.say("The time limit cut the search short, so another run may differ.");
        }
    }
}
