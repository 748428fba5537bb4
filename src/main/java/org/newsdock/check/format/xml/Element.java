package org.newsdock.check.format.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element of a file that was read, with what lies below it. */
public final class Element {
    /** Longer text is cut here: no rule looks that far, and the heap is small. */
    private static final int MAX_TEXT = 1_000_000;

    private final String namespace;
    private final String name;
    private final int line;
    /** Namespace, name and value of each, in a row. */
    private final String[] attributes;

    private List<Element> children = List.of();
    private @Nullable StringBuilder growing;
    private String text = "";

    Element(String namespace, String name, int line, String... attributes) {
        this.namespace = namespace;
        this.name = name;
        this.line = line;
        this.attributes = attributes;
    }

    /** Empty if it has none. */
    public String namespace() {
        return namespace;
    }

    public String name() {
        return name;
    }

    /** Where its start tag ends. */
    public int line() {
        return line;
    }

    /** An attribute in no namespace, as it was written. A schema's defaults are not filled in. */
    public @Nullable String attribute(String localName) {
        return attribute("", localName);
    }

    public @Nullable String attribute(String inNamespace, String localName) {
        for (int i = 0; i < attributes.length; i += 3) {
            if (attributes[i + 1].equals(localName) && attributes[i].equals(inNamespace)) {
                return attributes[i + 2];
            }
        }
        return null;
    }

    /** Its own text, trimmed. */
    public String text() {
        return text;
    }

    public List<Element> children() {
        return Collections.unmodifiableList(children);
    }

    /** Follows a path of children, each in this element's namespace. */
    public Stream<Element> all(String... localNames) {
        List<Element> found = new ArrayList<>(2);
        follow(namespace, localNames, 0, found);
        return found.stream();
    }

    private void follow(String inNamespace, String[] path, int step, List<Element> found) {
        if (step == path.length) {
            found.add(this);
            return;
        }
        for (Element child : children) {
            if (child.is(inNamespace, path[step])) {
                child.follow(inNamespace, path, step + 1, found);
            }
        }
    }

    public Optional<Element> first(String... localNames) {
        return all(localNames).findFirst();
    }

    /** At any depth below this one, in the file's order. */
    public Stream<Element> descendants(String inNamespace, String localName) {
        Stream.Builder<Element> found = Stream.builder();
        collect(inNamespace, localName, found);
        return found.build();
    }

    public boolean is(String inNamespace, String localName) {
        return name.equals(localName) && namespace.equals(inNamespace);
    }

    private void collect(@Nullable String inNamespace, String localName, Consumer<Element> found) {
        for (Element child : children) {
            if (inNamespace == null ? child.name.equals(localName) : child.is(inNamespace, localName)) {
                found.accept(child);
            }
            child.collect(inNamespace, localName, found);
        }
    }

    void add(Element child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(4);
        }
        children.add(child);
    }

    void append(char[] characters, int start, int length) {
        int from = start;
        int end = start + length;
        if (growing == null) {
            while (from < end && characters[from] <= ' ') {
                from++;
            }
            if (from == end) {
                return;
            }
            growing = new StringBuilder(end - from);
        }
        growing.append(characters, from, Math.min(end - from, MAX_TEXT - growing.length()));
    }

    void end() {
        if (growing != null) {
            text = growing.toString().strip();
            growing = null;
        }
    }

    /** An attribute in any namespace or none, trimmed; empty if it is absent. */
    public String value(String localName) {
        for (int i = 0; i < attributes.length; i += 3) {
            if (attributes[i + 1].equals(localName)) {
                return attributes[i + 2].strip();
            }
        }
        return "";
    }

    /** Follows a path of children in any namespace. */
    public Stream<Element> named(String... localNames) {
        Stream<Element> found = Stream.of(this);
        for (String step : localNames) {
            found = found.flatMap(parent -> parent.children.stream()).filter(child -> child.name.equals(step));
        }
        return found;
    }

    /** At any depth below this one and in any namespace, in the file's order. */
    public Stream<Element> descendants(String localName) {
        Stream.Builder<Element> found = Stream.builder();
        collect(null, localName, found);
        return found.build();
    }
}
