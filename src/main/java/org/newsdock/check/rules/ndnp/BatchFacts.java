package org.newsdock.check.rules.ndnp;

import java.util.List;

/**
 * What a batch file says.
 *
 * @param isBatch its root is that of a batch file
 * @param lacking each attribute that is absent, with its place
 */
public record BatchFacts(boolean isBatch, String name, List<String> lacking, List<Listed> entries) {
    /** An issue or a reel. An attribute that it does not have is empty. */
    public record Listed(String href, int line, String lccn, String date, String edition, String reel) {}
}
