package org.newsdock.check.format.xml;

import java.util.Locale;

/** The standards that files are validated against, each in one version. */
public enum Standard {
    ALTO(SchemaFile.ALTO, "ALTO", "2.0"),
    MIX(SchemaFile.MIX, "MIX", "2.0"),
    MODS(SchemaFile.MODS, "MODS", "3.1"),
    METS(SchemaFile.METS, "METS", "1.12"),
    ALTO3(SchemaFile.ALTO3, "ALTO", "3.1"),
    ALTO4(SchemaFile.ALTO4, "ALTO", "4.4");

    private final SchemaFile file;
    private final String family;
    private final String version;

    Standard(SchemaFile file, String family, String version) {
        this.file = file;
        this.family = family;
        this.version = version;
    }

    public String namespace() {
        return file.namespace();
    }

    public SchemaFile file() {
        return file;
    }

    /** Such as "ALTO 2.0". */
    public String title() {
        return family + " " + version;
    }

    /** The resource that describes it for Newsdock's own check. One whose schema is bundled has none. */
    String description() {
        return "/schemas/" + family.toLowerCase(Locale.ROOT) + "-" + version + ".yaml";
    }
}
