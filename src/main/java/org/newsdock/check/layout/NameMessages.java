package org.newsdock.check.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.profile.Template;
import org.newsdock.io.Spelling;

/** Tells a supplier what is wrong with a name, and what was probably meant. */
final class NameMessages {
    private NameMessages() {}

    static String misnamed(String stem, String ending, List<Template> forms, Suggestions suggestions) {
        String found = "Found \"" + stem + ending + "\"";
        for (Template form : forms) {
            Optional<String> date =
                    form.match(stem).flatMap(values -> suggestions.scope().impossibleDate(form, values));
            if (date.isPresent()) {
                return found + ", but the date " + date.get() + " does not exist. Expected a real date.";
            }
        }
        return found + ", expected "
                + forms.stream()
                        .map(form -> form.describe(suggestions.scope().bound(), ending))
                        .collect(Collectors.joining(" or "))
                + "."
                + Spelling.hint(suggestions.correct(stem, ending, forms));
    }

    static String mismatched(Template form, String ending, Map<String, String> found, Suggestions suggestions) {
        Map<String, String> corrected = new HashMap<>(found);
        corrected.putAll(suggestions.scope().bound());
        return form.values().stream()
                        .filter(value ->
                                found.containsKey(value) && !Objects.equals(found.get(value), corrected.get(value)))
                        .map(value -> "The " + value + " in this name is \"" + found.get(value)
                                + "\", but it lies in a place where \"" + corrected.get(value) + "\" is expected.")
                        .collect(Collectors.joining(" "))
                + Spelling.hint(suggestions.offer(form, form.render(corrected), ending));
    }

    static String stray(String what, String name, Folder folder) {
        List<String> files = folder.spec().files().stream()
                .flatMap(file -> file.parts().stream())
                .map(part -> part.path(folder.values()))
                .toList();
        List<String> folders = folder.spec().folders().stream()
                .map(spec -> spec.name().render(folder.values()))
                .toList();
        List<String> expected = Stream.concat(folders.stream().map(it -> it + "/"), files.stream())
                .toList();
        String hint = Spelling.hint("file".equals(what) ? meantFile(name, folder) : meantFolder(name, folder));
        return "The " + what + " \"" + name + "\" has no place here. Expected "
                + (expected.isEmpty() ? "nothing" : String.join(", ", expected)) + "." + hint;
    }

    private static Optional<String> meantFile(String name, Folder folder) {
        Suggestions suggestions = Suggestions.in(folder);
        return folder.spec().files().stream()
                .flatMap(file -> file.parts().stream())
                .flatMap(
                        part -> suggestions
                                .withEndingOf(name, part)
                                .or(() -> suggestions.nearest(name, part.stem(), part.ending()))
                                .stream())
                .findFirst();
    }

    private static Optional<String> meantFolder(String name, Folder folder) {
        Suggestions suggestions = Suggestions.in(folder);
        return folder.spec().folders().stream()
                .flatMap(spec -> suggestions.nearest(name, spec.name(), "").stream())
                .findFirst();
    }
}
