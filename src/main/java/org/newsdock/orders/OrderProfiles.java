package org.newsdock.orders;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Batch;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.profile.DailyPapers;
import org.newsdock.check.profile.DeliveryNames;
import org.newsdock.check.profile.OrderedNames;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.check.yaml.OrderReader;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Spelling;
import org.newsdock.profiles.ServerProfiles;

/** Which profiles an order is read by. Where names choose the profile, it must suit one of them. */
@ApplicationScoped
class OrderProfiles {
    private static final Pattern ROUNDTRIP_SUFFIX = Pattern.compile("(?i)(.+?)[-_ ]+rt ?\\d+");

    private final ServerProfiles profiles;

    OrderProfiles(ServerProfiles profiles) {
        this.profiles = profiles;
    }

    /** An order of daily papers, as one profile reads it. */
    record DailyOrder(String key, Map<String, Set<DayOfWeek>> titles) {}

    List<Profile> of(OrderOwner owner) {
        Batch batch = owner.batch();
        if (batch == null) {
            return of(owner.supplier().profile);
        }
        List<Profile> possible = of(batch.roundtrips().stream()
                .findFirst()
                .map(Roundtrip::nextProfile)
                .orElse(batch.supplier.profile));
        List<Profile> fitting = possible.stream()
                .filter(profile -> DeliveryNames.isBatch(profile, batch.name))
                .toList();
        return fitting.isEmpty() ? possible : fitting;
    }

    /** Empty if the named one is gone. */
    private List<Profile> of(@Nullable String named) {
        return profiles.current().all().stream()
                .filter(profile -> named == null || named.equals(profile.name()))
                .toList();
    }

    /** Those of every profile. */
    Set<String> keys() {
        return profiles.current().all().stream()
                .flatMap(profile -> profile.orderKeys().keySet().stream())
                .collect(Collectors.toSet());
    }

    /** Empty if the text is for another kind of delivery, or the owner has no daily papers. */
    Optional<DailyOrder> daily(OrderOwner owner, @Nullable String text) {
        for (Profile profile : of(owner)) {
            String key = DailyPapers.orderKey(profile).orElse(null);
            try {
                if (key != null) {
                    return Optional.of(new DailyOrder(
                            key, Orders.parse(text, profile).weekdays(key).orElse(Map.of())));
                }
            } catch (ProfileException e) {
                Log.debugf("The order of %s is not for the profile %s", owner.name(), profile.name());
            }
        }
        return Optional.empty();
    }

    /** Gives, for a title, why no folder of the owner's can bear it. */
    Function<String, Optional<String>> titleFaults(OrderOwner owner) {
        List<Profile> possible = of(owner);
        return title -> {
            List<Optional<String>> faults = possible.stream()
                    .flatMap(profile ->
                            DailyPapers.orderKey(profile)
                                    .map(key -> OrderedNames.titleFault(profile, key, title))
                                    .stream())
                    .toList();
            return faults.isEmpty() || faults.contains(Optional.empty()) ? Optional.empty() : faults.get(0);
        };
    }

    /** The fault that is told is that of the profile whose keys the text has most of. */
    void requireSound(OrderOwner owner, String text) {
        if (text.isBlank()) {
            throw RefusedException.invalid("The order is empty, so nothing was changed. To have no order, remove it.");
        }
        List<Profile> likeliestFirst = of(owner).stream()
                .sorted(Comparator.comparingLong(known -> -known.orderKeys().keySet().stream()
                        .filter(text::contains)
                        .count()))
                .toList();
        List<String> faults = new ArrayList<>();
        for (Profile candidate : likeliestFirst) {
            try {
                OrderReader.parseNew(text, "order", candidate);
                return;
            } catch (ProfileException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        throw RefusedException.invalid(
                faults.isEmpty() ? "The supplier's profile is no longer there. Give it another first." : faults.get(0));
    }

    /** Refuses a name that no delivery's batch will have, since its order would never apply. */
    void requireBatchName(Supplier supplier, String name) {
        List<Profile> possible = of(supplier.profile);
        Matcher suffixed = ROUNDTRIP_SUFFIX.matcher(name);
        Optional<String> batch = possible.stream()
                .filter(profile -> supplier.profile != null
                        || profile.chosenBy().prefix() == null
                        || profile.chosenBy().fitsName(name))
                .map(profile -> profile.batchName(name).batch())
                .filter(shorter -> !shorter.equals(name))
                .findFirst()
                .or(() -> suffixed.matches() ? Optional.of(suffixed.group(1)) : Optional.empty());
        if (batch.isPresent()) {
            throw RefusedException.invalid(
                    "\"" + name + "\" is the name of a roundtrip, and an order is for all roundtrips of a batch."
                            + Spelling.hint(batch));
        }
        if (!possible.isEmpty() && possible.stream().noneMatch(profile -> DeliveryNames.isBatch(profile, name))) {
            throw RefusedException.invalid(
                    "No batch of the profile " + possible.get(0).name() + " can be named \"" + name + "\".");
        }
    }
}
