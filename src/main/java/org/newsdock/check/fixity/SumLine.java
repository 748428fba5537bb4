package org.newsdock.check.fixity;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Text;

/** One line of a checksum file, in GNU or BSD form, with its escapes undone. */
record SumLine(String sum, String name) {
    private static final Pattern GNU = Pattern.compile("(\\p{XDigit}{32,128}+)(?:  | |\t)\\*?(.+)", Pattern.DOTALL);
    private static final Pattern BSD =
            Pattern.compile("([\\w-]++) ?\\((.+)\\) ?= ?(\\p{XDigit}{32,128})[ \t]*", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\nr])");

    static boolean skipped(String line) {
        return line.isBlank() || line.startsWith("#") || line.startsWith(";");
    }

    /** Empty also if its sum is of another algorithm than these. */
    static Optional<SumLine> parse(String line, Set<Algorithm> algorithms) {
        return parse(line)
                .filter(parsed ->
                        Algorithm.ofSum(parsed.sum).filter(algorithms::contains).isPresent());
    }

    private static Optional<SumLine> parse(String line) {
        boolean escaped = line.startsWith("\\");
        String rest = escaped ? line.substring(1) : line;
        Matcher gnu = GNU.matcher(rest);
        if (gnu.matches() && !gnu.group(2).isBlank()) {
            return Optional.of(of(gnu.group(1), gnu.group(2), escaped));
        }
        Matcher bsd = BSD.matcher(rest);
        return bsd.matches()
                        && Algorithm.named(bsd.group(1))
                                .filter(named -> named.fits(bsd.group(3)))
                                .isPresent()
                ? Optional.of(of(bsd.group(3), bsd.group(2), escaped))
                : Optional.empty();
    }

    /** In a sidecar only the sum counts, and it may stand alone. */
    static Optional<String> sumOf(String line, Set<Algorithm> algorithms) {
        String bare = line.strip();
        return Algorithm.ofSum(bare).filter(algorithms::contains).isPresent()
                ? Optional.of(bare.toLowerCase(Locale.ROOT))
                : parse(bare, algorithms).map(SumLine::sum);
    }

    private static SumLine of(String sum, String name, boolean escaped) {
        String plain = !escaped
                ? name
                : ESCAPE.matcher(name).replaceAll(escape -> switch (escape.group(1)) {
                    case "n" -> "\n";
                    case "r" -> "\r";
                    default -> "\\\\";
                });
        return new SumLine(sum.toLowerCase(Locale.ROOT), Text.nfc(plain));
    }
}
