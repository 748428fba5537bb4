package org.newsdock.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Browser.follow;
import static org.newsdock.testing.Browser.press;
import static org.newsdock.testing.Browser.sees;

import com.microsoft.playwright.Page;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.Browser;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class MainJobBrowserTest {
    @Test
    void rt1IsRejectedAndRt2Accepted() {
        Client supplier = Client.admin().newSupplier();
        try (Browser browser = new Browser()) {
            Page page = browser.signIn(Client.admin().newUser("operator"));
            long first = supplier.deliver(Samples.changedPage(1));
            page.navigate("/?supplier=" + supplier.supplier());
            follow(page, "20160501-RT1");
            sees(page, "1 error stands in the way of acceptance.");
            page.locator("#editions").getByText("havneposten").first().click();
            page.locator(".sheet").waitFor();
            page.waitForCondition(() -> page.locator(".sheet img")
                    .evaluateAll("all => all.filter(image => image.naturalWidth > 100).length")
                    .equals(3));
            page.locator(".sheet .error a").click();
            sees(page, "fixity.mismatch");
            follow(page, "Next page");
            sees(page, "Page 3");
            follow(page, "RT1");
            press(page, "Reject");
            sees(page, "A rejection needs a reason");
            page.getByLabel("Reason").fill("Page 2 is damaged.");
            press(page, "Reject");
            sees(page, "Rejected by");

            long second = Client.expect(202, supplier.upload(Samples.day(2).zip(), ""))
                    .getLong("id");
            page.navigate("/roundtrips/" + second);
            press(page, "Accept");
            sees(page, "Accepted by");
            assertThat(List.of(supplier.state(first), supplier.state(second))).containsExactly("rejected", "accepted");

            Page manager = browser.signIn(Client.admin().newUser("manager"));
            manager.navigate("/batches/" + supplier.roundtrip(first).getLong("batchId"));
            assertThat(manager.locator("main").innerText())
                    .containsSubsequence("RT1", "Page 2 is damaged.", "RT2", "Accepted");
        }
    }

    @Test
    void anAdministratorSetsUpASupplier() {
        Client admin = Client.admin().newUser("admin");
        String name = "Æblehuset " + admin.id();
        try (Browser browser = new Browser()) {
            Page page = browser.signIn(admin);
            page.getByText("Manage").click();
            follow(page, "Suppliers");
            page.locator("[name=name]").fill(name);
            press(page, "Add");
            sees(page, name);
            page.getByText("Manage").click();
            follow(page, "Users");
            page.locator("[name=name]").fill("robot-" + admin.id());
            page.locator("[name=role]").selectOption("supplier");
            page.locator("[name=supplier]").selectOption(name);
            press(page, "Add");
            page.getByLabel("Used for").fill("nightly upload");
            press(page, "Issue a token");
            Client robot =
                    new Client(admin.url(), 0, "robot", page.locator("#secret").innerText(), name);
            assertThat(robot.get("/api/suppliers").getList("items.name")).containsExactly(name);
            press(page, "Revoke");
            sees(page, "Saved.");
            Client.problem(401, robot.request().get("/api/suppliers"));

            follow(page, admin.name());
            page.getByLabel("Current password").fill(Client.PASSWORD);
            page.getByLabel("New password").fill("et nyt kodeord på dansk");
            press(page, "Change the password");
            sees(page, "Saved.");
            press(page, "Sign out");
            page.getByLabel("User name").fill(admin.name());
            page.getByLabel("Password").fill("et nyt kodeord på dansk");
            press(page, "Sign in");
            press(page, "Dansk");
            sees(page, "Log ud");
        }
    }
}
