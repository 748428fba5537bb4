package org.newsdock.check.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.io.Limit;
import org.newsdock.io.SettingException;
import org.newsdock.io.Variable;

class WorkersTest {
    @TempDir
    Path folder;

    private final Workers workers = new Workers(1);

    enum Deed {
        CHATTER,
        THROW,
        HANG,
        EXHAUST,
        DIE,
        DIE_ONCE,
        SETTING
    }

    /** Notes each process that it runs in or starts. */
    record Act(Deed deed, Path pids) implements WorkerJob<String> {
        @Override
        public Class<String> resultType() {
            return String.class;
        }

        @Override
        public String call() throws IOException {
            boolean first = !Files.exists(pids);
            note(ProcessHandle.current().pid());
            switch (deed) {
                case CHATTER -> {
                    System.out.println(Wire.MARK + "noise");
                    new FileOutputStream(FileDescriptor.out).write("native noise".getBytes(UTF_8));
                }
                case THROW -> throw new IOException("no such page");
                case HANG -> {
                    note(new ProcessBuilder("sleep", "300").start().pid());
                    while (true) {
                        Thread.onSpinWait();
                    }
                }
                case EXHAUST -> {
                    for (List<byte[]> kept = new ArrayList<>(); ; ) {
                        kept.add(new byte[1 << 20]);
                    }
                }
                case DIE, DIE_ONCE -> {
                    if (first || deed == Deed.DIE) {
                        Runtime.getRuntime().halt(9);
                    }
                }
                case SETTING -> {
                    return "" + Limit.PIXELS.value();
                }
            }
            return "færdig\n";
        }

        private void note(long pid) throws IOException {
            Files.writeString(pids, pid + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
    }

    static final class Parent {
        public static void main(String... args) throws IOException {
            new Workers(1).run(new Act(Deed.HANG, Path.of(args[0])));
        }
    }

    @AfterEach
    void close() {
        workers.close();
        Stream.of(Variable.WORKER_HEAP.fullName(), Limit.FILE_SECONDS.variable(), Limit.PIXELS.variable())
                .forEach(System::clearProperty);
    }

    private String run(Deed deed) throws IOException {
        return workers.run(new Act(deed, folder.resolve("pids")));
    }

    private List<String> pids() throws IOException {
        return Files.exists(folder.resolve("pids")) ? Files.readAllLines(folder.resolve("pids")) : List.of();
    }

    /** An orphan that nothing has reaped is still listed, but has no command. */
    private void awaitAllEnded() {
        await().untilAsserted(() -> assertThat(pids())
                .isNotEmpty()
                .allSatisfy(pid -> assertThat(ProcessHandle.of(Long.parseLong(pid))
                                .flatMap(process -> process.info().command()))
                        .isEmpty()));
    }

    @Test
    void oneChildOutlivesChatterAndExceptionsAndFollowsSettings() throws IOException {
        assertThat(run(Deed.CHATTER)).isEqualTo("færdig\n");
        assertThatThrownBy(() -> run(Deed.THROW))
                .isInstanceOf(WorkerJobException.class)
                .hasMessage("no such page");
        System.setProperty(Limit.PIXELS.variable(), "77");
        assertThat(run(Deed.SETTING)).isEqualTo("77");
        assertThat(Set.copyOf(pids())).hasSize(1);
        workers.close();
        awaitAllEnded();
        assertThatThrownBy(() -> run(Deed.CHATTER)).isInstanceOf(CancellationException.class);
    }

    @Test
    void aHangingJobIsGivenUpAndLeavesNoProcess() {
        System.setProperty(Limit.FILE_SECONDS.variable(), "2");
        assertThatThrownBy(() -> run(Deed.HANG))
                .isInstanceOf(WorkerGaveUpException.class)
                .hasMessageContaining("NEWSDOCK_LIMIT_FILE_SECONDS");
        awaitAllEnded();
    }

    @Test
    void aJobThatExhaustsTheHeapIsTriedTwiceAndTheNextOneRuns() throws IOException {
        System.setProperty(Variable.WORKER_HEAP.fullName(), "48m");
        assertThatThrownBy(() -> run(Deed.EXHAUST))
                .isInstanceOf(WorkerGaveUpException.class)
                .hasMessage("it passes the limit of 48m of memory (NEWSDOCK_WORKER_HEAP)");
        assertThat(pids()).hasSize(2).doesNotHaveDuplicates();
        assertThat(run(Deed.CHATTER)).isEqualTo("færdig\n");
    }

    @Test
    void oneCrashIsForgivenButNotTwo() throws IOException {
        assertThat(run(Deed.DIE_ONCE)).isEqualTo("færdig\n");
        assertThatThrownBy(() -> run(Deed.DIE))
                .isInstanceOf(WorkerGaveUpException.class)
                .hasMessageContaining("status 9");
    }

    @Test
    void aChildThatCannotStartIsNotTheFilesFault() {
        System.setProperty(Variable.WORKER_HEAP.fullName(), "plenty");
        assertThatThrownBy(() -> run(Deed.CHATTER))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining("NEWSDOCK_WORKER_HEAP must be a size");

        System.setProperty(Variable.WORKER_HEAP.fullName(), "0.1 GB");
        String classPath = System.setProperty("java.class.path", "nowhere");
        try {
            assertThatThrownBy(() -> run(Deed.CHATTER))
                    .isInstanceOf(SettingException.class)
                    .hasMessageContainingAll("Cannot start a child process", "ChildMain");
        } finally {
            System.setProperty("java.class.path", classPath);
        }
    }

    @Test
    void aBusyChildAndItsOwnChildEndWithAKilledParent() throws IOException {
        Process parent = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Parent.class.getName(),
                        folder.resolve("pids").toString())
                .start();
        try {
            await().atMost(Duration.ofMinutes(1)).until(() -> pids().size() == 2);
        } finally {
            parent.destroyForcibly();
        }
        awaitAllEnded();
    }
}
