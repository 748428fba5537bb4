package org.newsdock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A loopback proxy that loses answers and fails requests, by their request lines. */
final class FlakyProxy implements AutoCloseable {
    static final int PASS = 0;
    static final int LOSE_ANSWER = -1;
    static final int CUT_REQUEST = -2;

    final List<String> requests = new CopyOnWriteArrayList<>();
    /** One of the constants, or a status to answer with. */
    volatile ToIntFunction<String> fate = line -> PASS;

    private final ServerSocket socket = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();

    FlakyProxy(int port) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = socket.accept();
                threads.submit(() -> serve(client, port));
            }
        });
    }

    String url() {
        return "http://127.0.0.1:" + socket.getLocalPort();
    }

    private Void serve(Socket client, int port) throws IOException {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), port)) {
            InputStream in = new BufferedInputStream(client.getInputStream());
            String head = "";
            while (!head.endsWith("\r\n\r\n")) {
                head += (char) in.readNBytes(1)[0];
            }
            Matcher length = Pattern.compile("(?i)content-length: (\\d+)").matcher(head);
            byte[] body = in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0);
            String line = head.substring(0, head.indexOf(" HTTP/"));
            requests.add(line);
            int chosen = fate.applyAsInt(line);
            if (chosen > 0) {
                client.getOutputStream()
                        .write(("HTTP/1.1 " + chosen + " No\r\nLocation: http://127.0.0.1:" + port
                                        + "/api/roundtrips\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")
                                .getBytes(UTF_8));
                return null;
            }
            // The server then names another origin in its lists, as it does behind many proxies.
            String passed = head.replaceFirst("(?i)host: .*", "Host: 127.0.0.1:" + port + "\r\nConnection: close");
            server.getOutputStream().write(passed.getBytes(UTF_8));
            server.getOutputStream().write(body, 0, chosen == CUT_REQUEST ? body.length / 2 : body.length);
            if (chosen != CUT_REQUEST) {
                server.getInputStream()
                        .transferTo(chosen == PASS ? client.getOutputStream() : OutputStream.nullOutputStream());
            }
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
        threads.shutdownNow();
    }
}
