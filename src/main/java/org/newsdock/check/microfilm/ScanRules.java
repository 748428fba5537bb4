package org.newsdock.check.microfilm;

import java.util.Optional;
import org.newsdock.check.Entry;
import org.newsdock.check.content.Inspected;
import org.newsdock.check.image.Jp2Facts;
import org.newsdock.check.layout.Item;

/** M1 to M5, A1 and A2: the MIX and the ALTO of a scan against its name, its image and its film. */
final class ScanRules {
    private static final String UNIT = "inch1200";

    private final Inspected content;

    ScanRules(Inspected content) {
        this.content = content;
    }

    void workshift(Item scan) {
        Film.judge(content, scan, "mix", MixFacts.class, (mix, remarks) -> {
            String batch = scan.values().get("batchID");
            String location = Film.location(scan);
            remarks.expect(
                    "M2",
                    MixFacts.TARGET_ID,
                    mix.targetId(),
                    batch == null || location == null ? null : batch + "-00-" + location);
            remarks.expect("M2", MixFacts.LOCATION, mix.location(), location);
            remarks.expect("M2", "sourceType", mix.sourceType(), "iso-film-target");
            image(scan, mix, remarks);
        });
    }

    void film(Film film) {
        Dissent resolutions = new Dissent(Remarks.MISMATCH, "M4");
        film.scans()
                .forEach(scan -> Film.judge(content, scan, "mix", MixFacts.class, (mix, remarks) -> {
                    String location = Film.location(scan);
                    remarks.expect(
                            "M1",
                            MixFacts.IMAGE_ID,
                            mix.imageId(),
                            location == null ? null : film.id() + "-" + location);
                    remarks.expect("M1", MixFacts.REEL, mix.reel(), location == null ? null : film.id());
                    remarks.expect("M1", MixFacts.LOCATION, mix.location(), location);
                    remarks.expect("M1", "sourceType", mix.sourceType(), "microfilm");
                    image(scan, mix, remarks);
                    boolean hasX = remarks.need("M4", "xSamplingFrequency", mix.xDpi());
                    boolean hasY = remarks.need("M4", "ySamplingFrequency", mix.yDpi());
                    FilmFacts facts = film.facts();
                    if (hasX && hasY && facts != null && facts.original().perInch()) {
                        resolution(scan, mix, facts.original().value(), resolutions);
                    }
                }));
        if (resolutions.unanimous(2)) {
            resolutions.reportOnce(
                    content.findings(),
                    film.xmlPath(),
                    "No MIX of the film agrees with the captureResolutionOriginal.");
        } else {
            resolutions.reportEach(content.findings());
        }
        film.editions().stream()
                .flatMap(edition -> Film.pages(edition).stream())
                .forEach(page -> Film.judge(
                        content, page, "alto", AltoFacts.class, (alto, remarks) -> alto(page, alto, remarks)));
    }

    private static void resolution(Item scan, MixFacts mix, String wanted, Dissent resolutions) {
        if (Remarks.sameNumber(mix.xDpi(), wanted) && Remarks.sameNumber(mix.yDpi(), wanted)) {
            resolutions.agree();
        } else {
            resolutions.disagree(
                    Film.path(scan, "mix"),
                    "The sampling frequencies are " + mix.xDpi() + " by " + mix.yDpi()
                            + ", but the film's captureResolutionOriginal is " + wanted + ".");
        }
    }

    private void image(Item scan, MixFacts mix, Remarks remarks) {
        Optional<Jp2Facts> size = content.facts(scan, "image", Jp2Facts.class);
        Optional<Entry> valid = scan.file("image").filter(file -> size.isPresent());
        remarks.expect(
                "M3",
                "fileSize",
                mix.fileSize(),
                valid.map(Entry::size).map(String::valueOf).orElse(null),
                Remarks::sameNumber);
        remarks.expect(
                "M3",
                "MD5 messageDigest",
                mix.md5(),
                valid.flatMap(content::md5).orElse(null),
                String::equalsIgnoreCase);
        remarks.expect(
                "M3",
                "imageWidth",
                mix.width(),
                size.map(Jp2Facts::width).map(String::valueOf).orElse(null),
                Remarks::sameNumber);
        remarks.expect(
                "M3",
                "imageHeight",
                mix.height(),
                size.map(Jp2Facts::height).map(String::valueOf).orElse(null),
                Remarks::sameNumber);
        mix.unsaid().forEach(field -> remarks.need("M5", field, ""));
    }

    private void alto(Item page, AltoFacts alto, Remarks remarks) {
        remarks.expect(
                "A1",
                "fileName",
                alto.image(),
                page.file("image").filter(file -> page.sound()).map(Entry::name).orElse(null));
        if (alto.unit().equals(UNIT)) {
            Optional<MixFacts> mix = content.facts(page, "mix", MixFacts.class);
            side(
                    "WIDTH",
                    alto.width(),
                    mix.map(MixFacts::width).orElse(""),
                    mix.map(MixFacts::xDpi).orElse(""),
                    remarks);
            side(
                    "HEIGHT",
                    alto.height(),
                    mix.map(MixFacts::height).orElse(""),
                    mix.map(MixFacts::yDpi).orElse(""),
                    remarks);
        } else if (remarks.need("A2", "MeasurementUnit", alto.unit())) {
            remarks.add(
                    Remarks.VALUE,
                    "A2",
                    "The MeasurementUnit is \"" + alto.unit() + "\", but should be \"" + UNIT + "\".");
        }
    }

    private static void side(String name, String found, String pixels, String dpi, Remarks remarks) {
        double wanted = Fields.number(pixels) * 1200 / Fields.number(dpi);
        double stated = Fields.number(found);
        if (remarks.need("A1", name + " of Page", found)
                && Double.isFinite(wanted)
                && (Double.isNaN(stated) || Fields.apart(stated, wanted))) {
            remarks.add(
                    Remarks.MISMATCH,
                    "A1",
                    "The " + name + " of Page is " + found + ", but the MIX's " + pixels + " pixels at " + dpi
                            + " dpi make " + Fields.show(wanted) + ".");
        }
    }
}
