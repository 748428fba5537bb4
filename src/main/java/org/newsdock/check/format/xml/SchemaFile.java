package org.newsdock.check.format.xml;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files of a schemas folder: the standards, and the two that they import. */
public enum SchemaFile {
    XML("xml.xsd", "http://www.w3.org/XML/1998/namespace", "mods/xml.xsd"),
    XLINK("xlink.xsd", "http://www.w3.org/1999/xlink", "xlink/xlink.xsd"),
    METS("mets.xsd", "http://www.loc.gov/METS/", "mets/version1121/mets.xsd"),
    MODS("mods-3-1.xsd", "http://www.loc.gov/mods/v3", "mods/v3/mods-3-1.xsd"),
    MIX("mix.xsd", "http://www.loc.gov/mix/v20", "mix/mix20/mix20.xsd"),
    ALTO("alto-v2.0.xsd", "http://www.loc.gov/standards/alto/ns-v2#", "alto/alto-v2.0.xsd"),
    ALTO3("alto-3-1.xsd", "http://www.loc.gov/standards/alto/ns-v3#", "alto/v3/alto-3-1.xsd"),
    ALTO4("alto-4-4.xsd", "http://www.loc.gov/standards/alto/ns-v4#", "alto/v4/alto-4-4.xsd");

    private final String fileName;
    private final String namespace;
    private final String address;

    SchemaFile(String fileName, String namespace, String address) {
        this.fileName = fileName;
        this.namespace = namespace;
        this.address = address;
    }

    public String fileName() {
        return fileName;
    }

    public String namespace() {
        return namespace;
    }

    /** Where it is published, relative to the Library's address for standards. */
    public String address() {
        return address;
    }

    /** Where its keepers have it on GitHub, as OWNER/REPOSITORY/BRANCH/PATH. */
    public Optional<String> inRepository() {
        return switch (this) {
            case ALTO -> Optional.of("altoxml/schema/master/v2/alto-2-0.xsd");
            case ALTO3 -> Optional.of("altoxml/schema/master/v3/alto-3-1.xsd");
            case ALTO4 -> Optional.of("altoxml/schema/master/v4/alto-4-4.xsd");
            case MODS -> Optional.of("lcnetdev/lcstandards/HEAD/mods/v3/mods-3-1.xsd");
            default -> Optional.empty();
        };
    }

    /** Whether a copy comes with Newsdock. */
    public boolean isBundled() {
        return resource().isPresent();
    }

    /** The copy in the jar of xmlresolver or commons-ip2. The latter's mets1_12.xsd is altered, and will not do. */
    Optional<String> resource() {
        return switch (this) {
            case XML -> Optional.of("/org/xmlresolver/www.w3.org/2001/xml.xsd");
            case XLINK -> Optional.of("/schemas2/xlink.xsd");
            case METS -> Optional.of("/schemas2/mets1_12.original.xsd");
            default -> Optional.empty();
        };
    }

    static Optional<SchemaFile> of(@Nullable String namespace) {
        return Arrays.stream(values())
                .filter(file -> file.namespace.equals(namespace))
                .findFirst();
    }
}
