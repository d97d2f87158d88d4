package dev.forecut.workbench;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.answers.BlockQuestion;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The workbench's interface to the rest of Forecut: reading the case and the result folders, and running the commands
 * that write results. Implementations must be thread-safe.
 */
public interface Office {
    /**
     * A plan on disk that a draft can start from.
     *
     * @param source the result folder that contains the plan
     * @param figures a phrase that gives the plan's known net profit and moves
     */
    record StoredPlan(String folder, String name, String source, String figures, boolean isRecommended) {}

    /** The answer to a question about a block, with the schedule of the nearest plan if there is one. */
    record Reply(List<String> sentences, @Nullable Schedule nearest) {}

    /** A text that changes when the case's files do. */
    String caseStamp();

    /**
     * Reads the case as it is on disk now.
     *
     * @throws BadInputException with every fault of the case
     */
    ForestCase readCase();

    /** The folders that have a plan of the case with a schedule, or a study of it. The newest is first. */
    List<Path> results();

    List<StoredPlan> plansIn(Path result);

    /**
     * Reads the sequence of a plan folder, or of a study's recommended plan.
     *
     * @throws BadInputException if it has no plan of this case with a schedule
     */
    Sequence sequenceIn(Path folder, ForestCase forest);

    /** Writes the folder of {@code plan --sequence}, and gives its warnings. */
    List<String> save(ForestCase forest, Sequence sequence, Path folder);

    /**
     * Writes the folder of {@code run --with}, and returns its recommendation as sentences. Each step is reported to
     * {@code progress} with the share that is done.
     */
    List<String> study(ForestCase forest, Path ownPlan, Path folder, ObjDoubleConsumer<String> progress);

    /** Answers a question about a block, as {@code explain --block} does. */
    Reply ask(ForestCase forest, Schedule schedule, BlockQuestion question);

    /** Turns a failure into a message for the planner. */
    String explain(Throwable failure);
}
