package org.newsdock.web;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** Verifies the digests of a small body. The routes that take a delivery verify theirs as the bytes pass. */
@Provider
class StatedDigests implements ReaderInterceptor {
    private final RoutingContext context;

    StatedDigests(RoutingContext context) {
        this.context = context;
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext reading) throws IOException {
        if (!Requests.isUpload(context)) {
            DigestHeaders stated = new DigestHeaders(context);
            if (!stated.isEmpty()) {
                byte[] body = stated.watch(reading.getInputStream()).readAllBytes();
                stated.verify();
                reading.setInputStream(new ByteArrayInputStream(body));
            }
        }
        return reading.proceed();
    }
}
