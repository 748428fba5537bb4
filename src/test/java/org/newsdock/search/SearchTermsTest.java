package org.newsdock.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.newsdock.check.profile.DateSpan;
import org.newsdock.io.Spelling;

class SearchTermsTest {
    private static final LocalDate DAY = LocalDate.of(2016, 5, 1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ekstra Bladet 1.5.2016 3",
                "ekstrabladet 01.05.2016, side 3",
                "EKSTRA-BLADET 1/5/2016 s. 3",
                "ekstra bladet 1/5 2016 s3",
                "ekstra_bladet 2016-05-01 page 3",
                "ekstrabladet 20160501 3",
                " ekstra\u00a0bladet  1. maj 2016 3 ",
                "Ekstra Bladet, May 1, 2016, p. 3",
                "1-5-2016 3 ekstra bladet"
            })
    void aPageIsNamedAsPeopleWriteIt(String typed) {
        assertThat(SearchTerms.parse(typed)).isEqualTo(new SearchTerms("ekstrabladet", new DateSpan(DAY, DAY), 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"24timer 2016-05", "24timer 5.2016", "24timer maj 2016", "24 timer May 2016"})
    void aMonth(String typed) {
        assertThat(SearchTerms.parse(typed))
                .isEqualTo(new SearchTerms("24timer", new DateSpan(DAY, DAY.plusDays(30)), null));
    }

    @Test
    void aTitleThatBeginsLikeAMonthIsATitle() {
        assertThat(SearchTerms.parse("maribo 1795").title()).isEqualTo("maribo");
        assertThat(SearchTerms.parse("maribo 1795").dates())
                .isEqualTo(new DateSpan(LocalDate.of(1795, 1, 1), LocalDate.of(1795, 12, 31)));
    }

    @Test
    void spellingsOfATitleAreOne() {
        assertThat(Spelling.plain("A\u030Arhus Stiftstidende")).isEqualTo(Spelling.plain("aarhusstiftstidende"));
        assertThat(Spelling.plain("Køge Café")).isEqualTo(Spelling.plain("koegecafe"));
    }

    @Test
    void aDateThatDoesNotExistIsRefused() {
        assertThatThrownBy(() -> SearchTerms.parse("politiken 5/13/2016")).hasMessageContaining("no such date");
    }
}
