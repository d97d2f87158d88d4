package dev.forecut.api;

import dev.forecut.app.results.Inputs;
import dev.forecut.app.results.OwnPlans;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.StudyJob;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Simulations;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.table.Faults;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.planning.study.OwnPlan;
import dev.forecut.planning.study.StudyBrief;
import dev.forecut.planning.study.StudyProcess;
import dev.forecut.planning.study.StudyRun;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.planning.study.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The settings of a study that is yet to run. Each setter returns this request, which belongs to one thread. */
public final class StudyRequest {
    /** Is told of each step as it ends: one call at a time, from the study's own threads. */
    @FunctionalInterface
    public interface Listener {
        /**
         * Takes note of a step.
         *
         * @param done how many steps have ended
         * @param total how many there are
         * @param step what has just ended, in words that may change between versions
         */
        void onProgress(int done, int total, String step);
    }

    private final ForestCase forest;
    private final String caseFolder;
    private final List<OwnPlan> ownPlans = new ArrayList<>();
    private Response response = StudyProcess.FULL.response();
    private Inputs inputs;
    private long seed;
    private int candidates;
    private Simulations simulations;
    private int effort = 1;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Listener listener = (done, total, step) -> {};
    private Cancellation cancellation = new Cancellation();

    StudyRequest(ProcurementCase procurement) {
        forest = procurement.plannable();
        inputs = procurement.inputs;
        caseFolder = CaseReader.folderName(procurement.folder);
        seed = forest.settings().study().seed();
        candidates = forest.settings().study().candidates();
        simulations = forest.settings().study().simulations();
    }

    /**
     * Replaces {@code study.seed}.
     *
     * @param value any number
     * @return this request
     */
    public StudyRequest seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Replaces {@code study.candidates}.
     *
     * @param count the sampled scenarios that each give a plan, from 0 to 10,000
     * @return this request
     */
    public StudyRequest candidates(int count) {
        candidates = within("candidates", count, 0, Settings.Study.MOST_CANDIDATES);
        return this;
    }

    /**
     * Replaces {@code study.simulations}.
     *
     * @param count the scenarios that each plan is replayed in, from 1 to 1,000,000
     * @return this request
     */
    public StudyRequest simulations(int count) {
        simulations = Simulations.of(within("simulations", count, 1, Simulations.MOST));
        return this;
    }

    /**
     * Replays each plan only as often as the choice among them needs, as {@code --simulations auto} does.
     *
     * @return this request
     */
    public StudyRequest autoSimulations() {
        simulations = Simulations.AUTO;
        return this;
    }

    /**
     * Searches for each workable plan so many times as long, as {@code --effort} does.
     *
     * @param times from 1, which is the default, to 10,000
     * @return this request
     */
    public StudyRequest effort(int times) {
        effort = within("effort", times, 1, SearchEffort.MOST_ROUNDS);
        return this;
    }

    /**
     * Sets how plans are replayed, by default with dispatch.
     *
     * @param value not hindsight, which follows no plan
     * @return this request
     */
    public StudyRequest response(ResponseKind value) {
        if (value == ResponseKind.HINDSIGHT) {
            throw new IllegalArgumentException("Hindsight follows no plan, so it cannot choose among them");
        }
        response = value.internal();
        return this;
    }

    /**
     * Adds a planner's own plan as a candidate, named after its file. It is anticipated and replayed, but not changed.
     *
     * @param targets a table in the form of {@code targets.csv}, or of {@code sequence.csv}, whose routes are then kept
     * @return this request
     * @throws InputException with every fault found in the table
     */
    public StudyRequest with(Path targets) {
        ownPlans.add(InputException.translate(() -> OwnPlans.read(targets, forest, new Faults())));
        inputs = inputs.with(targets);
        return this;
    }

    /**
     * Sets how many tasks run at once, by default one for each core. It changes no result.
     *
     * @param count from 1 to 1,024
     * @return this request
     */
    public StudyRequest threads(int count) {
        threads = within("threads", count, 1, Workers.MOST_THREADS);
        return this;
    }

    /**
     * Sets who is told of progress.
     *
     * @param value a listener that returns quickly
     * @return this request
     */
    public StudyRequest listener(Listener value) {
        listener = Objects.requireNonNull(value);
        return this;
    }

    /**
     * Sets what can stop the study.
     *
     * @param value to be cancelled from any thread
     * @return this request
     */
    public StudyRequest cancellation(Cancellation value) {
        cancellation = Objects.requireNonNull(value);
        return this;
    }

    /**
     * Runs the study as {@code forecut run} does, and waits for it. One that was stopped goes on from its finished tasks.
     *
     * @param folder where the result files go
     * @return the results, as {@link Forecut#readStudy} reads them
     * @throws InputException if the folder is in use, or holds other files of the same names, or the previous plan
     * @throws java.util.concurrent.CancellationException if it was cancelled or its thread interrupted; its threads have then ended
     * @throws java.io.UncheckedIOException if the results cannot be written
     */
    public StudyResult run(Path folder) {
        Settings.Study stated = forest.settings().study();
        StudyBrief brief = new StudyBrief(
                forest,
                new Settings.Study(
                        seed,
                        candidates,
                        simulations,
                        stated.feasibilityScenarios(),
                        stated.gap(),
                        stated.indifference()),
                StudyProcess.FULL,
                response,
                List.copyOf(ownPlans),
                1,
                effort,
                Forecut.solver(),
                DefaultLimits.TACTICAL.seconds(),
                Double.POSITIVE_INFINITY,
                Map.of());
        StudyJob job = new StudyJob(brief, caseFolder, TaskRunner.HERE, threads);
        int[] done = {0};
        Listener told = listener;
        Consumer<String> progress = step -> {
            synchronized (done) {
                told.onProgress(++done[0], StudyRun.steps(brief), step);
            }
        };
        return InputException.translate(() -> {
            try (ResultFolder results = job.claim(folder)) {
                results.madeFrom(inputs);
                cancellation.guard(() -> job.run(results, progress));
                return StudyResult.read(folder);
            }
        });
    }

    static int within(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }
}
