package org.newsdock.check.format.mets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.mets.MetsFacts.Heading;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.Fields;
import org.newsdock.check.format.xml.Standard;

/** Joins the files of a METS with its maps and its records. */
final class MetsOutline {
    /** Enough to get past an article's own cuttings to its first page. */
    private static final int IMAGES_OF_HEADING = 16;

    private final MetsDocument mets;
    private final Element root;
    private final MetsFiles files;

    MetsOutline(MetsDocument mets) {
        this.mets = mets;
        root = mets.root();
        files = mets.files();
    }

    MetsFacts facts() {
        PremisSums.add(mets);
        divs("physical").forEach(this::label);
        root.all("structMap").flatMap(MetsDocument::pointers).forEach(this::noteArea);
        MetsArticles articles = new MetsArticles(mets);
        return new MetsFacts(
                root.attribute("OBJID"),
                Fields.clip(root.value("TYPE")),
                ModsFields.tidy(root.value("LABEL")),
                title(),
                mets.hasMods(),
                root.descendants(MetsDocument.NAMESPACE, "mptr").findAny().isPresent(),
                ModsFields.of(records()),
                files.places().stream().map(MetsFiles.Place::location).toList(),
                headings(),
                MetsPages.of(mets),
                articles.divs()
                        .map(div -> new Heading(
                                articles.heading(div),
                                articles.areas(div)
                                        .map(MetsArticles.Area::file)
                                        .limit(2)
                                        .distinct()
                                        .toList()))
                        .toList());
    }

    private Stream<Element> divs(String type) {
        return mets.maps(type).flatMap(MetsDocument::divs);
    }

    private void label(Element div) {
        String label = ModsFields.tidy(div.value("ORDERLABEL"));
        div.all("fptr")
                .flatMap(pointer -> Stream.concat(Stream.of(pointer), MetsDocument.pointers(pointer)))
                .flatMap(this::places)
                .filter(place -> place.label.isEmpty())
                .forEach(place -> place.label = label);
    }

    private Stream<MetsFiles.Place> places(Element pointer) {
        return files.of(pointer.value("FILEID")).stream().map(files.places()::get);
    }

    private void noteArea(Element area) {
        if (area.value("BETYPE").equalsIgnoreCase("IDREF")) {
            Stream.of(area.value("BEGIN"), area.value("END"))
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .forEach(id -> places(area)
                            .forEach(place -> place.areas
                                    .append(id.replace(' ', '\u00a0'))
                                    .append(' ')
                                    .append(area.line())
                                    .append(' ')));
        }
    }

    /** The issue's own first, then those of what it is a part of. */
    private List<Element> records() {
        List<Element> divs = new ArrayList<>();
        mets.logical().ifPresent(map -> {
            if (!climbFromIssue(map, divs)) {
                map.first("div").ifPresent(divs::add);
            }
        });
        mets.physical().flatMap(map -> map.first("div")).ifPresent(divs::add);
        Stream<Element> unclaimed = root.first("dmdSec").stream()
                .filter(first -> root.all("structMap")
                        .flatMap(MetsDocument::divs)
                        .flatMap(div -> mets.sections(div.value("DMDID")))
                        .noneMatch(first::equals))
                .flatMap(MetsDocument::recordIn);
        return Stream.concat(divs.stream().flatMap(div -> mets.records(div).stream()), unclaimed)
                .toList();
    }

    private static boolean climbFromIssue(Element parent, List<Element> divs) {
        for (Element div : parent.all("div").toList()) {
            if (MetsDocument.is(div, "issue") || climbFromIssue(div, divs)) {
                divs.add(div);
                return true;
            }
        }
        return false;
    }

    private List<Heading> headings() {
        Map<String, Element> physical = new HashMap<>();
        divs("physical").forEach(div -> physical.put(div.value("ID"), div));
        physical.remove("");
        Map<String, Element> linked = new HashMap<>();
        root.all("structLink", "smLink")
                .filter(link -> physical.containsKey(link.value("to")))
                .forEach(
                        link -> linked.putIfAbsent(link.value("from"), requireNonNull(physical.get(link.value("to")))));
        return divs("logical")
                .filter(div -> MetsDocument.is(div, "TOC_object")
                        && !div.value("LABEL").isEmpty())
                .map(div -> heading(div, linked.get(div.value("ID"))))
                .toList();
    }

    private Heading heading(Element div, @Nullable Element linked) {
        List<Integer> images = new ArrayList<>();
        addImages(div, images);
        if (linked != null) {
            linked.all("fptr").limit(IMAGES_OF_HEADING).forEach(pointer -> addImages(pointer, images));
        }
        return new Heading(ModsFields.tidy(div.value("LABEL")), images);
    }

    private void addImages(Element element, List<Integer> images) {
        files.of(element.value("FILEID")).stream()
                .limit(IMAGES_OF_HEADING)
                .filter(index -> files.places().get(index).href.contains(".jpg"))
                .forEach(images::add);
        for (Element child : element.children()) {
            if (images.size() >= IMAGES_OF_HEADING) {
                return;
            }
            addImages(child, images);
        }
    }

    private String title() {
        return Stream.concat(
                        Stream.of(root.value("LABEL")),
                        root.descendants(Standard.MODS.namespace(), "title").map(Element::text))
                .filter(title -> !title.isEmpty())
                .findFirst()
                .map(ModsFields::tidy)
                .orElse("");
    }
}
