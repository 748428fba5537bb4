package org.newsdock.check.mets;

import java.util.List;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.profile.Profile;

/** Rules for deliveries that METS describes. A profile can switch on further sets, under {@code checks}. */
public interface MetsRuleSet {
    /** For the layout stage, which knows the names and the METS files. */
    void checkLayout(MetsLayout layout, List<Issue> issues, Profile profile, Findings findings);

    /** For the content stage, when each file has been inspected. */
    void compare(MetsLayout layout, InspectedDelivery content);
}
