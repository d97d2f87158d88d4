package dev.forecut.io.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file so that it is either whole or as it was. */
public final class AtomicFile {
    private AtomicFile() {}

    /** The partial file is in the same folder, under a name that only Forecut uses. */
    public static void write(Path file, Path partial, Content content) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        try {
            Files.deleteIfExists(partial);
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    public static UncheckedIOException failure(Path folder, IOException cause) {
        return new UncheckedIOException(
                "The results could not be written to " + folder + " (" + cause.getMessage()
                        + "). Check the free space and the permissions, and run the same command again.",
                cause);
    }
}
