package org.newsdock.check.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.content.CheckSetting;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.format.xml.Schemas;
import org.newsdock.check.model.FindingCode;

/**
 * All that the profile reader, the engine and the server know of one content check.
 *
 * @param inspector makes its inspector from the schemas at hand and the profile's settings
 * @param settings what a part can write under {@code settings}, by the rule that each belongs to
 * @param ruleIds the ids under which its rules are reported, where a part gives no others
 * @param millisPerFile its rough cost, by which the server cuts a delivery into chunks
 * @param emptyFileRule the rule that an empty file breaks when the profile's own rule for empty images is off
 */
public record ContentCheck(
        String name,
        Reads reads,
        BiFunction<Schemas, Map<String, String>, Inspector<?>> inspector,
        Map<String, List<CheckSetting>> settings,
        Map<String, String> ruleIds,
        int millisPerFile,
        @Nullable String emptyFileRule) {

    private static final int USUAL_MILLIS = 2;

    /** The kind of file that it is for. */
    public enum Reads {
        XML(FindingCode.XML_SCHEMA),
        PDF(FindingCode.PDF_UNREADABLE),
        IMAGE(FindingCode.IMAGE_INVALID),
        OTHER(FindingCode.LAYOUT_UNEXPECTED);

        private final FindingCode unfinished;

        Reads(FindingCode unfinished) {
            this.unfinished = unfinished;
        }

        /** What a file is reported as if it hangs or exhausts a child process. */
        public FindingCode unfinished() {
            return unfinished;
        }

        /** Whether its files are decoded too, even those that are never shown. */
        public boolean pictures() {
            return this == PDF || this == IMAGE;
        }
    }

    static ContentCheck of(String name, Reads reads, BiFunction<Schemas, Map<String, String>, Inspector<?>> inspector) {
        return new ContentCheck(name, reads, inspector, Map.of(), Map.of(), USUAL_MILLIS, null);
    }

    static ContentCheck ofXml(String name, Function<Schemas, Inspector<?>> inspector) {
        return of(name, Reads.XML, (schemas, none) -> inspector.apply(schemas));
    }

    ContentCheck setting(String rule, List<CheckSetting> allowed) {
        Map<String, List<CheckSetting>> all = new LinkedHashMap<>(settings);
        all.put(rule, allowed);
        return new ContentCheck(name, reads, inspector, all, ruleIds, millisPerFile, emptyFileRule);
    }

    ContentCheck reportingAs(Map<String, String> ids) {
        return new ContentCheck(name, reads, inspector, settings, ids, millisPerFile, emptyFileRule);
    }

    ContentCheck costing(int millis) {
        return new ContentCheck(name, reads, inspector, settings, ruleIds, millis, emptyFileRule);
    }

    ContentCheck emptyFileBreaking(String rule) {
        return new ContentCheck(name, reads, inspector, settings, ruleIds, millisPerFile, rule);
    }
}
