package org.newsdock.check.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.io.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns YAML into {@link YamlNode}s. Values stay text, so that a title named "no" or "007" keeps its name. */
final class YamlReader {
    static final int MAX_BYTES = 1 << 20;
    private static final int MAX_VALUES = 200_000;
    private static final int MAX_DEPTH = 30;

    private final String source;
    private int values;

    private YamlReader(String source) {
        this.source = source;
    }

    static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new ProfileException(file + ": there is no such file.", e);
        } catch (IOException e) {
            throw new ProfileException(file + ": expected a file that can be read.", e);
        }
    }

    static YamlNode read(byte[] bytes, String source) {
        if (bytes.length > MAX_BYTES) {
            throw tooLarge(source);
        }
        try {
            Node root = compose(withoutJsonTabs(Text.decode(bytes)));
            return root == null
                    ? new YamlNode(source, 1, null, null, null)
                    : new YamlReader(source).convert(root, line(root), 0);
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            String context = e.getContext() == null ? "" : e.getContext() + ", ";
            throw new ProfileException(
                    source + ", line " + (mark == null ? 1 : mark.getLine() + 1) + ": not valid YAML: " + context
                            + e.getProblem() + ".",
                    e);
        } catch (YAMLException e) {
            throw new ProfileException(source + ": not valid YAML: " + e.getMessage(), e);
        }
    }

    static ProfileException tooLarge(String source) {
        return new ProfileException(source + ": the file is larger than the limit of 1 MB.");
    }

    static @Nullable Node compose(String text) {
        LoaderOptions options = new LoaderOptions();
        return new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options).getSingleNode();
    }

    /** JSON is YAML, but for its tabs. It has none inside a string, so they can all be spaces. */
    static String withoutJsonTabs(String text) {
        return text.stripLeading().startsWith("{") ? text.replace("\t", "  ") : text;
    }

    private YamlNode convert(Node node, int line, int depth) {
        YamlNode empty = new YamlNode(source, line, null, null, null);
        if (++values > MAX_VALUES || depth > MAX_DEPTH) {
            throw empty.refusal("expected at most " + MAX_VALUES + " values, in at most " + MAX_DEPTH + " levels.");
        }
        if (node instanceof SequenceNode list) {
            return new YamlNode(
                    source,
                    line,
                    null,
                    list.getValue().stream()
                            .map(item -> convert(item, line(item), depth + 1))
                            .toList(),
                    null);
        }
        if (node instanceof MappingNode mapping) {
            Map<String, YamlNode> fields = new LinkedHashMap<>();
            for (NodeTuple tuple : mapping.getValue()) {
                int at = line(tuple.getKeyNode());
                YamlNode key = convert(tuple.getKeyNode(), at, depth + 1);
                YamlNode earlier = fields.put(key.text(), convert(tuple.getValueNode(), at, depth + 1));
                if (earlier != null) {
                    throw key.refusal("the key \"" + key.text() + "\" is already on line " + earlier.line()
                            + ", expected it once.");
                }
            }
            return empty.withFields(fields);
        }
        return node instanceof ScalarNode scalar && !Tag.NULL.equals(node.getTag())
                ? new YamlNode(source, line, scalar.getValue(), null, null)
                : empty;
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
