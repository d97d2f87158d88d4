package dev.forecut.cluster;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ClusterArchitectureTest {
    @Test
    void theClusterUsesTheAppAlone() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("dev.forecut..")
                        .and(resideOutsideOfPackages("dev.forecut.app..", "dev.forecut.cluster")))
                .check(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("dev.forecut.cluster"));
    }
}
