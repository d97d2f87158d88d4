package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.GivenTargets;
import dev.forecut.io.read.SequenceReader;
import dev.forecut.io.read.TargetsReader;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Spelling;
import dev.forecut.planning.study.ChooseMachines;
import dev.forecut.planning.study.OwnPlan;
import dev.forecut.planning.study.StudyBrief;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Solvers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads a planner's own targets or sequence, and names each plan after its file. */
public final class OwnPlans {
    /** What goes with a verdict other than feasible on targets whose machines were chosen. */
    public static final String OTHER_MACHINES =
            "This verdict holds for the machines that Forecut chose. The targets may be feasible if you name other machines in their column machine.";

    private OwnPlans() {}

    /** Throws a {@link BadInputException} with every fault in the file. Warnings go to {@code faults}. */
    public static OwnPlan read(Path file, ForestCase forest, Faults faults) {
        String name = CaseReader.fileStem(file);
        if (SequenceReader.holdsSequence(file)) {
            return new OwnPlan(name, List.of(), SequenceReader.read(file, forest, faults), false);
        }
        GivenTargets given = TargetsReader.read(file, forest, faults);
        return new OwnPlan(
                name, withMachines(forest, given), null, !given.open().isEmpty());
    }

    /** The targets, with a machine chosen for each that leaves it open. HiGHS always chooses, so every command has the same choice. */
    public static List<Target> withMachines(ForestCase forest, GivenTargets given) {
        return given.open().isEmpty()
                ? given.targets()
                : Workers.runAlone(new ChooseMachines(
                        forest, given.targets(), given.open(), Solvers.open(Solvers.Choice.HIGHS, unused -> {})));
    }

    /** Each name becomes a row and a folder, also where letter case does not count. */
    static void requireOwnNames(StudyBrief brief) {
        Map<String, Long> uses =
                brief.possibleNames().stream().collect(Collectors.groupingBy(Spelling::fold, Collectors.counting()));
        for (OwnPlan own : brief.ownPlans()) {
            if (uses.getOrDefault(Spelling.fold(own.name()), 0L) > 1) {
                throw new BadInputException(
                        own.name(),
                        "a plan is named after its file, and the study has another of this name. Rename the file.");
            }
            if (!own.name().matches("[\\p{L}\\p{N}_]([^\\\\/:*?\"<>|\\p{Cntrl}]*[^\\\\/:*?\"<>|\\p{Cntrl}. ])?")) {
                throw new BadInputException(
                        own.name(),
                        "a plan is named after its file, and this name will not do for a folder. Start it with a letter or a digit, and leave out \\ : * ? \" < > | and a last dot or space.");
            }
        }
    }
}
