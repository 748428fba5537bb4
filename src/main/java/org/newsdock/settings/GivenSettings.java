package org.newsdock.settings;

import io.smallrye.config.ConfigValue;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.newsdock.io.SettingException;

/** The server's settings as they are written, from where Quarkus will take them, and what is found wrong with them. */
final class GivenSettings {
    private final SmallRyeConfig config;
    private final Set<String> faults = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();

    GivenSettings(Map<String, String> environment, int port) {
        config = new SmallRyeConfigBuilder()
                .addDefaultSources()
                .addDefaultInterceptors()
                .withSources(new EnvConfigSource(environment, EnvConfigSource.ORDINAL + 1))
                .withDefaultValue("quarkus.http.port", Integer.toString(port))
                .build();
    }

    /** Empty if it is not set, or is blank. */
    Optional<String> text(String property) {
        ConfigValue value = config.getConfigValue(property);
        if (value.hasProblems()) {
            // The value is left out, since it may be a password.
            refuse(ServerSetting.variableOf(property) + " holds ${…}, which names no variable. Write \\${ for those"
                    + " characters themselves.");
        }
        return Optional.ofNullable(value.getValue()).map(String::strip).filter(text -> !text.isEmpty());
    }

    boolean has(String property) {
        return text(property).isPresent();
    }

    boolean isBlank(String property) {
        String value = config.getConfigValue(property).getValue();
        return value != null && value.isBlank();
    }

    /** Empty also if it is refused. */
    <T> Optional<T> read(String property, SettingForm<T> form) {
        return text(property).flatMap(text -> {
            Optional<T> value = form.read(text);
            if (value.isEmpty()) {
                refuse(SettingException.mustBe(ServerSetting.variableOf(property), form.expected(), text)
                        + form.hint(text));
            }
            return value;
        });
    }

    void match(String property, String pattern, String expected) {
        text(property)
                .filter(text -> !text.matches(pattern))
                .ifPresent(text -> refuse(SettingException.mustBe(ServerSetting.variableOf(property), expected, text)));
    }

    void refuse(String fault) {
        faults.add(fault);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> faults() {
        return List.copyOf(faults);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
