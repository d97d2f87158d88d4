package dev.forecut.app.cli;

import dev.forecut.app.results.PlanJob;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.io.read.CaseNames;
import dev.forecut.io.read.SequenceReader;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make a plan of a planner's own sequence. */
final class SequenceOptions {
    @Option(
            names = "--sequence",
            paramLabel = "FILE",
            order = 3,
            description = "Make the plan of exactly this sequence: each machine's blocks in order, as in sequence.csv.")
    private @Nullable Path file;

    @Option(
            names = "--improve",
            order = 4,
            description = "With --sequence, search for a better plan that keeps the sequence's locked rows.")
    private boolean isImproved;

    @Option(
            names = "--only",
            paramLabel = "MACHINE",
            order = 4,
            description = "With --improve, change only this machine's unlocked rows. It may be repeated.")
    private List<String> onlyMachines = new ArrayList<>();

    boolean isGiven() {
        return file != null;
    }

    boolean isImproved() {
        return isImproved;
    }

    void check(Terminal terminal) {
        if (file == null && (isImproved || !onlyMachines.isEmpty())) {
            throw terminal.misuse("--improve and --only search from a sequence. Name its file with --sequence.");
        }
        if (!isImproved && !onlyMachines.isEmpty()) {
            throw terminal.misuse("--only names the machines whose rows --improve may change. Add --improve.");
        }
    }

    /** Empty without {@code --sequence}. */
    Optional<PlanJob.Source> read(ForestCase forest, Terminal terminal) {
        Names machines = CaseNames.of(forest).machines();
        List<Integer> only = onlyMachines.stream()
                .map(name -> machines.find(name, message -> {
                    throw terminal.misuse("--only: " + message);
                }))
                .distinct()
                .sorted()
                .toList();
        return Optional.ofNullable(file).map(path -> {
            Faults faults = new Faults();
            Sequence sequence = SequenceReader.read(path, forest, faults);
            faults.warnings().forEach(terminal::warn);
            return new PlanJob.OwnSequence(sequence, isImproved, only);
        });
    }
}
