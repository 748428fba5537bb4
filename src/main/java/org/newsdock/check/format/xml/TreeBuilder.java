package org.newsdock.check.format.xml;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.xml.vocabulary.Vocabulary;
import org.newsdock.check.format.xml.vocabulary.VocabularyCheck;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.Attributes2;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Builds the tree of one file, and gathers what the validator says on the way. */
final class TreeBuilder extends DefaultHandler {
    /** What a small heap can hold for each core. */
    private static final int MAX_KEPT = 1_000_000;

    private static final int MOST_ROOTS_NAMED = 3;

    private final XmlValidation validation;
    private final Predicate<String> kept;
    private final Set<String> streamed;
    private final Consumer<Element> each;
    private final SchemaViolations violations;
    private final @Nullable VocabularyCheck ownCheck;
    private final Deque<Element> open = new ArrayDeque<>();
    private Locator locator = new LocatorImpl();
    private @Nullable Element root;
    private int level;
    private int held;
    private int openStreamed;
    private int heldOutsideStreamed;

    TreeBuilder(XmlValidation validation, Predicate<String> kept, Set<String> streamed, Consumer<Element> each) {
        this.validation = validation;
        this.kept = kept;
        this.streamed = streamed;
        this.each = each;
        this.violations = new SchemaViolations(validation.checksIdReferences());
        Vocabulary vocabulary = validation.grammar().vocabulary();
        this.ownCheck = vocabulary == null ? null : new VocabularyCheck(vocabulary, violations::add);
    }

    XmlResult result() {
        violations.settle("");
        return new XmlResult(
                root, null, violations.summary(), validation.grammar().unchecked());
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String namespace, String name, String written, Attributes attributes) throws SAXException {
        level++;

        if (level == 1) {
            judgeRoot(namespace, name);
        }
        violations.settle(name);
        if (ownCheck != null) {
            ownCheck.start(locator.getLineNumber(), namespace, name, attributes);
        }
        if (level == 1 || (open.size() == level - 1 && kept.test(name))) {
            if (level > 1 && streamed.contains(name) && openStreamed++ == 0) {
                heldOutsideStreamed = held;
            }
            held++;
            if (held > MAX_KEPT) {
                throw past(String.format(
                        Locale.ROOT, "The file has more than the limit of %,d elements of metadata", MAX_KEPT));
            }
            open.addLast(new Element(namespace, name, locator.getLineNumber(), written(attributes)));
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (ownCheck != null) {
            ownCheck.text(characters, start, length);
        }
        if (open.size() == level) {
            open.getLast().append(characters, start, length);
        }
    }

    @Override
    public void endElement(String namespace, String name, String written) {
        violations.settle(name);
        if (ownCheck != null) {
            ownCheck.end(locator.getLineNumber());
        }
        if (open.size() == level) {
            close(open.removeLast());
        }
        level--;
    }

    @Override
    public void error(SAXParseException violation) {
        if (validation.grammar().schema() != null) {
            violations.hold(violation);
        }
    }

    private void close(Element element) {
        element.end();
        if (level == 1) {
            root = element;
        } else if (streamed.contains(element.name())) {
            openStreamed--;
            held = openStreamed == 0 ? heldOutsideStreamed : held - 1;
            each.accept(element);
        } else {
            open.getLast().add(element);
        }
    }

    /** The validator lets any root pass that names a type with xsi:type, and does not say what it expects. */
    private void judgeRoot(String namespace, String name) {
        Grammar grammar = validation.grammar();
        if (!grammar.roots().isEmpty()
                && !(grammar.namespace().equals(namespace) && grammar.roots().contains(name))) {
            String expected = grammar.roots().size() > MOST_ROOTS_NAMED
                    ? "one that the schema declares"
                    : grammar.roots().stream().sorted().collect(Collectors.joining("> or <", "<", ">"));
            violations.drop();
            violations.add(
                    locator.getLineNumber(),
                    () -> "The root is <" + name + "> " + in(namespace) + ", expected " + expected + " "
                            + in(grammar.namespace()) + ".");
        }
    }

    private static String in(String namespace) {
        return namespace.isEmpty() ? "in no namespace" : "in the namespace " + namespace;
    }

    private SAXException past(String limit) {
        return new SAXException(limit + ", at line " + locator.getLineNumber() + ".");
    }

    /** Leaves out the defaults that a schema adds. */
    private static String[] written(Attributes attributes) {
        String[] row = new String[3 * attributes.getLength()];
        int end = 0;
        for (int i = 0; i < attributes.getLength(); i++) {
            if (!(attributes instanceof Attributes2 known) || known.isSpecified(i) || known.isDeclared(i)) {
                row[end++] = attributes.getURI(i);
                row[end++] = attributes.getLocalName(i);
                row[end++] = attributes.getValue(i);
            }
        }
        return end == row.length ? row : Arrays.copyOf(row, end);
    }
}
