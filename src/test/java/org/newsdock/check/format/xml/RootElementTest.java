package org.newsdock.check.format.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RootElementTest {
    private static final RootElement METS = new RootElement("urn:m", "mets");

    @TempDir
    Path dir;

    private RootElement of(String xml, Charset charset) throws IOException {
        return RootElement.of(Files.writeString(dir.resolve("a.xml"), xml, charset));
    }

    @Test
    void whateverStandsBeforeItIsPassedOver() throws IOException {
        for (String start : List.of(
                "",
                "\uFEFF",
                " \n<?xml version='1.0'?>",
                "<?style <a> ?><!-- <alto> -->",
                "<!DOCTYPE mets>",
                "<!--" + "x".repeat(9000) + "-->")) {
            assertThat(of(start + "<m:mets LABEL='a > b' xmlns='urn:other'\n xmlns:m = \"urn:m\">", UTF_8))
                    .isEqualTo(METS);
        }
        assertThat(of("<mets xmlns='urn:m'", StandardCharsets.UTF_16)).isEqualTo(METS);
        assertThat(of("<mets LABEL='" + "x".repeat(5000) + "' xmlns='urn:m'/>", UTF_8))
                .isEqualTo(METS);
        assertThat(of("<mets><a xmlns='urn:m'/></mets>", UTF_8)).isEqualTo(new RootElement("", "mets"));
        assertThat(of("no XML", UTF_8)).isEqualTo(RootElement.NONE);
    }

    @Test
    void aTextThatIsCutAnywhereGivesTheRightAnswerOrNone() {
        String xml = "<?xml version='1.0'?><!-- <a> --><m:mets a='1' xmlns:m='urn:m'><b/>";
        for (int end = 0; end < xml.length(); end++) {
            assertThat(RootElement.in(xml.substring(0, end), false)).isIn(Optional.empty(), Optional.of(METS));
        }
    }
}
