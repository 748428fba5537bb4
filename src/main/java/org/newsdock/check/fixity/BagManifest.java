package org.newsdock.check.fixity;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Text;

/** A bag's manifest of its payload, or of its tag files. */
final class BagManifest extends SumList {
    static final String OF_TAGS = "tag";

    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}++)[ \t]++\\*?+(.+)", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("%(?:0[AaDd]|25)");

    private final Algorithm algorithm;
    private final BagDeclaration declaration;
    private final Delivery bag;

    BagManifest(Entry file, Delivery bag, Algorithm algorithm, BagDeclaration declaration) throws IOException {
        super(file);
        this.bag = bag;
        this.algorithm = algorithm;
        this.declaration = declaration;
        ChecksumLines.read(file.location(), declaration.encoding(), this::read);
    }

    /** The algorithm's name, if the file is a manifest or a tag manifest. */
    static Optional<String> algorithmOf(String path) {
        Matcher name =
                Delivery.BAG_MANIFEST.matcher(path.startsWith(OF_TAGS) ? path.substring(OF_TAGS.length()) : path);
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }

    boolean isOfTags() {
        return file().path().startsWith(OF_TAGS);
    }

    private void read(String text, int number) {
        if (text.isBlank()) {
            return;
        }
        Matcher line = LINE.matcher(text);
        if (text.length() >= ChecksumLines.LONGEST || !line.matches() || !algorithm.fits(line.group(1))) {
            fault(
                    "manifest-line",
                    number,
                    text.indexOf(0) >= 0
                            ? "found zero bytes, expected text in " + declaration.encoding() + ", as the bag declares."
                            : "found " + quote(text) + ", expected " + algorithm.digits()
                                    + " hex digits, a space and a path.");
            return;
        }
        String written = Text.nfc(unescaped(line.group(2)));
        // A name may end in a space, but an editor's stray one is likelier.
        if (bag.file(withoutDots(written)).isEmpty()) {
            written = written.stripTrailing();
        }
        String path = withoutDots(written);
        if (leadsOut(written) || path.isEmpty() || path.startsWith(Delivery.PAYLOAD + "/") == isOfTags()) {
            fault(
                    "manifest-path",
                    number,
                    "found the path " + quote(written) + ", expected one "
                            + (isOfTags() ? "in the bag and outside" : "that starts with")
                            + " \"data/\", with no \"..\"."
                            + (written.startsWith("data\\")
                                    ? " A bag's paths have / between their parts, also on Windows."
                                    : ""));
            return;
        }
        Listed listed = new Listed(line.group(1).toLowerCase(Locale.ROOT), number);
        sums().getOrDefault(path, List.of()).stream()
                .filter(earlier -> declaration.current() && earlier.sum().equals(listed.sum()))
                .forEach(earlier -> fault(
                        "manifest-conflict",
                        number,
                        quote(path) + " is also on line " + earlier.line() + ". BagIt 1.0 lists each file once."));
        add(bag.file(path).map(Entry::path).orElse(path), listed);
    }

    private String unescaped(String path) {
        return ESCAPE.matcher(path).replaceAll(escape -> switch (escape.group().toUpperCase(Locale.ROOT)) {
            case "%0A" -> "\n";
            case "%0D" -> "\r";
            default -> declaration.current() ? "%" : "%25";
        });
    }
}
