package org.newsdock.validation;

/** {@code position} counts a roundtrip's editions from 1, in reading order. One that is not listed holds no pages, but targets and the like. */
public record StoredEdition(int position, String folder, String title, String name, boolean listed, int pages) {}
