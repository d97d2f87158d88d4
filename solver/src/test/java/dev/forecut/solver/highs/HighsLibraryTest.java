package dev.forecut.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighsLibraryTest {
    @TempDir
    private Path folder;

    /** A process that only loads HiGHS. */
    static final class Child {
        private Child() {}

        public static void main(String[] args) {
            System.out.println(new HighsSolver().version());
        }
    }

    /** The loader fails on a junk file if it so much as tries it. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void theWorkingFolderSuppliesNoLibrary() throws Exception {
        for (String name : List.of("libpthread.so.0", "libstdc++.so.6", "libm.so.6", "libgcc_s.so.1")) {
            Files.writeString(folder.resolve(name), "not a library");
        }
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().remove("LD_LIBRARY_PATH");
        Process child = builder.start();
        try {
            assertThat(child.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            child.destroyForcibly();
        }
        assertThat(Files.readString(folder.resolve("log"))).contains("1.12.0");
        assertThat(child.exitValue()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "linux-x86-64/libhighs.so.1, true",
        "linux-aarch64/libhighs.so.1, true",
        "darwin-aarch64/libhighs.1.dylib, false",
        "win32-x86-64/highs.dll, false"
    })
    void onlyTheLinuxBuildsArePatched(String name, boolean isPatched) throws IOException {
        try (InputStream bundled = HighsLibrary.class.getResourceAsStream("ortools-" + name)) {
            byte[] original = bundled.readAllBytes();
            byte[] patched = original.clone();
            Unpacking.dropSearchPaths(patched);
            assertThat(Arrays.equals(original, patched)).isNotEqualTo(isPatched);
        }
    }

    @Test
    void windowsGetsOneThread() {
        assertThat(HighsLibrary.usableThreads(8, true)).isEqualTo(1);
        assertThat(HighsLibrary.usableThreads(8, false)).isEqualTo(8);
    }

    @Test
    void theCopiesOfEarlierRunsAreRemovedAndNothingElse() throws IOException {
        Path old = leave("forecut-highs1/highs.dll", true);
        List<Path> others = List.of(
                leave("forecut-highs2/highs.dll", false),
                leave("forecut-highs3/notes.txt", true),
                leave("forecut-highs-mine/highs.dll", true));
        Unpacking.removeLeftovers(folder, "highs.dll");
        assertThat(old.getParent()).doesNotExist();
        assertThat(others).allMatch(Files::exists);
    }

    private Path leave(String name, boolean isOld) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectory(file.getParent());
        Files.createFile(file);
        if (isOld) {
            Files.setLastModifiedTime(file.getParent(), FileTime.fromMillis(0));
        }
        return file;
    }
}
