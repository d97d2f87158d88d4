package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.files.AtomicFile;
import dev.forecut.planning.study.Packing;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.TaskRunner;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The results of finished tasks, so that a job that was stopped goes on from where it was. Each is a file named by a fingerprint of the
 * task and the program, so no result serves other inputs. A file that is damaged is computed again.
 */
public final class SavedTasks {
    private static final String FOLDER = ".forecut-tasks";
    private static final Pattern OWN_FILE = Pattern.compile("[0-9a-f]{64}\\.(task|part\\d+)");

    private final Path results;
    private final Path folder;
    private final String build = Program.build();
    private final AtomicInteger reused = new AtomicInteger();
    private final Set<String> savedNow = ConcurrentHashMap.newKeySet();
    private final AtomicInteger writes = new AtomicInteger();

    SavedTasks(Path results) {
        this.results = results;
        folder = results.resolve(FOLDER);
    }

    /** A runner for one case's tasks that asks the given one only for what is not saved. It counts the results that it takes from an earlier run in {@code reusedHere}. */
    TaskRunner around(TaskRunner runner, ForestCase forest, AtomicInteger reusedHere) {
        Fingerprint fingerprint = new Fingerprint(forest);
        return new TaskRunner() {
            @Override
            public <R> R run(Task<R> task) {
                String key = fingerprint.of(build, task.identity());
                return SavedTasks.this.<R>load(key, reusedHere).orElseGet(() -> save(key, runner.run(task)));
            }
        };
    }

    /** How many results came from an earlier run, over all studies. */
    public int reused() {
        return reused.get();
    }

    private <R> Optional<R> load(String key, AtomicInteger reusedHere) {
        try {
            byte[] saved = Files.readAllBytes(folder.resolve(key + ".task"));
            int start = Fingerprint.sha256().getDigestLength();
            byte[] packed = Arrays.copyOfRange(saved, Math.min(start, saved.length), saved.length);
            if (!Arrays.equals(Arrays.copyOf(saved, start), checksum(key, packed))) {
                return Optional.empty();
            }
            Optional<R> result = Optional.of(Packing.<R>unpack(packed));
            if (!savedNow.contains(key)) {
                reused.incrementAndGet();
                reusedHere.incrementAndGet();
            }
            return result;
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private <R> R save(String key, R result) {
        savedNow.add(key);
        byte[] packed = Packing.pack(result);
        try {
            AtomicFile.write(
                    folder.resolve(key + ".task"), folder.resolve(key + ".part" + writes.incrementAndGet()), out -> {
                        out.write(checksum(key, packed));
                        out.write(packed);
                    });
        } catch (IOException failure) {
            throw AtomicFile.failure(results, failure);
        }
        return result;
    }

    private static byte[] checksum(String key, byte[] packed) {
        MessageDigest digest = Fingerprint.sha256();
        digest.update(key.getBytes(StandardCharsets.UTF_8));
        return digest.digest(packed);
    }

    /** For when the results are whole. */
    public void discard() {
        File[] files = folder.toFile()
                .listFiles(file -> OWN_FILE.matcher(file.getName()).matches());
        if (files != null) {
            // What cannot be removed does no harm, and File.delete leaves a folder that is not empty.
            Stream.concat(Stream.of(files), Stream.of(folder.toFile())).forEach(File::delete);
        }
    }
}
