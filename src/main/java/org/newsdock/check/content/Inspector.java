package org.newsdock.check.content;

import java.io.IOException;
import java.nio.file.Path;

/** Reads one file alone. Its result depends only on the bytes, {@link #version} and the settings from the profile. Threads share it. */
public interface Inspector<F> {
    /** A record of plain values, lists, maps and other records, or {@code Void}. */
    Class<F> factsType();

    /** Raise it with any change to what is found. It includes the limits and schemas that matter. */
    String version();

    /** Whether it must run in a child process. */
    default boolean isolated() {
        return false;
    }

    /** How many files go to a child in one call. More than one suits a check that costs less than the call. */
    default int filesToACall() {
        return 1;
    }

    /** @throws IOException only if the file cannot be read at all; what is wrong with its content is a {@link FileFinding} */
    Inspection<F> inspect(Path file) throws IOException;

    /** Whether its result also depends on where the file lies, or on other files. It then holds for one delivery only. */
    default boolean readsDelivery() {
        return false;
    }

    /** @param delivery the folder of the delivery that the file lies in */
    default Inspection<F> inspect(Path file, Path delivery) throws IOException {
        return inspect(file);
    }
}
