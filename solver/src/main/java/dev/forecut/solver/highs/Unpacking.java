package dev.forecut.solver.highs;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/** Puts a bundled library where the system can load it. */
final class Unpacking {
    private static final String FOLDER_PREFIX = "forecut-highs";

    /** A younger copy may belong to a run that is about to load it. */
    private static final Duration LOADED_WITHIN = Duration.ofMinutes(1);

    // From elf.h, for 64-bit little-endian files, which both Linux builds are.
    private static final int ELF_MAGIC = 0x464c457f;
    private static final int E_PHOFF = 32;
    private static final int E_PHENTSIZE = 54;
    private static final int E_PHNUM = 56;
    private static final int P_OFFSET = 8;
    private static final int P_FILESZ = 32;
    private static final int PT_DYNAMIC = 2;
    private static final int DYN_BYTES = 16;
    private static final int DT_RPATH = 15;
    private static final int DT_RUNPATH = 29;

    private Unpacking() {}

    /** Writes the library into a new folder, which goes when Java ends if the system lets it. */
    static Path unpack(byte[] library, String name) throws IOException {
        Path folder = Files.createTempDirectory(FOLDER_PREFIX);
        folder.toFile().deleteOnExit();
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        dropSearchPaths(library);
        return Files.write(file, library);
    }

    /**
     * The Linux builds have a RUNPATH of empty entries, each of which means the working folder. A case's folder could then supply
     * libpthread or libstdc++. Without it, the system's libraries are used. A file that is not ELF is left alone.
     */
    static void dropSearchPaths(byte[] library) {
        ByteBuffer elf = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        if (elf.getInt(0) != ELF_MAGIC) {
            return;
        }
        for (int index = 0; index < elf.getShort(E_PHNUM); index++) {
            int header = Math.toIntExact(elf.getLong(E_PHOFF)) + index * elf.getShort(E_PHENTSIZE);
            if (elf.getInt(header) == PT_DYNAMIC) {
                int start = Math.toIntExact(elf.getLong(header + P_OFFSET));
                int end = start + Math.toIntExact(elf.getLong(header + P_FILESZ));
                // The entries that stay move up, with the null entry that ends the list.
                int kept = start;
                for (int entry = start; entry < end; entry += DYN_BYTES) {
                    if (elf.getLong(entry) != DT_RPATH && elf.getLong(entry) != DT_RUNPATH) {
                        System.arraycopy(library, entry, library, kept, DYN_BYTES);
                        kept += DYN_BYTES;
                    }
                }
            }
        }
    }

    /** Windows cannot delete a library that is loaded. So a run leaves its own copy, and removes those of runs that have ended. */
    static void removeLeftovers(Path temporary, String name) {
        long newest = Instant.now().minus(LOADED_WITHIN).toEpochMilli();
        File[] folders = temporary.toFile().listFiles((parent, folder) -> folder.matches(FOLDER_PREFIX + "\\d+"));
        for (File folder : folders == null ? new File[0] : folders) {
            if (Files.isDirectory(folder.toPath(), LinkOption.NOFOLLOW_LINKS) && folder.lastModified() < newest) {
                // A copy that is in use stays, and so does a folder that holds anything else.
                new File(folder, name).delete();
                folder.delete();
            }
        }
    }
}
