package org.newsdock.check.ownrules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.newsdock.testing.Checks.faults;
import static org.newsdock.testing.Checks.messages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.Report;
import org.newsdock.check.model.Severity;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.demo.deliveries.MetsAlto;
import org.newsdock.io.Limit;
import org.newsdock.testing.Checks;
import org.newsdock.testing.Limits;

class OwnRulesTest {
    private static final String SCHEMA = """
            <schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt3">
              <ns prefix="m" uri="http://www.loc.gov/METS/"/>
              <pattern>%s</pattern>
            </schema>""";

    @TempDir
    Path dir;

    private Path folder;

    @BeforeEach
    void start() throws IOException {
        folder = Files.createDirectories(dir.resolve("our profiles/lists")).getParent();
    }

    private Profile profile(String keys) throws IOException {
        return Profiles.builtIn()
                .load(Files.writeString(
                        folder.resolve("own.yaml"),
                        "name: own\nextends: mets-alto\nmets:\n  parts:\n    mets: {" + keys + "}"));
    }

    private Profile rules(String rules) throws IOException {
        Files.writeString(folder.resolve("rules.sch"), SCHEMA.formatted(rules));
        return profile("schematron: rules.sch");
    }

    private Report check(Profile profile) {
        return new Checks(dir)
                .of(
                        MetsAlto.add(MetsAlto.empty("post"), "an issue", "Post", LocalDate.of(1858, 7, 10), 5)
                                .seal(),
                        profile);
    }

    @Test
    void anAssertionIsOneFindingWithItsLinesItsTextAndItsGrade() throws IOException {
        Files.writeString(folder.resolve("lists/titles.xml"), "<titles><title>Times</title></titles>");
        Profile profile = rules("""
                <rule context="m:div[@TYPE='page']"><assert id="labelled" test="@ORDERLABEL">Page <value-of select="@ORDER"/> has no label.</assert></rule>
                <rule context="*:title"><assert role="warning" test=". = doc(concat('lists/', 'titles', '.xml'))//title">Unknown title.</assert></rule>
                <rule context="m:FLocat/@*:href[ends-with(., '1.xml')]">
                  <report role="info" test="doc(resolve-uri(., base-uri(/)))//*:String/@CONTENT = 'Skib'">A ship.</report>
                </rule>""");
        assertThat(check(profile).findings())
                .filteredOn(finding -> finding.rule().equals("own-schematron"))
                .extracting(Finding::severity, Finding::message)
                .containsExactly(
                        tuple(
                                Severity.ERROR,
                                "Line 24: Page 1 has no label. Line 25: Page 2 has no label. Line 26: Page 3 has no label. (labelled in rules.sch; 5 places in all)"),
                        tuple(Severity.WARNING, "Line 4: Unknown title. (rules.sch)"),
                        tuple(Severity.NOTICE, "Line 16: A ship. (rules.sch)"));

        Files.writeString(folder.resolve("unrelated.xml"), "<a/>");
        assertThat(profile("schematron: rules.sch").version()).isEqualTo(profile.version());
        Files.writeString(folder.resolve("lists/titles.xml"), "<titles><title>Post</title></titles>");
        assertThat(profile("schematron: rules.sch").version()).isNotEqualTo(profile.version());
    }

