package org.newsdock.preservation.export;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.RoundtripEvent;
import org.newsdock.batch.State;
import org.newsdock.review.waivers.Waiver;

/** A roundtrip's events and their agents as PREMIS 3. */
final class Premis {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;
    private int depth = 1;

    private record PremisEvent(String id, String type, Instant at, String detail, String outcome, String agent) {}

    private Premis(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static String identifier(Roundtrip roundtrip) {
        return "roundtrip-" + roundtrip.id;
    }

    static void write(Bag bag, Writer out) throws IOException {
        try {
            new Premis(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).document(bag);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static List<PremisEvent> events(Bag bag) {
        List<PremisEvent> all = new ArrayList<>();
        State before = State.RECEIVING;
        for (RoundtripEvent event : bag.events()) {
            if (event.kind == RoundtripEvent.Kind.REPAIR) {
                all.add(new PremisEvent(
                        "event-" + event.id, "recovery", event.at, event.reason, "repaired", event.actor));
                continue;
            }
            String type = switch (event.state) {
                case RECEIVING -> "ingestion start";
                case VALIDATING -> "validation start";
                case IN_REVIEW, FAILED ->
                    before == State.ACCEPTED ? "deaccession" : before == State.REJECTED ? "appraisal" : "validation";
                case ACCEPTED -> "accession";
                case REJECTED -> "appraisal";
                case SUPERSEDED -> "supersession";
            };
            all.add(new PremisEvent(
                    "event-" + event.id,
                    type,
                    event.at,
                    event.reason,
                    before.isDecided() && event.state == State.IN_REVIEW ? "withdrawn" : event.state.label(),
                    event.actor));
            before = event.state;
        }
        for (Waiver waiver : bag.waivers()) {
            String detail = waiver.codes + ": " + waiver.reason
                    + (waiver.carriedFrom == null ? "" : " (carried from RT" + waiver.carriedFrom + ")");
            all.add(new PremisEvent("waiver-" + waiver.id, "waiver", waiver.at, detail, "waived", waiver.author));
            if (waiver.withdrawnAt != null && waiver.withdrawnBy != null) {
                all.add(new PremisEvent(
                        "waiver-" + waiver.id + "-withdrawal",
                        "waiver withdrawal",
                        waiver.withdrawnAt,
                        detail,
                        "withdrawn",
                        waiver.withdrawnBy));
            }
        }
        all.sort(Comparator.comparing(PremisEvent::at));
        return all;
    }

    private void document(Bag bag) throws XMLStreamException {
        String object = identifier(bag.roundtrip());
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
        List<PremisEvent> events = events(bag);
        for (PremisEvent event : events) {
            event(event, object);
        }
        for (String agent : events.stream().map(PremisEvent::agent).distinct().toList()) {
            open("agent");
            identify("agent", "user name", agent);
            text("agentName", agent);
            // Newsdock's own actors have names in brackets, which no user can have.
            text("agentType", agent.startsWith("(") ? "software" : "person");
            close();
        }
        close();
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void event(PremisEvent event, String object) throws XMLStreamException {
        open("event");
        identify("event", "local", event.id());
        text("eventType", event.type());
        text("eventDateTime", event.at().toString());
        if (!event.detail().isEmpty()) {
            open("eventDetailInformation");
            text("eventDetail", event.detail());
            close();
        }
        open("eventOutcomeInformation");
        text("eventOutcome", event.outcome());
        close();
        identify("linkingAgent", "user name", event.agent());
        identify("linkingObject", "local", object);
        close();
    }

    private void identify(String what, String type, String value) throws XMLStreamException {
        open(what + "Identifier");
        text(what + "IdentifierType", type);
        text(what + "IdentifierValue", value);
        close();
    }

    private void text(String name, String text) throws XMLStreamException {
        open(name);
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
