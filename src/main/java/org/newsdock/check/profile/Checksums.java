package org.newsdock.check.profile;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Litter;
import org.newsdock.io.Algorithm;

/**
 * Where a delivery's checksums are: in a manifest, or in a sidecar beside each file.
 *
 * @param manifestForm the form of the manifest's name, if that holds values
 * @param sidecar the ending of sidecars
 */
public record Checksums(
        @Nullable String manifest,
        @Nullable Template manifestForm,
        boolean required,
        @Nullable String sidecar,
        Set<Algorithm> algorithms,
        String unlistedRule) {

    public boolean isSidecar(String path) {
        return sidecar != null && path.endsWith(sidecar) && !("/" + path).endsWith("/" + sidecar);
    }

    /** With the name that the manifest has, or should have, in a delivery whose own name binds these values. */
    Checksums in(Delivery delivery, Map<String, String> values) {
        if (manifestForm == null) {
            return this;
        }
        Function<String, Optional<Map<String, String>>> agreeing = manifestForm.with(values);
        String name = delivery.files().stream()
                .map(Entry::path)
                .filter(path -> !path.contains("/")
                        && !Litter.is(path)
                        && agreeing.apply(path).isPresent())
                .findFirst()
                .orElseGet(() -> manifestForm.render(values));
        return new Checksums(name, null, required, sidecar, algorithms, unlistedRule);
    }
}
