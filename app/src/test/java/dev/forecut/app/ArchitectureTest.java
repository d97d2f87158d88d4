package dev.forecut.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Move;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Maven enforces which module may use which. These are the rules that it cannot. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.forecut");

    @Test
    void theVerifierSharesNoCodeWithTheSolvers() {
        classes()
                .that()
                .resideInAPackage("..anticipation.verify")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..anticipation.verify", "dev.forecut.core..", "java..", "org.jspecify..")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("..anticipation.verify")
                .should()
                .callMethod(Move.class, "between", ForestCase.class, int.class, int.class)
                .check(CODE);
    }

    @Test
    void computationTouchesNoFileOrConsole() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..tactical..",
                        "..simulator..",
                        "..anticipation..",
                        "..evaluation..",
                        "..app.study..",
                        "..app.feedback..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CODE);
    }

    @Test
    void theApiOffersNoInternalType() {
        List<String> offered = CODE.stream()
                .filter(type -> type.getPackageName().equals("dev.forecut.api"))
                .map(type -> type.reflect())
                .flatMap(type -> Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
                .map(member -> member.toGenericString())
                .toList();
        assertThat(offered)
                .anyMatch(signature -> signature.contains("readCase"))
                .noneMatch(signature -> signature.matches(".*(dev\\.forecut\\.(?!api\\.)|tools\\.jackson).*"));
    }

    @Test
    void onlyTheSolverModuleKnowsTheBackEnds() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.forecut.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..solver.highs", "..solver.gurobi")
                .check(CODE);
    }
}
