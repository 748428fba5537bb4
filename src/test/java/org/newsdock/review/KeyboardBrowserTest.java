package org.newsdock.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.newsdock.testing.Browser.accessible;
import static org.newsdock.testing.Browser.sees;

import com.microsoft.playwright.Page;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.Browser;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class KeyboardBrowserTest {
    private Page page;

    /** Presses a key that leads to a new page. */
    private void go(String key) {
        page.waitForLoadState();
        page.evaluate("document.body.dataset.left = 'yes'");
        page.keyboard().press(key);
        page.locator("body:not([data-left])").waitFor();
        page.waitForLoadState();
    }

    private void fill(String key, String text) {
        page.keyboard().press(key);
        page.keyboard().type(text);
    }

    private void tabTo(String text) {
        for (int i = 0;
                i < 80
                        && !((String) page.evaluate("document.activeElement.innerText"))
                                .strip()
                                .equals(text);
                i++) {
            page.keyboard().press("Tab");
        }
        assertThat(page.locator(":focus").innerText()).isEqualTo(text);
    }

    @Test
    void aWholeReviewNeedsNoMouse() {
        Client supplier = Client.admin().newSupplier();
        long first = supplier.deliver(Samples.changedPage(1));
        await().atMost(Duration.ofSeconds(60))
                .until(() -> supplier.roundtrip(first).get("measuredAt") != null);
        try (Browser browser = new Browser()) {
            page = browser.signIn(Client.admin().newUser("operator"));
            page.navigate("/?supplier=" + supplier.supplier());
            accessible(page);
            tabTo("20160501-RT1");
            go("Enter");
            go("c");
            sees(page, "Claimed by");
            page.keyboard().press("?");
            sees(page, "Next and previous edition");
            accessible(page);
            page.keyboard().press("Escape");

            go("g");
            sees(page, "Page 1");
            go("n");
            fill("f", "The lower half is cut off");
            go("Enter");
            sees(page, "The lower half is cut off");
            fill("v", "The checksum was made too early");
            accessible(page);
            go("Enter");
            sees(page, "Waived");
            go("J");
            assertThat(page.title()).contains("øboen");
            go("K");
            go("e");
            sees(page, "1 note");
            accessible(page);
            go("j");
            while (page.url().contains("/pages/")) {
                go("g");
            }
            accessible(page);
            fill("d", "Page 2 is cropped.");
            tabTo("Reject");
            go("Enter");
            sees(page, "Rejected by");

            long second = supplier.deliver(Samples.day(2));
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> supplier.roundtrip(second).get("measuredAt") != null);
            page.navigate("/roundtrips/" + second);
            go("h");
            sees(page, "Changes since RT1");
            accessible(page);
            page.navigate("/roundtrips/" + second + "/changes/pages/2");
            sees(page, "The lower half is cut off");
            accessible(page);
            go("r");
            page.keyboard().press("d");
            tabTo("Accept");
            go("Enter");
            sees(page, "Accepted by");

            String roundtrip = "/roundtrips/" + first;
            for (String other : List.of(
                    roundtrip + "/findings",
                    roundtrip + "/tree",
                    roundtrip + "/report",
                    roundtrip + "/editions/1/search?q=og",
                    "/batches/" + supplier.roundtrip(first).getLong("batchId"),
                    "/orders",
                    "/drops",
                    "/nothing",
                    "/login")) {
                page.navigate(other);
                accessible(page);
            }
            Client admin = Client.admin().newUser("admin");
            page = browser.signIn(admin);
            for (String other : List.of(
                    "/users",
                    "/users/" + supplier.id(),
                    "/suppliers",
                    "/suppliers/" + supplier.supplierId(),
                    "/orders/suppliers/" + supplier.supplierId())) {
                page.navigate(other);
                accessible(page);
            }
            page = browser.signIn(supplier);
            page.navigate("/upload");
            accessible(page);
        }
    }
}
