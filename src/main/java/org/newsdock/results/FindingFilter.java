package org.newsdock.results;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.database.Conditions;
import org.newsdock.io.Labelled;
import org.newsdock.io.Text;
import org.newsdock.web.Input;

/**
 * Which of a roundtrip's findings are asked for. A part that is absent lets all through.
 *
 * @param text part of a path
 * @param under a folder, in or below which a finding shows
 */
public record FindingFilter(
        @Nullable Severity severity,
        @Nullable Set<FindingCode> codes,
        @Nullable String rule,
        @Nullable String text,
        @Nullable String under) {
    public static final FindingFilter ALL = new FindingFilter(null, null, null, null, null);

    /** From a request's parameters. An unknown severity is refused, but an unknown code or rule only matches nothing. */
    public static FindingFilter parse(
            @Nullable String severity,
            @Nullable String code,
            @Nullable String rule,
            @Nullable String text,
            @Nullable String under) {
        Set<FindingCode> codes = code == null || code.isBlank()
                ? null
                : Labelled.parse(FindingCode.class, Text.fold(code)).stream().collect(Collectors.toSet());
        return new FindingFilter(
                Input.optionalChoice("severity", Severity.class, severity),
                codes,
                rule,
                text,
                Input.optional("under", under));
    }

    /** The part of it that has one rule, code and severity. */
    public FindingFilter narrowedTo(String rule, FindingCode code, Severity severity) {
        return new FindingFilter(severity, Set.of(code), rule, text, under);
    }

    /** On findings that are called {@code f}. */
    Conditions conditions(Roundtrip roundtrip) {
        return new Conditions()
                .and("f.roundtrip_id = :roundtripId", roundtrip.id)
                .ifGiven("f.severity = :severity", severity)
                .ifGiven("f.code = any (:codes)", codes)
                .same("f.rule", rule)
                .contains("f.path", text)
                .ifGiven(
                        "exists (select from finding_place p where p.finding_id = f.id and starts_with(p.path || '/', :under))",
                        under == null ? null : under + "/");
    }

    /** The errors that a waiver of the list covers. One that stands for files outside the folder too is left. */
    Conditions waivable(Roundtrip roundtrip) {
        return conditions(roundtrip)
                .and("f.severity = 'error' and f.waiver_id is null")
                .ifGiven("starts_with(f.path || '/', :within)", under == null ? null : under + "/");
    }

    /** The one code that it asks for, or nothing. */
    public String code() {
        return codes == null
                ? ""
                : codes.stream().map(FindingCode::label).findFirst().orElse("");
    }
}
