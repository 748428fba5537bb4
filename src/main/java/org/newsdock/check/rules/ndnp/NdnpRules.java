package org.newsdock.check.rules.ndnp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.newsdock.check.content.Examples;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.format.alto.AltoFacts;
import org.newsdock.check.mets.Issue;
import org.newsdock.check.mets.Mets;
import org.newsdock.check.mets.MetsLayout;
import org.newsdock.check.mets.MetsRuleSet;
import org.newsdock.check.mets.NamedFile;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.profile.Profile;

/** The rule set {@code ndnp-metadata}. */
public final class NdnpRules implements MetsRuleSet {
    /** The values of the profile that give the forms of its names. */
    public static final List<String> VALUES = List.of("batch", "lccn", "reel", "issue", "page");

    private static final String UNIT = "inch1200";

    @Override
    public void checkLayout(MetsLayout layout, List<Issue> issues, Profile profile, Findings findings) {
        new BatchLayout(layout, profile, findings).check();
    }

    @Override
    public void compare(MetsLayout layout, InspectedDelivery content) {
        BatchFile.in(layout)
                .ifPresent(file -> content.facts(file, BatchFacts.class)
                        .ifPresent(new BatchFile(layout, content, file.path())::check));
        Set<String> judged = new HashSet<>();
        for (Mets mets : layout.all()) {
            if (mets.isIssue()) {
                List<String> names = Issue.foldersOf(mets.path(), layout);
                new IssueFields(
                                mets,
                                BatchFolders.of(
                                        names.size() == BatchFolders.ISSUE_LEVEL ? names : List.of(),
                                        content.profile()),
                                content)
                        .check();
            }
            mets.named()
                    .filter(file -> file.entry() != null && judged.add(file.path()))
                    .forEach(file -> alto(file, layout, content));
        }
    }

    private static void alto(NamedFile file, MetsLayout layout, InspectedDelivery content) {
        Findings findings = content.findings();
        // With no first element at all it is malformed, which is its finding.
        boolean malformed =
                file.isReadBy("xml") && layout.rootElementOf(file.path()).isEmpty();
        if (file.location().use().equalsIgnoreCase("ocr") && !file.isAlto() && !malformed) {
            findings.add(
                    FindingCode.METADATA_MISSING,
                    "alto-fields",
                    file.path(),
                    "The METS gives this file the USE ocr, but it is no ALTO.");
        }
        file.facts(content, AltoFacts.class).ifPresent(alto -> {
            if (!alto.unit().equals(UNIT)) {
                findings.add(
                        FindingCode.METADATA_VALUE,
                        "alto-unit",
                        file.path(),
                        "Found "
                                + (alto.unit().isEmpty()
                                        ? "no MeasurementUnit"
                                        : "the MeasurementUnit " + Examples.quote(alto.unit()))
                                + ", expected \"" + UNIT + "\".");
            }
            String lacking = (alto.image().isEmpty() ? " Found no sourceImageInformation/fileName with text." : "")
                    + (alto.unplaced().count() == 0
                            ? ""
                            : " A String lacks HPOS, VPOS, WIDTH or HEIGHT ("
                                    + alto.unplaced().count() + " in all), first on line "
                                    + alto.unplaced().firstLine() + ".");
            if (!lacking.isEmpty()) {
                findings.add(FindingCode.METADATA_MISSING, "alto-fields", file.path(), lacking.strip());
            }
        });
    }
}
