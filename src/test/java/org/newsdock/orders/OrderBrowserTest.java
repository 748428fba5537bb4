package org.newsdock.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Browser.accessible;
import static org.newsdock.testing.Browser.press;
import static org.newsdock.testing.Browser.sees;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.testing.Browser;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class OrderBrowserTest {
    @Test
    void aManagerSavesTheProposalAndThenImportsASpreadsheet() throws IOException {
        Client supplier = Client.admin().newSupplier();
        Client manager = Client.admin().newUser("manager");
        supplier.deliver(Newspaper.day(Samples.DAY, 1, List.of("havneposten"), 1));
        String order = "/api/suppliers/" + supplier.supplierId() + "/order";
        String address = "/orders/suppliers/" + supplier.supplierId();

        try (Browser browser = new Browser()) {
            Page page = browser.signIn(manager);
            page.navigate(address);
            sees(page, "proposed from what the supplier has delivered");
            assertThat(page.getByLabel("Real name: havneposten").inputValue()).isEqualTo("Havneposten");
            page.getByLabel("Sat: havneposten").press("Space");
            page.getByLabel("Folder name: 2").fill("ny avis");
            page.keyboard().press("Enter");
            sees(page, "No folder can be named \"ny avis\"");
            accessible(page);
            page.getByLabel("Folder name: 2").fill("nyavis");
            page.keyboard().press("Enter");
            page.waitForURL("**/orders");
            String proposed = "titles:\n  havneposten: [sat, sun]\n  nyavis: []\n";
            assertThat(manager.page(order)).isEqualTo(proposed);

            page.navigate(address);
            byte[] csv = (FiftyFiveTitles.danishCsv() + "Havneposten;søn\n").getBytes("windows-1252");
            page.getByLabel("Import from Excel").setInputFiles(new FilePayload("order.csv", "text/csv", csv));
            press(page, "Show what it says");
            sees(page, "Titles: 56. New: 55, changed: 1, removed: 1.");
            sees(page, "\"Havneposten\" was read as the folder havneposten.");
            assertThat(manager.page(order)).isEqualTo(proposed);
            press(page, "Save the order");
            page.waitForURL("**/orders");
        }
        assertThat(new String(manager.request().get(order).asByteArray(), UTF_8))
                .isEqualTo(FiftyFiveTitles.yaml() + "  havneposten: [sun]\n");
        assertThat(manager.page("/api/title-dates.csv")).contains(supplier.supplier() + ",avis0,2016-05-01,2090-12-31");
    }
}
