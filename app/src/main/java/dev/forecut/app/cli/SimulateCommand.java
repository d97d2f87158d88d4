package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.evaluation.OutcomeTable;
import dev.forecut.evaluation.ReplayCriteria;
import dev.forecut.evaluation.Words;
import dev.forecut.io.files.PlanReader;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.table.Faults;
import dev.forecut.planning.study.Replays;
import dev.forecut.planning.study.Sample;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import dev.forecut.tactical.scenarios.Purpose;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Replay a plan in sampled scenarios.")
final class SimulateCommand implements Runnable {
    @Mixin
    private CaseArguments arguments;

    @Option(
            names = "--plan",
            paramLabel = "DIR",
            required = true,
            order = 1,
            description = "A plan folder, from \"plan\" or from a study.")
    private Path planFolder = Path.of("");

    @Mixin
    private ReplayOptions replays;

    @Option(names = "--threads", paramLabel = "N", order = 61, description = "Threads to use. Default: every core.")
    private @Nullable Integer threads;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        ForestCase forest = terminal.read(arguments.folder, CaseUse.PLAN, null).forest();
        Faults faults = new Faults();
        Plan plan = PlanReader.read(planFolder, forest, faults);
        faults.warnings().forEach(terminal::warn);
        int count = replays.simulations(terminal, forest);
        ResultFolder results = arguments.claim(terminal, List.of(OutcomeTable.FILE));
        List<Outcome> outcomes;
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        try (Workers workers = new Workers(
                terminal.flag(
                        "--threads",
                        threads,
                        SolverOptions.THREADS,
                        Runtime.getRuntime().availableProcessors()),
                TaskRunner.HERE)) {
            outcomes = workers.await(Replays.run(
                            new Task.Replay(
                                    forest,
                                    plan,
                                    true,
                                    null,
                                    Sample.first(count, Purpose.COMPARING, replays.seed(forest))),
                            workers))
                    .outcomes();
        }
        double seconds = clock.secondsUsed();
        Map<Criterion, Double> criteria = ReplayCriteria.of(outcomes, List.of(outcomes));
        results.write(
                Map.of(OutcomeTable.FILE, OutcomeTable.csv(outcomes)),
                terminal.summary()
                        .withInputs(forest, replays.seed(forest), plan, count)
                        .with("simulations", count)
                        .with(criteria)
                        .with("seconds", seconds));

        ToDoubleFunction<Criterion> value = criterion -> Objects.requireNonNull(criteria.get(criterion));
        terminal.say("Mean profit  " + Words.money(value.applyAsDouble(Criterion.PROFIT_MEAN), forest) + " over "
                + Words.count(count, "scenario") + " (standard error "
                + Words.whole(value.applyAsDouble(Criterion.PROFIT_SE)) + ", deviation "
                + Words.whole(value.applyAsDouble(Criterion.PROFIT_SD)) + ")");
        terminal.say("Worst tenth  " + Words.money(value.applyAsDouble(Criterion.PROFIT_CVAR10), forest));
        terminal.say("Fill rate    " + Words.percent(value.applyAsDouble(Criterion.FILL_RATE)));
        terminal.say("Wood age     " + Words.decimal(value.applyAsDouble(Criterion.WOOD_AGE_DAYS)) + " days");
        terminal.say("Written off  " + Words.whole(value.applyAsDouble(Criterion.WRITTEN_OFF_M3)) + " m³");
        terminal.say("Mean stock   " + Words.whole(value.applyAsDouble(Criterion.STOCK_MEAN_M3)) + " m³");
        terminal.say("Outcomes written to " + results.path());
    }
}