    @Test
    void aRuleCanReadNothingElse() throws IOException {
        Path secret = Files.writeString(dir.resolve("secret.xml"), "<a>hush</a>");
        Files.createSymbolicLink(folder.resolve("link.xml"), secret);
        String tries = Stream.of(
                        "doc('../secret.xml')",
                        "doc('link.xml')",
                        "doc('" + secret.toUri() + "')",
                        "unparsed-text('" + secret.toUri() + "')",
                        "doc(resolve-uri('../../../secret.xml', base-uri(/)))",
                        "doc('delivery:" + secret + "')",
                        "json-doc('" + secret.toUri() + "')",
                        "collection('" + dir.toUri() + "')",
                        "environment-variable('PATH')[.]",
                        "parse-xml('&lt;!DOCTYPE a [&lt;!ENTITY e SYSTEM &quot;" + secret.toUri()
                                + "&quot;>]>&lt;a>&amp;e;&lt;/a>')/a/text()",
                        "function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'transform'), 1) ! 'found'")
                .map(expression ->
                        "<xsl:try><xsl:sequence select=\"(" + expression + ") ! string()\"/><xsl:catch/></xsl:try>")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("rules.sch"),
                SCHEMA.formatted(
                                "<rule context='m:mets'><report test='1'>Got [<value-of select='m:all(.)'/>]</report></rule>")
                        .replace(
                                "<pattern>",
                                "<xsl:function xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:m='http://www.loc.gov/METS/' name='m:all'>"
                                        + "<xsl:param name='top'/><xsl:for-each select='$top'>" + tries
                                        + "</xsl:for-each></xsl:function><pattern>"));
        assertThat(check(profile("schematron: rules.sch")).findings())
                .filteredOn(finding -> finding.severity() == Severity.ERROR)
                .map(Finding::message)
                .containsExactly("Line 2: Got [] (rules.sch)");
        assertThat(messages(
                        check(
                                rules(
                                        "<rule context='m:mets'><assert test=\"doc('../secret.xml')/a = 'hush'\">x</assert></rule>")),
                        "own-schematron"))
                .singleElement()
                .asString()
                .contains("could not be applied", "is no file of the delivery");
    }

    @Test
    void aRuleThatNeverEndsIsGivenUp() throws IOException {
        Profile endless = rules(
                "<rule context='m:mets'><assert test='every $a in 1 to 2000000000, $b in 1 to 2000000000 satisfies $a + $b + count(*) > 0'>x</assert></rule>");
        Limits.with(
                Limit.FILE_SECONDS,
                1,
                () -> assertThat(faults(check(endless))).containsExactly("file-finishes an issue/mets.xml"));
    }

    @Test
    void anXsdMayIncludeTheProfilesFilesAndImportTheBundled() throws IOException {
        String start = "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='http://www.loc.gov/METS/'>";
        Files.writeString(
                folder.resolve("main.xsd"),
                start + "<include schemaLocation='lists/a part.xsd'/>"
                        + "<import namespace='http://www.w3.org/1999/xlink' schemaLocation='http://www.loc.gov/standards/xlink/xlink.xsd'/></schema>");
        assertThatThrownBy(() -> profile("xsd: main.xsd"))
                .hasMessageContainingAll("own.yaml, line 5", "lists/a part.xsd", "not in the profile's folder");
        Files.writeString(
                folder.resolve("lists/a part.xsd"),
                start + "<element name='mets'><complexType><sequence><any processContents='skip' maxOccurs='9'/>"
                        + "</sequence><attribute name='OBJID' use='required'/></complexType></element></schema>");
        assertThat(messages(check(profile("xsd: main.xsd")), "own-xsd"))
                .singleElement()
                .asString()
                .contains("main.xsd", "Line 2", "OBJID");
    }

    @Test
    void whatCannotBeUsedIsRefusedWithItsLine() throws IOException {
        Files.writeString(dir.resolve("outside.sch"), SCHEMA);
        assertThatThrownBy(() -> profile("schematron: ../outside.sch"))
                .hasMessageContainingAll("line 5", "expected a file in the profile's folder");
        assertThatThrownBy(() -> rules("<rule context='m:mets'><assert test='count('>x</assert></rule>"))
                .hasMessageContainingAll("line 5", "rules.sch does not compile");
        assertThatThrownBy(() -> rules("<include href='../outside.sch'/>")).hasMessageContaining("does not compile");
        assertThatThrownBy(() -> rules("<rule context='m:mets'/>")).hasMessageContaining("no effect");
        assertThatThrownBy(() -> profile("xsd: rules.sch")).hasMessageContaining("not an XML schema");
    }
}
