package org.newsdock.intake;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.KnownProfiles;
import org.newsdock.access.Supplier;
import org.newsdock.check.DeliveryPath;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Profiles;
import org.newsdock.web.Problem;

/** Gives a delivery its name and its profile. */
@ApplicationScoped
class Naming {
    private final KnownProfiles profiles;

    Naming(KnownProfiles profiles) {
        this.profiles = profiles;
    }

    record NamedDelivery(String name, Unpacked content) {}

    static String checked(String name) {
        try {
            DeliveryPath path = DeliveryPath.of(name);
            if (path.isRoot() || !name.matches("[^/\\\\\\p{Cc}]+")) {
                throw Problem.badRequest("A delivery's name is one folder's name, with no slash or control character.");
            }
            return path.nfc();
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest(String.valueOf(e.getMessage()));
        }
    }

    /** A single top folder is the delivery, unless a name is given and the folder looks like a mere part of one. */
    NamedDelivery name(Unpacked archive, @Nullable String given) {
        if (archive.files().isEmpty()) {
            throw Problem.unprocessable("The archive is empty: it holds no files.");
        }
        String top = archive.singleTopFolder().orElse(null);
        if (top == null && given == null) {
            throw Problem.badRequest(
                    "The archive has no single top folder to take the delivery's name from. Add ?name=NAME.");
        }
        String name = checked(requireNonNullElse(given, String.valueOf(top)));
        if (top != null) {
            Unpacked inside = archive.below(top);
            if (top.equals(name)
                    || profiles.current().choose(top, inside.topFolders()).isPresent()
                    || inside.files().stream().anyMatch(file -> file.path().equals("transfer_complete"))) {
                return new NamedDelivery(name, inside);
            }
        }
        return new NamedDelivery(name, archive);
    }

    Profile profile(Supplier supplier, String name, Set<String> topFolders) {
        if (supplier.profile != null) {
            return profiles.named(supplier.profile);
        }
        Profiles known = profiles.current();
        return known.choose(name, topFolders)
                .orElseThrow(() -> Problem.unprocessable(
                        "The name '" + name + "' fits no profile. Known forms: " + known.knownForms()));
    }
}
