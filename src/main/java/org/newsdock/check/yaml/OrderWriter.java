package org.newsdock.check.yaml;

import java.io.StringWriter;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.Text;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.CommentToken;

/** Puts titles into the YAML of an order, and keeps its other keys and all its comments. */
public final class OrderWriter {
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)\\p{L}[\\p{L}0-9._-]*");

    private record Comment(int line, String text, boolean ownLine) {}

    private OrderWriter() {}

    /** @param order valid YAML, or empty for a new order */
    public static String withTitles(String order, String key, Map<String, Set<DayOfWeek>> titles) {
        List<NodeTuple> entries = entries(YamlReader.compose(order));
        NodeTuple old = entries.stream()
                .filter(entry -> name(entry).equals(key))
                .findFirst()
                .orElse(null);
        List<Comment> comments = comments(order);
        if (!entries.stream()
                        .allMatch(entry -> entry.getKeyNode().getStartMark().getColumn() == 0)
                || (entries.isEmpty() && !order.isBlank())
                || order.lines().anyMatch(line -> line.startsWith("...") || line.startsWith("{"))) {
            // JSON and its like have no lines that could be kept as they are.
            return block(key, titles, old, comments)
                    + dump(entries.stream().filter(entry -> !entry.equals(old)).toList());
        }
        List<String> lines = order.lines().toList();
        int from = old == null ? lines.size() : line(old);
        int to = entries.stream()
                .mapToInt(OrderWriter::line)
                .filter(line -> line > from)
                .min()
                .orElse(lines.size());
        return join(lines.subList(0, from))
                + block(
                        key,
                        titles,
                        old,
                        comments.stream()
                                .filter(comment -> comment.line() >= from && comment.line() < to)
                                .toList())
                + join(lines.subList(to, lines.size()));
    }

    /** A comment stays beside or above its title. Those of a title that is gone come last. */
    private static String block(
            String key, Map<String, Set<DayOfWeek>> titles, @Nullable NodeTuple old, List<Comment> comments) {
        NavigableMap<Integer, String> titleAt = new TreeMap<>();
        entries(old == null ? null : old.getValueNode()).forEach(entry -> titleAt.put(line(entry), name(entry)));
        Map<String, String> beside = new HashMap<>();
        Map<String, String> above = new HashMap<>();
        StringBuilder last = new StringBuilder();
        for (Comment comment : comments) {
            Map.Entry<Integer, String> owner =
                    comment.ownLine() ? titleAt.higherEntry(comment.line()) : titleAt.floorEntry(comment.line());
            if (owner == null || !titles.containsKey(owner.getValue())) {
                last.append(comment.text()).append('\n');
            } else if (comment.ownLine()) {
                above.merge(owner.getValue(), "  " + comment.text() + "\n", String::concat);
            } else {
                beside.merge(owner.getValue(), " " + comment.text(), String::concat);
            }
        }
        StringBuilder block = new StringBuilder(quoted(key) + (titles.isEmpty() ? ": {}\n" : ":\n"));
        titles.forEach((title, days) -> block.append(above.getOrDefault(title, ""))
                .append("  ")
                .append(quoted(title))
                .append(days.stream()
                        .sorted()
                        .map(day -> OrderReader.DAYS.get(day.ordinal()))
                        .collect(Collectors.joining(", ", ": [", "]")))
                .append(beside.getOrDefault(title, ""))
                .append('\n'));
        return block.append(last).toString();
    }

    private static List<Comment> comments(String order) {
        List<String> lines = order.lines().toList();
        ScannerImpl scanner = new ScannerImpl(new StreamReader(order), new LoaderOptions().setProcessComments(true));
        List<Comment> comments = new ArrayList<>();
        while (scanner.checkToken()) {
            if (scanner.getToken() instanceof CommentToken token && token.getCommentType() != CommentType.BLANK_LINE) {
                int line = token.getStartMark().getLine();
                comments.add(new Comment(
                        line,
                        "#" + token.getValue(),
                        line >= lines.size() || lines.get(line).stripLeading().startsWith("#")));
            }
        }
        return comments;
    }

    private static String dump(List<NodeTuple> entries) {
        StringWriter text = new StringWriter();
        if (!entries.isEmpty()) {
            new Yaml().serialize(new MappingNode(Tag.MAP, entries, DumperOptions.FlowStyle.BLOCK), text);
        }
        return text.toString();
    }

    private static String quoted(String name) {
        return PLAIN.matcher(name).matches() ? name : "'" + name.replace("'", "''") + "'";
    }

    private static List<NodeTuple> entries(@Nullable Node node) {
        return node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    }

    private static String name(NodeTuple entry) {
        return Text.nfc(((ScalarNode) entry.getKeyNode()).getValue());
    }

    private static int line(NodeTuple entry) {
        return entry.getKeyNode().getStartMark().getLine();
    }

    private static String join(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
