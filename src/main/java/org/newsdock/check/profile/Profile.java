package org.newsdock.check.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Delivery;
import org.newsdock.io.Text;

/** The rules for one kind of delivery. */
public final class Profile {
    private static final String MARKER = "transfer_complete";

    /** All that the profile says of names and places, and the names of the comparisons that it uses. */
    public record Tree(
            List<Form> forms,
            FolderSpec root,
            Map<String, Shape> values,
            List<Sequence> sequences,
            List<Pair> pairs,
            List<OrderCheck> orderChecks,
            List<String> comparisons,
            @Nullable MetsSpec mets) {}

    private final String name;
    private final String description;
    private final String version;
    private final String source;
    private final ChosenBy chosenBy;
    private final Map<String, Rule> rules;
    private final Tree tree;
    private final Checksums checksums;
    private final Map<String, Order.Type> orderKeys;
    private final List<String> warnings;
    private final List<String> endings;
    private final Supplier<List<Profile>> kin;

    public Profile(
            String name,
            String description,
            String version,
            String source,
            ChosenBy chosenBy,
            Map<String, Rule> rules,
            Tree tree,
            Checksums checksums,
            Map<String, Order.Type> orderKeys,
            List<String> warnings,
            Supplier<List<Profile>> kin) {
        this.warnings = warnings;
        this.kin = kin;
        this.name = name;
        this.description = description;
        this.version = version;
        this.source = source;
        this.chosenBy = chosenBy;
        this.rules = rules;
        this.tree = tree;
        this.checksums = checksums;
        this.orderKeys = orderKeys;
        this.endings = tree.root()
                .allFiles()
                .flatMap(file -> file.parts().stream())
                .map(Part::ending)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** A short hash of its text, of all that it extends, of the rule files that it uses, and of the files that it brings. */
    public String version() {
        return version;
    }

    /** Its own YAML text. */
    public String source() {
        return source;
    }

    public List<Rule> rules() {
        return List.copyOf(rules.values());
    }

    public Optional<Rule> rule(String id) {
        return Optional.ofNullable(rules.get(id));
    }

    public Tree tree() {
        return tree;
    }

    /** The content check with the settings of the first part that uses it, which is how version 0.1.0 queued its jobs. */
    public ConfiguredCheck contentCheck(String name) {
        return tree.root()
                .allFiles()
                .flatMap(file -> file.parts().stream())
                .flatMap(part -> part.checks().stream().map(PartCheck::check))
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseGet(() -> ConfiguredCheck.withoutSettings(name));
    }

    public Checksums checksums() {
        return checksums;
    }

    /** With the name of this delivery's manifest. */
    public Checksums checksumsOf(Delivery delivery) {
        return checksums.in(
                delivery,
                tree.forms().stream()
                        .flatMap(form -> form.name().match(form.stated(delivery.name())).stream())
                        .findFirst()
                        .orElse(Map.of()));
    }

    /** Absent if names give the layout. */
    public @Nullable MetsSpec mets() {
        return tree.mets();
    }

    /** What it checks of a delivery: the payload of a bag, unless the profile itself describes the bag's folders. */
    public Delivery payloadOf(Delivery whole) {
        boolean describesBag = tree.root().folders().stream()
                        .anyMatch(
                                folder -> Delivery.PAYLOAD.equals(folder.name().render(Map.of())))
                && tree.root().files().stream()
                        .flatMap(file -> file.parts().stream())
                        .anyMatch(part -> Delivery.BAG_DECLARATION.endsWith(part.ending())
                                && part.stem()
                                        .match(Delivery.BAG_DECLARATION.substring(
                                                0,
                                                Delivery.BAG_DECLARATION.length()
                                                        - part.ending().length()))
                                        .isPresent());
        return describesBag ? whole : whole.unwrapped();
    }

    /** A sentence for each key that can have no effect, with its file and line. */
    public List<String> warnings() {
        return warnings;
    }

    /** A name with no readable roundtrip is RT1 of a batch of that name. */
    public BatchName batchName(String deliveryName) {
        String nfc = Text.nfc(deliveryName);
        return tree.forms().stream()
                .flatMap(form -> form.read(nfc).stream())
                .findFirst()
                .orElse(new BatchName(nfc, 1));
    }

    public boolean requiresMarker() {
        return tree.root().files().stream()
                .anyMatch(file -> !file.requiredIn().isEmpty()
                        && MARKER.equals(file.name().render(Map.of())));
    }

    /** A name or path less the longest ending that the profile declares. */
    public String stem(String path) {
        for (String ending : endings) {
            if (path.endsWith(ending)) {
                return path.substring(0, path.length() - ending.length());
            }
        }
        return path;
    }

    /** The profiles that it extends or that extend it, and that name deliveries as it does. */
    public List<Profile> related() {
        return kin.get().stream()
                .filter(other -> other.mets() == null && other.formsOfName().equals(formsOfName()))
                .toList();
    }

    private List<String> formsOfName() {
        return tree.forms().stream().map(form -> form.name().render(Map.of())).toList();
    }

    public ChosenBy chosenBy() {
        return chosenBy;
    }

    public Map<String, Order.Type> orderKeys() {
        return orderKeys;
    }
}
