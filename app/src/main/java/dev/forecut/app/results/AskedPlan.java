package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.Cutting;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.Words;
import dev.forecut.io.files.PlanFolder;
import dev.forecut.io.files.ResultTable;
import dev.forecut.io.read.SequenceReader;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Fault;
import dev.forecut.io.table.Faults;
import dev.forecut.scoring.Tours;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stored plan that a question is about.
 *
 * @param schedule null if it has none. Only its stops and volumes are read.
 */
public record AskedPlan(
        ForestCase forest,
        Path folder,
        List<Target> targets,
        @Nullable Schedule schedule) {
    /** A plan is taken for another case's if more of its volume than this cannot be cut in this one. */
    private static final double MOST_IMPOSSIBLE_SHARE = 0.2;

    private static final int MOST_FAULTS_SHOWN = 5;

    private static final String MEND = " Name a folder that \"plan\" or \"run\" wrote for this case.";

    /**
     * Takes a plan folder, or a study for its recommended plan. Warnings go to {@code faults}.
     *
     * @throws BadInputException if it holds no plan for this case
     */
    public static AskedPlan read(ForestCase forest, Path given, Faults faults) {
        Path folder = PreviousPlans.planIn(given);
        if (!Files.isRegularFile(folder.resolve(ResultTable.TARGETS.file()))) {
            throw new BadInputException(
                    given.toString(),
                    (Files.exists(given) ? "this is neither a plan folder nor a study." : "there is no such folder.")
                            + MEND);
        }
        PlanFolder stored;
        try {
            stored = PlanFolder.read(
                    folder, forest, Response.DISPATCH, targets -> OwnPlans.withMachines(forest, targets), faults);
            faults.throwIfAny();
        } catch (BadInputException misfit) {
            Fault lead = new Fault(
                    given.toString(),
                    "this plan does not fit the case " + forest.settings().name() + "." + MEND);
            throw new BadInputException(
                    Stream.concat(Stream.of(lead), misfit.faults().stream().limit(MOST_FAULTS_SHOWN))
                            .toList());
        }
        requireBeginningBy(forest, folder, given);
        AskedPlan plan = new AskedPlan(forest, folder, stored.plan().targets(), stored.schedule());
        double impossible = plan.impossibleShare();
        if (impossible > MOST_IMPOSSIBLE_SHARE) {
            throw new BadInputException(
                    given.toString(),
                    "this is not a plan for the case " + forest.settings().name() + ", where "
                            + Words.wholePercent(impossible)
                            + " of the plan's volume is not on the blocks, or cannot be cut when planned."
                            + MEND);
        }
        return plan;
    }

    /** A plan that was made later in the year has no work for the periods before, so every answer would be about that gap. */
    private static void requireBeginningBy(ForestCase forest, Path folder, Path given) {
        Path file = folder.resolve(Summary.FILE);
        String began = Files.isRegularFile(file)
                ? StoredChoice.readSummary(file).path(Summary.FIRST_PERIOD).asString("")
                : "";
        int now = forest.soFar().now();
        if (forest.periods().stream().map(Period::name).toList().indexOf(began) > now) {
            throw new BadInputException(
                    given.toString(),
                    "this plan begins in " + began + ", but the case "
                            + forest.settings().name() + " begins in "
                            + forest.period(now).name() + ". Use the case that the plan was made for, which has \"now: "
                            + began + "\".");
        }
    }

    private double impossibleShare() {
        Conditions expected = ScenarioGenerator.expected(forest);
        List<Target> toCome = expected.toCome(targets);
        List<Target> open = toCome.stream()
                .filter(target -> forest.block(target.block()).isOpen(target.period()))
                .toList();
        double plannedM3 = toCome.stream().mapToDouble(Target::m3).sum();
        double possibleM3 = Cutting.asFarAsTheWoodGoes(expected, open).stream()
                .mapToDouble(Target::m3)
                .sum();
        return plannedM3 > 0 ? 1 - possibleM3 / plannedM3 : 0;
    }

    /**
     * For a question that is about the crews.
     *
     * @throws BadInputException if it has none
     */
    public Schedule requireSchedule() {
        if (schedule == null) {
            throw new BadInputException(
                    folder.toString(),
                    "this plan has no schedule, so it does not say what the crews do. Make one with \"plan --anticipate\".");
        }
        return schedule;
    }

    /** As its folder has it. A plan of an earlier version has none there, so it is read off the schedule. */
    Sequence sequence() {
        Path file = folder.resolve(ResultTable.SEQUENCE.file());
        Schedule steps = requireSchedule();
        if (Files.isRegularFile(file) && forest.soFar().now() == 0) {
            return SequenceReader.read(file, forest, new Faults());
        }
        Operations operations = new Operations(ScenarioGenerator.expected(forest));
        return Sequence.of(operations, Tours.of(operations, steps).schedule(operations));
    }
}
