package org.newsdock.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.Base64;

/** A tus client. */
public final class Tus {
    public static final String BYTES = "application/offset+octet-stream";

    private Tus() {}

    /** Sends the archive in two parts, and gives its roundtrip's id. */
    public static long upload(Client supplier, byte[] archive, String filename) {
        String path = begin(supplier, archive.length, filename);
        Client.expect(204, patch(supplier, path, archive, 0, archive.length / 2));
        return roundtrip(patch(supplier, path, archive, archive.length / 2, archive.length));
    }

    public static RequestSpecification request(Client user) {
        return user.request().header("Tus-Resumable", "1.0.0");
    }

    public static Response create(Client user, long length, String metadata) {
        return request(user)
                .header("Upload-Length", length)
                .header("Upload-Metadata", metadata)
                .post("/api/uploads");
    }

    /** The new upload's path. */
    public static String begin(Client user, long length, String filename) {
        Response made = create(user, length, pair("filename", filename));
        Client.expect(201, made);
        return URI.create(made.header("Location")).getPath();
    }

    public static String pair(String key, String value) {
        return key + " " + Base64.getEncoder().encodeToString(value.getBytes(UTF_8));
    }

    public static Response patch(Client user, String path, byte[] archive, int from, int to) {
        return request(user)
                .header("Upload-Offset", from)
                .contentType(BYTES)
                .body(Arrays.copyOfRange(archive, from, to))
                .patch(path);
    }

    public static int offset(Client user, String path) {
        Response head = request(user).head(path);
        Client.expect(200, head);
        return Integer.parseInt(head.header("Upload-Offset"));
    }

    public static long roundtrip(Response last) {
        assertThat(last.statusCode()).as(last.asString()).isIn(200, 204);
        return Long.parseLong(last.header("Newsdock-Roundtrip"));
    }

    /** A request that promises the whole archive, sends the start of it, and then says nothing. */
    public static Socket stall(Client user, String path, byte[] archive, int sent) throws IOException {
        URI server = URI.create(user.url());
        Socket socket = new Socket(server.getHost(), server.getPort());
        socket.setSoTimeout(30_000);
        String head = String.join(
                "\r\n",
                "PATCH " + path + " HTTP/1.1",
                "Host: " + server.getAuthority(),
                "Authorization: Bearer " + user.token(),
                "Tus-Resumable: 1.0.0",
                "Upload-Offset: 0",
                "Content-Type: " + BYTES,
                "Content-Length: " + archive.length,
                "",
                "");
        socket.getOutputStream().write(head.getBytes(UTF_8));
        socket.getOutputStream().write(archive, 0, sent);
        return socket;
    }
}
