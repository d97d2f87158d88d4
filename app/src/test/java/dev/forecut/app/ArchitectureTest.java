package dev.forecut.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Move;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which module may use which, also through another, and where each rule of the domain is stated. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(place -> !place.contains("-tests.jar"))
            .importPackages("dev.forecut");

    @ParameterizedTest
    @CsvSource({
        "core, core",
        "io, core io",
        "solver, solver",
        "scoring, core scoring",
        "tactical, core solver scoring tactical",
        "simulator, core simulator",
        "anticipation, core solver scoring anticipation",
        "evaluation, core io scoring evaluation",
        "planning, core solver scoring tactical simulator anticipation evaluation planning",
        "workbench, core io solver scoring tactical simulator anticipation evaluation planning workbench"
    })
    void aModuleUsesOnlyThoseThatItMay(String module, String allowed) {
        noClasses()
                .that()
                .resideInAPackage("dev.forecut." + module + "..")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.forecut..")
                        .and(resideOutsideOfPackages(Stream.of(allowed.split(" "))
                                .map(name -> "dev.forecut." + name + "..")
                                .toArray(String[]::new))))
                .check(CODE);
    }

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
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("..core.rules")
                .check(CODE);
    }

    @Test
    void theCalendarsBuilderUsesNothingOfItsVerifier() {
        noClasses()
                .that()
                .resideInAPackage("..anticipation.calendar")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..anticipation.verify")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("..anticipation.verify")
                .should()
                .callMethod(CrewCalendar.class, "isLate", CrewCalendar.Row.class)
                .check(CODE);
    }

    /** Readers fill these settings in, and the verifier states its rules a second time. */
    @ParameterizedTest
    @CsvSource({
        "Settings$Moves, workloadTolerance",
        "Settings$Moves, lowbedUnavailableShare",
        "Period, lowbedHours",
        "Block, maxMachines",
        "WorkCalendar, lowbeds",
        "Settings$Rules, maxPeriodsPerBlock",
        "Settings$Rules, maxBlocksPerPeriod",
        "Settings$Rules, minVisitM3",
        "Settings$Rules, capacityReserve"
    })
    void aRulesSettingIsReadInOnePlace(String owner, String setting) {
        assertThat(CODE.get("dev.forecut.core.model." + owner).getMethod(setting).getAccessesToSelf().stream()
                        .map(access -> access.getOriginOwner().getName())
                        .filter(name -> !name.matches("dev\\.forecut\\.(io|core\\.model|anticipation\\.verify)\\..*"))
                        .distinct())
                .singleElement()
                .asString()
                .startsWith("dev.forecut.core.rules.");
    }

    @Test
    void computationTouchesNoFileOrConsole() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..forecut.core..",
                        "..scoring..",
                        "..tactical..",
                        "..simulator..",
                        "..anticipation..",
                        "..evaluation..",
                        "..planning..")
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
