package org.newsdock.settings;

import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** One of those {@link Settings} that an administrator sets, as its annotations describe it. */
public record ServerSetting(
        String property, Meaning meaning, Optional<String> standard, Optional<SettingForm<?>> form) {

    static List<ServerSetting> all() {
        return Stream.of(
                        in("", Settings.class),
                        in("drop.", Settings.DropFolder.class),
                        in("oidc.", Settings.Oidc.class))
                .flatMap(List::stream)
                .toList();
    }

    /** By their variables' names. */
    public static List<ServerSetting> in(String prefix, Class<?> group) {
        return Stream.of(group.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Meaning.class))
                .map(method -> of(prefix, method))
                .sorted(Comparator.comparing(ServerSetting::variable))
                .toList();
    }

    private static ServerSetting of(String prefix, Method method) {
        WithName named = method.getAnnotation(WithName.class);
        String name = named == null ? method.getName().replaceAll("[A-Z]", "-$0") : named.value();
        return new ServerSetting(
                "newsdock." + prefix + name.toLowerCase(Locale.ROOT),
                method.getAnnotation(Meaning.class),
                Optional.ofNullable(method.getAnnotation(WithDefault.class)).map(WithDefault::value),
                Optional.ofNullable(method.getAnnotation(WithConverter.class)).map(ServerSetting::formOf));
    }

    private static SettingForm<?> formOf(WithConverter converter) {
        try {
            return (SettingForm<?>) converter.value().getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public String variable() {
        return variableOf(property);
    }

    static String variableOf(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }
}
