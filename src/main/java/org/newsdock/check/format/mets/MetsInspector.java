package org.newsdock.check.format.mets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.newsdock.check.content.CheckSetting;
import org.newsdock.check.content.Examples;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.Schemas;
import org.newsdock.check.format.xml.Standard;
import org.newsdock.check.format.xml.XmlResult;
import org.newsdock.check.format.xml.XmlValidation;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.profile.ConfiguredCheck;

/** The content check {@code mets}. */
public final class MetsInspector implements Inspector<MetsFacts> {
    public static final String NAME = "mets";

    /** Whether, in a layout of names, the files that it names are looked for and verified. The engine does that. */
    public static final CheckSetting VERIFIES =
            CheckSetting.oneOf("verify-files", "on", "off").single();

    private final XmlValidation validation;

    public MetsInspector(Schemas schemas) {
        validation = schemas.standard(Standard.METS).ignoringIdReferences();
    }

    @Override
    public Class<MetsFacts> factsType() {
        return MetsFacts.class;
    }

    @Override
    public String version() {
        return "3/" + validation.version();
    }

    @Override
    public Inspection<MetsFacts> inspect(Path file) throws IOException {
        MetsDocument mets = new MetsDocument(file, validation);
        XmlResult result = mets.result();
        Element root = result.root();
        List<FileFinding> findings = new ArrayList<>(result.findings("xml", "mets-schema"));
        if (root == null) {
            return Inspection.<MetsFacts>of(findings, null);
        }
        if (!mets.isMets()) {
            String namespace = root.namespace().isEmpty() ? "no namespace" : Examples.quote(root.namespace());
            return Inspection.failed(FileFinding.of(
                    FindingCode.METADATA_MISSING,
                    "mets-root",
                    "Found the root element " + Examples.quote(root.name()) + " in " + namespace
                            + ", expected \"mets\" in \"" + MetsDocument.NAMESPACE + "\"."));
        }
        mets.danglingReferences().ifPresent(findings::add);
        return Inspection.of(findings, new MetsOutline(mets).facts());
    }

    public static boolean verifiesFiles(ConfiguredCheck check) {
        return check.name().equals(NAME) && !"off".equals(check.settings().get(VERIFIES.key()));
    }
}
