package org.newsdock.check.rules.newspaper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.newsdock.check.content.Comparison;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.content.Labels;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.layout.Item;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.io.Text;

/** Holds the XML of each page and article against its file name. */
public final class NewspaperMetadata implements Comparison {
    private static final Pattern NOT_IN_TITLE = Pattern.compile("[^\\p{L}\\p{Nd}]");
    private static final Pattern PADDING = Pattern.compile("^\\+?0*");

    /** An element, and the value in the name that it must equal once both are made plain. */
    private record Agreement(String element, String value, String prefix, UnaryOperator<String> plain) {}

    private static final Agreement TITLE = new Agreement(
            "source", "title", "", text -> NOT_IN_TITLE.matcher(folded(text)).replaceAll(""));
    private static final Agreement DATE = new Agreement("publishdate", "date", "", NewspaperMetadata::number);
    private static final List<Agreement> OF_ARTICLE = List.of(TITLE, DATE);
    private static final List<Agreement> OF_PAGE = List.of(
            TITLE,
            DATE,
            new Agreement("edition", "edition", "udgave", NewspaperMetadata::folded),
            new Agreement("pagenumber", "page", "", NewspaperMetadata::number));

    @Override
    public void compare(InspectedDelivery content) {
        content.layout()
                .items()
                .forEach(item -> item.members()
                        .forEach(member -> content.facts(member.entry(), NewspaperFacts.class)
                                .ifPresent(facts -> {
                                    if (facts.foreignRoot() != null) {
                                        foreign(member.entry(), facts, content);
                                    } else if (!item.misnamed()) {
                                        agree(item, member, facts, content.findings());
                                        if (member.part().isReadBy(NewspaperInspector.PAGES)) {
                                            label(item, facts, content.labels());
                                        }
                                    }
                                })));
    }

    /** Where the profile makes another format an error, the file is invalid and not just passed over. */
    private static void foreign(Entry file, NewspaperFacts facts, InspectedDelivery content) {
        boolean forbidden = content.profile()
                .rule("xml-known")
                .filter(rule -> rule.severity() == Severity.ERROR)
                .isPresent();
        String asArticle = facts.asArticle();
        String root = "The root is " + facts.foreignRoot();
        if (!forbidden) {
            content.findings()
                    .add(
                            FindingCode.CHECK_SKIPPED,
                            "xml-known",
                            file.path(),
                            root
                                    + ". Newsdock does not know this format, so the file was only checked for being well-formed.");
        } else if (asArticle != null) {
            content.findings().add(FindingCode.XML_SCHEMA, "xml-valid", file.path(), asArticle);
        } else {
            content.findings()
                    .add(
                            FindingCode.XML_SCHEMA,
                            "xml-known",
                            file.path(),
                            root + ", expected <pdfinfo> or <article> in no namespace.");
        }
    }

    private static void agree(Item item, Item.Member member, NewspaperFacts facts, Findings findings) {
        boolean page = member.part().isReadBy(NewspaperInspector.PAGES);
        Map<String, String> values = item.values();
        List<String> disagreements = new ArrayList<>();
        for (Agreement agreement : page ? OF_PAGE : OF_ARTICLE) {
            NewspaperFacts.Field field = facts.fields().get(agreement.element);
            String value = values.get(agreement.value);
            if (field != null
                    && value != null
                    && !agreement.plain.apply(field.text()).equals(agreement.plain.apply(agreement.prefix + value))) {
                disagreements.add(
                        "Line " + field.line() + ": <" + agreement.element + "> is \"" + field.text() + "\", but the "
                                + agreement.value + " in the file name is \"" + agreement.prefix + value + "\".");
            }
        }
        if (!disagreements.isEmpty()) {
            findings.add(
                    FindingCode.METADATA_MISMATCH,
                    page ? "page-agrees" : "article-agrees",
                    member.entry().path(),
                    String.join(" ", disagreements));
        }
    }

    /** A folder's name has no spaces, so the title is shown as the XML spells it, where the two agree. */
    private static void label(Item item, NewspaperFacts facts, Labels labels) {
        NewspaperFacts.Field source = facts.fields().get(TITLE.element);
        String title = item.values().get(TITLE.value);
        if (source != null && title != null && TITLE.plain.apply(source.text()).equals(TITLE.plain.apply(title))) {
            labels.titleAbove(item, source.text());
        }
    }

    private static String folded(String text) {
        return Text.nfc(text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
    }

    private static String number(String text) {
        return PADDING.matcher(text).replaceFirst("");
    }
}
