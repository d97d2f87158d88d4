package dev.forecut.app.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps two runs from writing one folder. The system lets go of it when its process ends, however that happens. */
final class FolderLock implements AutoCloseable {
    private static final String FILE = ".forecut-lock";

    /** Closing a second channel to a file would release this process's lock on it, so none is opened. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Makes the folder if need be. Empty if another run has it. */
    static Optional<FolderLock> take(Path path) throws IOException {
        Path folder = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
        if (!HELD_HERE.add(folder)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean isHeld = false;
        try {
            channel = FileChannel.open(
                    folder.resolve(FILE),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            isHeld = channel.tryLock() != null;
            return isHeld ? Optional.of(new FolderLock(folder, channel)) : Optional.empty();
        } finally {
            if (!isHeld) {
                if (channel != null) {
                    channel.close();
                }
                HELD_HERE.remove(folder);
            }
        }
    }

    /** The file stays: removing it would let a waiting run lock a file that a third has already replaced. */
    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD_HERE.remove(folder);
        }
    }
}
