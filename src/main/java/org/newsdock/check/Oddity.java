package org.newsdock.check;

/** Something in a delivered folder that is no plain, readable and plainly named file or folder. */
public record Oddity(String path, String message) {}
