package org.newsdock.io;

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

    static Optional<String> valueNamed(String name) {
        return Optional.ofNullable(System.getProperty(name, System.getenv(name)))
                .filter(text -> !text.isBlank());
    }

    public String valueOrStandard() {
        return value().orElse(standard);
    }

    /** Empty if it has no default. */
    public String standard() {
        return standard;
    }

    public String meaning() {
        return meaning;
    }
}
