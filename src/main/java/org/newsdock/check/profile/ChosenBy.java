package org.newsdock.check.profile;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Delivery;

/**
 * When a profile is chosen though nobody has named it.
 *
 * @param name when a delivery's name has one of its forms
 * @param folder when the delivery has this top folder
 * @param prefix when the name begins so, and the path of a file fits {@code holds}
 * @param mets when no other is chosen, and the delivery holds a METS
 */
public record ChosenBy(
        boolean name,
        @Nullable String folder,
        @Nullable String prefix,
        @Nullable Pattern holds,
        boolean mets) {
    /** Whether it cannot be told before the files have come. */
    public boolean content() {
        return folder != null || prefix != null || mets;
    }

    public boolean fitsName(String deliveryName) {
        return prefix != null && deliveryName.startsWith(prefix);
    }

    public boolean fitsPaths(Delivery delivery) {
        Pattern path = holds;
        return path != null
                && fitsName(delivery.name())
                && delivery.files().stream()
                        .anyMatch(file -> path.matcher(file.path()).matches());
    }
}
