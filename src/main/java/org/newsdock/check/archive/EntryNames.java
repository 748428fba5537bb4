package org.newsdock.check.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.newsdock.io.Variable;

/** Names in archives are UTF-8 where they can be, and otherwise in the sender's old code page. */
final class EntryNames {
    private EntryNames() {}

    static String ofZip(byte[] raw) {
        return decode(raw, Variable.zipCodePage());
    }

    static String ofTar(byte[] raw) {
        return decode(raw, Charset.forName("windows-1252"));
    }

    private static String decode(byte[] raw, Charset otherwise) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(raw)).toString();
        } catch (CharacterCodingException e) {
            return new String(raw, otherwise);
        }
    }
}
