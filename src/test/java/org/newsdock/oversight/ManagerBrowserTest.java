package org.newsdock.oversight;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Browser.accessible;
import static org.newsdock.testing.Browser.follow;
import static org.newsdock.testing.Browser.press;
import static org.newsdock.testing.Browser.sees;

import com.microsoft.playwright.Page;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.testing.Browser;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ManagerBrowserTest {
    @Test
    void aManagerFindsWhatIsMissingFollowsABatchAndDownloads() throws IOException {
        Client supplier = Client.admin().newSupplier();
        Client manager = Client.admin().newUser("manager");
        manager.request()
                .body("titles: {øboen: [sun], havneposten: [sun]}".getBytes(UTF_8))
                .put("/api/suppliers/" + supplier.supplierId() + "/order");
        for (int number = 1; number <= 3; number++) {
            long id = supplier.deliver(Newspaper.day(Samples.DAY, number, List.of("øboen"), 1));
            Client.expect(
                    200, manager.decide(id, number < 3 ? "reject" : "accept", "Grund nummer " + number + ": æøå"));
        }
        try (Browser browser = new Browser()) {
            Page page = browser.signIn(manager);
            page.navigate("/calendar?month=2016-05&supplier=" + supplier.supplier());
            page.getByLabel("havneposten 2016-05-01: Missing").waitFor();
            accessible(page);
            page.getByLabel("øboen 2016-05-01: Accepted").click();
            follow(page, "RT3");
            sees(page, "Accepted by");
            Path bag =
                    page.waitForDownload(() -> follow(page, "Download the bag")).path();
            try (ZipFile zip = new ZipFile(bag.toFile())) {
                assertThat(zip.stream().map(ZipEntry::getName))
                        .anyMatch(name -> name.endsWith("/bagit.txt"))
                        .anyMatch(name -> name.endsWith("øboen-udgave1-page001.pdf"));
            }

            follow(page, "Withdraw the decision");
            page.locator("#question textarea").fill("A slip");
            accessible(page);
            press(page, "Withdraw");
            sees(page, "Can be accepted");

            page.navigate("/history?supplier=" + supplier.supplier());
            assertThat(page.locator("main").innerText())
                    .containsSubsequence("RT1", "Grund nummer 1", "RT2", "Grund nummer 2", "RT3", "withdrawn: A slip");
            accessible(page);
            assertThat(Files.readString(page.waitForDownload(() -> follow(page, "Download as CSV"))
                            .path()))
                    .startsWith("\uFEFF")
                    .contains("Grund nummer 2: æøå");
            for (String other : List.of(
                    "/statistics",
                    "/audit",
                    "/custody",
                    "/notifications",
                    "/orders/suppliers/" + supplier.supplierId())) {
                assertThat(page.navigate(other).status()).as(other).isEqualTo(200);
                accessible(page);
            }
        }
    }
}
