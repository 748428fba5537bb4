package org.newsdock;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.demo.SampleDelivery;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.Server;
import org.newsdock.testing.Tus;

class RestartIT {
    @TempDir
    Path folder;

    @Test
    void afterAKillAllThatWasAcknowledgedIsThereAndIsCheckedOnce() throws Exception {
        Path data = folder.resolve("data");
        SampleDelivery large = Samples.changedPage(1);
        IntStream.range(0, 4000).forEach(n -> large.put("havneposten/udgave1/extra/" + n, "x"));
        Client supplier;
        long id;
        byte[] resumable = Samples.day(2).zip();
        Client other;
        String upload;
        try (Server first = new Server(data, Map.of())) {
            assertThat(first.output()).contains("Sign in as 'admin' with the password");
            supplier = first.admin().newSupplier();
            other = first.admin().newSupplier();
            upload = Tus.begin(other, resumable.length, "20160501-RT2.zip");
            Client.expect(204, Tus.patch(other, upload, resumable, 0, 1000));
            id = Client.expect(202, supplier.upload(large.zip(), "")).getLong("id");
            first.kill();
        }
        try (Server second = new Server(data, Map.of())) {
            assertThat(second.output()).doesNotContain("password");
            Client resuming = second.as(other);
            assertThat(Tus.offset(resuming, upload)).isEqualTo(1000);
            long resumed = Tus.roundtrip(Tus.patch(resuming, upload, resumable, 1000, resumable.length));
            assertThat(resuming.checked(resumed).getString("state")).isEqualTo("in-review");
            assertThat(resuming.faults(resumed)).isEmpty();

            Client again = second.as(supplier);
            JsonPath roundtrip = again.checked(id);
            assertThat(roundtrip.getString("state")).isEqualTo("in-review");
            assertThat(roundtrip.getInt("files")).isEqualTo(large.files().size());
            assertThat(again.faults(id))
                    .containsExactlyInAnyOrder(
                            "fixity.mismatch " + Samples.page("havneposten", 2) + ".pdf",
                            "fixity.unlisted havneposten/udgave1/extra",
                            "layout.unexpected havneposten/udgave1/extra");
        }
    }
}
