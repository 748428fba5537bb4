package org.newsdock.check.fixity;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.newsdock.io.PlainFile;
import org.newsdock.io.Text;

/**
 * Reads a checksum file line by line, in bounded memory whatever it holds. Lists from several tools get joined, so any
 * line may start with a byte order mark, and each line is UTF-8 or Windows-1252 by itself.
 */
final class ChecksumLines {
    /** Far above the longest path; a longer line is cut, and is no checksum line. */
    static final int LONGEST = 8192;

    private static final char BOM = '\uFEFF';
    private static final int UTF_16_MARK_BYTES = 2;

    private ChecksumLines() {}

    static void read(Path file, ObjIntConsumer<String> each) throws IOException {
        try (PushbackInputStream in = new PushbackInputStream(new PlainFile(file), UTF_16_MARK_BYTES)) {
            byte[] start = in.readNBytes(UTF_16_MARK_BYTES);
            in.unread(start);
            Optional<Charset> utf16 = Text.marked(start);
            // ISO 8859-1 keeps each byte as it is, until its line is whole.
            split(new InputStreamReader(in, utf16.orElse(ISO_8859_1)), (line, number) -> {
                if (line.length() == LONGEST) {
                    each.accept(line, number);
                } else {
                    each.accept(
                            withoutMarks(utf16.isPresent() ? line : Text.decode(line.getBytes(ISO_8859_1))), number);
                }
            });
        }
    }

    /** For a bag's tag files, whose encoding is declared. */
    static void read(Path file, Charset charset, ObjIntConsumer<String> each) throws IOException {
        try (Reader in = new InputStreamReader(new PlainFile(file), charset)) {
            split(in, (line, number) -> each.accept(withoutMarks(line), number));
        }
    }

    private static void split(Reader reader, ObjIntConsumer<String> each) throws IOException {
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[256];
        int number = 1;
        char previous = 0;
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            for (int i = 0; i < count; i++) {
                char c = buffer[i];
                if (c == '\r' || (c == '\n' && previous != '\r')) {
                    each.accept(line.toString(), number++);
                    line.setLength(0);
                } else if (c != '\n' && line.length() < LONGEST) {
                    line.append(c);
                }
                previous = c;
            }
        }
        each.accept(line.toString(), number);
    }

    /** An empty list is a mark alone, so there may be several. */
    private static String withoutMarks(String line) {
        int start = 0;
        while (start < line.length() && line.charAt(start) == BOM) {
            start++;
        }
        return line.substring(start);
    }
}
