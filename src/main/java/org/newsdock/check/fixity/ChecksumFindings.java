package org.newsdock.check.fixity;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.IrregularEntry;
import org.newsdock.io.DeliveryPath;

/** What every kind of checksum file reports in the same way. */
public final class ChecksumFindings {
    private final Findings findings;
    private final Set<String> irregular;

    /** Links and unreadable folders: nobody knows what lies below them. */
    private final Set<String> unopened;

    public ChecksumFindings(Delivery delivery, Findings findings) {
        this.findings = findings;
        irregular =
                delivery.irregularEntries().stream().map(IrregularEntry::path).collect(Collectors.toSet());
        unopened = new HashSet<>(irregular);
        if (!irregular.isEmpty()) {
            delivery.files().forEach(file -> DeliveryPath.foldersOf(file.path()).forEach(unopened::remove));
        }
    }

    /** Whether a file that is not among the delivery's is known to be absent, and has no finding for being irregular. */
    public boolean isAbsent(String path) {
        return !irregular.contains(path) && DeliveryPath.foldersOf(path).noneMatch(unopened::contains);
    }

    void unlisted(String rule, Entry file, String expected) {
        findings.addAlike(
                FindingCode.FIXITY_UNLISTED,
                rule,
                "",
                file.path(),
                () -> "This file has no checksum. Expected " + expected + ".");
    }

    void absent(String path, Supplier<String> message) {
        if (isAbsent(path)) {
            findings.addAlike(FindingCode.FIXITY_ABSENT, "file-present", "", path, message);
        }
    }

    void unreadable(Entry file, IOException cause) {
        if (!irregular.contains(file.path())) {
            String why = cause instanceof NoSuchFileException
                    ? "it is no longer there"
                    : "the disk or its permissions refuse it";
            findings.add(
                    FindingCode.LAYOUT_UNEXPECTED,
                    "plain-files",
                    file.path(),
                    "This file cannot be read (" + why + "), so it was not checked.");
        }
    }
}
