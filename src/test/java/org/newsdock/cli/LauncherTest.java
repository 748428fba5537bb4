package org.newsdock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher in a project of its own, where Java, npm and Maven are scripts that tell how they were called. */
class LauncherTest {
    private record Result(int status, String out, String err) {}

    private Path bin;
    private Path project;

    @BeforeEach
    void makeProject(@TempDir Path temporary) throws IOException {
        bin = Files.createDirectory(temporary.resolve("bin"));
        project = Files.createDirectory(temporary.toRealPath().resolve("my project"));
        for (String tool : "bash dirname readlink find mkdir rm touch flock perl sleep".split(" ")) {
            for (String folder : System.getenv("PATH").split(File.pathSeparator)) {
                if (Files.isExecutable(Path.of(folder, tool)) && !Files.exists(bin.resolve(tool))) {
                    script(bin.resolve(tool), "exec '" + Path.of(folder, tool) + "' \"$@\"");
                }
            }
        }
        Files.copy(Path.of("newsdock"), project.resolve("newsdock"));
        Files.createSymbolicLink(bin.resolve("newsdock"), Path.of("../my project/newsdock"));
        Files.createFile(Files.createDirectories(project.resolve("src/main")).resolve("Main.java"));
        java("17.0.15");
        script(bin.resolve("javac"), "");
        script(bin.resolve("npm"), "");
        script(project.resolve("mvnw"), """
                echo build >> builds; echo from maven; sleep 0.2
                mkdir -p target/quarkus-app; touch target/quarkus-app/quarkus-run.jar target/quarkus-artifact.properties
                """);
    }

    @Test
    void buildsOnceForTwoAtOnceAndPassesEverythingOn() throws Exception {
        Process other = start();
        Result result = finish(start("check", "two words", "*"));
        assertThat(finish(other).status()).isZero();
        assertThat(result.out())
                .contains("UTF-8|")
                .endsWith("|-Xmx1g|-Da=b|-jar|" + project + "/target/quarkus-app/quarkus-run.jar|check|two words|*|")
                .doesNotContain("from maven");
        assertThat(project.resolve("builds")).hasContent("build");
    }

    @Test
    void buildsAgainOnlyWhenASourceHasChangedOrGone() throws Exception {
        assertThat(finish(start()).err()).contains("from maven");
        assertThat(finish(start()).err()).isEmpty();
        Files.delete(project.resolve("src/main/Main.java"));
        assertThat(finish(start()).err()).contains("from maven");
        Files.setLastModifiedTime(Files.createFile(project.resolve("pom.xml")), FileTime.from(Instant.now()));
        script(project.resolve("mvnw"), "exit 1");
        for (int attempt = 0; attempt < 2; attempt++) {
            Result failed = finish(start());
            assertThat(failed.status()).isEqualTo(2);
            assertThat(failed.err()).contains("The build failed");
            assertThat(failed.out()).isEmpty();
        }
    }

    @Test
    void namesAMissingOrOldTool() throws Exception {
        Files.delete(bin.resolve("npm"));
        assertRefused("needs npm");
        Files.delete(bin.resolve("javac"));
        assertRefused("no javac");
        java("11.0.2");
        assertRefused("Java 11 is too old");
        java("1.8.0_402");
        assertRefused("Java 8 is too old");
        Files.delete(bin.resolve("java"));
        assertRefused("Java was not found on the PATH");
    }

    private void assertRefused(String reason) throws Exception {
        Result result = finish(start());
        assertThat(result.err()).contains(reason).hasLineCount(1);
        assertThat(result.status()).isEqualTo(2);
    }

    private void java(String version) throws IOException {
        script(bin.resolve("java"), """
                if [ "$1" = -version ]; then echo 'openjdk version "VERSION"' >&2; else printf '%s|' "$LC_ALL" "$@"; fi
                """.replace("VERSION", version));
    }

    private static void script(Path file, String body) throws IOException {
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(bin.resolve("newsdock").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(bin.getParent().toFile());
        builder.environment().clear();
        builder.environment().put("PATH", bin.toString());
        builder.environment().put("JAVA_OPTS", "-Xmx1g -Da=b");
        return builder.start();
    }

    private static Result finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, err);
    }
}
