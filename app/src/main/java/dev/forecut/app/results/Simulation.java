package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.Handout;
import dev.forecut.evaluation.Words;
import dev.forecut.io.files.HiringWriter;
import dev.forecut.io.files.PlanFolder;
import dev.forecut.io.files.PlanWriter;
import dev.forecut.io.files.ScenarioFile;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Fault;
import dev.forecut.io.table.Faults;
import dev.forecut.planning.judge.Contender;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code simulate} is to replay, read and checked. The command line and the API both make it this way.
 *
 * @param contender null under hindsight
 * @param written null if the scenarios are sampled
 * @param numbers of the scenarios, in order
 * @param traced one of them, or null
 */
public record Simulation(
        ForestCase forest,
        @Nullable Contender contender,
        @Nullable Path planFolder,
        @Nullable ScenarioFile written,
        long seed,
        List<Integer> numbers,
        @Nullable Integer traced,
        List<Fault> warnings) {
    /** What the user has asked for. What is null was left to its default. */
    public record Request(
            @Nullable Path planFolder,
            @Nullable Response response,
            @Nullable Path scenarioFile,
            long seed,
            @Nullable Integer simulations,
            @Nullable Integer traced) {}

    /** Throws a {@link BadInputException} with every fault in the plan folder, or else in the scenarios. */
    public static Simulation read(ForestCase forest, Request asked) {
        Faults faults = new Faults();
        Contender contender = contender(forest, asked, faults);
        ScenarioFile written =
                asked.scenarioFile() == null ? null : ScenarioFile.read(asked.scenarioFile(), forest, faults);
        int count = Objects.requireNonNullElse(
                asked.simulations(),
                written == null
                        ? forest.settings().study().simulations().count()
                        : written.scenarios().size());
        if (written != null && count > written.scenarios().size()) {
            throw new BadInputException(
                    String.valueOf(asked.scenarioFile()),
                    "the file has " + Words.count(written.scenarios().size(), "scenario") + ", not " + count
                            + ". Leave the number of simulations out.");
        }
        List<Integer> numbers = (written == null
                        ? IntStream.rangeClosed(1, count).boxed()
                        : written.scenarios().keySet().stream().limit(count))
                .toList();
        if (asked.traced() != null && !numbers.contains(asked.traced())) {
            throw new BadInputException(
                    "trace " + asked.traced(),
                    "no scenario of this number is replayed. Name one of "
                            + (written == null
                                    ? "1 to " + count
                                    : Words.listing(numbers.stream()
                                            .map(String::valueOf)
                                            .toList()))
                            + ".");
        }
        return new Simulation(
                forest,
                contender,
                asked.planFolder(),
                written,
                asked.seed(),
                numbers,
                asked.traced(),
                faults.warnings());
    }

    private static @Nullable Contender contender(ForestCase forest, Request asked, Faults faults) {
        Path folder = asked.planFolder();
        if (asked.response() == Response.HINDSIGHT) {
            return null;
        }
        if (folder == null) {
            throw new BadInputException(
                    "plan", "there is no plan to replay. Name its folder; only hindsight needs none.");
        }
        Response response = Objects.requireNonNullElse(
                asked.response(), PlanFolder.hasFlows(folder) ? Response.RULES : Response.DISPATCH);
        PlanFolder read =
                PlanFolder.read(folder, forest, response, given -> OwnPlans.withMachines(forest, given), faults);
        return new Contender(forest, read.plan(), read.schedule(), response);
    }

    public Response response() {
        return contender == null ? Response.HINDSIGHT : contender.response();
    }

    public boolean isCutByMachines() {
        return contender != null && contender.isCutByMachines();
    }

    /** By number, of the scenarios that have one. */
    public Map<Integer, String> names() {
        return written == null ? Map.of() : written.names();
    }

    /** As "2", or "2 (wet spring)" if it has a name. */
    public String label(int number) {
        return number + (names().containsKey(number) ? " (" + names().get(number) + ")" : "");
    }

    /** The tables of a traced scenario, by name. Its contracts are the plan's, whatever came to be cut under them. */
    Map<String, String> tablesOf(Trace trace) {
        Map<String, String> files = PlanWriter.tables(forest, trace);
        if (contender != null) {
            files.putAll(HiringWriter.planTables(forest, contender.plan().targets()));
        }
        return files;
    }

    /** For the crews' sheets of a traced scenario. */
    Handout handoutOf(int number) {
        return Handout.withCaution(
                CaseReader.folderName(Objects.requireNonNull(planFolder)),
                "This is what the crews did in a replay of scenario " + label(number)
                        + ". It is not a calendar to work by.");
    }

    Stream<Conditions> scenarios(List<Integer> some) {
        Conditions expected = ScenarioGenerator.expected(forest);
        ScenarioGenerator generator = new ScenarioGenerator(forest, seed);
        return some.stream()
                .map(number -> written == null
                        ? generator.sample(Purpose.COMPARING, number)
                        : written.conditions(number, expected));
    }
}
