package org.newsdock.preservation.export;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.newsdock.access.Actor;

/** A roundtrip's events and their agents as PREMIS 3. */
final class Premis {
    private static final String VOCABULARIES = "http://id.loc.gov/vocabulary/preservation/";
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;
    private int depth = 1;

    private Premis(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(Bag bag, Instant verifiedAt, Writer out) throws IOException {
        try {
            new Premis(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).document(bag, verifiedAt);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private void document(Bag bag, Instant verifiedAt) throws XMLStreamException {
        String object = Bag.identifier(bag.roundtrip());
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeCharacters("\n");
        xml.writeStartElement("premis");
        xml.writeDefaultNamespace("http://www.loc.gov/premis/v3");
        xml.writeNamespace("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
        xml.writeAttribute("version", "3.0");
        open("object");
        xml.writeAttribute("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type", "representation");
        identify("object", "local", object);
        text("originalName", bag.roundtrip().name);
        close();
        List<PremisEvent> events = PremisEvents.of(bag, verifiedAt);
        for (PremisEvent event : events) {
            event(event, object);
        }
        for (String agent : events.stream().map(PremisEvent::agent).distinct().toList()) {
            agent(agent, bag);
        }
        close();
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void event(PremisEvent event, String object) throws XMLStreamException {
        open("event");
        identify("event", "local", event.id());
        term("eventType", event.type());
        text("eventDateTime", event.at().toString());
        if (!event.detail().isEmpty()) {
            open("eventDetailInformation");
            text("eventDetail", event.detail());
            close();
        }
        open("eventOutcomeInformation");
        term("eventOutcome", event.outcome());
        if (!event.note().isEmpty()) {
            open("eventOutcomeDetail");
            text("eventOutcomeDetailNote", event.note());
            close();
        }
        close();
        identify("linkingAgent", "user name", event.agent());
        identify("linkingObject", "local", object);
        close();
    }

    private void agent(String name, Bag bag) throws XMLStreamException {
        // Newsdock's own actors have names in brackets, which no user can have.
        boolean isNewsdock = name.startsWith("(");
        String version = Premis.class.getPackage().getImplementationVersion();
        open("agent");
        identify("agent", "user name", name);
        text("agentName", !isNewsdock ? name : name.equals(Actor.NEWSDOCK.name()) ? "Newsdock" : "Newsdock " + name);
        text("agentType", isNewsdock ? "software" : typeOfUser(name, bag));
        if (isNewsdock && version != null) {
            text("agentNote", "This bag was written by version " + version + ".");
        }
        close();
    }

    /** A supplier's account that cannot sign in is a script's. One that can is used by a script and by people alike. */
    private static String typeOfUser(String name, Bag bag) {
        return bag.supplierUsers().stream()
                .filter(user -> user.name.equals(name))
                .findFirst()
                .map(user -> user.passwordHash == null && user.oidcIssuer == null ? "software" : "organization")
                .orElse("person");
    }

    /** The element has the name of its vocabulary. */
    private void term(String name, PremisEvent.Term term) throws XMLStreamException {
        open(name);
        xml.writeAttribute("authority", name);
        xml.writeAttribute("authorityURI", VOCABULARIES + name);
        xml.writeAttribute("valueURI", VOCABULARIES + name + "/" + term.code());
        endWith(term.label());
    }

    private void identify(String what, String type, String value) throws XMLStreamException {
        open(what + "Identifier");
        text(what + "IdentifierType", type);
        text(what + "IdentifierValue", value);
        close();
    }

    private void text(String name, String text) throws XMLStreamException {
        open(name);
        endWith(text);
    }

    private void endWith(String text) throws XMLStreamException {
        xml.writeCharacters(NOT_XML.matcher(text).replaceAll("\uFFFD"));
        xml.writeEndElement();
        depth--;
    }

    private void open(String name) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth++));
        xml.writeStartElement(name);
    }

    private void close() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(--depth));
        xml.writeEndElement();
    }
}
