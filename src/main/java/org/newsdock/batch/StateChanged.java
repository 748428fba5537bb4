package org.newsdock.batch;

import org.newsdock.access.Actor;

/** Fired in the transaction that changes a roundtrip's state. */
public record StateChanged(Roundtrip roundtrip, State state, Actor by, String reason) {}
