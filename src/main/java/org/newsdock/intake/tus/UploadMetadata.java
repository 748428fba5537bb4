package org.newsdock.intake.tus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.archive.Archives;
import org.newsdock.intake.DeliveryNaming;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Input;

/** What an {@code Upload-Metadata} header says of the delivery. */
record UploadMetadata(
        @Nullable String filename,
        @Nullable String name,
        @Nullable Boolean corrections) {
    static UploadMetadata parse(String header) {
        Map<String, String> values = new HashMap<>();
        for (String pair : header.split(",", -1)) {
            String[] parts = pair.strip().split(" +", 2);
            if (!pair.isBlank() && values.put(parts[0], parts.length == 1 ? "" : parts[1]) != null) {
                throw RefusedException.invalid("Upload-Metadata has the key '" + parts[0] + "' twice.");
            }
        }
        String name = text(values, "name");
        String filename = text(values, "filename");
        // Uppy gives the file's name under this key too.
        if (name != null && !Archives.stem(name).equals(name)) {
            filename = requireNonNullElse(filename, name);
            name = null;
        }
        return new UploadMetadata(
                filename,
                name == null ? null : DeliveryNaming.validName(name),
                Input.flag("corrections", text(values, "corrections")));
    }

    private static @Nullable String text(Map<String, String> values, String key) {
        try {
            byte[] bytes = Base64.getDecoder().decode(values.getOrDefault(key, ""));
            return Input.optional(
                    key, UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw RefusedException.invalid("'" + key + "' in Upload-Metadata is not UTF-8 in Base64.");
        }
    }

    /** The file's name, less its folders and its ending. */
    @Nullable
    String stem() {
        return filename == null ? null : Archives.stem(filename.replaceFirst("^.*[/\\\\]", ""));
    }
}
