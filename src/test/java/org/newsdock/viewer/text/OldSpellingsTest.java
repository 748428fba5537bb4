package org.newsdock.viewer.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OldSpellingsTest {
    private static List<String> marks(String typed, String text) {
        return new SearchQuery(typed)
                .marked(text).stream()
                        .filter(SearchQuery.Piece::marked)
                        .map(SearchQuery.Piece::text)
                        .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "Münze,Mu\u0364nze",
        "Muenze,Mu\u0364nze",
        "münze,MUENZE",
        "Straße,Strasse",
        "STRASSE,Straſʒe",
        "straße,STRAẞE",
        "Haus,Hauſ",
        "aar,År",
        "Köln,Ko\u0364ln",
        "Bäcker,Ba\u0364cker",
        "oder,odeꝛ"
    })
    void eachSpellingFindsTheOther(String one, String other) {
        assertThat(marks(one, "x " + other + " y")).containsExactly(other);
        assertThat(marks(other, "x " + one + " y")).containsExactly(one);
    }

    @Test
    void otherWordsAreNotFound() {
        assertThat(marks("Münze", "Munze Manze")).isEmpty();
        assertThat(marks("s".repeat(199) + "x", "ſ".repeat(500))).isEmpty();
    }

    @Test
    void bothPartsOfADividedWordAreHits() {
        List<Alto.Word> words = Stream.of("en", "Stra-", "ße", "Strasse,", "weg")
                .map(text -> new Alto.Word(text, null, 0, 0, 1, 1))
                .toList();
        assertThat(new SearchQuery("strasse").among(words).words())
                .map(Alto.Word::text)
                .containsExactly("Stra-", "ße", "Strasse,");
    }
}
