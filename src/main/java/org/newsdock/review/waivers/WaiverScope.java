package org.newsdock.review.waivers;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Input;

/**
 * The errors that a waiver is asked for: those of one code, of one rule or with these ids, perhaps only below a path.
 *
 * @param code as it was typed, since the refusal of an unknown one repeats it
 */
public record WaiverScope(
        @Nullable String code,
        @Nullable String rule,
        Set<Long> ids,
        @Nullable String under) {
    public WaiverScope {
        if (code == null && rule == null && ids.isEmpty()) {
            throw unclear();
        }
    }

    public static WaiverScope of(
            @Nullable String code, @Nullable String rule, @Nullable List<Long> findings, @Nullable String under) {
        WaiverScope scope = new WaiverScope(
                Input.optional("code", code),
                Input.optional("rule", rule),
                new HashSet<>(requireNonNullElse(findings, List.of())),
                under == null ? null : Input.required("under", under.replaceFirst("/+$", "")));
        long given = Stream.of(scope.code != null, scope.rule != null, !scope.ids.isEmpty())
                .filter(Boolean::booleanValue)
                .count();
        if (given > 1) {
            throw unclear();
        }
        return scope;
    }

    private static RefusedException unclear() {
        return RefusedException.invalid("Give one of 'code', 'rule', and 'findings' with the ids of some errors.");
    }

    /** It refuses a scope that holds no error, and an id that is none of them. */
    List<WaivableErrors.Row> pick(List<WaivableErrors.Row> errors) {
        List<WaivableErrors.Row> picked = errors.stream().filter(this::covers).toList();
        String below = under == null ? "" : " under " + under;
        if (picked.size() < ids.size()) {
            throw RefusedException.invalid(
                    "Each of 'findings' must be the id of an error in this roundtrip" + below + ".");
        }
        if (picked.isEmpty()) {
            throw RefusedException.invalid("This roundtrip has no error with the "
                    + (code != null ? "code " + code : "rule " + rule) + below + ".");
        }
        return picked;
    }

    private boolean covers(WaivableErrors.Row error) {
        boolean named = (code == null || code.equals(error.code().label()))
                && (rule == null || rule.equals(error.rule()))
                && (ids.isEmpty() || ids.contains(error.id()));
        return named && (under == null || (error.path() + "/").startsWith(under + "/"));
    }
}
