package org.newsdock.demo.deliveries;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.newsdock.demo.typesetting.PageDesign;
import org.newsdock.demo.typesetting.PrintedPage;

/** The XML that goes with a page and with its lead story. */
final class NewspaperXml {
    private static final String PAGE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pdfinfo>
              <filename>%s</filename>
              <publishing>
                <source>%s</source>
                <edition>udgave1</edition>
                <publishdate>%s</publishdate>
              </publishing>
              <positional>
                <sectionname>%s</sectionname>
                <sectionnumber>1</sectionnumber>
                <pagename>Side %5$s</pagename>
                <pagenumber>%5$s</pagenumber>
              </positional>
              <content>
                <text>
                  <raw>%6$s</raw>
                </text>
              </content>
            """;
    private static final String ARTICLE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <article>
              <administrativedata>
                <articleid>%s</articleid>
                <filename>%s</filename>
              </administrativedata>
              <metadata>
                <source>%s</source>
                <publishdate>%s</publishdate>
                <pages>
                  <page>
                    <pagefile>%s</pagefile>
                    <sectionname>%s</sectionname>
                    <sectionnumber>1</sectionnumber>
                    <pagenumber>%s</pagenumber>
                  </page>
                </pages>
                <type>Print</type>
                <links/>
                <classification/>
                <journalists/>
              </metadata>
              <content>
                <headline>%s</headline>
                <byline>Af redaktionen</byline>
                <bodytext>%s</bodytext>
              </content>
            </article>
            """;

    private NewspaperXml() {}

    static String page(PrintedPage page, String pdfName, List<String> articleNames) {
        String date = Newspaper.digits(page.date());
        return fill(PAGE, pdfName, PageDesign.name(page.title()), date, page.section(), page.number(), page.text())
                + articleNames.stream()
                        .map(name -> fill("    <article><filename>%s</filename></article>\n", name))
                        .collect(Collectors.joining("", "  <articles>\n", "  </articles>\n</pdfinfo>\n"));
    }

    static String article(PrintedPage page, String pdfName, String articleName) {
        return fill(
                ARTICLE,
                UUID.nameUUIDFromBytes(articleName.getBytes(StandardCharsets.UTF_8)),
                articleName,
                page.title(),
                Newspaper.digits(page.date()),
                pdfName,
                page.section(),
                page.number(),
                page.headline(),
                page.body());
    }

    private static String fill(String template, Object... values) {
        return template.formatted(Stream.of(values)
                .map(value -> StringEscapeUtils.escapeXml10(value.toString()))
                .toArray());
    }
}
