package org.newsdock.intake;

import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.newsdock.check.archive.Archives;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.archive.WriteQuota;
import org.newsdock.web.DigestHeaders;
import org.newsdock.web.Requests;

/** A request's body that is an archive, with what its headers say of it. */
public final class ArchiveBody implements Reception.Unpacking {
    private final InputStream body;
    private final DigestHeaders stated;
    private final RoutingContext context;

    public ArchiveBody(InputStream body, RoutingContext context) {
        stated = new DigestHeaders(context);
        this.body = stated.watch(body);
        this.context = context;
    }

    @Override
    public Unpacked into(Path scratch) throws IOException {
        Unpacked content =
                Requests.isGzipped(context) ? Archives.unpackGzipped(body, scratch) : Archives.unpack(body, scratch);
        if (!stated.isEmpty()) {
            body.transferTo(new WriteQuota(scratch).guard(OutputStream.nullOutputStream()));
            stated.verify();
        }
        return content;
    }
}
