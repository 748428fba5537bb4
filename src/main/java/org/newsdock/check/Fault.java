package org.newsdock.check;

import java.util.function.Supplier;

/** A fault that may be folded with others alike. Its message is written only if it is shown. */
record Fault(String path, Supplier<String> message) {}
