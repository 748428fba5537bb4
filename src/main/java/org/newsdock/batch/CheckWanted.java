package org.newsdock.batch;

/** Fired in the transaction that calls for a validation of the roundtrip. */
public record CheckWanted(Roundtrip roundtrip) {}
