package org.newsdock.check.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.mets.MetsFinder;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.ProfileException;

/** The profiles at hand: the built-in ones, and a library's own. */
public final class Profiles {
    private static final List<String> BUILT_IN =
            List.of("newspaper-pdf", "infomedia", "microfilm", "microfilm-2014", "translatio", "mets-alto", "ndnp");

    /** Version 0.1.0 left these names free, so a library's own profile of such a name takes the place of ours. */
    private static final Set<String> REPLACEABLE = Set.of("mets-alto", "ndnp");

    private static final ProfileSource COMMON = ProfileSource.builtIn("common");
    private static final Profiles STANDARD =
            new Profiles(Map.of(), BUILT_IN.stream().map(ProfileSource::builtIn).toList());

    private final Map<String, ProfileSource> sources;
    private final List<Profile> all;

    private Profiles(Map<String, ProfileSource> known, List<ProfileSource> added) {
        sources = new LinkedHashMap<>(known);
        for (ProfileSource source : added) {
            ProfileSource other = sources.put(source.name(), source);
            if (other != null && (other.node().isOwn() || !REPLACEABLE.contains(source.name()))) {
                throw source.node()
                        .need("name")
                        .expected("a name that " + other.node().source() + " does not have");
            }
        }
        all = sources.values().stream()
                .map(source -> resolve(source, name -> Optional.empty()))
                .toList();
    }

    public static Profiles builtIn() {
        return STANDARD;
    }

    /** The built-in profiles and each .yaml or .yml file in the folder, if that exists. */
    public static Profiles withFolder(Path folder) {
        if (Files.notExists(folder)) {
            return STANDARD;
        }
        try (Stream<Path> files = Files.list(folder)) {
            return new Profiles(
                    STANDARD.sources,
                    files.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.ya?ml"))
                            .sorted()
                            .map(ProfileSource::read)
                            .toList());
        } catch (IOException e) {
            throw new ProfileException(folder + ": expected a folder of profiles that can be read.", e);
        }
    }

    /** Reads one more profile. It may extend one of these, or NAME.yaml beside it. */
    public Profile load(Path file) {
        return resolve(
                ProfileSource.read(file),
                name -> Stream.of(".yaml", ".yml")
                        .filter(ending -> name.matches("[\\w.-]+"))
                        .map(ending -> file.resolveSibling(name + ending))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .map(ProfileSource::read));
    }

    /** Reads one more profile, which may extend one of these. */
    public Profile parse(byte[] yaml, String sourceName) {
        return resolve(ProfileSource.read(yaml, sourceName), name -> Optional.empty());
    }

    public List<Profile> all() {
        return all;
    }

    public Optional<Profile> named(String name) {
        return all.stream().filter(profile -> profile.name().equals(name)).findFirst();
    }

    /** By its name and what it holds; in a bag, by what lies in the payload. */
    public Optional<Profile> choose(Delivery whole) {
        return chooseByNames(whole)
                .or(() -> ownFirst()
                        .filter(profile -> profile.chosenBy().mets() && MetsFinder.holdsMets(whole.unwrapped()))
                        .findFirst());
    }

    /** No file is opened. A telling top folder goes before the name, and a library's own profile before a built-in one. */
    public Optional<Profile> chooseByNames(Delivery whole) {
        Set<String> top = new HashSet<>(whole.unwrapped().topFolders());
        top.addAll(whole.topFolders());
        return Stream.of(
                        ownFirst()
                                .filter(profile -> profile.chosenBy().folder() != null
                                        && top.contains(profile.chosenBy().folder())),
                        ownFirst()
                                .filter(profile -> profile.chosenBy().name()
                                        && profile.tree().forms().stream()
                                                .anyMatch(form ->
                                                        form.read(whole.name()).isPresent())),
                        ownFirst().filter(profile -> profile.chosenBy().fitsPaths(whole.unwrapped())))
                .flatMap(profiles -> profiles)
                .findFirst();
    }

