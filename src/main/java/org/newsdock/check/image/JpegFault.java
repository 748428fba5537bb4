package org.newsdock.check.image;

/** Why a file is no whole JPEG. */
final class JpegFault extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    JpegFault(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    String reason() {
        return reason;
    }
}
