package org.newsdock.check.mets;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.format.alto.AltoInspector;
import org.newsdock.check.format.mets.MetsFacts;
import org.newsdock.check.model.Entry;
import org.newsdock.check.profile.MetsPart;

/**
 * A file that a METS names inside the delivery.
 *
 * @param entry null if it is absent
 * @param part null if it is of no kind that the profile knows, and gets fixity only
 */
public record NamedFile(
        String path,
        @Nullable Entry entry,
        MetsFacts.Location location,
        @Nullable MetsPart part) {
    /** The content checks of raster images, with those first that are quickest to draw. */
    static final List<String> IMAGES = List.of("jp2", "jpeg", "tiff", "png");

    public boolean isReadBy(String check) {
        return part != null && part.isReadBy(check);
    }

    public boolean isImage() {
        return IMAGES.stream().anyMatch(this::isReadBy);
    }

    public boolean isPdf() {
        return isReadBy("pdf");
    }

    public boolean isAlto() {
        return isReadBy(AltoInspector.NAME);
    }

    /** What is known of it, if it is there and can be relied on. */
    public <F> Optional<F> facts(InspectedDelivery content, Class<F> type) {
        return Optional.ofNullable(entry).flatMap(file -> content.facts(file, type));
    }
}
