package org.newsdock;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Keeps the tree as docs/architecture.md describes it. */
class ArchitectureTest {
    private static final Path SOURCES = Path.of("src/main/java/org/newsdock");
    private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

    private static String[] patterns(List<String> packages) {
        return packages.stream().map(name -> "org.newsdock." + name + "..").toArray(String[]::new);
    }

    private static String topPackage(JavaClass type) {
        return type.getPackageName().split("\\.")[2];
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    /** The top-level packages, in the order of the table in the docs. */
    private static List<String> documentedPackages() throws IOException {
        String table = Files.readString(Path.of("docs/architecture.md")).split("\n## ")[1];
        return Pattern.compile("(?m)^\\| `([a-z]+)")
                .matcher(table)
                .results()
                .map(row -> row.group(1))
                .distinct()
                .toList();
    }

    @Test
    void aPackageUsesOnlyThoseAboveItInTheDocs() throws IOException {
        List<String> packages = documentedPackages();
        assertThat(MAIN.stream().map(ArchitectureTest::topPackage).distinct())
                .containsExactlyInAnyOrderElementsOf(packages);
        for (int i = 1; i < packages.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(patterns(packages.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(packages.subList(i, packages.size())))
                    .check(MAIN);
        }
    }

    @Test
    void thereIsNoCycleAtAnyDepth() {
        slices().matching("org.newsdock.(**)").should().beFreeOfCycles().check(MAIN);
        MAIN.stream()
                .flatMap(type -> Stream.iterate(
                        type.getPackageName(), name -> name.contains("."), name -> name.replaceAll("\\.\\w+$", "")))
                .distinct()
                .forEach(parent -> slices().matching(parent + ".(*)..")
                        .should()
                        .beFreeOfCycles()
                        .allowEmptyShould(true)
                        .check(MAIN));
    }

    @Test
    void noTwoTypesShareAName() throws IOException {
        assertThat(files(SOURCES, ".java"))
                .map(file -> file.getFileName().toString())
                .filteredOn(name -> !name.equals("package-info.java"))
                .doesNotHaveDuplicates();
    }

    @Test
    void theEngineNeedsNoServer() {
        noClasses()
                .that()
                .resideInAnyPackage(patterns(List.of("io", "check")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..", "org.jdbi..")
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

    /** The demo backdates rows of several tables, to invent a history. */
    @Test
    void eachTableIsWrittenByOnePackage() throws IOException {
        Pattern write = Pattern.compile("(?:\\binsert into |\\bupdate |\\bdelete from |\\binto\\(\")([a-z_]+)\\b");
        Map<String, Set<String>> writers = new HashMap<>(MAIN.stream()
                .filter(type -> type.isAnnotatedWith(Entity.class))
                .collect(groupingBy(ArchitectureTest::table, mapping(ArchitectureTest::topPackage, toSet()))));
        for (Path source : files(SOURCES, ".java")) {
            String writer = SOURCES.relativize(source).getName(0).toString();
            write.matcher(Files.readString(source))
                    .results()
                    .filter(found -> !writer.equals("demo"))
                    .forEach(found -> writers.computeIfAbsent(found.group(1), table -> new TreeSet<>())
                            .add(writer));
        }
        Set<String> tables = new TreeSet<>();
        for (Path migration : files(Path.of("src/main/resources/db/migration"), ".sql")) {
            Pattern.compile("create (?:unlogged )?table (\\w+)")
                    .matcher(Files.readString(migration))
                    .results()
                    .forEach(found -> tables.add(found.group(1)));
        }
        tables.removeIf(table -> table.startsWith("scheduled_"));
        assertThat(tables)
                .isNotEmpty()
                .allSatisfy(table -> assertThat(writers.get(table)).as(table).hasSize(1));
    }

    private static String table(JavaClass entity) {
        return entity.tryGetAnnotationOfType(Table.class)
                .map(Table::name)
                .or(() -> entity.tryGetAnnotationOfType(Entity.class).map(Entity::name))
                .filter(name -> !name.isEmpty())
                .orElse(entity.getSimpleName())
                .toLowerCase(Locale.ROOT);
    }

    @Test
    void transactionsHaveOneStyle() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.newsdock.database")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.transaction", "io.quarkus.narayana..")
                .check(MAIN);
    }

    @Test
    void theTimeComesFromAClock() {
        assertThat(MAIN.stream().flatMap(type -> type.getMethodCallsFromSelf().stream()))
                .filteredOn(call -> call.getName().equals("currentTimeMillis")
                        || (call.getName().equals("now")
                                && call.getTargetOwner().getPackageName().equals("java.time")
                                && call.getTarget().getRawParameterTypes().stream()
                                        .noneMatch(type -> type.isEquivalentTo(Clock.class))))
                .map(JavaMethodCall::getDescription)
                .isEmpty();
    }

    /** The reader of Excel files brings Aalto, which would answer any search for a StAX provider. */
    @Test
    void staxIsAlwaysTheJdksOwn() {
        assertThat(MAIN.stream().flatMap(type -> type.getMethodCallsFromSelf().stream()))
                .filteredOn(call -> call.getTargetOwner().getPackageName().equals("javax.xml.stream")
                        && call.getName().matches("newInstance|newFactory"))
                .map(JavaMethodCall::getDescription)
                .isEmpty();
    }

    @Test
    void theServersSettingsComeFromOneMapping() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("org.eclipse.microprofile.config.inject.ConfigProperty")
                .check(MAIN);
    }

    /** A tus upload stores the answer for its client's next request, and so a status. */
    @Test
    void onlyTheWebLayerKnowsHttpStatuses() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.newsdock.web")
                .and()
                .haveNameNotMatching(".*(Api|Pages|Filter|UploadProblem)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.newsdock\\.web\\.Problem|jakarta\\.ws\\.rs\\.(core\\.Response.*|.*Exception)")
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
