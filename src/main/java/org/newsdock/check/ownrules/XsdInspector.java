package org.newsdock.check.ownrules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.format.xml.OwnXsd;
import org.newsdock.check.format.xml.SchemaException;
import org.newsdock.check.format.xml.XmlReader;
import org.newsdock.check.format.xml.XmlValidation;
import org.newsdock.check.model.FindingCode;

/** The check {@code own-xsd}. */
public final class XsdInspector extends OwnInspector<XmlValidation> {
    public static final String NAME = "own-xsd";

    public XsdInspector(Map<String, String> settings) {
        super(settings);
    }

    @Override
    XmlValidation compile(ProfileFiles given) throws SchemaException {
        return OwnXsd.compile(given.named(), given::bytes);
    }

    @Override
    public Inspection<Void> inspect(Path file) throws IOException {
        String invalid = XmlReader.readKeeping(file, compiled(), Set.of()).invalid();
        return Inspection.<Void>of(
                invalid == null
                        ? List.of()
                        : List.of(FileFinding.of(
                                FindingCode.XML_SCHEMA,
                                NAME,
                                "By " + String.join(" and ", files().named()) + ": " + invalid)),
                null);
    }
}
