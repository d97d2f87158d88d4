package dev.forecut.api;

import dev.forecut.app.results.Inputs;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.Simulation;
import dev.forecut.app.results.SimulationJob;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Simulations;
import dev.forecut.planning.study.Workers;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The settings of a simulation that is yet to run. Each setter returns this request, which belongs to one thread. */
public final class SimulationRequest {
    private final ForestCase forest;
    private final Inputs inputs;
    private @Nullable Path planFolder;
    private @Nullable Response response;
    private @Nullable Path scenarioFile;
    private @Nullable Integer simulations;
    private @Nullable Integer traced;
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();

    SimulationRequest(ProcurementCase procurement) {
        forest = procurement.plannable();
        inputs = procurement.inputs;
        seed = forest.settings().study().seed();
    }

    /**
     * Sets the plan to replay. Only hindsight needs none.
     *
     * @param folder a plan folder, which needs no more than a {@code targets.csv}
     * @return this request
     */
    public SimulationRequest plan(Path folder) {
        planFolder = Objects.requireNonNull(folder);
        return this;
    }

    /**
     * Sets the response. By default it is the rules for a folder that has flows, and otherwise dispatch.
     *
     * @param value any
     * @return this request
     */
    public SimulationRequest response(ResponseKind value) {
        response = value.internal();
        return this;
    }

    /**
     * Takes the scenarios from a file, in place of sampling them.
     *
     * @param file in the form of {@code scenarios.csv}; a factor that it leaves out is as expected
     * @return this request
     */
    public SimulationRequest scenarios(Path file) {
        scenarioFile = Objects.requireNonNull(file);
        return this;
    }

    /**
     * Replaces {@code study.simulations}, or takes only a file's first scenarios.
     *
     * @param count from 1 to 1,000,000
     * @return this request
     */
    public SimulationRequest simulations(int count) {
        simulations = StudyRequest.within("simulations", count, 1, Simulations.MOST);
        return this;
    }

    /**
     * Replaces {@code study.seed}.
     *
     * @param value any number
     * @return this request
     */
    public SimulationRequest seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Has what was done in one scenario written to {@code trace}, as a plan folder.
     *
     * @param scenario the number of one that is replayed
     * @return this request
     */
    public SimulationRequest trace(int scenario) {
        traced = scenario;
        return this;
    }

    /**
     * Sets how many replays run at once, by default one for each core. It changes no result.
     *
     * @param count from 1 to 1,024
     * @return this request
     */
    public SimulationRequest threads(int count) {
        threads = StudyRequest.within("threads", count, 1, Workers.MOST_THREADS);
        return this;
    }

    /**
     * Replays as {@code forecut simulate} does, and waits for that.
     *
     * @param folder where the result files go
     * @return the outcomes and their criteria
     * @throws InputException if the plan, the scenarios or the folder cannot be used
     * @throws java.util.concurrent.CancellationException if its thread is interrupted
     * @throws java.io.UncheckedIOException if the results cannot be written
     */
    public SimulationResult run(Path folder) {
        return InputException.translate(() -> {
            Simulation simulation = Simulation.read(
                    forest, new Simulation.Request(planFolder, response, scenarioFile, seed, simulations, traced));
            SimulationJob job =
                    new SimulationJob(simulation, response == Response.HINDSIGHT ? Forecut.solver() : null, threads);
            try (ResultFolder results = job.claim(folder)) {
                results.madeFrom(inputs.with(planFolder).with(scenarioFile));
                return new SimulationResult(simulation, job.run(results));
            }
        });
    }
}
