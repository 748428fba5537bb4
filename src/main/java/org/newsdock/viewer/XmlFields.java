package org.newsdock.viewer;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.logging.Log;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The text of an XML file's leaves, to show beside a page. Faults in the file are the engine's to report. */
public final class XmlFields {
    private static final int MOST_FIELDS = 60;
    private static final int LONGEST_VALUE = 200;

    private XmlFields() {}

    public record Field(String name, String value) {}

    public static List<Field> read(Path file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        List<Field> fields = new ArrayList<>();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            StringBuilder text = new StringBuilder();
            String name = "";
            while (xml.hasNext() && fields.size() < MOST_FIELDS) {
                xml.next();
                if (xml.isStartElement()) {
                    name = requireNonNullElse(xml.getAttributeValue(null, "type"), xml.getLocalName());
                    text.setLength(0);
                } else if (xml.isCharacters() && text.length() <= LONGEST_VALUE) {
                    text.append(xml.getText());
                } else if (xml.isEndElement()) {
                    String value = text.toString().strip();
                    if (!value.isEmpty()) {
                        fields.add(new Field(
                                name,
                                value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value));
                    }
                    text.setLength(0);
                }
            }
        } catch (IOException | XMLStreamException e) {
            Log.debugf(e, "%s is shown up to its fault", file);
        }
        return fields;
    }
}
