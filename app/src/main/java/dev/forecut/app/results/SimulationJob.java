package dev.forecut.app.results;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.plan.Trace;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.OutcomeTable;
import dev.forecut.evaluation.ReplayCriteria;
import dev.forecut.io.files.PlanWriter;
import dev.forecut.io.files.ScenarioFile;
import dev.forecut.planning.judge.Contender;
import dev.forecut.planning.judge.Hindsight;
import dev.forecut.planning.judge.Judge;
import dev.forecut.planning.study.Replays;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Solver;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A simulation from its replays to its files.
 *
 * @param solver null unless the response is hindsight
 */
public record SimulationJob(Simulation simulation, @Nullable Solver solver, int threads) {
    public static final String COMMAND = "simulate";
    public static final String TRACE = "trace/";

    /** Each part makes its own judge, so there are only enough to keep the threads busy to the end. */
    private static final int PARTS_PER_THREAD = 4;

    /** The replays, and the criteria that follow from them. */
    public record Result(Replays replays, Map<Criterion, Double> criteria) {}

    public ResultFolder claim(Path folder) {
        Stream<String> traced = simulation.traced() == null
                ? Stream.empty()
                : Stream.of(
                                PlanWriter.fileNames(simulation.forest(), simulation.isCutByMachines()),
                                BrokenRules.fileNames(simulation.forest()),
                                simulation.isCutByMachines()
                                        ? CalendarFiles.names(simulation.forest())
                                        : List.<String>of(),
                                List.of(Summary.FILE))
                        .flatMap(List::stream);
        return ResultFolder.claim(
                folder,
                COMMAND,
                Stream.concat(Stream.of(OutcomeTable.FILE), traced.map(name -> TRACE + name))
                        .toList());
    }

    public Result run(ResultFolder results) {
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        Replays replays = replay();
        Integer traced = simulation.traced();
        Trace trace = traced == null
                ? null
                : Workers.runAlone(() -> judge().trace(simulation
                        .scenarios(List.of(traced))
                        .findFirst()
                        .orElseThrow()));
        double seconds = clock.secondsUsed();

        Map<Criterion, Double> criteria = ReplayCriteria.of(replays.outcomes());
        if (simulation.isCutByMachines()) {
            criteria.put(Criterion.NET_PROFIT_MEAN, Gain.mean(replays.netProfits()));
        }
        Summary heading = heading();
        Map<String, String> files = new LinkedHashMap<>();
        files.put(
                OutcomeTable.FILE,
                OutcomeTable.csv(
                        simulation.forest(),
                        simulation.numbers(),
                        simulation.names(),
                        replays.outcomes(),
                        simulation.isCutByMachines()));
        if (trace != null) {
            simulation.tablesOf(trace).forEach((name, text) -> files.put(TRACE + name, text));
            BrokenRules rules = new BrokenRules(
                    simulation
                            .scenarios(List.of(Objects.requireNonNull(traced)))
                            .findFirst()
                            .orElseThrow(),
                    trace.done(),
                    trace.schedule(),
                    trace.outcome().broken(),
                    true);
            rules.files().forEach((name, text) -> files.put(TRACE + name, text));
            Summary summary = heading.copy()
                    .with("scenario", traced)
                    .with(rules)
                    .with("profit", trace.outcome().profit());
            if (simulation.isCutByMachines()) {
                summary.with("move_cost", trace.outcome().moveCost())
                        .with(
                                "net_profit",
                                trace.outcome().profit() - trace.outcome().moveCost());
            }
            if (trace.schedule() != null) {
                CalendarFiles dated = CalendarFiles.of(
                        rules.conditions(),
                        Objects.requireNonNull(simulation.contender()).plan().targets(),
                        trace.schedule());
                dated.texts(simulation.handoutOf(Objects.requireNonNull(traced)))
                        .forEach((name, text) -> files.put(TRACE + name, text));
                summary.with(dated);
            }
            files.put(TRACE + Summary.FILE, summary.json());
        }
        results.write(
                files,
                heading.with("simulations", simulation.numbers().size())
                        .with(criteria)
                        .with("seconds", seconds));
        return new Result(replays, criteria);
    }

    private Replays replay() {
        List<Integer> numbers = simulation.numbers();
        int size = 1 + (numbers.size() - 1) / (PARTS_PER_THREAD * threads);
        try (Workers workers = new Workers(threads, TaskRunner.HERE)) {
            return workers.await(Replays.join(IntStream.iterate(0, from -> from < numbers.size(), from -> from + size)
                    .mapToObj(from -> numbers.subList(from, Math.min(numbers.size(), from + size)))
                    .map(part -> workers.submit(() -> Replays.of(judge(), simulation.scenarios(part))))
                    .toList()));
        }
    }

    private Judge judge() {
        Contender contender = simulation.contender();
        return contender == null ? new Hindsight(Objects.requireNonNull(solver)) : contender.judge();
    }

    private Summary heading() {
        ScenarioFile written = simulation.written();
        Fingerprint fingerprint = new Fingerprint(simulation.forest());
        List<?> scenarios = written == null
                ? List.of(simulation.numbers().size())
                : simulation.numbers().stream()
                        .map(number -> fingerprint.of(
                                number, Set.copyOf(written.scenarios().getOrDefault(number, List.of()))))
                        .toList();
        Summary heading = new Summary(COMMAND);
        return (solver == null ? heading : heading.with(solver))
                .withInputs(
                        simulation.forest(),
                        simulation.seed(),
                        fingerprint.of(Objects.requireNonNullElse(simulation.contender(), "")),
                        scenarios)
                .with("response", simulation.response());
    }
}
