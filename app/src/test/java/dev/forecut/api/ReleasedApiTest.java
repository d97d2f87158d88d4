package dev.forecut.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.forecut.io.CaseText;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written against a release still compiles and links. */
public class ReleasedApiTest {
    /** The folder of each release. */
    public static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(CaseText.ROOT.resolve("app/src/test/releases"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    /** Every public type with its supertypes, and every public member. */
    public static List<String> signatures() {
        return new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("dev.forecut.api")
                        .stream()
                        .<Class<?>>map(type -> type.reflect())
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(ReleasedApiTest::signatures)
                        .filter(signature -> signature.startsWith("public "))
                        .sorted()
                        .toList();
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getInterfaces()))
                                .map(parent -> "public " + type.getName() + " is a " + parent.getTypeName()),
                        Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getConstructors()))
                                .map(Executable::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString))
                .flatMap(lines -> lines);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everySignatureIsStillOffered(Path release) throws IOException {
        assertThat(signatures()).containsAll(Files.readAllLines(release.resolve("api.txt")));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void noReleasedInterfaceAsksForAnotherMethod(Path release) throws IOException {
        List<String> released = Files.readAllLines(release.resolve("api.txt"));
        List<String> interfaces = released.stream()
                .filter(line -> line.contains(" interface "))
                .map(line -> line.substring(line.lastIndexOf(' ')) + ".")
                .toList();
        assertThat(signatures())
                .filteredOn(line -> line.startsWith("public abstract ")
                        && interfaces.stream().anyMatch(line::contains))
                .isNotEmpty()
                .isSubsetOf(released);
    }
}
