package org.newsdock.intake.tus;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.testing.Client;
import org.newsdock.testing.Programs;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

/** With tus-js-client, which Uppy uses too. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class TusClientTest {
    @Test
    void uppysMetadataIsTakenAndARefusedArchiveIsSentOnce(@TempDir Path folder) throws Exception {
        Client supplier = Client.admin().newSupplier();

        JsonPath taken = upload(
                supplier, Files.write(folder.resolve("day.zip"), Samples.day(1).zip()));
        assertThat(supplier.roundtrip(taken.getLong("roundtrip")).getString("name"))
                .isEqualTo("20160501-RT1");

        JsonPath refused = upload(
                supplier,
                Files.write(folder.resolve("other.zip"), Samples.changedPage(1).zip()));
        assertThat(refused.getList("requests")).containsExactly("POST 201", "PATCH 422");
        assertThat(refused.getString("refusal")).contains("is here already, with other content");
    }

    private static JsonPath upload(Client supplier, Path archive) throws Exception {
        String metadata = """
                {"relativePath": "null", "name": "%1$s", "filename": "%1$s", "type": "application/zip", "filetype": "application/zip"}""".formatted(archive.getFileName());
        return new JsonPath(Programs.run(
                Path.of("frontend"),
                "node",
                "--no-deprecation",
                "test/tus-client.mjs",
                supplier.url(),
                supplier.token(),
                archive,
                metadata));
    }
}
