package org.newsdock.check.profile;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A content check's name, with the settings that a profile gives it. */
public record ConfiguredCheck(String name, Map<String, String> settings) {
    public ConfiguredCheck {
        settings = Map.copyOf(settings);
    }

    public static ConfiguredCheck withoutSettings(String name) {
        return new ConfiguredCheck(name, Map.of());
    }

    /** As one text, like the query of an address. Equal checks give the same. */
    public String encoded() {
        return new TreeMap<>(settings)
                .entrySet().stream()
                        .map(setting ->
                                setting.getKey() + "=" + URLEncoder.encode(setting.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&", name + "?", ""));
    }

    /** Empty if the text is just a name. */
    public static Optional<ConfiguredCheck> decode(String encoded) {
        List<String> pieces = List.of(encoded.split("[?&]"));
        return Optional.of(pieces)
                .filter(any -> encoded.contains("?"))
                .map(any -> new ConfiguredCheck(
                        pieces.get(0),
                        pieces.stream()
                                .skip(1)
                                .map(setting -> setting.split("=", 2))
                                .collect(Collectors.toMap(
                                        pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)))));
    }
}
