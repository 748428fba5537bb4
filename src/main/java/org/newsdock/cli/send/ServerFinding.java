package org.newsdock.cli.send;

import java.util.List;
import org.newsdock.check.model.ReadableFinding;
import org.newsdock.check.model.Severity;

/** {@code code} is text, since a later server may know codes that this version does not. */
public record ServerFinding(
        String code, Severity severity, String path, String rule, String message, List<String> members, boolean waived)
        implements ReadableFinding {}
