package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checkout's script, where {@code ln} fails and Maven only says that it was reached. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    private Path root;

    private Path lock;
    private Process launcher;

    @BeforeEach
    void checkout() throws IOException {
        Files.copy(Path.of(System.getProperty("forecut.root"), "forecut"), root.resolve("forecut"));
        Files.createDirectories(root.resolve("app/src/main"));
        Files.createFile(root.resolve("pom.xml"));
        Files.createFile(root.resolve("app/pom.xml"));
        lock = Files.createDirectories(root.resolve("target/builds")).resolve("lock");
        Path tools = Files.createDirectory(root.resolve("tools"));
        for (String name : new String[] {"ln", "mvn"}) {
            Path tool = Files.writeString(tools.resolve(name), "#!/bin/sh\necho reached " + name + "\nexit 1\n");
            assertThat(tool.toFile().setExecutable(true)).isTrue();
        }
    }

    @AfterEach
    void stop() {
        launcher.descendants().forEach(ProcessHandle::destroyForcibly);
        launcher.destroyForcibly();
    }

    private void start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        "bash", root.resolve("forecut").toString())
                .redirectErrorStream(true)
                .redirectOutput(root.resolve("log").toFile());
        builder.environment().put("PATH", root.resolve("tools") + File.pathSeparator + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        launcher = builder.start();
    }

    private String output() throws IOException, InterruptedException {
        assertThat(launcher.waitFor(30, TimeUnit.SECONDS)).as("it ended").isTrue();
        return Files.readString(root.resolve("log"));
    }

    @Test
    void buildsWithoutSymbolicLinks() throws Exception {
        start();
        assertThat(output()).contains("reached mvn");
        assertThat(lock).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2147483647"})
    void takesOverTheLockOfAKilledBuild(String builder) throws Exception {
        Files.writeString(lock, builder);
        start();
        assertThat(output()).contains("reached mvn");
    }

    @Test
    void waitsForABuildThatIsRunning() throws Exception {
        Files.writeString(lock, String.valueOf(ProcessHandle.current().pid()));
        start();
        assertThat(launcher.waitFor(1, TimeUnit.SECONDS)).isFalse();
        Files.delete(lock);
        assertThat(output()).contains("reached mvn");
    }

    @Test
    void givesUpOnALockThatCannotBeMade() throws Exception {
        Files.createDirectory(lock);
        start();
        assertThat(output()).contains("lock cannot be made").doesNotContain("reached mvn");
    }
}
