package org.newsdock.check.format.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.xml.vocabulary.Vocabulary;
import org.newsdock.io.Digests;

/**
 * What files are held to: a compiled schema, a vocabulary that stands in for one, or neither.
 *
 * @param roots the elements that a file may start with; none if that is left to the validator
 * @param version a digest of all that it was made from
 * @param unchecked what a vocabulary leaves unchecked, and why
 */
record Grammar(
        @Nullable Schema schema,
        @Nullable Vocabulary vocabulary,
        String namespace,
        Set<String> roots,
        String version,
        @Nullable String unchecked,
        Parsers parsers) {
    /** Raise it with any change to what the code of the package {@code vocabulary} finds or says. */
    private static final String OWN_CHECK = "own1-";

    private static final int VERSION_BYTES = 8;

    static Grammar none() {
        return new Grammar(null, null, "", Set.of(), "none", null, new Parsers(null));
    }

    static Grammar of(Schema schema, String namespace, Set<String> roots, List<byte[]> sources) {
        return new Grammar(schema, null, namespace, roots, digest(sources), null, new Parsers(schema));
    }

    /** The notice is part of the version, since it is cached with each file's result. */
    static Grammar standingIn(byte[] description, String unchecked) {
        Vocabulary vocabulary = Vocabulary.of(new String(description, UTF_8));
        return new Grammar(
                null,
                vocabulary,
                vocabulary.namespace(),
                vocabulary.roots(),
                OWN_CHECK + digest(List.of(description, unchecked.getBytes(UTF_8))),
                unchecked,
                new Parsers(null));
    }

    private static String digest(List<byte[]> sources) {
        MessageDigest digest = Digests.digest("SHA-256");
        sources.forEach(digest::update);
        return HexFormat.of().formatHex(digest.digest(), 0, VERSION_BYTES);
    }
}
