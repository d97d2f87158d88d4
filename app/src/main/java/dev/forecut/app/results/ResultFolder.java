package dev.forecut.app.results;

import dev.forecut.io.files.AtomicFile;
import dev.forecut.io.files.Content;
import dev.forecut.io.files.IcsRevisions;
import dev.forecut.io.table.BadInputException;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Parallel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder that one command writes to, held until it is closed. A hidden list in it names the command and the files that Forecut
 * wrote, so that a new run replaces those and touches nothing else.
 */
public final class ResultFolder implements AutoCloseable {

    private static final String PARTIAL = ".forecut-partial";

    private final Path folder;
    private final String command;
    private final OwnedFiles owned;
    private final List<String> setAside = new ArrayList<>();
    private final Set<String> written = new HashSet<>();
    private final Collection<String> claimedNames;
    private Inputs inputs = Inputs.NONE;
    private @Nullable FolderLock lock;

    private ResultFolder(Path folder, String command, Collection<String> claimedNames) {
        this.claimedNames = claimedNames;
        this.folder = folder;
        this.command = command;
        owned = new OwnedFiles(folder, command);
    }

    /**
     * Checks, before any work is done, that the named files and a summary can be written there, and locks the folder.
     *
     * @throws BadInputException if another run has the folder, or it holds another command's results, or a file of the user's under one
     *     of the names
     */
    public static ResultFolder claim(Path folder, String command, Collection<String> names) {
        ResultFolder claimed = new ResultFolder(folder, command, names);
        claimed.readList();
        try {
            Stream.concat(Stream.of(Summary.FILE), names.stream()).forEach(claimed::requireFree);
            claimed.lock = FolderLock.take(folder)
                    .orElseThrow(() -> refusal(folder, "another run is writing to this folder. Wait for it to end."));
            // A run that ended just now may have changed the list.
            claimed.readList();
            return claimed;
        } catch (IOException failure) {
            throw AtomicFile.failure(folder, failure);
        } catch (BadInputException refused) {
            claimed.close();
            throw refused;
        }
    }

    /**
     * Says what the results are made from, before any work is done.
     *
     * @throws BadInputException if writing them would replace an earlier plan that is among those
     */
    public synchronized void madeFrom(Inputs given) {
        inputs = given;
        given.requireSafeFrom(
                folder,
                Stream.concat(claimedNames.stream(), owned.names().stream()).toList());
    }

    private void readList() {
        try {
            String owner = owned.read();
            if (!owner.equals(command)) {
                throw refusal(folder, "this folder holds the results of \"" + owner + "\".");
            }
        } catch (IOException unreadable) {
            throw refusal(folder.resolve(OwnedFiles.LIST), "this list of earlier results cannot be read.");
        }
    }

