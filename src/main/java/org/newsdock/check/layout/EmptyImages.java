package org.newsdock.check.layout;

import org.newsdock.check.Findings;
import org.newsdock.check.profile.FaultKind;

/** Reports images of no bytes. It belongs to the content stage, but needs no file to be opened. */
public final class EmptyImages {
    private EmptyImages() {}

    public static void check(Layout layout, Findings findings) {
        layout.items()
                .flatMap(item -> item.members.stream())
                .filter(EmptyImages::reports)
                .forEach(member -> findings.add(
                        FaultKind.EMPTY_IMAGE.code(),
                        member.part().faults().rule(FaultKind.EMPTY_IMAGE),
                        member.entry().path(),
                        "Found an empty file, expected an image."));
    }

public static boolean reports(Item.Member member) {
    return member.entry().size() == 0 && member.part().faults().has(FaultKind.EMPTY_IMAGE);
}
}
