package org.newsdock.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TranslationsTest {
    private static final Translations DANISH = Translations.DANISH;

    @Test
    void eachKnownSentenceIsTranslatedAndTheRestStays() {
        assertThat(DANISH.of("It cannot be accepted. Something new. This roundtrip was already accepted by page."))
                .isEqualTo("Det kan ikke godkendes. Something new. Dette roundtrip er allerede godkendt af page.");
        assertThat(DANISH.of("Odd. 20160501-RT1 was refused. Its order has changed since it was checked."))
                .isEqualTo(
                        "Odd. 20160501-RT1 blev ikke godkendt. Bestillingen er ændret, siden det blev kontrolleret.");
    }

    @Test
    void whatAPersonTypedStaysAsItIs() {
        assertThat(DANISH.of("The acceptance was withdrawn: Try again. $1\\\n{1}"))
                .isEqualTo("Godkendelsen blev trukket tilbage: Try again. $1\\\n{1}");
    }

    /** A sentence that is reworded in the source would otherwise turn English again unnoticed. */
    @Test
    void everyEnglishSentenceIsStillInTheSource() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file).replaceAll("\"\\s*\\+\\s*\"", ""));
            }
        }
        String source = all.toString();
        assertThat(DANISH.sources().stream()
                        .filter(english -> english.endsWith(".") || english.endsWith("{}"))
                        .flatMap(english -> Stream.of(english.split("\\{}")))
                        .map(piece -> piece.replaceAll("^\\W+|\\W+$", ""))
                        .filter(piece -> !source.contains(piece)))
                .isEmpty();
    }
}
