package org.newsdock.check.xml;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.Limit;

/** What a file is validated against. Threads share it. */
public final class Validation {
    /** The file need only be well-formed. */
    public static final Validation NONE = new Validation(() -> Grammar.without(null));

    private final Supplier<Grammar> source;
    private final boolean idReferences;
    private final boolean embeddedMods;
    private volatile @Nullable Grammar grammar;

    Validation(Supplier<Grammar> source) {
        this(source, true, true);
    }

    private Validation(Supplier<Grammar> source, boolean idReferences, boolean embeddedMods) {
        this.source = source;
        this.idReferences = idReferences;
        this.embeddedMods = embeddedMods;
    }

    /** Says nothing of what an IDREF holds. An ID that is used twice is still invalid. */
    public Validation ignoringIdReferences() {
        return new Validation(this::grammar, false, embeddedMods);
    }

    /** Says nothing of MODS elements inside a METS {@code xmlData}, nor of what they hold. */
    public Validation ignoringEmbeddedMods() {
        return new Validation(this::grammar, idReferences, false);
    }

    /** Changes with the schema's files, the limits and the way that XML is read. */
    public String version() {
        return "x1/" + grammar().version() + (idReferences ? "" : "-idref") + (embeddedMods ? "" : "-mods") + "/"
                + Limit.XML_BYTES.value() + "/" + Limit.XML_LEVELS.value() + "/" + Limit.XML_TEXT_CHARACTERS.value();
    }

    boolean checksIdReferences() {
        return idReferences;
    }

    boolean checksEmbeddedMods() {
        return embeddedMods;
    }

    Grammar grammar() {
        Grammar known = grammar;
        return known == null ? load() : known;
    }

    private synchronized Grammar load() {
        Grammar known = grammar;
        if (known == null) {
            known = source.get();
            grammar = known;
        }
        return known;
    }
}
