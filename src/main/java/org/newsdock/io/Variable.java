package org.newsdock.io;

import java.io.File;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;

/**
 * The settings that are read without Quarkus, by the commands and the engine. Each is an environment variable, or a system
 * property of the same name. docs/settings.md is made from these.
 */
public enum Variable {
    FULL_DECODE(
            "false",
            "`true` decodes all JPEG 2000 [in full](jpeg2000.md), which finds more damage and takes much longer."),
    SCHEMAS("~/.local/share/newsdock/schemas", "The folder of the [standard schemas](schemas.md)."),
    WORKER_HEAP(
            "1g",
            "The heap of each child process, beside which OpenJPEG may take about as much again. There are up to three"
                    + " children for each core, and a few for page text."),
    ZIP_CODE_PAGE("850", "The code page of a zip's names that are not UTF-8."),
    TOKEN("", "The supplier's token, for `newsdock send`.");

    private static final long LEAST_HEAP = 16L << 20;
    private static final long MOST_HEAP = 1L << 40;

    private static volatile Map<String, String> adopted = Map.of();

    private final String standard;
    private final String meaning;

    Variable(String standard, String meaning) {
        this.standard = standard;
        this.meaning = meaning;
    }

    public String fullName() {
        return "NEWSDOCK_" + name();
    }

    /** Empty if it is not set, or is blank. */
    public Optional<String> value() {
        return valueNamed(fullName());
    }

    /** Has this process and its children go by these values, of variables and limits, in place of their own. */
    public static void adopt(Map<String, String> values) {
        adopted = Map.copyOf(values);
    }

    public static Map<String, String> adopted() {
        return adopted;
    }

    static Optional<String> valueNamed(String name) {
        return Optional.ofNullable(adopted.getOrDefault(name, System.getProperty(name, System.getenv(name))))
                .filter(text -> !text.isBlank());
    }

    public String valueOrStandard() {
        return value().orElse(standard);
    }

    /** In bytes. */
    public static long workerHeap() {
        return Amounts.bytes(WORKER_HEAP.valueOrStandard())
                .filter(bytes -> bytes >= LEAST_HEAP && bytes <= MOST_HEAP)
                .orElseThrow(() -> WORKER_HEAP.wrong("a size from 16m to 1t, such as 1g or 2GB"));
    }

    public static Charset zipCodePage() {
        String page = ZIP_CODE_PAGE.valueOrStandard().strip();
        try {
            return Charset.forName(page.matches("\\d+") ? "cp" + page : page);
        } catch (IllegalArgumentException e) {
            throw ZIP_CODE_PAGE.wrong("a code page such as 850");
        }
    }

    /** It need not exist yet, since {@code schemas fetch} makes it. */
    public static void requireSchemasFolder() {
        if (SCHEMAS.value().map(File::new).filter(File::isFile).isPresent()) {
            throw SCHEMAS.wrong("a folder, such as /etc/newsdock/schemas");
        }
    }

    private SettingException wrong(String expected) {
        return new SettingException(SettingException.mustBe(fullName(), expected, valueOrStandard()));
    }

    /** Empty if it has no default. */
    public String standard() {
        return standard;
    }

    public String meaning() {
        return meaning;
    }
}
