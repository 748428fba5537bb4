package org.newsdock.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.profile.Rule;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.io.Labelled;

class FindingHeadingsTest {
    @Test
    void everyCodeHasAHeadingInBothLanguagesAndEveryOtherHeadingIsABuiltInRules() {
        Set<String> english = FindingHeadings.load("en").stringPropertyNames();
        List<String> codes = Labelled.labels(FindingCode.class);
        List<String> rules = Profiles.builtIn().all().stream()
                .flatMap(profile -> profile.rules().stream())
                .map(Rule::id)
                .toList();
        assertThat(FindingHeadings.load("da").stringPropertyNames()).isEqualTo(english);
        assertThat(english)
                .containsAll(codes)
                .filteredOn(key -> !codes.contains(key))
                .isSubsetOf(rules);
    }
}
