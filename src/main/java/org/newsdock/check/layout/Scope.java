package org.newsdock.check.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.newsdock.check.profile.Template;

/**
 * What the names above a place have settled.
 *
 * @param lost values that a wrong name should have bound, each with the name of the folder that failed to,
 *     or "" if it was a file. They are matched by shape alone.
 */
record Scope(Map<String, String> bound, Map<String, String> lost) {
    static final Scope NONE = new Scope(Map.of(), Map.of());

    Scope bind(Map<String, String> found) {
        Map<String, String> all = new HashMap<>(found);
        all.keySet().removeAll(lost.keySet());
        all.putAll(bound);
        return new Scope(Map.copyOf(all), lost);
    }

    Scope lose(List<String> values, String standIn) {
        Map<String, String> all = new HashMap<>(lost);
        values.stream().filter(value -> !bound.containsKey(value)).forEach(value -> all.putIfAbsent(value, standIn));
        return new Scope(bound, Map.copyOf(all));
    }

    boolean possible(Template template, Map<String, String> found) {
        return impossibleDate(template, found).isEmpty();
    }

    /** A date is judged only in the name that binds it. */
    Optional<String> impossibleDate(Template template, Map<String, String> found) {
        for (Map.Entry<String, String> value : found.entrySet()) {
            String name = value.getKey();
            if (!bound.containsKey(name)
                    && !lost.containsKey(name)
                    && !template.shape(name).exists(value.getValue())) {
                return Optional.of(value.getValue());
            }
        }
        return Optional.empty();
    }

    /** For a folder of any depth, whose name binds its values anew at each level. */
    Scope without(List<String> values) {
        Map<String, String> left = new HashMap<>(bound);
        left.keySet().removeAll(values);
        return new Scope(Map.copyOf(left), lost);
    }
}
