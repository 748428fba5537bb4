package org.newsdock.check.image;

/** The size in pixels of a valid JP2 file. */
public record Jp2Facts(int width, int height) {}
