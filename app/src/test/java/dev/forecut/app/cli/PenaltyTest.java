package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Shortage costs that are far above all other money. */
class PenaltyTest {
    private static final Path FAULTS = CaseText.ROOT.resolve("app/src/test/faults");

    @TempDir
    private Path folder;

    private double profit(Path woods, String flags) throws IOException {
        Object[] command = Stream.concat(Stream.of("plan", woods), Stream.of(flags.split(" ")))
                .toArray();
        JsonNode summary = Invocation.into(folder.resolve("out"), command);
        assertThat(summary.get("status").asString()).isEqualTo("optimal");
        return summary.get("profit").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--method auto", "--method mip", "--anticipate"})
    void aCostThatNoPlanCanAvoidDoesNotSwallowTheGap(String flags) throws IOException {
        assertThat(profit(FAULTS.resolve("penalty-empty-plan"), flags)).isEqualTo(-99_969_900);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--gap 0", "--gap 0 --method mip"})
    void aHugePenaltyThatIsAvoidedCostsNothing(String flags) throws IOException {
        assertThat(profit(FAULTS.resolve("penalty-solver-stop"), flags)).isCloseTo(75_195, within(1.0));
    }
}
