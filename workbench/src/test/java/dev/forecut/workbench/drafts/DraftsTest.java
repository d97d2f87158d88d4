package dev.forecut.workbench.drafts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.io.CaseText;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftsTest {
    @TempDir
    private Path folder;

    private final ForestCase forest = CaseText.company().forest();

    private static Sequence cutting(double m3) {
        return new Sequence(List.of(List.of(new Stay(0, m3).between(0, 0))));
    }

    private Drafts begun() {
        Drafts drafts = new Drafts(folder);
        drafts.begin("first", "a test", forest, cutting(1));
        return drafts;
    }

    private void edit(Drafts drafts, double m3) {
        drafts.edit(drafts.current().orElseThrow(), "Cut " + m3, forest, cutting(m3));
    }

    /** As another process would find it. */
    private Sequence onDisk() {
        Drafts drafts = new Drafts(folder);
        return drafts.sequence(drafts.current().orElseThrow().file(), forest, new Faults());
    }

    @Test
    void eachEditAndUndoIsOnDiskAtOnce() {
        Drafts drafts = begun();
        edit(drafts, 2);
        edit(drafts, 100.0 / 3);
        assertThat(onDisk()).isEqualTo(Drafts.asStored(cutting(100.0 / 3)));

        Drafts again = new Drafts(folder);
        again.step(again.current().orElseThrow(), -1);
        assertThat(onDisk()).isEqualTo(cutting(2));
        assertThat(again.current().orElseThrow().redoLabel()).startsWith("Cut 33.3");
        edit(again, 4);
        assertThatThrownBy(() -> again.step(again.current().orElseThrow(), 1)).hasMessage("There is nothing to redo.");
    }

    @Test
    void onlyTheLatestEditsAreKeptBesideTheStartAndWhatACopyNeeds() {
        Drafts drafts = begun();
        edit(drafts, 2);
        Draft original = drafts.current().orElseThrow();
        drafts.copy(original, "copy");
        Draft copy = drafts.current().orElseThrow();
        drafts.choose(original);
        IntStream.range(0, Draft.MOST_UNDONE + 50).forEach(count -> edit(drafts, 3 + count));

        // The present sequence and those before it, the start, the copy's, and the index.
        assertThat(folder.toFile().list()).hasSize(Draft.MOST_UNDONE + 4);
        assertThat(drafts.sequence(copy.file(), forest, new Faults())).isEqualTo(cutting(2));
        assertThat(drafts.begunFrom(forest, cutting(1))).isEqualTo(drafts.current());
        assertThat(drafts.begunFrom(forest, cutting(2))).isEmpty();
    }

    @Test
    void namesDifferAndTheOpenDraftStays() {
        Drafts drafts = begun();
        drafts.begin("FIRST", "a test", forest, cutting(2));
        assertThat(drafts.all()).extracting(Draft::name).containsExactly("first", "FIRST 2");
        Draft open = drafts.current().orElseThrow();
        assertThatThrownBy(() -> drafts.rename(open, "First")).hasMessageContaining("Another draft is called First");
        assertThatThrownBy(() -> drafts.copy(open, " ")).hasMessageContaining("Give the draft a name");
        assertThatThrownBy(() -> drafts.remove(open)).hasMessageContaining("This draft is open");
    }

    @Test
    void anEditThatCannotBeWrittenIsRefusedAndChangesNothing() throws IOException {
        Drafts drafts = begun();
        Files.createDirectories(folder.resolve("2.csv/in the way"));
        assertThatThrownBy(() -> edit(drafts, 2))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("could not be written");
        assertThat(drafts.current().orElseThrow().undoLabel()).isEmpty();
        assertThat(onDisk()).isEqualTo(cutting(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"format\": 1, \"lastNum", "{}", "[]"})
    void aDamagedIndexIsNamedAndTheSequencesOutliveIt(String text) throws IOException {
        edit(begun(), 2);
        Path index = Files.writeString(folder.resolve("drafts.json"), text);
        assertThatThrownBy(() -> new Drafts(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("drafts.json");

        Files.delete(index);
        assertThat(begun().sequence(2, forest, new Faults())).isEqualTo(cutting(2));
    }
}
