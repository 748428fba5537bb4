package org.newsdock.check.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.newsdock.io.Spelling;
import org.newsdock.io.Text;

/** Whether a delivery could ever have what an order names. */
public final class OrderedNames {
    /** No file system takes a longer name. */
    public static final int LONGEST_BYTES = 255;

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Z}&&[^ ]]");

    private OrderedNames() {}

    /** Why no folder of the profile can be this title of the order's {@code key}, in whole sentences. */
    public static Optional<String> titleFault(Profile profile, String key, String title) {
        if (title.getBytes(UTF_8).length > LONGEST_BYTES) {
            return Optional.of("The title \"" + StringUtils.abbreviate(title, "…", 40)
                    + "\" is longer than a folder's name can be.");
        }
        List<Template> names = checks(profile, key, OrderCheck.Kind.ORDERED_TITLES)
                .flatMap(check -> folders(profile.tree().root())
                        .filter(folder -> folder.id().equals(check.setting("folder"))))
                .map(FolderSpec::name)
                .toList();
        Predicate<String> fits = name -> name.matches("(?!\\.\\.?$)[^/\\p{Cc}]+")
                && names.stream().allMatch(form -> form.match(name).isPresent());
        if (fits.test(title)) {
            return Optional.empty();
        }
        String expected = names.stream()
                .findFirst()
                .map(form -> form.values().size() == 1
                                && form.render(Map.of(form.values().get(0), "")).isEmpty()
                        ? form.shape(form.values().get(0)).means()
                        : form.describe(Map.of(), ""))
                .orElse("a name with no slash");
        return Optional.of("No folder can be named \"" + title + "\": expected " + expected + "." + invisible(title)
                + Spelling.hint(Optional.of(Text.fold(title).replaceAll("[^\\p{L}\\p{Nd}]", ""))
                        .filter(fits)));
    }

    /** Why no file's name can hold this value of the order's {@code key}. */
    public static Optional<String> valueFault(Profile profile, String key, String text) {
        return checks(profile, key, OrderCheck.Kind.ORDERED_VALUE)
                .flatMap(check -> shape(profile, check).stream())
                .filter(shape -> text.length() > LONGEST_BYTES || text.contains("/") || !text.matches(shape.regex()))
                .findFirst()
                .map(shape -> "No file's name can hold \"" + StringUtils.abbreviate(text, "…", 80) + "\": expected "
                        + shape.means() + "." + invisible(text));
    }

    private static Optional<Shape> shape(Profile profile, OrderCheck check) {
        String value = check.setting("value");
        return profile.tree()
                .root()
                .allFiles()
                .filter(file -> file.id().equals(check.setting("file"))
                        && file.name().values().contains(value))
                .map(file -> file.name().shape(value))
                .findFirst()
                .or(() -> Optional.ofNullable(profile.tree().values().get(value)));
    }

    private static String invisible(String name) {
        return INVISIBLE
                .matcher(name)
                .results()
                .findFirst()
                .map(found -> " It holds the invisible character "
                        + "U+%04X".formatted(found.group().codePointAt(0)) + ".")
                .orElse("");
    }

    private static Stream<OrderCheck> checks(Profile profile, String key, OrderCheck.Kind kind) {
        return profile.tree().orderChecks().stream()
                .filter(check -> check.kind() == kind && check.setting("order").equals(key));
    }

    private static Stream<FolderSpec> folders(FolderSpec top) {
        return Stream.concat(Stream.of(top), top.folders().stream().flatMap(OrderedNames::folders));
    }
}
