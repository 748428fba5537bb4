package org.newsdock.check.layout;

import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.Profile;

/** Says so when names fail the profile but fit a related one. Others are tried only once a name has failed. */
final class OtherProfiles {
    private OtherProfiles() {}

    static void suggest(Profile profile, Delivery delivery, Layout layout, Findings findings) {
        if (namesFit(layout.root())) {
            return;
        }
        profile.related().stream()
                .filter(other -> namesFit(match(other, delivery)))
                .findFirst()
                .ifPresent(other -> findings.add(
                        FindingCode.LAYOUT_OTHER_PROFILE,
                        "other-profile",
                        "",
                        "Some names do not fit the profile \"" + profile.name() + "\", but all fit \"" + other.name()
                                + "\". Ask the library which of the two applies before you rename anything."));
    }

    private static Folder match(Profile profile, Delivery delivery) {
        Form form = Layout.formOf(profile, delivery.name());
        Findings unheard = new Findings(profile, form);
        return new TreeMatcher(profile, form, unheard)
                .match(NameTree.of(delivery, profile.checksumsOf(delivery), unheard));
    }

    private static boolean namesFit(Folder root) {
        return root.scope().lost().values().stream().allMatch(String::isEmpty)
                && root.tree()
                        .allMatch(folder ->
                                folder.sound() && folder.items.stream().allMatch(Item::sound));
    }
}
