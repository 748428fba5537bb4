package org.newsdock.check.layout;

import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;

/** The layout stage: matches the tree, and then applies the rules that look across it. */
public final class LayoutRules {
    private LayoutRules() {}

    public static Layout apply(Profile profile, Order order, Delivery delivery, Findings findings) {
        Form form = Layout.formOf(profile, delivery.name());
        TreeMatcher matcher = new TreeMatcher(profile, form, findings);
        NameTree top = NameTree.of(delivery, profile.checksumsOf(delivery), findings);
        if (profile.mets() != null) {
            // The METS files give all else.
            top.tree().forEach(dir -> DistinctNames.check(dir, findings));
            return new Layout(new Folder(profile.tree().root(), top, matcher.nameOf(top), true, false));
        }
        Layout layout = new Layout(matcher.match(top));
        BrowseDates.check(layout, profile, findings);
        OtherProfiles.suggest(profile, delivery, layout, findings);
        new FileNames(findings).check(layout);
        new IncompleteSets(order, findings).check(layout);
        profile.tree().sequences().forEach(sequence -> new Numbering(sequence, findings).check(layout));
        profile.tree().pairs().forEach(pair -> new Pairing(pair, layout, findings).check());
        profile.tree().orderChecks().forEach(new OrderChecks(profile, order, layout, findings)::run);
        return layout;
    }
}
