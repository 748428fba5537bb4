package org.newsdock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.newsdock.io.Limit;

class StartChecksTest {
    @ParameterizedTest
    @CsvSource({
        "NEWSDOCK_WORKER_HEAP, 512, such as 1g",
        "NEWSDOCK_ZIP_CODE_PAGE, dansk, such as 850",
        "NEWSDOCK_FULL_DECODE, all, true or false",
        "NEWSDOCK_SCHEMAS, pom.xml, a folder",
        "NEWSDOCK_LIMIT_FILES, 0, such as 2000000",
        "NEWSDOCK_LIMIT_FREE_BYTES, -1, 5GB",
        "NEWSDOCK_LIMIT_FILE_SECONDS, 5ms, 2 minutes"
    })
    void aWrongVariableStopsEvenACommandThatWouldNotReadItButNotItsHelp(String name, String value, String example) {
        System.setProperty(name, value);
        try {
            Run.of("profiles").refusedWith(name + " must be", example);
            assertThat(Run.of("profiles", "--help").out()).contains("Usage");
        } finally {
            System.clearProperty(name);
        }
    }

    @ParameterizedTest
    @CsvSource({"BYTES, 2 TB, 2000000000000", "FREE_BYTES, 0, 0", "FILE_SECONDS, 2 minutes, 120", "FILES, 5 000, 5000"})
    void aLimitTakesTheUsualSpellings(Limit limit, String text, long value) {
        System.setProperty(limit.variable(), text);
        try {
            assertThat(limit.value()).isEqualTo(value);
        } finally {
            System.clearProperty(limit.variable());
        }
    }
}
