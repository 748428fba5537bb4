package org.newsdock.check.xml;

/** The schemas of the Library of Congress that files are validated against. */
public enum Standard {
    METS(SchemaFile.METS),
    MODS(SchemaFile.MODS),
    MIX(SchemaFile.MIX),
    ALTO(SchemaFile.ALTO);

    private final SchemaFile file;

    Standard(SchemaFile file) {
        this.file = file;
    }

    public String namespace() {
        return file.namespace();
    }

    public SchemaFile file() {
        return file;
    }
}
