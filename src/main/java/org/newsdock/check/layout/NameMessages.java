package org.newsdock.check.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.newsdock.check.Spelling;
import org.newsdock.check.profile.Part;
import org.newsdock.check.profile.Template;

/** Tells a supplier what is wrong with a name, and what was probably meant. */
final class NameMessages {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Pattern LOOKALIKE = Pattern.compile("[lIoO_ -]");
    private static final Map<String, String> MEANT =
            Map.of("l", "1", "I", "1", "o", "0", "O", "0", "_", "-", "-", "_", " ", "-");
    private static final int WIDEST_NUMBER = 6;

    private NameMessages() {}

    static String misnamed(String stem, String ending, List<Template> forms, NameReader names) {
        String found = "Found \"" + stem + ending + "\"";
        for (Template form : forms) {
            Optional<String> date =
                    form.match(stem).flatMap(values -> names.scope().impossibleDate(form, values));
            if (date.isPresent()) {
                return found + ", but the date " + date.get() + " does not exist. Expected a real date.";
            }
        }
        return found + ", expected "
                + forms.stream()
                        .map(form -> form.describe(names.scope().bound(), ending))
                        .collect(Collectors.joining(" or "))
                + "."
                + Spelling.hint(forms.stream()
                        .flatMap(form -> mend(stem, form, names).stream())
                        .findFirst()
                        .map(name -> name + ending));
    }

    static String mismatched(Template form, String ending, Map<String, String> found, Map<String, String> bound) {
        Map<String, String> mended = new HashMap<>(found);
        mended.putAll(bound);
        return form.values().stream()
                        .filter(value ->
                                found.containsKey(value) && !Objects.equals(found.get(value), mended.get(value)))
                        .map(value -> "The " + value + " in this name is \"" + found.get(value)
                                + "\", but it lies in a place where \"" + mended.get(value) + "\" is expected.")
                        .collect(Collectors.joining(" "))
                + Spelling.hint(Optional.of(form.render(mended) + ending));
    }

    static String stray(String what, String name, Folder folder) {
        List<String> files = folder.spec().files().stream()
                .flatMap(file -> file.parts().stream())
                .map(part -> part.stem().render(folder.values()) + part.ending())
                .toList();
        List<String> folders = folder.spec().folders().stream()
                .map(spec -> spec.name().render(folder.values()))
                .toList();
        List<String> expected = Stream.concat(folders.stream().map(it -> it + "/"), files.stream())
                .toList();
        String hint = Spelling.hint(name, "file".equals(what) ? files : folders);
        if (hint.isEmpty() && "file".equals(what)) {
            hint = Spelling.hint(otherEnding(name, folder));
        }
        return "The " + what + " \"" + name + "\" has no place here. Expected "
                + (expected.isEmpty() ? "nothing" : String.join(", ", expected)) + "." + hint;
    }

    /** The same name with its ending in the declared case. */
    private static Optional<String> otherEnding(String name, Folder folder) {
        return folder.spec().files().stream()
                .flatMap(file -> file.parts().stream())
                .map(Part::ending)
                .filter(ending -> !name.endsWith(ending)
                        && name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length()))
                .findFirst()
                .map(ending -> name.substring(0, name.length() - ending.length()) + ending);
    }

    /** Tries the usual slips: case, a letter for a digit, the wrong separator, too few or too many zeros. */
    private static Optional<String> mend(String name, Template form, NameReader names) {
        List<String> tries = new ArrayList<>(List.of(
                name.strip(),
                name.toLowerCase(Locale.ROOT),
                name.toUpperCase(Locale.ROOT),
                name.replace('_', '-'),
                name.replace('-', '_'),
                name.replace(' ', '-')));
        LOOKALIKE
                .matcher(name)
                .results()
                .forEach(at ->
                        tries.add(name.substring(0, at.start()) + MEANT.get(at.group()) + name.substring(at.end())));
        DIGITS.matcher(name)
                .results()
                .forEach(at -> widths(at.group())
                        .forEach(number ->
                                tries.add(name.substring(0, at.start()) + number + name.substring(at.end()))));
        // Where one value is open, the name's last number is likely to be it.
        List<String> open = form.values().stream()
                .filter(value -> !names.scope().bound().containsKey(value))
                .toList();
        if (open.size() == 1) {
            DIGITS.matcher(name)
                    .results()
                    .reduce((first, second) -> second)
                    .ifPresent(last -> widths(last.group()).forEach(number -> {
                        Map<String, String> values = new HashMap<>(names.scope().bound());
                        values.put(open.get(0), number);
                        String whole = form.render(values);
                        if (!whole.equals(number)) {
                            tries.add(whole);
                        }
                    }));
        }
        if (form.fixed()) {
            tries.add(form.render(Map.of()));
        }
        return tries.stream()
                .filter(attempt ->
                        !attempt.equals(name) && names.agreeing(form, attempt).isPresent())
                .findFirst();
    }

    private static Stream<String> widths(String digits) {
        String bare = new BigInteger(digits).toString();
        return IntStream.rangeClosed(0, Math.max(0, WIDEST_NUMBER - bare.length()))
                .mapToObj(zeros -> "0".repeat(zeros) + bare);
    }
}
