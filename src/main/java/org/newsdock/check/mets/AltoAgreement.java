package org.newsdock.check.mets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.check.content.Examples;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.format.alto.AltoFacts;
import org.newsdock.check.format.alto.AltoIds;
import org.newsdock.check.format.image.ImageFacts;
import org.newsdock.check.format.image.Resolution;
import org.newsdock.check.format.xml.Fields;
import org.newsdock.check.model.FindingCode;
import org.newsdock.io.DeliveryPath;

/** Holds each ALTO to the METS that points into it, and to the images of its page. */
final class AltoAgreement {
    private static final double TOLERANCE = 0.01;
    private static final Map<String, Integer> UNITS_IN_INCH = Map.of("mm10", 254, "", 254, "inch1200", 1200);

    private final InspectedDelivery content;
    private final Findings findings;
    private final Set<String> judged = new HashSet<>();
    private final Set<String> measured = new HashSet<>();

    AltoAgreement(InspectedDelivery content) {
        this.content = content;
        findings = content.findings();
    }

    void check(Mets mets) {
        Examples dangling = new Examples();
        mets.named()
                .forEach(file -> file.facts(content, AltoFacts.class).ifPresent(alto -> {
                    areas(file, alto.ids(), dangling);
                    if (judged.add(file.path()) && !alto.hasPage()) {
                        findings.add(
                                FindingCode.METADATA_MISSING,
                                "alto-page",
                                file.path(),
                                "Found no Page in this ALTO, expected one in its Layout.");
                    }
                }));
        dangling.message("An area names an ID that its ALTO does not have")
                .ifPresent(message -> findings.add(FindingCode.METADATA_REFERENCE, "mets-area", mets.path(), message));
        mets.facts().pages().stream()
                .map(mets::filesOf)
                .forEach(files -> files.forEach(file -> file.facts(content, AltoFacts.class)
                        .filter(alto -> measured.add(file.path()))
                        .ifPresent(alto -> size(file, alto, files))));
    }

    private void areas(NamedFile file, AltoIds kept, Examples dangling) {
        Set<String> all = null;
        for (Iterator<String> words = Stream.of(file.location().areas().split(" "))
                        .filter(word -> !word.isEmpty())
                        .iterator();
                words.hasNext(); ) {
            String id = words.next();
            String line = words.next();
            if (!kept.has(id)) {
                all = all != null ? all : kept.complete() ? Set.of() : readIds(file);
                if (!all.contains(id)) {
                    dangling.add(
                            () -> Examples.quote(id) + " on line " + line + ", in " + DeliveryPath.nameOf(file.path()));
                }
            }
        }
    }

    private static Set<String> readIds(NamedFile file) {
        try {
            return AltoIds.readAll(Objects.requireNonNull(file.entry()).location());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** If one of the page's images is absent or invalid, it may be the one that was meant. */
    private void size(NamedFile file, AltoFacts alto, List<NamedFile> ofPage) {
        double width = Fields.number(alto.width());
        double height = Fields.number(alto.height());
        List<Optional<ImageFacts>> images = ofPage.stream()
                .filter(NamedFile::isImage)
                .map(image -> image.facts(content, ImageFacts.class))
                .toList();
        boolean comparable = !Double.isNaN(width + height)
                && (alto.unit().equals("pixel") || UNITS_IN_INCH.containsKey(alto.unit()));
        if (comparable
                && !images.isEmpty()
                && images.stream()
                        .noneMatch(image -> image.isEmpty() || fits(width, height, alto.unit(), image.get()))) {
            ImageFacts image = images.get(0).orElseThrow();
            Resolution dpi = image.resolution();
            findings.add(
                    FindingCode.IMAGE_SIZE,
                    "alto-size",
                    file.path(),
                    "Its Page is " + Fields.show(width) + " by " + Fields.show(height) + " in the unit "
                            + (alto.unit().isEmpty() ? "mm10" : alto.unit())
                            + ", which does not fit the page's image of " + image.width() + " by " + image.height()
                            + " pixels"
                            + (dpi == null ? "" : " at " + Math.round(dpi.across()) + " dpi")
                            + ". Expected the same size, within 1%.");
        }
    }

    private static boolean fits(double width, double height, String unit, ImageFacts image) {
        Integer inInch = UNITS_IN_INCH.get(unit);
        Resolution dpi = image.resolution();
        if (inInch == null) {
            return near(width, image.width()) && near(height, image.height());
        }
        return dpi == null
                ? near(width / height, image.width() / (double) image.height())
                : near(width, image.width() / dpi.across() * inInch)
                        && near(height, image.height() / dpi.down() * inInch);
    }

    private static boolean near(double found, double expected) {
        return Math.abs(found - expected) <= TOLERANCE * expected;
    }
}
