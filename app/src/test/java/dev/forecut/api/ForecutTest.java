package dev.forecut.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.io.CaseText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecutTest {
    private static final Path THREE_BLOCKS = CaseText.ROOT.resolve("configs/three-blocks");

    @TempDir
    private Path folder;

    @Test
    void theManualsExampleCompilesAndPrintsWhatTheManualShows() throws Exception {
        String manual = Files.readString(CaseText.ROOT.resolve("docs/reference/java-api.md"));
        Path source = Files.writeString(
                folder.resolve("Example.java"), manual.split("```java\n")[1].split("```")[0]);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        PrintStream errors = System.err;
        ByteArrayOutputStream progress = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            System.setErr(new PrintStream(progress, true, StandardCharsets.UTF_8));
            loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {THREE_BLOCKS.toString(), folder.resolve("out").toString()});
        } finally {
            System.setOut(console);
            System.setErr(errors);
        }
        assertThat(progress.toString(StandardCharsets.UTF_8)).contains("25/25");
        assertThat(printed.toString(StandardCharsets.UTF_8))
                .isEqualToNormalizingNewlines(manual.split("```text\n")[1].split("```")[0]);
    }

    @Test
    void aStudyThatIsCancelledGoesOnLater() {
        Cancellation cancellation = new Cancellation();
        List<Integer> steps = new ArrayList<>();
        StudyRequest request = Forecut.study(Forecut.readCase(THREE_BLOCKS))
                .candidates(3)
                .simulations(2000)
                .threads(1);
        assertThatThrownBy(() -> request.cancellation(cancellation)
                        .listener((done, total, step) -> cancellation.cancel())
                        .run(folder))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThatThrownBy(() -> Forecut.readStudy(folder)).isInstanceOf(InputException.class);

        StudyResult result = request.cancellation(new Cancellation())
                .listener((done, total, step) -> steps.add(total - done))
                .run(folder);
        assertThat(steps)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates()
                .endsWith(0);
        assertThat(result.plans())
                .hasSize(9)
                .isEqualTo(Forecut.readStudy(folder).plans());
        assertThat(result.recommended().orElseThrow().criteria())
                .containsKeys("net_profit_mean", "feasibility_probability");
    }

    @Test
    void targetsFromAFileAreSequenced() throws IOException {
        MachineSchedule schedule = Forecut.anticipate(
                THREE_BLOCKS, Files.writeString(folder.resolve("mine.csv"), "block,period,volume_m3\nC,June,100\n"));
        assertThat(schedule.verdict()).isEqualTo(Feasibility.FEASIBLE);
        assertThat(schedule.steps())
                .last()
                .extracting(MachineSchedule.Step::block, MachineSchedule.Step::volumeM3)
                .containsExactly("C", 100.0);
    }

    @Test
    void badInputNamesEveryFault() {
        Path bad = CaseText.company()
                .table("periods", "period,days|P1,x")
                .yaml("rule: 1")
                .writeTo(folder.resolve("bad"));
        assertThat(catchThrowableOfType(InputException.class, () -> Forecut.readCase(bad))
                        .faults())
                .hasSize(2);
        assertThatThrownBy(() -> Forecut.plan(Forecut.readCase(CaseText.woods().writeTo(folder.resolve("woods")))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("volumes");
        assertThatThrownBy(() -> Forecut.study(Forecut.readCase(THREE_BLOCKS)).simulations(0))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aPlannersOwnPlanIsPlannedReplayedAndCompared() throws IOException {
        ProcurementCase company = Forecut.readCase(THREE_BLOCKS);
        Path targets = Files.writeString(
                Files.createDirectory(folder.resolve("plan")).resolve("targets.csv"),
                "block,period,volume_m3\nA,May,1200\nB,May,600\n");
        assertThat(Forecut.plan(company, targets).profit()).isCloseTo(49_140, within(1e-6));
        Path year = Files.writeString(folder.resolve("year.csv"), "parameter,period,factor\nproductivity,June,0.5\n");
        SimulationResult replayed = Forecut.simulation(company)
                .plan(targets.getParent())
                .scenarios(year)
                .trace(1)
                .run(folder.resolve("replayed"));
        assertThat(replayed.response()).isEqualTo(ResponseKind.DISPATCH);
        assertThat(replayed.years())
                .singleElement()
                .satisfies(one -> assertThat(one.profit()).isCloseTo(49_140, within(1e-6)));
        assertThat(folder.resolve("replayed/trace/hauls.csv")).content().contains("May,B");
        assertThat(Forecut.simulation(company)
                        .response(ResponseKind.HINDSIGHT)
                        .scenarios(year)
                        .run(folder.resolve("bound"))
                        .criteria()
                        .get("profit_mean"))
                .isCloseTo(49_140 + 8_900, within(1e-6));
        assertThatThrownBy(() -> Forecut.simulation(company).run(folder.resolve("none")))
                .isInstanceOf(InputException.class);

        StudyResult study = Forecut.study(company)
                .candidates(0)
                .with(targets)
                .response(ResponseKind.RULES)
                .run(folder.resolve("study"));
        assertThat(study.plans())
                .last()
                .extracting(StudyResult.PlanResult::name)
                .isEqualTo("targets");
        assertThat(study.replanGain()).isPresent();
        assertThat(study.gainOver().get("targets").mean()).isBetween(16_000.0, 17_000.0);
    }
}
