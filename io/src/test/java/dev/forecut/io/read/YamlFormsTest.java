package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecut.core.model.Settings;
import dev.forecut.io.CaseText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlFormsTest {
    private static Settings settings(String... lines) {
        return CaseText.woods().yaml(lines).forest().settings();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "moves:\n  rounds:\t2",
                "moves:\t\n  rounds: 2\t",
                "moves:\t# how\n  rounds: 2\t\t# many",
                "moves:\n\t\n \t \n\t# stops\n  rounds\t: \t'2'\t",
                "moves:\t{\trounds:\t2,\troad_factor: 1.3\t}",
                "moves: {\n\trounds: 2\n\t}",
                "moves:\n  rounds:\t&stops\t2"
            })
    void aTabSeparatesAsASpaceDoes(String lines) {
        assertThat(settings("name: 🌲🌲", lines)).isEqualTo(settings("name: 🌲🌲", "moves: {rounds: 2}"));
    }

    @Test
    void aTabInsideAValueIsKept() {
        assertThat(settings("# 🌲", "name:\t\"a:\tb\"\t# c").name()).isEqualTo("a:\tb");
        assertThat(settings("name:\ta\tb\t# c").name()).isEqualTo("a\tb");
    }

    @ParameterizedTest
    @ValueSource(strings = {"moves:\n\trounds: 2", "moves:\n\trounds: 2\n    road_factor: 1"})
    void aTabThatIndentsIsRefused(String lines) {
        assertThatThrownBy(() -> settings(lines)).hasMessageContainingAll("case.yaml, line 3", "Indent it with spaces");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x"})
    void anEmojiMayStandAtAnyCharacter(String shift) {
        String name = shift + "🌲".repeat(2000);
        assertThat(settings("name: " + name).name()).isEqualTo(name);
    }
}
