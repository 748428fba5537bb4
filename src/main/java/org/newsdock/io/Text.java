package org.newsdock.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Reads text however it was saved: UTF-8, UTF-16 with a byte order mark, or else Windows-1252. */
public final class Text {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int BOM = 0xFEFF;

    private Text() {}

    public static String decode(byte[] bytes) {
        Charset charset = marked(bytes).orElseGet(() -> isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS);
        String text = new String(bytes, charset);
        return !text.isEmpty() && text.charAt(0) == BOM ? text.substring(1) : text;
    }

    public static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Without the space around it. Unlike {@link String#strip}, it knows the no-break space of pasted text. */
    public static String trim(String text) {
        return StringUtils.strip(text.strip(), " \t\r\n\u00a0\u2007\u202f\u200b\ufeff");
    }

    /** As names are compared: trimmed, composed and in lower case. */
    public static String fold(String text) {
        return nfc(trim(text)).toLowerCase(Locale.ROOT);
    }

    public static String nfc(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** The encoding that a byte order mark at the start tells. */
    public static Optional<Charset> marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        if (start.startsWith("fffe")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return "efbbbf".equals(start) ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }
}
