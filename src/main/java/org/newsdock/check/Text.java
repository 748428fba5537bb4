package org.newsdock.check;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** Reads text however it was saved: UTF-8, UTF-16 with a byte order mark, or else Windows-1252. */
public final class Text {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int BOM = 0xFEFF;
    /** Room for a sidecar, which is then read just once. */
    private static final int SMALL = 512;

    private Text() {}

    public static String decode(byte[] bytes) {
        Charset charset = marked(bytes).orElseGet(() -> isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS);
        String text = new String(bytes, charset);
        return !text.isEmpty() && text.charAt(0) == BOM ? text.substring(1) : text;
    }

    /** As {@link #decode}, for a file of any size. A link is not followed. */
    public static Reader open(Path file) throws IOException {
        try (InputStream in = bytes(file)) {
            byte[] start = new byte[SMALL];
            int count = in.readNBytes(start, 0, SMALL);
            if (count < SMALL) {
                return new StringReader(decode(Arrays.copyOf(start, count)));
            }
        }
        Charset charset = charsetOf(file);
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(file), charset));
        try {
            reader.mark(1);
            if (reader.read() != BOM) {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    public static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    public static String nfc(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static Charset charsetOf(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(bytes(file))) {
            in.mark(3);
            Optional<Charset> marked = marked(in.readNBytes(3));
            if (marked.isPresent()) {
                return marked.get();
            }
            in.reset();
            new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()).transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return WINDOWS;
        }
    }

    private static InputStream bytes(Path file) throws IOException {
        return new PlainFile(file);
    }

    private static Optional<Charset> marked(byte[] bytes) {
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
