package org.newsdock.check.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A page, or something else that is browsed like one.
 *
 * @param key the same in every roundtrip: folder and stem, or title, edition and place
 * @param files paths by role: the picture to draw is "image", and its main XML "metadata"
 */
public record Page(
        String key,
        PageKind kind,
        String section,
        @Nullable Integer number,
        String label,
        boolean soundName,
        Map<String, String> files) {
    public boolean counts() {
        return kind == PageKind.PAGE;
    }

    Page inWhole(Delivery payload) {
        Map<String, String> moved = new HashMap<>(files);
        moved.replaceAll((role, path) -> payload.inWhole(path));
        return new Page(key, kind, section, number, label, soundName, Map.copyOf(moved));
    }
}