    /** Before any file has come, the name may still be that of a profile which the files will tell. */
    public Optional<Profile> likely(String name) {
        return chooseByNames(Delivery.of(name, List.of(), List.of()))
                .or(() -> ownFirst()
                        .filter(profile -> profile.chosenBy().fitsName(name))
                        .findFirst())
                .or(() -> ownFirst()
                        .filter(profile -> profile.chosenBy().folder() != null)
                        .findFirst());
    }

    private Stream<Profile> ownFirst() {
        return all.stream()
                .sorted(Comparator.comparing(profile -> !Objects.requireNonNull(sources.get(profile.name()))
                        .node()
                        .isOwn()));
    }

    /** What {@link #choose} recognises, to follow "Known forms: ". */
    public String knownForms() {
        List<String> forms = new ArrayList<>();
        for (Profile profile : all) {
            String suffix = " (" + profile.name() + ")";
            if (profile.chosenBy().folder() != null) {
                forms.add("any name with a top folder " + profile.chosenBy().folder() + suffix);
            } else if (profile.chosenBy().prefix() != null) {
                forms.add(profile.chosenBy().prefix() + "… with its batch's files" + suffix);
            } else if (profile.chosenBy().mets()) {
                forms.add("any name with a METS file in it" + suffix);
            } else if (profile.chosenBy().name()) {
                forms.add(profile.tree().forms().stream().map(Profiles::sketch).collect(Collectors.joining(" or "))
                        + suffix);
            }
        }
        return String.join("; ", forms);
    }

    private static String sketch(Form form) {
        Map<String, String> shown = new HashMap<>(Map.of(Form.ROUNDTRIP, "N"));
        for (String value : form.name().values()) {
            form.name().shape(value).dateFormats().stream()
                    .findFirst()
                    .ifPresent(format -> shown.put(value, format.toLowerCase(Locale.ROOT)));
        }
        return form.name().render(shown);
    }

    private Profile resolve(ProfileSource source, Function<String, Optional<ProfileSource>> elsewhere) {
        Deque<ProfileSource> chain = new ArrayDeque<>(List.of(source));
        Set<String> seen = new HashSet<>();
        while (chain.getFirst().node().find("extends").isPresent()) {
            YamlNode parent = chain.getFirst().node().need("extends");
            if (!seen.add(parent.text())) {
                throw parent.expected("a profile that does not in turn extend this one");
            }
            chain.addFirst(parentOf(chain.getFirst(), elsewhere));
        }
        YamlNode merged = COMMON.node();
        StringBuilder text = new StringBuilder(COMMON.text());
        List<String> warnings = new ArrayList<>();
        for (ProfileSource link : chain) {
            IdleKeys.idleRemovals(link.node(), merged).forEach(warnings::add);
            merged = link.node().over(merged);
            text.append(link.text());
        }
        return new ProfileReader(merged, warnings)
                .read(source, text.toString(), COMMON.node().need("rules").map().keySet(), () -> kin(source, seen));
    }

    /** A built-in profile extends only built-in ones. */
    private ProfileSource parentOf(ProfileSource child, Function<String, Optional<ProfileSource>> elsewhere) {
        YamlNode parent = child.node().need("extends");
        String name = parent.text();
        if (!child.node().isOwn()) {
            return ProfileSource.builtIn(name);
        }
        return (sources.containsKey(name) && !REPLACEABLE.contains(name)
                        ? Optional.<ProfileSource>empty()
                        : elsewhere.apply(name))
                .filter(beside -> !(REPLACEABLE.contains(name) && beside.equals(child)))
                .orElseGet(() -> Objects.requireNonNull(sources.get(parent.oneOf("a profile", sources.keySet()))));
    }

    private List<Profile> kin(ProfileSource source, Set<String> ancestors) {
        return all().stream()
                .filter(other -> ancestors.contains(other.name()) || descends(other.name(), source))
                .toList();
    }

    private boolean descends(String name, ProfileSource ancestor) {
        return Optional.ofNullable(sources.get(name))
                .flatMap(source -> source.node().find("extends"))
                .map(YamlNode::text)
                .filter(parent -> !REPLACEABLE.contains(name) || !REPLACEABLE.contains(parent))
                .filter(parent -> ancestor.equals(sources.get(parent)) || descends(parent, ancestor))
                .isPresent();
    }
}
