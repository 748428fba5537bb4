package org.newsdock.check.format.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Tells by its content which schema a file is, and that it can be used. */
public final class OfferedSchema {
    private static final String ALTO = "<alto xmlns='%s'>%s<Layout><Page ID='P' PHYSICAL_IMG_NR='1'/></Layout></alto>";
    private static final String MIX = "<mix xmlns='%s'><ImageCaptureMetadata/>%s</mix>";
    private static final String MODS = "<mods xmlns='%s' version='%s'><note/></mods>";

    /** Versions share a namespace and state no number, so they are told apart by the files that they pass. */
    private record Probes(String valid, String invalid) {
        static Probes of(Standard standard) {
            return switch (standard) {
                case ALTO -> of(ALTO, standard, "", "<Tags/>");
                case ALTO3 ->
                    of(
                            ALTO,
                            standard,
                            "<Description><MeasurementUnit>pixel</MeasurementUnit><sourceImageInformation><documentIdentifier/></sourceImageInformation></Description>",
                            "<ReadingOrder/>");
                case ALTO4 ->
                    of(
                            ALTO,
                            standard,
                            "<ReadingOrder><OrderedGroup ID='G'><ElementRef ID='E' REF='P'/></OrderedGroup></ReadingOrder>",
                            "<ReadingOrder/>");
                case MIX -> of(MIX, standard, "", "<ImageCaptureMetadata/>");
                case MODS -> of(MODS, standard, "3.1", "3.2");
                case METS -> throw new IllegalArgumentException("METS's schema is bundled");
            };
        }

        static Probes of(String form, Standard standard, String right, String wrong) {
            return new Probes(form.formatted(standard.namespace(), right), form.formatted(standard.namespace(), wrong));
        }
    }

    private OfferedSchema() {}

    /**
     * A schema that is bundled is only recognised, since it will not be used.
     *
     * @param name what the messages call it
     */
    public static SchemaFile identify(String name, byte[] source) throws SchemaException {
        String namespace = SchemaCompiler.namespace(SchemaCompiler.top(name, source));
        SchemaFile file = SchemaFile.of(namespace).orElseThrow(() -> unknown(name, namespace));
        for (Standard standard : Standard.values()) {
            if (standard.file() == file && !file.isBundled()) {
                requireVersion(name, SchemaCompiler.compile(file, name, source, null), standard);
            }
        }
        return file;
    }

    private static void requireVersion(String name, Grammar grammar, Standard standard) throws SchemaException {
        XmlValidation validation = new XmlValidation(() -> grammar);
        Probes probes = Probes.of(standard);
        String start = name + " has the namespace of " + standard.title() + ", but is another version or a part: it ";
        if (!passes(probes.valid, validation)) {
            throw new SchemaException(start + "refuses a file that " + standard.title() + " allows.");
        }
        if (passes(probes.invalid, validation)) {
            throw new SchemaException(start + "allows a file that " + standard.title() + " refuses.");
        }
    }

    private static boolean passes(String xml, XmlValidation validation) {
        return XmlReader.read(xml.getBytes(UTF_8), validation).invalid() == null;
    }

    private static SchemaException unknown(String name, String namespace) {
        String expected = Arrays.stream(Standard.values())
                .filter(standard -> !standard.file().isBundled())
                .map(standard -> standard.title() + " (" + standard.namespace() + ")")
                .collect(Collectors.joining(", "));
        String found = namespace.isEmpty() ? "no namespace" : "\"" + namespace + "\"";
        return new SchemaException(name + " is a schema for " + found + ", expected one of " + expected + ".");
    }
}
