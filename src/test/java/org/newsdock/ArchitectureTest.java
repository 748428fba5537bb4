package org.newsdock;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each uses only those before it. */
    private static final List<String> PACKAGES = List.of(
            "check",
            "database",
            "web",
            "store",
            "access",
            "batch",
            "validation",
            "intake",
            "viewer",
            "review",
            "oversight",
            "demo",
            "cli");

    private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

    private static String[] patterns(List<String> packages) {
        return packages.stream().map(name -> "org.newsdock." + name + "..").toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyThoseAboveIt() {
        classes().should().resideInAnyPackage(patterns(PACKAGES)).check(MAIN);
        for (int i = 1; i < PACKAGES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(patterns(PACKAGES.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(PACKAGES.subList(i, PACKAGES.size())))
                    .check(MAIN);
        }
    }

    @Test
    void theEngineNeedsNoServer() {
        noClasses()
                .that()
                .resideInAPackage("org.newsdock.check..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..")
                .check(MAIN);
    }

    @Test
    void onlyTheBatchPackageChangesAState() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.newsdock.batch")
                .should()
                .setField("org.newsdock.batch.Roundtrip", "state")
                .check(MAIN);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(MAIN.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(each -> assertThat(each.isAnnotatedWith(NullMarked.class))
                        .as(each.getName())
                        .isTrue());
    }
}
