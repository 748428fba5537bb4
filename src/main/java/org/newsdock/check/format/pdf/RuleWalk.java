package org.newsdock.check.format.pdf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Wrapper;
import org.verapdf.core.ModelParsingException;
import org.verapdf.model.baselayer.Object;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.validation.profiles.Rule;
import org.verapdf.pdfa.validation.profiles.RuleId;
import org.verapdf.pdfa.validation.profiles.ValidationProfile;
import org.verapdf.pdfa.validation.profiles.Variable;
import org.verapdf.pdfa.validation.validators.JavaScriptEvaluator;

/**
 * Holds veraPDF's model of a file to a profile's rules. It gives what veraPDF's validator gives, and must keep that
 * one's order, since the model learns of fonts and colours as it is read. It is faster because it keeps one JavaScript
 * scope, finds each type's rules once, names no paths, and takes a {@link RuleShortcut}. One thread alone may use it.
 */
final class RuleWalk {
    private record Kind(Class<?> implementation, String type) {}

    private record Test(Rule rule, RuleShortcut shortcut) {}

    private record Plan(List<Test> now, List<Test> deferred, List<Variable> variables) {}

    private record Deferred(Test test, Object target) {}

    private final ValidationProfile profile;
    private final ScriptableObject scope = JavaScriptEvaluator.initialise();
    private final Map<Kind, Plan> plans = new HashMap<>();

    RuleWalk(ValidationProfile profile) {
        this.profile = profile;
    }

    Set<RuleId> failedRules(PDFAParser parser) throws ModelParsingException {
        parser.setFlavours(List.of(profile.getPDFAFlavour()));
        Object root = parser.getRoot();
        for (Variable variable : profile.getVariables()) {
            java.lang.Object first = JavaScriptEvaluator.evaluateString(variable.getDefaultValue(), scope);
            scope.put(variable.getName(), scope, first instanceof Wrapper wrapped ? wrapped.unwrap() : first);
        }
        try {
            return walk(root);
        } finally {
            // Or the last object would keep its whole file in memory.
            scope.delete("obj");
        }
    }

    private Set<RuleId> walk(Object root) {
        Set<RuleId> failed = new HashSet<>();
        List<Deferred> deferred = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Deque<Object> open = new ArrayDeque<>();
        meet(root, seen, open);
        while (!open.isEmpty()) {
            Object target = open.pop();
            Plan plan =
                    plans.computeIfAbsent(new Kind(target.getClass(), target.getObjectType()), kind -> plan(target));
            for (Test test : plan.now()) {
                apply(test, target, failed);
            }
            for (Test test : plan.deferred()) {
                deferred.add(new Deferred(test, target));
            }
            for (Variable variable : plan.variables()) {
                scope.put(variable.getName(), scope, JavaScriptEvaluator.evalVariableResult(variable, target, scope));
            }
            List<String> links = target.getLinks();
            for (int link = links.size() - 1; link >= 0; link--) {
                List<? extends Object> linked = target.getLinkedObjects(links.get(link));
                for (int index = linked.size() - 1; index >= 0; index--) {
                    meet(linked.get(index), seen, open);
                }
            }
        }
        deferred.forEach(late -> apply(late.test(), late.target(), failed));
        return failed;
    }

    private static void meet(Object found, Set<String> seen, Deque<Object> open) {
        String id = found.getID();
        if (id == null || seen.add(id)) {
            open.push(found);
        }
    }

    private void apply(Test test, Object target, Set<RuleId> failed) {
        if (!test.shortcut().surelyPasses(target)
                && !JavaScriptEvaluator.getTestEvalResult(target, test.rule(), scope)) {
            failed.add(test.rule().getRuleId());
        }
    }

    private Plan plan(Object sample) {
        List<String> types = Stream.concat(Stream.of(sample.getObjectType()), sample.getSuperTypes().stream())
                .toList();
        Map<String, Supplier<java.lang.@Nullable Object>> variables = new HashMap<>();
        profile.getVariables().stream()
                .map(Variable::getName)
                .forEach(name -> variables.put(name, () -> scope.get(name, scope)));
        Map<Boolean, List<Test>> tests = types.stream()
                .flatMap(type -> profile.getRulesByObject(type).stream())
                .map(rule -> new Test(rule, new RuleShortcut(rule.getTest(), sample, variables)))
                .collect(Collectors.partitioningBy(
                        test -> Boolean.TRUE.equals(test.rule().getDeferred())));
        return new Plan(
                tests.getOrDefault(false, List.of()),
                tests.getOrDefault(true, List.of()),
                types.stream()
                        .flatMap(type -> profile.getVariablesByObject(type).stream())
                        .toList());
    }
}
