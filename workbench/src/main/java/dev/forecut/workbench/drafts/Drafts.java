package dev.forecut.workbench.drafts;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.io.files.AtomicFile;
import dev.forecut.io.files.Content;
import dev.forecut.io.files.ResultTable;
import dev.forecut.io.read.SequenceReader;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Stores a case's drafts in a folder. Each change is on disk before its method returns. The sequence's file is written
 * first and the index last, each atomically, so a crash leaves the drafts as they were either before the change or
 * after it. Only one thread may use an instance at a time.
 */
public final class Drafts {
    private static final int FORMAT = 1;
    private static final String INDEX = "drafts.json";
    private static final int LONGEST_NAME = 80;

    /**
     * The contents of the index file, which holds everything except the sequences. Drafts and files take their numbers
     * from one counter. {@code current} is 0 if no draft is open.
     */
    private record Index(int format, int lastNumber, int current, List<Draft> drafts) {}

    private final Path folder;
    private Index index;

    /** @throws BadInputException if the folder has drafts that cannot be read */
    public Drafts(Path folder) {
        this.folder = folder;
        Path file = folder.resolve(INDEX);
        try {
            index = Files.exists(file) ? read(file) : new Index(FORMAT, highestFile(), 0, List.of());
        } catch (JacksonException | IllegalArgumentException damaged) {
            throw new BadInputException(
                    file.toString(),
                    "this list of drafts is damaged. Remove it to begin again. The numbered files beside it are the drafts' sequences, the highest being the latest, and \"plan --sequence\" reads them.");
        }
    }

    private static Index read(Path file) {
        JsonNode stored = JsonMapper.shared().readTree(file);
        if (stored.path("format").asInt(FORMAT) > FORMAT) {
            throw new BadInputException(file.toString(), "a later Forecut wrote these drafts. Upgrade to open them.");
        }
        Index read = JsonMapper.shared()
                .readerFor(Index.class)
                .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                .readValue(stored);
        if (read == null
                || read.drafts.stream()
                        .anyMatch(draft ->
                                draft.at() < 0 || draft.at() >= draft.steps().size())) {
            throw new IllegalArgumentException("A draft has no sequence");
        }
        return read;
    }

