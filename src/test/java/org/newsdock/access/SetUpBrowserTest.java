package org.newsdock.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Browser.accessible;
import static org.newsdock.testing.Browser.follow;
import static org.newsdock.testing.Browser.press;
import static org.newsdock.testing.Browser.sees;

import com.microsoft.playwright.Page;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.Browser;
import org.newsdock.testing.Client;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class SetUpBrowserTest {
    @Test
    void anAdministratorSetsUpASupplier() {
        Client admin = Client.admin().newUser("admin");
        String name = "Æblehuset " + admin.id();
        try (Browser browser = new Browser()) {
            Page page = browser.signIn(admin);
            page.locator(".menu > summary").click();
            follow(page, "Suppliers");
            page.locator("[name=name]").fill(name);
            press(page, "Add");
            sees(page, "How " + name + " delivers");
            page.navigate("/suppliers");
            follow(page, name);
            accessible(page);
            page.locator(".menu > summary").click();
            follow(page, "Users");
            accessible(page);
            page.locator("[name=name]").fill("robot-" + admin.id());
            page.locator("[name=role]").selectOption("supplier");
            page.locator("[name=supplier]").selectOption(name);
            press(page, "Add");
            page.getByLabel("Used for").fill("nightly upload");
            press(page, "Issue a token");
            page.locator("#secret").waitFor();
            accessible(page);
            Client robot =
                    new Client(admin.url(), 0, "robot", page.locator("#secret").innerText(), name);
            assertThat(robot.get("/api/suppliers").getList("items.name")).containsExactly(name);
            page.reload();
            assertThat(admin.get(page.url().replace(admin.url(), "/api") + "/tokens")
                            .getList("items.label"))
                    .containsOnlyOnce("nightly upload");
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

    @Test
    void aSupplierIsAddedWithItsUserOrNotAtAll() {
        Client admin = Client.admin().newUser("admin");
        String name = "Bladet " + admin.id() + " A/S";
        assertThat(admin.form("/suppliers", "name", name, "profile", "", "user", admin.name())
                        .statusCode())
                .isEqualTo(409);
        assertThat(admin.form("/suppliers", "name", name, "profile", "").asString())
                .contains("bladet-" + admin.id() + "-as<");

        assertThat(Client.problem(409, admin.post("/api/suppliers", Map.of("name", name.replace("/S", "-s")))))
                .contains(name);
        Client.problem(400, admin.post("/api/suppliers", Map.of("name", "/etc")));
    }
}
