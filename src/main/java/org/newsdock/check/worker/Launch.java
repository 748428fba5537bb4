package org.newsdock.check.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.io.Variable;

/** The command that starts a child, and the temporary folder that is the child's own. */
final class Launch {
    static final String FOLDER = "newsdock.worker.folder";

    private Launch() {}

    /** As it is written, for messages. */
    static String heap() {
        return Variable.WORKER_HEAP.valueOrStandard().strip();
    }

    static ProcessBuilder command(Path folder, boolean light) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Variable.workerHeap() / 1024 + "k",
                "-XX:+IgnoreUnrecognizedVMOptions",
                // There is a child for each core, so none is free for a parallel collector or an eager compiler.
                // Optimising only the hottest code halves veraPDF's time for a page, and repays itself early.
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (light ? 1 : 4),
                "-XX:NewSize=" + (light ? "16m" : "128m"),
                "-XX:+UseTransparentHugePages",
                "-XX:Tier4InvocationThreshold=30000",
                "-XX:Tier4MinInvocationThreshold=5000",
                "-XX:Tier4CompileThreshold=80000",
                "-XX:Tier4BackEdgeThreshold=200000",
                "-XX:MaxInlineLevel=4",
                "-XX:FreqInlineSize=80",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:-DumpReplayDataOnError",
                "-XX:ErrorFile=" + folder.resolve("crash"),
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + folder,
                "-Djna.tmpdir=" + folder,
                "-D" + FOLDER + "=" + folder,
                ChildMain.class.getName());
        // These are meant for the parent, and could lift the heap cap.
        builder.environment()
                .keySet()
                .removeAll(Set.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(Variable.adopted());
        builder.environment().put("CLASSPATH", classPath());
        return builder;
    }

    /** The packaged application has only Quarkus's starter on its class path, and its jars beside that. */
    private static String classPath() throws IOException {
        String own = System.getProperty("java.class.path");
        if (!own.endsWith(".jar") || own.contains(File.pathSeparator)) {
            return own;
        }
        Path starter = Path.of(own).toRealPath();
        return !Files.isDirectory(starter.resolveSibling("lib/main"))
                ? own
                : Stream.of("app/*", "lib/main/*", "lib/boot/*")
                        .map(jars -> starter.resolveSibling(jars).toString())
                        .collect(Collectors.joining(File.pathSeparator));
    }

    /** Leaves what cannot be deleted, and follows no link. */
    static void delete(Path path) {
        File[] inside = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        if (inside != null) {
            Arrays.stream(inside).map(File::toPath).forEach(Launch::delete);
        }
        path.toFile().delete();
    }
}
