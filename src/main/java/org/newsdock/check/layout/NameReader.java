package org.newsdock.check.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.newsdock.check.profile.Template;

/** Reads the names in one folder, with each template compiled once for the values bound there. */
final class NameReader {
    private final Scope scope;
    private final Map<Template, Function<String, Optional<Map<String, String>>>> exact = new HashMap<>();

    NameReader(Scope scope) {
        this.scope = scope;
    }

    Scope scope() {
        return scope;
    }

    /** The values of a name that has the form and agrees with its folders. */
    Optional<Map<String, String>> agreeing(Template template, String name) {
        return exact.computeIfAbsent(template, key -> key.with(scope.bound()))
                .apply(name)
                .filter(found -> scope.possible(template, found));
    }

    /** The values of a name that has the form, whether or not it agrees. */
    Optional<Map<String, String>> shaped(Template template, String name) {
        return template.match(name).filter(found -> scope.possible(template, found));
    }
}
