package org.newsdock.check.translatio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.newsdock.check.content.Flaw;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;

/** The content check {@code text}: the file is UTF-8. */
public final class TextInspector implements Inspector<Void> {
    private static final int BUFFER = 8192;

    @Override
    public Class<Void> factsType() {
        return Void.class;
    }

    @Override
    public String version() {
        return "1";
    }

    @Override
    public Inspection<Void> inspect(Path file) throws IOException {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate(BUFFER);
        Tally tally = new Tally();
        try (ReadableByteChannel in = Files.newByteChannel(file, LinkOption.NOFOLLOW_LINKS)) {
            for (boolean ended = false; !ended; bytes.compact()) {
                ended = in.read(bytes) < 0;
                bytes.flip();
                CoderResult result;
                do {
                    result = decoder.decode(bytes, chars.clear(), ended);
                    tally.pass(chars.flip());
                    if (result.isError()) {
                        tally.fault(bytes.get(bytes.position()));
                        bytes.position(bytes.position() + result.length());
                    }
                } while (!result.isUnderflow());
            }
        }
        return Inspection.<Void>of(tally.flaws(), null);
    }

    private static final class Tally {
        private final Examples faults = new Examples();
        private long line = 1;
        private char last;
        private boolean started;
        private boolean utf16;

        void pass(CharBuffer chars) {
            started |= chars.hasRemaining();
            while (chars.hasRemaining()) {
                char next = chars.get();
                if (next == '\r' || (next == '\n' && last != '\r')) {
                    line++;
                }
                last = next;
            }
        }

        void fault(byte first) {
            utf16 |= !started && (first == (byte) 0xff || first == (byte) 0xfe);
            started = true;
            last = 0;
            faults.add(() -> "byte " + HexFormat.of().withUpperCase().toHexDigits(first) + " on line " + line);
        }

        List<Flaw> flaws() {
            String cause = utf16 ? " It seems to be UTF-16." : "";
            return faults
                    .message("The text is not UTF-8")
                    .map(message -> Flaw.of("text.encoding", "utf-8", message + cause + " Save it as UTF-8."))
                    .stream()
                    .toList();
        }
    }
}
