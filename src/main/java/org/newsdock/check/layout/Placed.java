package org.newsdock.check.layout;

import java.util.Map;

/** A folder or a set of files that has found its place in the profile. */
public sealed interface Placed permits Folder, Item {
    /** The id of its kind in the profile. */
    String id();

    String path();

    /** The values of its own name, and those bound above it. */
    Map<String, String> values();

    /** Whether its name and those of all its folders are right. */
    boolean sound();
}
