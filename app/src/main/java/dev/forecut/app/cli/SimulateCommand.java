package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.Simulation;
import dev.forecut.app.results.SimulationJob;
import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Response;
import dev.forecut.evaluation.HarvestSoFar;
import dev.forecut.evaluation.Words;
import dev.forecut.io.read.CaseUse;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = SimulationJob.COMMAND, description = "Replay a plan in sampled scenarios, or in those of a file.")
final class SimulateCommand implements Runnable {
    @Mixin
    private CaseArguments arguments;

    @Option(
            names = "--plan",
            paramLabel = "DIR",
            order = 1,
            description =
                    "A plan folder, from \"plan\" or a study, or one with your own targets.csv. Only hindsight needs none.")
    private @Nullable Path planFolder;

    @Option(
            names = "--response",
            paramLabel = "rules|dispatch|replan|hindsight",
            order = 2,
            description =
                    "rules follows the plan's flows, dispatch plans them again in each period, replan resizes the cuts too,"
                            + " and hindsight is a bound."
                            + " Default: rules if the folder has flows, and otherwise dispatch.")
    private @Nullable Response response;

    @Option(
            names = "--scenarios",
            paramLabel = "FILE",
            order = 3,
            description = "Factors in the form that \"scenarios\" writes. Any that it leaves out is as expected.")
    private @Nullable Path scenarioFile;

    @Option(
            names = "--trace",
            paramLabel = "N",
            order = 4,
            description = "Write what was done in scenario N to trace/, as a plan folder.")
    private @Nullable Integer traced;

    @Mixin
    private SolverChoice solver;

    @Mixin
    private ReplayOptions replays;

    @Option(names = "--threads", paramLabel = "N", order = 61, description = "Threads to use. Default: every core.")
    private @Nullable Integer threads;

    @Mixin
    private StartDateOption start;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        if (planFolder == null && response != Response.HINDSIGHT) {
            throw terminal.misuse("Missing required option: '--plan=DIR'");
        }
        int threadCount = terminal.flag(
                "--threads",
                threads,
                SolverOptions.THREADS,
                Runtime.getRuntime().availableProcessors());
        start.warnIfUnused(traced != null, "--trace", terminal);
        ForestCase forest = start.applyTo(
                terminal.read(arguments.folder, CaseUse.PLAN, null).forest(), terminal);
        Simulation simulation = Simulation.read(
                forest,
                new Simulation.Request(
                        planFolder, response, scenarioFile, replays.seed(forest), replays.stated(terminal), traced));
        simulation.warnings().forEach(terminal::warn);
        SimulationJob job = new SimulationJob(
                simulation, response == Response.HINDSIGHT ? solver.open(terminal) : null, threadCount);
        ResultFolder results = terminal.hold(job.claim(arguments.out(terminal)));
        SimulationJob.Result result = job.run(results);
        show(simulation, result.criteria());
        new ScenarioTable(simulation, result.replays()).lines().forEach(terminal::say);
        terminal.say("Outcomes written to " + results.path()
                + (traced == null ? "" : ", and scenario " + traced + " to " + SimulationJob.TRACE + " there"));
    }

    private void show(Simulation simulation, Map<Criterion, Double> criteria) {
        ForestCase forest = simulation.forest();
        int count = simulation.numbers().size();
        new HarvestSoFar(forest).horizon().ifPresent(terminal::say);
        terminal.say("Response     " + Keyword.of(simulation.response())
                + (simulation.isCutByMachines()
                        ? ", with the machines cutting along their routes"
                        : simulation.response() == Response.HINDSIGHT ? ", a bound that no plan passes" : ""));
        ToDoubleFunction<Criterion> value = criterion -> Objects.requireNonNull(criteria.get(criterion));
        terminal.say("Mean profit  " + Words.money(value.applyAsDouble(Criterion.PROFIT_MEAN), forest) + " over "
                + Words.count(count, "scenario") + " (standard error "
                + Words.whole(value.applyAsDouble(Criterion.PROFIT_SE)) + ", deviation "
                + Words.whole(value.applyAsDouble(Criterion.PROFIT_SD)) + ")");
        if (simulation.isCutByMachines()) {
            terminal.say("Net profit   " + Words.money(value.applyAsDouble(Criterion.NET_PROFIT_MEAN), forest)
                    + ", after the moves");
        }
        terminal.say("Worst tenth  " + Words.money(value.applyAsDouble(Criterion.PROFIT_CVAR10), forest)
                + (count > 1 && count <= 10 ? ", which with so few scenarios is the profit of the worst one" : ""));
        terminal.say("Fill rate    " + Words.percent(value.applyAsDouble(Criterion.FILL_RATE)));
        terminal.say("Wood age     " + Words.decimal(value.applyAsDouble(Criterion.WOOD_AGE_DAYS)) + " days");
        terminal.say("Written off  " + Words.whole(value.applyAsDouble(Criterion.WRITTEN_OFF_M3)) + " m³");
        terminal.say("Mean stock   " + Words.whole(value.applyAsDouble(Criterion.STOCK_MEAN_M3)) + " m³");
        if (forest.rules().areStated()) {
            terminal.say("Rules missed " + Words.amount(value.applyAsDouble(Criterion.BROKEN_M3)) + " m³");
        }
    }
}