    /**
     * The highest file number in the folder. A new index counts on from it, so that old files are never overwritten.
     */
    private int highestFile() {
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Stream::of)
                .filter(name -> name.matches("\\d{1,9}\\.csv"))
                .mapToInt(name -> Integer.parseInt(name.replace(".csv", "")))
                .max()
                .orElse(0);
    }

    public List<Draft> all() {
        return index.drafts;
    }

    public Optional<Draft> current() {
        return all().stream().filter(draft -> draft.id() == index.current).findFirst();
    }

    public Draft withId(int id) {
        return all().stream()
                .filter(draft -> draft.id() == id)
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no such draft any more."));
    }

    /** The rows that do not fit the case are left out, and named in {@code faults}. The file keeps them. */
    public Sequence sequence(int file, ForestCase forest, Faults faults) {
        return SequenceReader.readSoundRows(path(file), forest, faults);
    }

    /** The latest draft that began from this sequence. The current one comes first. */
    public Optional<Draft> begunFrom(ForestCase forest, Sequence start) {
        Sequence rounded = asStored(start);
        return Stream.concat(current().stream(), all().stream().sorted(Comparator.comparingInt(draft -> -draft.file())))
                .filter(draft -> Files.exists(path(draft.startFile()))
                        && sequence(draft.startFile(), forest, new Faults()).equals(rounded))
                .findFirst();
    }

    /** Rounds the volumes as a draft's file does, so that the sequence has the same price after it is read back. */
    public static Sequence asStored(Sequence sequence) {
        return sequence.changed((row, stay) -> stay.withM3(Math.rint(stay.m3() * 1e9) / 1e9));
    }

    /** The new draft becomes the current one. If the name is taken, it gets a number. */
    public void begin(String name, String origin, ForestCase forest, Sequence start) {
        int file = write(forest, start);
        String stem = name.substring(0, Math.min(name.length(), LONGEST_NAME));
        String free = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + " " + number)
                .filter(each -> !isTaken(each, 0))
                .findFirst()
                .orElseThrow();
        add(new Draft(file, free, origin, file, List.of(new Draft.Step(file, "")), 0, Draft.Saved.NEVER));
    }

    /** The copy has the same start and nothing to undo. It becomes the current draft. */
    public void copy(Draft draft, String name) {
        add(new Draft(
                index.lastNumber + 1,
                checked(name, 0),
                draft.origin(),
                draft.startFile(),
                List.of(new Draft.Step(draft.file(), "")),
                0,
                Draft.Saved.NEVER));
    }

    private void add(Draft draft) {
        store(new Index(
                FORMAT,
                draft.id(),
                draft.id(),
                Stream.concat(all().stream(), Stream.of(draft)).toList()));
    }

    public void edit(Draft draft, String label, ForestCase forest, Sequence edited) {
        int file = write(forest, edited);
        replace(draft.after(new Draft.Step(file, label)), file);
    }

    /** Takes -1 to undo, and 1 to redo. */
    public void step(Draft draft, int by) {
        if ((by < 0 ? draft.undoLabel() : draft.redoLabel()).isEmpty()) {
            throw new Refusal("There is nothing to " + (by < 0 ? "undo." : "redo."));
        }
        replace(draft.at(draft.at() + by), index.lastNumber);
    }

    public void rename(Draft draft, String name) {
        replace(draft.named(checked(name, draft.id())), index.lastNumber);
    }

    /** Records that a draft was saved. It may have been edited or removed while the save was running. */
    public void noteSaved(int id, Draft.Saved saved) {
        all().stream().filter(draft -> draft.id() == id).forEach(draft -> replace(draft.with(saved), index.lastNumber));
    }

    public void choose(Draft draft) {
        store(new Index(FORMAT, index.lastNumber, draft.id(), all()));
    }

    public void remove(Draft draft) {
        if (draft.id() == index.current) {
            throw new Refusal("This draft is open. Open another before you remove it.");
        }
        store(new Index(
                FORMAT,
                index.lastNumber,
                index.current,
                all().stream().filter(other -> other.id() != draft.id()).toList()));
    }

    private String checked(String given, int ownId) {
        String name = given.strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new Refusal("Give the draft a name of up to " + LONGEST_NAME + " characters.");
        }
        if (isTaken(name, ownId)) {
            throw new Refusal("Another draft is called " + name + ". Choose another name.");
        }
        return name;
    }

    private boolean isTaken(String name, int ownId) {
        return all().stream()
                .anyMatch(draft -> draft.id() != ownId && draft.name().equalsIgnoreCase(name));
    }

    private void replace(Draft changed, int lastNumber) {
        store(new Index(
                FORMAT,
                lastNumber,
                index.current,
                all().stream()
                        .map(draft -> draft.id() == changed.id() ? changed : draft)
                        .toList()));
    }

    private int write(ForestCase forest, Sequence sequence) {
        int file = index.lastNumber + 1;
        export(forest, sequence, path(file));
        return file;
    }

    /** Writes a sequence as {@code plan --sequence} reads it. */
    public static void export(ForestCase forest, Sequence sequence, Path file) {
        put(file, ResultTable.SEQUENCE.csv(forest, sequence.rows()));
    }

    /**
     * Writes the index, and then deletes the files that no draft refers to any more. A failed deletion is harmless.
     */
    private void store(Index changed) {
        put(folder.resolve(INDEX), JsonMapper.shared().writeValueAsString(changed));
        Set<Integer> unused = all().stream().flatMap(Draft::files).collect(Collectors.toCollection(HashSet::new));
        index = changed;
        all().stream().flatMap(Draft::files).forEach(unused::remove);
        unused.forEach(file -> path(file).toFile().delete());
    }

    private static void put(Path file, String text) {
        try {
            AtomicFile.write(file, file.resolveSibling(".forecut-partial"), Content.of(() -> text));
        } catch (IOException failure) {
            throw new Refusal("That was not done, because " + file + " could not be written (" + failure.getMessage()
                    + "). Check the free space and the permissions.");
        }
    }

    private Path path(int file) {
        return folder.resolve(file + ".csv");
    }
}
