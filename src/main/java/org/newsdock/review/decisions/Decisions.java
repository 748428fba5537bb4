package org.newsdock.review.decisions;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Decision;
import org.newsdock.batch.Gate;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Ruling;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.results.EditionIndex;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredContents;
import org.newsdock.web.Input;

/** Takes a person's decision to the gate. */
@ApplicationScoped
public class Decisions {
    private final Gate gate;
    private final StoredContents contents;
    private final FindingQueries findings;

    Decisions(Gate gate, StoredContents contents, FindingQueries findings) {
        this.gate = gate;
        this.contents = contents;
        this.findings = findings;
    }

    /** {@code titles} are those at fault in a rejection. */
    public record NewDecision(
            @Nullable String decision,
            @Nullable String reason,
            @Nullable List<@Nullable String> titles) {}

    Roundtrip decide(Actor by, long id, NewDecision given) {
        Decision decision = Input.choice("decision", Decision.class, given.decision());
        String reason = Input.optional("reason", given.reason());
        List<@Nullable String> named = requireNonNullElse(given.titles(), List.of());
        if (named.isEmpty()) {
            return gate.decide(by, id, Ruling.of(decision, reason));
        }
        if (decision == Decision.ACCEPT) {
            throw RefusedException.invalid("Only a rejection can name titles. A roundtrip is accepted whole.");
        }
        return gate.decide(by, id, Transactions.call(() -> rejection(Roundtrip.seenBy(by, id), reason, named)));
    }

    private Ruling rejection(Roundtrip roundtrip, @Nullable String reason, List<@Nullable String> named) {
        roundtrip.requireInReview();
        EditionIndex index = contents.index(roundtrip);
        List<String> known = new TitleFaults(roundtrip, index).titles(findings.places(roundtrip));
        List<String> titles = named.stream()
                .map(each -> match(Input.required("titles", each), known, index))
                .distinct()
                .toList();
        int passed = (int)
                index.titles().stream().filter(title -> !titles.contains(title)).count();
        return new Ruling(Decision.REJECT, reason, titles, passed);
    }

    /** By its folder's name, or by its real one. */
    private static String match(String given, List<String> known, EditionIndex index) {
        return known.stream()
                .filter(given::equals)
                .findFirst()
                .or(() -> known.stream()
                        .filter(title -> given.equalsIgnoreCase(title) || given.equalsIgnoreCase(index.nameOf(title)))
                        .findFirst())
                .orElseThrow(() -> RefusedException.invalid("This roundtrip has no title named '" + given + "'."));
    }
}
