package org.newsdock.check.engine;

import java.util.Optional;
import org.newsdock.check.catalog.ContentChecks;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.layout.Item;
import org.newsdock.check.layout.Layout;
import org.newsdock.check.profile.LayoutProblem;

/** Reports images of no bytes. It belongs to the content stage, but needs no file to be opened. */
final class EmptyImages {
    private EmptyImages() {}

    static void check(Layout layout, Findings findings) {
        layout.items()
                .flatMap(item -> item.members().stream())
                .filter(EmptyImages::reports)
                .forEach(member -> findings.add(
                        LayoutProblem.EMPTY_IMAGE.code(),
                        rule(member, findings),
                        member.entry().path(),
                        "Found an empty file, expected an image."));
    }

    static boolean reports(Item.Member member) {
        return member.entry().size() == 0 && member.part().ruleIds().has(LayoutProblem.EMPTY_IMAGE);
    }

    /** With its own rule off, an empty JP2 is still invalid, as one of a single byte is. */
    private static String rule(Item.Member member, Findings findings) {
        String own = member.part().ruleIds().rule(LayoutProblem.EMPTY_IMAGE);
        return findings.isOn(own)
                ? own
                : member.part().checks().stream()
                        .flatMap(check -> Optional.ofNullable(
                                ContentChecks.named(check.check().name()).emptyFileRule())
                                .flatMap(check::rule)
                                .stream())
                        .findFirst()
                        .orElse(own);
    }
}
