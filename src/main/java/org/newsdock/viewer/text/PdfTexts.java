package org.newsdock.viewer.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.newsdock.check.model.Entry;
import org.newsdock.check.worker.WorkerGaveUpException;
import org.newsdock.check.worker.WorkerJobException;
import org.newsdock.check.worker.Workers;
import org.newsdock.io.Text;
import org.newsdock.store.ImageCache;

/** Extracts each PDF's text once, in a child process. A slow one goes on after its reader has stopped waiting. */
@ApplicationScoped
class PdfTexts {
    /** Raise its number with any change to what {@link ExtractText} gives. */
    private static final String CACHED_AS = "text-3.txt";

    private static final int CHILDREN = 2;
    private static final int WAIT_SECONDS = 20;
    private static final int REMEMBERED = 1000;

    private final ImageCache cache;
    private final Workers workers = new Workers(CHILDREN);
    private final ExecutorService threads = Executors.newFixedThreadPool(CHILDREN);
    /** By hash: those under way, and those that exhausted a child, which are too costly to try at each search. */
    private final Map<String, Future<Excerpt>> extractions = new ConcurrentHashMap<>();

    PdfTexts(ImageCache cache) {
        this.cache = cache;
    }

    @PreDestroy
    void stop() {
        threads.shutdownNow();
        workers.close();
    }

    Excerpt of(Entry pdf) throws IOException {
        String hash = requireNonNull(pdf.sha256());
        Path cached = cache.file(hash, CACHED_AS);
        if (Files.exists(cached)) {
            return Excerpt.read(cached, Excerpt.LONGEST, Text::decode);
        }
        if (extractions.size() > REMEMBERED) {
            extractions.values().removeIf(Future::isDone);
        }
        try {
            return extractions
                    .computeIfAbsent(hash, key -> threads.submit(() -> extract(pdf, key, cached)))
                    .get(WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new IOException(
                    "The PDF is still being read after " + WAIT_SECONDS + " seconds. Try again later.", e);
        } catch (ExecutionException e) {
            extractions.remove(hash);
            throw new IllegalStateException("The text of " + pdf.path() + " was not extracted", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("The reading was interrupted.", e);
        }
    }

    Alto.Words find(Entry pdf, String typed) throws IOException {
        return workers.run(new FindWords(pdf.location().toString(), typed));
    }

    private Excerpt extract(Entry pdf, String hash, Path cached) throws IOException {
        try {
            String text = workers.run(new ExtractText(pdf.location().toString()));
            Path part =
                    Files.createTempFile(Files.createDirectories(requireNonNull(cached.getParent())), "text", ".part");
            try {
                Files.move(Files.write(part, text.getBytes(UTF_8)), cached, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
            extractions.remove(hash);
            return Excerpt.of(text);
        } catch (WorkerJobException e) {
            extractions.remove(hash);
            return Excerpt.failed(new IOException("The PDF is damaged or locked.", e));
        } catch (WorkerGaveUpException e) {
            return Excerpt.failed(e);
        }
    }
}
