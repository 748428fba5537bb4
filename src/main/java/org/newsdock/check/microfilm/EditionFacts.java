package org.newsdock.check.microfilm;

import java.util.stream.Stream;
import org.newsdock.check.xml.Element;

/** What an edition.xml says. */
public record EditionFacts(String title, String avisId, String date, String number) {
    static EditionFacts of(Element mods) {
        return new EditionFacts(
                Fields.text(titles(mods, "")),
                Fields.text(titles(mods, "uniform")),
                Fields.text(mods.all("originInfo", "dateIssued")
                        .filter(date -> date.attribute("qualifier") == null)
                        .limit(1)),
                Fields.text(Fields.typed(mods, "relatedItem", "host")
                        .flatMap(host -> host.all("part"))
                        .flatMap(part -> Fields.typed(part, "detail", "edition"))
                        .flatMap(detail -> detail.all("number"))));
    }

    static Stream<Element> titles(Element parent, String type) {
        return Fields.typed(parent, "titleInfo", type).flatMap(info -> info.all("title"));
    }
}
