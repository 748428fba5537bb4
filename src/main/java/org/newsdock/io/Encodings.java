package org.newsdock.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the files that people write, which come in more encodings than a delivery's names do. */
public final class Encodings {
    /** Windows first. Excel also saves "CSV (MS-DOS)" and "CSV (Macintosh)". */
    private static final List<Charset> LEGACY = Stream.of("windows-1252", "IBM850", "x-MacRoman")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    /** A character that Danish text does not have, or not in that place. */
    private static final Pattern UNLIKELY =
            Pattern.compile("[^\\p{ASCII}æøåäöüéÆØÅÄÖÜÉ–—‘’“”\\u00a0]|\\p{Ll}[ÆØÅÄÖÜÉ]|\\p{L}[‘“]|(?<!\\p{L})’\\p{L}");

    /** A lost character, a control character, or UTF-8 that was read as Windows-1252. */
    private static final Pattern GARBLED = Pattern.compile(
            "[\\ufffd\\p{Cc}&&[^\\t\\r\\n]]|[ÂÃ][\\u00a0-\\u00bf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]|â€|ï¿½|ï»¿");

    private Encodings() {}

    /** As {@link Text#decode}, and also UTF-32, UTF-16 with no byte order mark, and the code pages of DOS and the Mac. */
    public static String decode(byte[] bytes) {
        Optional<Charset> wide = wide(bytes);
        if (wide.isPresent()) {
            return new String(bytes, wide.get()).replaceFirst("^\\ufeff", "");
        }
        if (Text.marked(bytes).isPresent() || Text.isUtf8(bytes)) {
            return Text.decode(bytes);
        }
        return LEGACY.stream()
                .map(charset -> new String(bytes, charset))
                .filter(text -> !UNLIKELY.matcher(text).find())
                .findFirst()
                .orElseGet(() -> Text.decode(bytes));
    }

    public static boolean isGarbled(String text) {
        return GARBLED.matcher(text).find();
    }

    /** Told by where the zero bytes of the first characters lie. */
    private static Optional<Charset> wide(byte[] bytes) {
        StringBuilder start = new StringBuilder();
        for (int i = 0; i < Math.min(4, bytes.length); i++) {
            start.append(bytes[i] == 0 ? '0' : 'x');
        }
        return Optional.ofNullable(
                switch (start.toString()) {
                    case "x000", "xx00" -> Charset.forName("UTF-32LE");
                    case "000x", "00xx" -> Charset.forName("UTF-32BE");
                    case "x0x0" -> StandardCharsets.UTF_16LE;
                    case "0x0x" -> StandardCharsets.UTF_16BE;
                    default -> null;
                });
    }
}
