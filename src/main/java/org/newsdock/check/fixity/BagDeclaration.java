package org.newsdock.check.fixity;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.io.PlainFile;
import org.newsdock.io.Text;

/**
 * What a bag's {@code bagit.txt} says. One that is at fault is read as version 0.97 in UTF-8.
 *
 * @param current it is version 1.0 (RFC 8493), and not 0.97
 */
record BagDeclaration(
        boolean current, Charset encoding, @Nullable String fault) {
    private static final int LONGEST = 1024;
    private static final Pattern VERSION = Pattern.compile("BagIt-Version:[ \t]*(\\S*)[ \t]*");
    private static final Pattern ENCODING = Pattern.compile("Tag-File-Character-Encoding:[ \t]*(\\S+)[ \t]*");

    static BagDeclaration of(Delivery bag) {
        Optional<Entry> file = bag.file(Delivery.BAG_DECLARATION);
        if (file.isEmpty()) {
            return faulty(
                    "The delivery has data/ and a manifest, as a bag does, but not the declaration \"bagit.txt\".");
        }
        try (InputStream in = new PlainFile(file.get().location())) {
            return parse(in.readNBytes(LONGEST));
        } catch (IOException e) {
            return faulty("The declaration cannot be read.");
        }
    }

    static BagDeclaration parse(byte[] bytes) {
        if (Text.marked(bytes).isPresent()) {
            return faulty(
                    "The declaration starts with a byte order mark, which BagIt forbids. Save it as UTF-8 without one.");
        }
        List<String> lines = new String(bytes, StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        Matcher version = VERSION.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (!version.matches() || !Set.of("1.0", "0.97").contains(version.group(1))) {
            return unexpected(lines, 0, "\"BagIt-Version: 1.0\" (or 0.97)");
        }
        Matcher encoding = ENCODING.matcher(lines.size() < 2 ? "" : lines.get(1));
        if (!encoding.matches()) {
            return unexpected(lines, 1, "\"Tag-File-Character-Encoding: UTF-8\"");
        }
        if (lines.size() > 2) {
            return unexpected(lines, 2, "no more lines");
        }
        try {
            return new BagDeclaration(version.group(1).equals("1.0"), Charset.forName(encoding.group(1)), null);
        } catch (IllegalArgumentException e) {
            return unexpected(lines, 1, "a known encoding, such as UTF-8");
        }
    }

    private static BagDeclaration unexpected(List<String> lines, int index, String expected) {
        return faulty("Line " + (index + 1) + ": found "
                + (index < lines.size() ? SumList.quote(lines.get(index)) : "nothing") + ", expected " + expected
                + ".");
    }

    private static BagDeclaration faulty(String fault) {
        return new BagDeclaration(false, StandardCharsets.UTF_8, fault);
    }
}
