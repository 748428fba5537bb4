package org.newsdock.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other people's programs, as the clients of our protocols. */
public final class Programs {
    private Programs() {}

    /** What it prints. It must succeed. */
    public static String run(Path folder, Object... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("newsdock-program-", ".log");
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            boolean ended = process.waitFor(4, TimeUnit.MINUTES);
            String output = Files.readString(log);
            assertThat(ended && process.exitValue() == 0)
                    .as("%s: %s", command[0], output)
                    .isTrue();
            return output.strip();
        } finally {
            process.destroyForcibly();
            Files.delete(log);
        }
    }

    /** One of those that the frontend's build installs. */
    public static Path ofFrontend(String name) {
        return Path.of("frontend/node_modules/.bin", name).toAbsolutePath();
    }
}
