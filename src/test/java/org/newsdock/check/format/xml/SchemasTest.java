package org.newsdock.check.format.xml;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.engine.Inspectors;
import org.newsdock.check.model.FindingCode;
import org.newsdock.testing.SmallSchemas;

class SchemasTest {
    @TempDir
    Path folder;

    @TempDir
    Path added;

    @Test
    void oneNoticeNamesTheStandardsThatLackASchemaAndWhy() throws IOException {
        assertThat(Schemas.in(folder.resolve("absent")).problems())
                .singleElement()
                .asString()
                .contains("ALTO 2.0, MIX 2.0, MODS 3.1, ALTO 3.1, ALTO 4.4.", "xsi:type")
                .doesNotContain("METS");

        Files.writeString(folder.resolve("mods-3-1.xsd"), SmallSchemas.mods("3.1"));
        Files.writeString(folder.resolve("mix.xsd"), "<html/>");
        Schemas schemas = Schemas.in(folder);
        assertThat(schemas.standard(Standard.MIX).grammar().unchecked())
                .isEqualTo(schemas.standard(Standard.ALTO).grammar().unchecked())
                .contains("ALTO 2.0, MIX 2.0, ALTO 3.1, ALTO 4.4.", "mix.xsd is not an XML schema");
        assertThat(schemas.standard(Standard.MODS).grammar().unchecked()).isNull();
    }

    @Test
    void aBundledFileStandsInForOneThatWillNotDo() throws IOException {
        Files.writeString(folder.resolve("mods-3-1.xsd"), SmallSchemas.mods("3.1"));
        Files.writeString(folder.resolve("xlink.xsd"), SmallSchemas.of(SchemaFile.XLINK.namespace(), ""));
        Files.writeString(folder.resolve("mets.xsd"), "cut off");
        Schemas schemas = Schemas.in(folder);
        assertThat(schemas.status(Standard.MODS).origin()).isEqualTo(Schemas.Origin.FOLDER);
        assertThat(schemas.status(Standard.METS).origin()).isEqualTo(Schemas.Origin.BUNDLED);
        assertThat(schemas.problems()).anyMatch(problem -> problem.startsWith("mets.xsd is not an XML schema"));
    }

    @Test
    void inspectorsAndTheirVersionsFollowWhatAnotherProcessWrites(@TempDir Path delivery) throws IOException {
        Path file = Files.writeString(delivery.resolve("a.xml"), "<mix xmlns='http://www.loc.gov/mix/v20'/>");
        Inspectors inspectors = new Inspectors(folder);
        inspectors.schemaFolders().keepAddedIn(added);
        String own = inspectors.get("mix").version();
        String mets = inspectors.get("mets").version();
        Inspection<?> first = inspectors.get("mix").inspect(file);
        assertThat(first.findings()).extracting(FileFinding::code).containsExactly(FindingCode.CHECK_SKIPPED);
        assertThat(first.lasting()).isTrue();

        Files.writeString(folder.resolve("mix.xsd"), SmallSchemas.mix());
        await().until(() -> !inspectors.get("mix").version().equals(own));
        String fromFolder = inspectors.get("mix").version();
        assertThat(inspectors.get("mix").inspect(file).findings())
                .extracting(FileFinding::code)
                .containsExactly(FindingCode.XML_SCHEMA);
        assertThat(inspectors.get("mets").version()).isEqualTo(mets);

        Files.writeString(added.resolve("mix.xsd"), SmallSchemas.of(Standard.MIX.namespace(), "<element name='mix'/>"));
        inspectors.schemaFolders().lookAgain();
        assertThat(inspectors.get("mix").version()).isNotIn(own, fromFolder);
        assertThat(inspectors.get("mix").inspect(file).findings()).isEmpty();

        Files.delete(added.resolve("mix.xsd"));
        Files.delete(folder.resolve("mix.xsd"));
        Schemas unchanged = inspectors.schemaFolders().lookAgain();
        assertThat(inspectors.get("mix").version()).isEqualTo(own);
        assertThat(inspectors.schemaFolders().lookAgain()).isSameAs(unchanged);
    }

    @Test
    void anOfferedFileIsKnownByItsContentHoweverItWasSaved() throws SchemaException {
        String mods = SmallSchemas.mods("3.[01]");
        for (byte[] saved : List.of(
                mods.getBytes(UTF_8), ("\uFEFF" + mods.replace("\n", "\r\n")).getBytes(UTF_8), mods.getBytes(UTF_16))) {
            assertThat(OfferedSchema.identify("my file (1).txt", saved)).isEqualTo(SchemaFile.MODS);
        }
    }

    @Test
    void anOfferedFileIsRefusedWithTheCause() {
        Map.of(
                        "",
                        "empty",
                        "<html/>",
                        "Its root is <html>",
                        SmallSchemas.mix().substring(0, 200),
                        "not well-formed",
                        SmallSchemas.of("http://www.loc.gov/mix/v10", ""),
                        "v10\", expected one of ALTO 2.0",
                        SmallSchemas.of(Standard.MIX.namespace(), "<element/>"),
                        "does not compile (line 1)",
                        SmallSchemas.of(Standard.ALTO.namespace(), ""),
                        "refuses a file that ALTO 2.0 allows",
                        SmallSchemas.mods("3.0"),
                        "refuses a file that MODS 3.1 allows",
                        SmallSchemas.mods("3.[0-7]"),
                        "allows a file that MODS 3.1 refuses")
                .forEach((source, cause) -> assertThatThrownBy(
                                () -> OfferedSchema.identify("a.xsd", source.getBytes(UTF_8)))
                        .hasMessageStartingWith("a.xsd ")
                        .hasMessageContaining(cause));
    }
}
