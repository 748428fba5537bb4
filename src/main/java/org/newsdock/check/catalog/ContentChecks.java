package org.newsdock.check.catalog;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.catalog.ContentCheck.Reads;
import org.newsdock.check.fixity.SumsInspector;
import org.newsdock.check.format.alto.AltoInspector;
import org.newsdock.check.format.jp2.Jp2Inspector;
import org.newsdock.check.format.jpeg.JpegInspector;
import org.newsdock.check.format.mets.MetsInspector;
import org.newsdock.check.format.pdf.PdfInspector;
import org.newsdock.check.format.png.PngInspector;
import org.newsdock.check.format.text.TextInspector;
import org.newsdock.check.format.tiff.TiffInspector;
import org.newsdock.check.format.xml.WellFormedInspector;
import org.newsdock.check.ownrules.SchematronInspector;
import org.newsdock.check.ownrules.XsdInspector;
import org.newsdock.check.pictures.PictureInspector;
import org.newsdock.check.rules.microfilm.MicrofilmInspectors;
import org.newsdock.check.rules.microfilm.MicrofilmMetadata;
import org.newsdock.check.rules.ndnp.BatchInspector;
import org.newsdock.check.rules.ndnp.NdnpRules;
import org.newsdock.check.rules.newspaper.NewspaperInspector;
import org.newsdock.check.rules.newspaper.NewspaperMetadata;
import org.newsdock.check.rules.translatio.AuthorityListInspector;
import org.newsdock.check.rules.translatio.RegisterInspector;
import org.newsdock.check.rules.translatio.TranscriptInspector;
import org.newsdock.check.rules.translatio.TranslatioMetadata;

/**
 * Registers every content check and comparison. The rules of each are in {@code profiles/rules/NAME.yaml}. The names
 * are in profiles and in queued jobs, so none may change.
 */
public final class ContentChecks {
    /** Each reads one file alone. A profile names it under {@code content}. */
    private static final List<ContentCheck> OF_PROFILES = List.of(
            ContentCheck.of("pdf", Reads.PDF, (schemas, settings) -> new PdfInspector(settings))
                    .setting(PdfInspector.CONFORMS, List.of(PdfInspector.FLAVOUR))
                    .setting(PdfInspector.PAGE_COUNT, List.of(PdfInspector.PAGES))
                    .costing(40),
            ContentCheck.of("jp2", Reads.IMAGE, (schemas, coding) -> new Jp2Inspector(coding))
                    .setting(Jp2Inspector.CODING, Jp2Inspector.settings())
                    .emptyFileBreaking(Jp2Inspector.VALID),
            ContentCheck.of(JpegInspector.NAME, Reads.IMAGE, (schemas, none) -> new JpegInspector()),
            ContentCheck.of("tiff", Reads.IMAGE, (schemas, settings) -> new TiffInspector(settings))
                    .setting(TiffInspector.CODING, TiffInspector.CODING_SETTINGS)
                    .setting(TiffInspector.RESOLUTION, List.of(TiffInspector.DPI))
                    .emptyFileBreaking(TiffInspector.VALID),
            ContentCheck.of(PngInspector.NAME, Reads.IMAGE, (schemas, none) -> new PngInspector())
                    .emptyFileBreaking(PngInspector.NAME),
            ContentCheck.of("text", Reads.OTHER, (schemas, none) -> new TextInspector()),
            ContentCheck.ofXml("xml", schemas -> new WellFormedInspector()),
            ContentCheck.ofXml(NewspaperInspector.PAGES, NewspaperInspector::ofPages),
            ContentCheck.ofXml("article-xml", NewspaperInspector::ofArticles),
            ContentCheck.ofXml("film-xml", MicrofilmInspectors::film),
            ContentCheck.ofXml("edition-mods", MicrofilmInspectors::edition),
            ContentCheck.ofXml("page-mods", MicrofilmInspectors::page),
            ContentCheck.ofXml("mods", MicrofilmInspectors::mods),
            ContentCheck.ofXml("mix", MicrofilmInspectors::mix),
            ContentCheck.of(AltoInspector.NAME, Reads.XML, AltoInspector::new)
                    .setting(AltoInspector.SCHEMA, List.of(AltoInspector.VERSIONS))
                    .reportingAs(Map.of(AltoInspector.WELL_FORMED, "X1", AltoInspector.SCHEMA, "X1")),
            ContentCheck.ofXml(MetsInspector.NAME, MetsInspector::new)
                    .setting("mets-root", List.of(MetsInspector.VERIFIES)),
            ContentCheck.ofXml("transcript", schemas -> new TranscriptInspector()),
            ContentCheck.ofXml("register", schemas -> new RegisterInspector()),
            ContentCheck.ofXml("authority-list", schemas -> new AuthorityListInspector()),
            ContentCheck.ofXml(BatchInspector.NAME, schemas -> new BatchInspector()));

    /** A profile does not name these: they come of its {@code xsd} and {@code schematron}, or are run unasked. */
    private static final List<ContentCheck> OF_ENGINE = List.of(
            ContentCheck.of(XsdInspector.NAME, Reads.XML, (schemas, files) -> new XsdInspector(files))
                    .costing(5),
            ContentCheck.of(SchematronInspector.NAME, Reads.XML, (schemas, files) -> new SchematronInspector(files))
                    .costing(20),
            ContentCheck.of(SumsInspector.NAME, Reads.OTHER, (schemas, algorithms) -> new SumsInspector(algorithms))
                    .costing(0),
            ContentCheck.of(PictureInspector.NAME, Reads.IMAGE, (schemas, none) -> PictureInspector.drawing())
                    .costing(200),
            ContentCheck.of(PictureInspector.UNSHOWN, Reads.IMAGE, (schemas, none) -> PictureInspector.notDrawing())
                    .costing(10));

    /** Each compares the facts of many files, by the ids of a built-in profile. A profile names it under {@code checks}. */
    private static final List<ComparisonCheck> COMPARISONS = List.of(
            ComparisonCheck.of(
                    "newspaper-metadata", NewspaperMetadata::new, List.of(NewspaperInspector.PAGES, "article-xml")),
            ComparisonCheck.of(
                    "microfilm-metadata",
                    MicrofilmMetadata::new,
                    List.of("film", "edition", "workshift"),
                    "sectionLabels"),
            ComparisonCheck.of("translatio-metadata", TranslatioMetadata::new, List.of("book", "periodical", "other")),
            new ComparisonCheck(
                    "ndnp-metadata", null, NdnpRules::new, List.of(BatchInspector.NAME), NdnpRules.VALUES, List.of()));

    private static final Map<String, ContentCheck> BY_NAME = Stream.concat(OF_PROFILES.stream(), OF_ENGINE.stream())
            .collect(Collectors.toUnmodifiableMap(ContentCheck::name, check -> check));

    private ContentChecks() {}

    /** Of the content checks that a profile can use. */
    public static List<String> names() {
        return OF_PROFILES.stream().map(ContentCheck::name).toList();
    }

    public static ContentCheck named(String name) {
        ContentCheck check = BY_NAME.get(name);
        if (check == null) {
            throw new IllegalArgumentException("There is no content check named " + name);
        }
        return check;
    }

    public static List<String> comparisonNames() {
        return COMPARISONS.stream().map(ComparisonCheck::name).toList();
    }

    public static ComparisonCheck comparison(String name) {
        return COMPARISONS.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no comparison named " + name));
    }
}
