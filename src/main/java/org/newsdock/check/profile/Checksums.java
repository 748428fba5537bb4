package org.newsdock.check.profile;

import org.jspecify.annotations.Nullable;

/**
 * Where a delivery's checksums are: in a manifest, or in a sidecar beside each file.
 *
 * @param sidecar the ending of sidecars
 */
public record Checksums(
        @Nullable String manifest,
        boolean required,
        @Nullable String sidecar,
        String unlistedRule) {
    public boolean isSidecar(String path) {
        return sidecar != null && path.endsWith(sidecar) && !("/" + path).endsWith("/" + sidecar);
    }
}
