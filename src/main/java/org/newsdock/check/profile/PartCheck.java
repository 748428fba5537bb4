package org.newsdock.check.profile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A content check as one part uses it.
 *
 * @param ruleIds the profile's id for each of the check's own rules that has another; {@link #OFF} if it does not apply
 */
public record PartCheck(ConfiguredCheck check, Map<String, String> ruleIds) {
    public static final String OFF = "off";

    public static PartCheck of(ConfiguredCheck check) {
        return new PartCheck(check, Map.of());
    }

    public Optional<String> rule(String own) {
        return Optional.of(ruleIds.getOrDefault(own, own)).filter(id -> !id.equals(OFF));
    }

    public PartCheck with(String key, String value) {
        Map<String, String> settings = new HashMap<>(check.settings());
        settings.put(key, value);
        return new PartCheck(new ConfiguredCheck(check.name(), settings), ruleIds);
    }
}
