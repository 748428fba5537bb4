package org.newsdock.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.web.Rendering;

/**
 * States the fault that a finding is about, in the reader's language: "The PDF cannot be opened". A built-in rule can have
 * a heading of its own in {@code headings/}; any other has that of its finding code.
 */
@ApplicationScoped
@Named("headings")
public class FindingHeadings {
    private static final Map<String, Properties> BY_LANGUAGE = Map.of("en", load("en"), "da", load("da"));

    private final FindingGroups groups;
    private final Rendering rendering;

    FindingHeadings(FindingGroups groups, Rendering rendering) {
        this.groups = groups;
        this.rendering = rendering;
    }

    static Properties load(String language) {
        Properties headings = new Properties();
        try (InputStream in = FindingHeadings.class.getResourceAsStream("/headings/" + language + ".properties")) {
            headings.load(new InputStreamReader(requireNonNull(in), UTF_8));
            return headings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String of(Roundtrip roundtrip, String rule, FindingCode code) {
        Properties headings = requireNonNull(BY_LANGUAGE.get(rendering.language()));
        String general = headings.getProperty(code.label(), code.label());
        if (code == FindingCode.CHECK_SKIPPED || !isBuiltIn(roundtrip, rule)) {
            return general;
        }
        return headings.getProperty(rule, general);
    }

    /** A library's own profile may use the same id for another rule. */
    private boolean isBuiltIn(Roundtrip roundtrip, String rule) {
        String description = groups.description(roundtrip, rule);
        return Profiles.builtIn().all().stream()
                .flatMap(profile -> profile.rule(rule).stream())
                .anyMatch(builtIn -> builtIn.description().equals(description));
    }
}
