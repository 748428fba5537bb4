package org.newsdock.intake.tus;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Digests;
import org.newsdock.testing.Browser;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;
import org.newsdock.testing.Tus;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class UploadBrowserTest {
    @Test
    void anInterruptedUploadGoesOnAfterAReload(@TempDir Path folder) throws IOException {
        Client supplier = Client.admin().newSupplier();
        byte[] zip = Samples.day(1).zip();
        Path archive = Files.write(folder.resolve("søndag #1.zip"), zip);
        try (Browser browser = new Browser()) {
            Page page = browser.signIn(supplier);
            Browser.follow(page, "Upload");
            Browser.accessible(page);
            // The line breaks when half of the archive has got through.
            page.route("**/api/uploads/*", route -> {
                if (route.request().method().equals("PATCH")) {
                    Tus.patch(supplier, URI.create(route.request().url()).getPath(), zip, 0, zip.length / 2);
                }
                route.abort();
            });
            page.locator("#archives").setInputFiles(archive);
            Browser.sees(page, "No answer. Trying again");
            Browser.press(page, "Pause");
            Browser.sees(page, "Paused");
            page.unrouteAll();
            page.reload();

            List<String> offsets = new CopyOnWriteArrayList<>();
            page.onRequest(request -> {
                if (request.method().equals("PATCH")) {
                    offsets.add(request.headers().get("upload-offset"));
                }
            });
            page.locator("#archives").setInputFiles(archive);
            Browser.sees(page, "See the roundtrip");
            assertThat(offsets).containsExactly(String.valueOf(zip.length / 2));

            page.locator("#archives")
                    .setInputFiles(Files.writeString(folder.resolve("notes.zip"), "This is no archive."));
            Browser.sees(page, "Not received");
            assertThat(page.locator("[role=alert]:visible").innerText()).contains("zip");
            Browser.follow(page, "See the roundtrip");
            page.waitForURL("**/roundtrips/*");
            long roundtrip = Long.parseLong(page.url().replaceFirst(".*/", ""));
            assertThat(supplier.checked(roundtrip).getString("state")).isEqualTo("in-review");
            assertThat(supplier.faults(roundtrip)).isEmpty();
        }
    }

    @Test
    void aFolderArrivesWholeUnderTheNameThatIsAwaited(@TempDir Path folder) throws IOException {
        Client supplier = Client.admin().newSupplier();
        SampleDelivery day = Samples.day(1)
                .put("blå/" + "ø".repeat(120) + "/" + "x".repeat(83), new byte[512])
                .seal();
        try (Browser browser = new Browser()) {
            Page page = browser.signIn(supplier);
            page.navigate("/upload?name=20160501-RT2");
            page.getByLabel("Choose a folder").setInputFiles(day.writeTo(folder));
            Browser.sees(page, "See the roundtrip");
            page.getByLabel("Choose archives")
                    .setInputFiles(Files.write(
                            folder.resolve("20160502-RT1.zip"),
                            Samples.titles(Samples.DAY.plusDays(1), 1, List.of("havneposten"), 1)
                                    .zip()));
            page.locator("a[href^='/roundtrips/']").nth(1).waitFor();
        }

        assertThat(supplier.get("/api/roundtrips").getList("items.name"))
                .containsExactlyInAnyOrder("20160501-RT2", "20160502-RT1");
        long id = supplier.get("/api/roundtrips?name=20160501-RT2").getLong("items[0].id");
        assertThat(supplier.get("/api/roundtrips/" + id + "/files").getList("items.collect { it.path + ' ' + it.md5 }"))
                .containsExactlyInAnyOrderElementsOf(day.files().entrySet().stream()
                        .map(file -> file.getKey() + " " + Digests.md5(file.getValue()))
                        .toList());
    }
}
