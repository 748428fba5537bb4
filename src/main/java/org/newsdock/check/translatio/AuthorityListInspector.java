package org.newsdock.check.translatio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.newsdock.check.Severity;
import org.newsdock.check.content.Flaw;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.xml.Validation;
import org.newsdock.check.xml.XmlReader;

/** The content check {@code authority-list}: well-formed XML, or else a warning. */
public final class AuthorityListInspector implements Inspector<Void> {
    @Override
    public Class<Void> factsType() {
        return Void.class;
    }

    @Override
    public String version() {
        return "1/" + Validation.NONE.version();
    }

    @Override
    public Inspection<Void> inspect(Path file) throws IOException {
        List<Flaw> flaws =
                XmlReader.readKeeping(file, Validation.NONE, Set.of()).flaws("xml", "xml");
        return Inspection.<Void>of(
                flaws.stream().map(flaw -> flaw.atMost(Severity.WARNING)).toList(), null);
    }
}