    private void requireFree(String name) {
        Path path = folder.resolve(name);
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !owned.has(name)) {
            throw refusal(path, "\"" + command + "\" did not write this file, and would overwrite it.");
        }
        Path above = path.toAbsolutePath().getParent();
        while (above != null && !Files.exists(above)) {
            above = above.getParent();
        }
        if (above != null && !(Files.isDirectory(above) && Files.isWritable(above))) {
            throw refusal(above, "this is not a folder that can be written to.");
        }
    }

    static BadInputException refusal(Path path, String reason) {
        return new BadInputException(path.toString(), reason + " Choose another folder with --out.");
    }

    public Path path() {
        return folder;
    }

    /** Where the job's finished tasks are kept until its results are whole. */
    public SavedTasks savedTasks() {
        return new SavedTasks(folder);
    }

    public void write(Map<String, String> texts, Summary summary) {
        Map<String, Content> files = new LinkedHashMap<>();
        texts.forEach((name, text) -> files.put(name, Content.of(() -> text)));
        stream("", files, summary, 1);
    }

    /**
     * Replaces the earlier results under a prefix, which is empty or a folder's name and a slash. What this run has already written there
     * stays. A summary goes first and comes back last, so a folder that has one is whole.
     */
    public synchronized void stream(String prefix, Map<String, Content> files, Summary summary, int threads) {
        Set<String> names = Stream.concat(files.keySet().stream(), Stream.of(Summary.FILE))
                .map(name -> prefix + name)
                .collect(Collectors.toSet());
        names.forEach(this::requireFree);
        try {
            Map<String, Content> revised = withCalendarsRevised(folder.resolve(prefix), files);
            List<String> stale = owned.names().stream()
                    .filter(name -> name.startsWith(prefix) && !written.contains(name) && !names.contains(name))
                    .toList();
            Set<String> summaries = new TreeSet<>(List.of(Summary.FILE, prefix + Summary.FILE));
            for (String name : Stream.of(summaries, names, stale)
                    .flatMap(Collection::stream)
                    .toList()) {
                if (owned.wasEdited(name)) {
                    setAside(name, "edited", "had been edited");
                } else if (Files.exists(folder.resolve(name)) && inputs.include(folder.resolve(name))) {
                    setAside(name, "input", "was an input of this run");
                }
            }
            for (String old : summaries) {
                if (owned.has(old)) {
                    Files.deleteIfExists(folder.resolve(old));
                }
            }
            names.forEach(owned::expect);
            putList();
            putAll(prefix, revised, threads);
            for (String name : stale) {
                remove(name);
            }
            put(prefix + Summary.FILE, Content.of(summary::json));
            for (String name : names) {
                owned.confirm(name);
            }
            putList();
            written.addAll(names);
        } catch (IOException failure) {
            throw AtomicFile.failure(folder, failure);
        }
    }

    /** Marks each changed event as newer than it was in the previous plan, and in the results that these replace. */
    private Map<String, Content> withCalendarsRevised(Path results, Map<String, Content> files) throws IOException {
        List<String> calendars = files.keySet().stream()
                .filter(name -> name.endsWith(IcsRevisions.EXTENSION))
                .toList();
        if (calendars.isEmpty()) {
            return files;
        }
        Path previous = inputs.previous();
        IcsRevisions none = new IcsRevisions(List.of());
        IcsRevisions ofPrevious = previous == null ? none : IcsRevisions.in(previous);
        // Without a summary, the calendars there are from a run that stopped, and may be this run's own.
        IcsRevisions replaced = Files.exists(results.resolve(Summary.FILE)) ? IcsRevisions.in(results) : none;
        Map<String, Content> revised = new LinkedHashMap<>(files);
        for (String name : calendars) {
            ByteArrayOutputStream made = new ByteArrayOutputStream();
            Objects.requireNonNull(files.get(name)).writeTo(made);
            String text = new IcsRevisions(List.of(results.resolve(name)))
                    .supersede(ofPrevious.supersede(made.toString(StandardCharsets.UTF_8), none), replaced);
            revised.put(name, Content.of(() -> text));
        }
        return revised;
    }

    /** Keeps a file that is in the way under another name, such as {@code targets.edited-1.csv} for the mark "edited". */
    private void setAside(String name, String mark, String reason) throws IOException {
        Path aside = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve(name.replaceFirst("\\.(?=\\w+$)", "." + mark + "-" + number + ".")))
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
        Files.move(folder.resolve(name), aside);
        setAside.add("an earlier result " + reason + ", so it was kept as " + aside);
    }

    /** A warning for each edited file or input that was in the way, which says where it now is. */
    public synchronized List<String> setAside() {
        return List.copyOf(setAside);
    }

    /** Making the text takes longer than writing it, so several files are made at once. None is still being written when this ends. */
    private void putAll(String prefix, Map<String, Content> files, int threads) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(threads, Parallel::newThread);
        try {
            Workers.all(files.entrySet().stream()
                            .map(file -> CompletableFuture.supplyAsync(
                                    () -> {
                                        try {
                                            return put(prefix + file.getKey(), file.getValue());
                                        } catch (IOException failure) {
                                            throw new CompletionException(failure);
                                        }
                                    },
                                    pool))
                            .toList())
                    .join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw Workers.unchecked(wrapped);
        } finally {
            pool.shutdown();
        }
    }

    private void putList() throws IOException {
        put(OwnedFiles.LIST, Content.of(owned::text));
    }

    private Path put(String name, Content content) throws IOException {
        Path path = folder.resolve(name);
        AtomicFile.write(path, partial(path), content);
        return path;
    }

    private static Path partial(Path file) {
        return file.resolveSibling(PARTIAL + "-" + file.getFileName());
    }

    private void remove(String name) throws IOException {
        Path path = folder.resolve(name);
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            Files.deleteIfExists(path);
        }
        Files.deleteIfExists(partial(path));
        owned.forget(name);
        Path above = Path.of(name).getParent();
        // File.delete leaves a folder that is not empty.
        while (above != null
                && Files.isDirectory(folder.resolve(above), LinkOption.NOFOLLOW_LINKS)
                && folder.resolve(above).toFile().delete()) {
            above = above.getParent();
        }
    }

    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException failure) {
            throw AtomicFile.failure(folder, failure);
        }
    }
}
