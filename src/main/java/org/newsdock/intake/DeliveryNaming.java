package org.newsdock.intake;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.mets.MetsFinder;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.RefusedException;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.web.Input;

/** Gives a delivery its name and its profile. */
@ApplicationScoped
public class DeliveryNaming {
    private final ServerProfiles profiles;

    DeliveryNaming(ServerProfiles profiles) {
        this.profiles = profiles;
    }

    public record NamedDelivery(String name, Unpacked content) {}

    public static String validName(String name) {
        DeliveryPath path = Input.path(name);
        if (path.isRoot() || !name.matches("[^/\\\\\\p{Cc}]+")) {
            throw RefusedException.invalid(
                    "A delivery's name is one folder's name, with no slash or control character.");
        }
        return path.nfc();
    }

    /** A single top folder is the delivery, unless a name is given and the folder looks like a mere part of one. */
    NamedDelivery name(Unpacked archive, @Nullable String given) {
        if (archive.files().isEmpty()) {
            throw RefusedException.unusable("The archive is empty: it holds no files.");
        }
        String top = archive.singleTopFolder().orElse(null);
        if (top == null && given == null) {
            throw RefusedException.invalid(
                    "The archive has no single top folder to take the delivery's name from. Add ?name=NAME.");
        }
        String name = validName(requireNonNullElse(given, String.valueOf(top)));
        if (top != null) {
            Unpacked inside = archive.below(top);
            Delivery named = inside.as(top);
            if (top.equals(name)
                    || profiles.current().chooseByNames(named).isPresent()
                    || named.isBag()
                    || named.file("transfer_complete").isPresent()
                    || (name.startsWith(top + "-RT") && MetsFinder.holdsMets(named))) {
                return new NamedDelivery(name, inside);
            }
        }
        return new NamedDelivery(name, archive);
    }

    /** Where a delivery belongs: its batch and roundtrip if they exist, and what its corrections are laid over. */
    record Destination(
            Profile profile,
            @Nullable Long batch,
            @Nullable Roundtrip known,
            @Nullable Roundtrip base) {}

    Destination destination(Submission submission, NamedDelivery delivery) {
        Supplier supplier = Supplier.get(submission.supplier());
        Profile profile = profile(supplier, delivery.content().as(delivery.name()));
        int number = profile.batchName(delivery.name()).roundtrip();
        List<Roundtrip> others = roundtrips(supplier, profile, delivery.name());
        Roundtrip previous = others.stream()
                .filter(other -> other.number < number && other.completedAt != null)
                .reduce((lower, higher) -> higher)
                .orElse(null);
        if (previous == null && Boolean.TRUE.equals(submission.corrections())) {
            throw nothingToCorrect();
        }
        return new Destination(
                profile,
                others.isEmpty() ? null : others.get(0).batch.id,
                others.stream()
                        .filter(other -> other.number == number)
                        .findFirst()
                        .orElse(null),
                requireNonNullElse(submission.corrections(), supplier.correctionsOnly) ? previous : null);
    }

    public static RefusedException nothingToCorrect() {
        return RefusedException.conflict("This batch has no earlier roundtrip to lay corrections over. Send it whole.");
    }

    /** Corrections need not hold the files that told their batch's profile. */
    public Profile profile(Supplier supplier, Delivery delivery) {
        Profiles known = profiles.current();
        return settledProfile(supplier, delivery.name(), known.chooseByNames(delivery))
                .or(() -> known.choose(delivery))
                .orElseThrow(() -> fitsNone(delivery.name()));
    }

    /** Empty if a file must be opened to tell. */
    public Optional<Profile> settledProfile(Supplier supplier, String name, Optional<Profile> byNames) {
        return supplier.profile != null
                ? Optional.of(profiles.named(supplier.profile))
                : byNames.or(() -> ofEarlier(supplier, name));
    }

    /** Before any file has come. */
    public Profile likelyProfile(Supplier supplier, String name) {
        return supplier.profile != null
                ? profiles.named(supplier.profile)
                : profiles.current().likely(name).orElseThrow(() -> fitsNone(name));
    }

    private Optional<Profile> ofEarlier(Supplier supplier, String name) {
        return profiles.current().all().stream()
                .filter(profile -> profile.chosenBy().content()
                        && roundtrips(supplier, profile, name).stream()
                                .anyMatch(other -> other.completedAt != null && other.profile.equals(profile.name())))
                .findFirst();
    }

    private RefusedException fitsNone(String name) {
        return RefusedException.unusable("The name '" + name + "' fits no profile. Known forms: "
                + profiles.current().knownForms() + ".");
    }

    private static List<Roundtrip> roundtrips(Supplier supplier, Profile profile, String name) {
        return Roundtrip.list(
                "batch.supplier.id = :supplier and batch.name = :batch order by number",
                Map.of("supplier", supplier.id, "batch", profile.batchName(name).batch()));
    }
}
