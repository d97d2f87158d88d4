package dev.forecut.api;

import dev.forecut.app.results.Inputs;
import dev.forecut.app.results.MadePlan;
import dev.forecut.app.results.PlanFiles;
import dev.forecut.app.results.PlanJob;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.io.read.CaseNames;
import dev.forecut.io.read.SequenceReader;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Names;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.planning.study.Workers;
import dev.forecut.tactical.TacticalMethod;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a plan that the machines can carry out, and that is yet to be made. Without a sequence it is the plan of
 * {@code forecut plan --anticipate}. Each setter returns this request, which belongs to one thread.
 */
public final class PlanRequest {
    private final ForestCase forest;
    private @Nullable Sequence sequence;
    private Inputs inputs;
    private boolean isImproved;
    private List<Integer> onlyMachines = List.of();
    private int effort = 1;
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();

    PlanRequest(ProcurementCase procurement) {
        forest = procurement.plannable();
        inputs = procurement.inputs;
        seed = forest.settings().study().seed();
    }

    /**
     * Makes the plan of exactly a planner's sequence, as {@code --sequence} does.
     *
     * @param file a table in the form of {@code sequence.csv}
     * @return this request
     * @throws InputException with every fault found in the table
     */
    public PlanRequest sequence(Path file) {
        sequence = InputException.translate(() -> SequenceReader.read(file, forest, new Faults()));
        inputs = inputs.with(file);
        return this;
    }

    /**
     * Searches from the sequence and keeps its locked rows, as {@code --improve} does.
     *
     * @param machines the names of those whose rows may change, as with {@code --only}; none for all
     * @return this request
     * @throws IllegalArgumentException if the case has no such machine
     */
    public PlanRequest improve(String... machines) {
        Names known = CaseNames.of(forest).machines();
        onlyMachines = Stream.of(machines)
                .map(name -> known.find(name, message -> {
                    throw new IllegalArgumentException(message);
                }))
                .distinct()
                .sorted()
                .toList();
        isImproved = true;
        return this;
    }

    /**
     * Searches so many times as long, as {@code --effort} does. More never gives a worse plan.
     *
     * @param times from 1, which is the default, to 10,000
     * @return this request
     */
    public PlanRequest effort(int times) {
        effort = StudyRequest.within("effort", times, 1, SearchEffort.MOST_ROUNDS);
        return this;
    }

    /**
     * Replaces {@code study.seed}, from which the search takes its random steps.
     *
     * @param value any number
     * @return this request
     */
    public PlanRequest seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Sets how many threads the search may use, by default one for each core. It changes no result.
     *
     * @param count from 1 to 1,024
     * @return this request
     */
    public PlanRequest threads(int count) {
        threads = StudyRequest.within("threads", count, 1, Workers.MOST_THREADS);
        return this;
    }

    /**
     * Makes the plan, and writes nothing.
     *
     * @return a plan with its schedule
     * @throws IllegalStateException if it is to improve a sequence, and has none
     */
    public HarvestPlan run() {
        return new HarvestPlan(job().run());
    }

    /**
     * Makes the plan, and writes its folder as {@code forecut plan} does.
     *
     * @param folder where the result files go
     * @return a plan with its schedule
     * @throws InputException if the folder is in use, or holds other files of the same names, or the previous plan
     * @throws java.io.UncheckedIOException if the results cannot be written
     */
    public HarvestPlan run(Path folder) {
        PlanJob job = job();
        return InputException.translate(() -> {
            try (ResultFolder results = PlanFiles.claim(folder, job)) {
                results.madeFrom(inputs);
                MadePlan made = job.run();
                PlanFiles.write(results, made);
                return new HarvestPlan(made);
            }
        });
    }

    private PlanJob job() {
        if (sequence == null && isImproved) {
            throw new IllegalStateException("improve searches from a sequence, so call sequence too");
        }
        PlanJob.Source source = sequence == null
                ? new PlanJob.TheCase(true)
                : new PlanJob.OwnSequence(sequence, isImproved, onlyMachines);
        return new PlanJob(
                forest,
                source,
                TacticalMethod.AUTO,
                new SearchEffort(effort, seed),
                Forecut.solver(),
                DefaultLimits.tacticalFor(forest).withThreads(threads));
    }
}
