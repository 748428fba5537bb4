package org.newsdock.check.microfilm;

import java.util.List;
import org.newsdock.check.xml.Element;

/**
 * What a MIX says.
 *
 * @param xDpi a number, or the fraction as written if it is none
 * @param unsaid those of the fields about the capture that are absent or empty
 */
public record MixFacts(
        String imageId,
        String targetId,
        String reel,
        String location,
        String sourceType,
        String fileSize,
        String md5,
        String width,
        String height,
        String xDpi,
        String yDpi,
        List<String> unsaid) {
    static final String IMAGE_ID = "Image Unique ID";
    static final String TARGET_ID = "ISO Film Target Image ID";
    static final String REEL = "Microfilm reel barcode #";
    static final String LOCATION = "Location on microfilm";

    private static final String OBJECT = "BasicDigitalObjectInformation";
    private static final String CAPTURE = "ImageCaptureMetadata";
    private static final List<String> ABOUT_CAPTURE = List.of(
            "dateTimeCreated",
            "imageProducer",
            "scannerManufacturer",
            "scannerModelName",
            "scannerModelSerialNo",
            "scanningSoftwareName");

    static MixFacts of(Element mix) {
        return new MixFacts(
                identifier(mix, IMAGE_ID),
                identifier(mix, TARGET_ID),
                source(mix, REEL),
                source(mix, LOCATION),
                Fields.text(mix, CAPTURE, "SourceInformation", "sourceType"),
                Fields.text(mix, OBJECT, "fileSize"),
                Fields.text(mix.all(OBJECT, "Fixity")
                        .filter(MixFacts::isMd5)
                        .flatMap(fixity -> fixity.all("messageDigest"))),
                Fields.text(mix, "BasicImageInformation", "BasicImageCharacteristics", "imageWidth"),
                Fields.text(mix, "BasicImageInformation", "BasicImageCharacteristics", "imageHeight"),
                dpi(mix, "xSamplingFrequency"),
                dpi(mix, "ySamplingFrequency"),
                ABOUT_CAPTURE.stream()
                        .filter(name -> Fields.text(
                                        mix.all(CAPTURE).flatMap(capture -> capture.descendants(mix.namespace(), name)))
                                .isEmpty())
                        .toList());
    }

    private static boolean isMd5(Element fixity) {
        String algorithm = Fields.text(fixity, "messageDigestAlgorithm");
        return algorithm.isEmpty() || algorithm.equalsIgnoreCase("MD5");
    }

    private static String identifier(Element mix, String type) {
        return Fields.text(mix.all(OBJECT, "ObjectIdentifier")
                .filter(id -> Fields.text(id, "objectIdentifierType").equals(type))
                .flatMap(id -> id.all("objectIdentifierValue")));
    }

    private static String source(Element mix, String type) {
        return Fields.text(mix.all(CAPTURE, "SourceInformation", "SourceID")
                .filter(id -> Fields.text(id, "sourceIDType").equals(type))
                .flatMap(id -> id.all("sourceIDValue")));
    }

    private static String dpi(Element mix, String name) {
        String numerator = Fields.text(mix, "ImageAssessmentMetadata", "SpatialMetrics", name, "numerator");
        String denominator = Fields.text(mix, "ImageAssessmentMetadata", "SpatialMetrics", name, "denominator");
        if (numerator.isEmpty() || denominator.isEmpty()) {
            return numerator;
        }
        double dpi = Fields.number(numerator) / Fields.number(denominator);
        return Double.isFinite(dpi) ? Fields.show(dpi) : numerator + "/" + denominator;
    }
}
