package org.newsdock.check.profile;

/** What a delivery's name says. */
public record BatchName(String batch, int roundtrip) {}
