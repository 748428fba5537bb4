package org.newsdock.preservation.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.newsdock.access.User;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.RoundtripEvent;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.review.waivers.Waiver;

/** What goes into a roundtrip's bag. It is read beforehand, so that a slow reader holds no connection. */
record Bag(
        Roundtrip roundtrip,
        Path root,
        List<StoredFile> files,
        List<String> emptyFolders,
        List<RoundtripEvent> events,
        List<Waiver> waivers,
        FixityFindings fixity,
        List<User> supplierUsers) {
    /** What the last check found when it compared the files with the supplier's checksums. */
    public record FixityFindings(long errors, long warnings) {}

    static String identifier(Roundtrip roundtrip) {
        return "roundtrip-" + roundtrip.id;
    }

    /** Where a bag is written. Paths are from the bag's top. */
    interface Target {
        void folder(String path) throws IOException;

        OutputStream file(String path) throws IOException;
    }

    static String payloadPath(StoredFile file) {
        return "data/" + file.onDisk();
    }

    /** RFC 8493, section 2.1.3. */
    static String encode(String path) {
        return path.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }
}
