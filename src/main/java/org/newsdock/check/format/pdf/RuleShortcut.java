package org.newsdock.check.format.pdf;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Node;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ParenthesizedExpression;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.UnaryExpression;

/**
 * Works out the simple tests of veraPDF's rules in Java, since running each as JavaScript is a third of its time. It only
 * ever says that an object surely passes. Whatever it does not understand, and each failure, is left to veraPDF's evaluator.
 */
final class RuleShortcut {
    private enum Special {
        UNKNOWN,
        NULL
    }

    /** The evaluator wraps a Java Boolean in an object, which equals true or false but counts as true in either case. */
    private record Flag(boolean value) {}

    /** Gives a Double, a String, a Boolean, a {@link Flag} or a {@link Special}. */
    private interface Term {
        Object of(Object target) throws ReflectiveOperationException;
    }

    private static final Term UNKNOWN = target -> Special.UNKNOWN;

    private final Map<String, Term> names = new HashMap<>();
    /** The evaluator reads these before the test, so it fails if one of them cannot be read. */
    private final List<Term> repeated = new ArrayList<>();

    private final Term test;

    /** @param sample an object of the class and type that this is for */
    RuleShortcut(
            String source,
            org.verapdf.model.baselayer.Object sample,
            Map<String, Supplier<@Nullable Object>> variables) {
        variables.forEach((name, value) -> names.put(name, target -> plain(value.get())));
        List<String> words = List.of(source.split("\\W"));
        for (String property : sample.getProperties()) {
            if (words.contains(property)) {
                Term getter = getter(sample.getClass(), property);
                names.put(property, getter);
                if (Collections.frequency(words, property) > 1) {
                    repeated.add(getter);
                }
            }
        }
        boolean countsLinks = words.stream().anyMatch(word -> word.endsWith("_size"));
        Node statement = new Parser().parse("(" + source + ")==true", null, 0).getFirstChild();
        test = !countsLinks && statement instanceof ExpressionStatement only ? term(only.getExpression()) : UNKNOWN;
    }

    boolean surelyPasses(Object target) {
        try {
            for (Term read : repeated) {
                read.of(target);
            }
            return Boolean.TRUE.equals(test.of(target));
        } catch (ReflectiveOperationException e) {
            // A getter that has failed need not fail a second time, so the evaluator is not asked.
            throw new IllegalStateException(e.getCause() == null ? e : e.getCause());
        }
    }

    private static Term getter(Class<?> type, String property) {
        try {
            Method method = type.getMethod("get" + property);
            return method.trySetAccessible() ? target -> plain(method.invoke(target)) : UNKNOWN;
        } catch (NoSuchMethodException e) {
            return UNKNOWN;
        }
    }

    private static Object plain(@Nullable Object value) {
        if (value instanceof Long || value instanceof Double || value instanceof Integer) {
            return ((Number) value).doubleValue();
        }
        if (value instanceof Boolean flag) {
            return new Flag(flag);
        }
        return value == null ? Special.NULL : value instanceof String ? value : Special.UNKNOWN;
    }

    private Term term(AstNode node) {
        Optional<Object> literal = literal(node);
        if (literal.isPresent()) {
            Object value = literal.get();
            return target -> value;
        }
        if (node instanceof ParenthesizedExpression inner) {
            return term(inner.getExpression());
        }
        if (node instanceof Name name) {
            return names.getOrDefault(name.getIdentifier(), UNKNOWN);
        }
        if (node instanceof FunctionCall call
                && call.getType() == Token.CALL
                && call.getTarget() instanceof PropertyGet method) {
            return call(method, call.getArguments());
        }
        return node instanceof InfixExpression infix ? infix(infix) : UNKNOWN;
    }

    private static Optional<Object> literal(AstNode node) {
        if (node instanceof UnaryExpression negated
                && node.getType() == Token.NEG
                && negated.getOperand() instanceof NumberLiteral number) {
            return Optional.of(-number.getNumber());
        }
        return switch (node.getType()) {
            case Token.NUMBER -> Optional.of(((NumberLiteral) node).getNumber());
            case Token.STRING -> Optional.of(((StringLiteral) node).getValue());
            case Token.TRUE, Token.FALSE -> Optional.of(node.getType() == Token.TRUE);
            case Token.NULL -> Optional.of(Special.NULL);
            default -> Optional.empty();
        };
    }

    private Term call(PropertyGet method, List<AstNode> arguments) {
        if (method.toSource().equals("Math.abs") && arguments.size() == 1) {
            Term number = term(arguments.get(0));
            return target -> number.of(target) instanceof Double value ? Math.abs(value) : Special.UNKNOWN;
        }
        if (method.getProperty().getIdentifier().equals("length")
                && arguments.isEmpty()
                && method.getTarget() instanceof Name) {
            Term text = term(method.getTarget());
            return target -> text.of(target) instanceof String value ? (double) value.length() : Special.UNKNOWN;
        }
        return UNKNOWN;
    }

    private Term infix(InfixExpression node) {
        Term left = term(node.getLeft());
        Term right = term(node.getRight());
        int operator = node.getType();
        return switch (operator) {
            case Token.AND, Token.OR ->
                target -> {
                    if (!(left.of(target) instanceof Boolean first)) {
                        return Special.UNKNOWN;
                    }
                    return first == (operator == Token.OR) ? first : right.of(target);
                };
            // Two wrapped values are not compared as plain ones are.
            case Token.EQ, Token.NE ->
                literal(node.getRight())
                        .<Term>map(fixed -> target -> equality(left.of(target), fixed, operator == Token.EQ))
                        .orElse(UNKNOWN);
            case Token.LT, Token.LE, Token.GT, Token.GE, Token.SUB ->
                target -> left.of(target) instanceof Double one && right.of(target) instanceof Double other
                        ? arithmetic(operator, one, other)
                        : Special.UNKNOWN;
            default -> UNKNOWN;
        };
    }

    private static Object equality(Object found, Object fixed, boolean wanted) {
        Object value = found instanceof Flag flag ? flag.value() : found;
        if (value == Special.UNKNOWN) {
            return value;
        }
        if (value instanceof Double one && fixed instanceof Double other) {
            return (one.doubleValue() == other.doubleValue()) == wanted;
        }
        boolean comparable = value == Special.NULL || fixed == Special.NULL || value.getClass() == fixed.getClass();
        return comparable ? value.equals(fixed) == wanted : Special.UNKNOWN;
    }

    private static Object arithmetic(int operator, double one, double other) {
        return switch (operator) {
            case Token.LT -> one < other;
            case Token.LE -> one <= other;
            case Token.GT -> one > other;
            case Token.GE -> one >= other;
            default -> one - other;
        };
    }
}
