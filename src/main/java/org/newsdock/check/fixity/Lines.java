package org.newsdock.check.fixity;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import org.newsdock.check.Text;

/** Reads a checksum file line by line, in bounded memory whatever it holds. */
final class Lines {
    /** Far above the longest path; a longer line is cut, and is no checksum line. */
    static final int LONGEST = 8192;

    private Lines() {}

    static void read(Path file, ObjIntConsumer<String> each) throws IOException {
        try (Reader reader = Text.open(file)) {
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
    }
}
