package org.newsdock.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.testing.Browser;
import org.newsdock.testing.Client;
import org.newsdock.testing.SmallSchemas;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class AddedSchemasTest {
    private static final String METS = SmallSchemas.of("http://www.loc.gov/METS/", "");

    /** The other tests share the server. */
    @AfterEach
    void removeAll() {
        List.of("mix", "mods").forEach(name -> Client.admin().request().delete("/api/schemas/" + name));
    }

    private static Response add(Client user, String schema) {
        return user.request()
                .contentType("application/xml")
                .body(schema.getBytes(UTF_8))
                .post("/api/schemas");
    }

    private static List<String> origins() {
        return Client.admin().get("/api/schemas").getList("items.origin");
    }

    private static FilePayload file(String name, String content) {
        return new FilePayload(name, "application/octet-stream", content.getBytes(UTF_8));
    }

    @Test
    void anAddedSchemaJudgesTheSameBytesAfreshUntilItIsRemoved() {
        Client admin = Client.admin().newUser("admin");
        Client supplier = admin.newSupplier();
        assertThat(supplier.faults(supplier.deliver(Microfilm.batch("400022028250", 1, 1, 2))))
                .isEmpty();

        assertThat(expect(200, add(admin, SmallSchemas.mix())).getString("name"))
                .isEqualTo("mix");
        assertThat(origins()).containsExactly("own-check", "added", "own-check", "bundled", "own-check", "own-check");
        assertThat(supplier.faults(supplier.deliver(Microfilm.batch("400022028250", 2, 1, 2))))
                .isNotEmpty()
                .allMatch(fault -> fault.matches("xml.schema .*\\.mix\\.xml"));

        expect(204, admin.request().delete("/api/schemas/mix"));
        problem(404, admin.request().delete("/api/schemas/mix"));
        assertThat(supplier.faults(supplier.deliver(Microfilm.batch("400022028250", 3, 1, 2))))
                .isEmpty();
        assertThat(admin.get("/api/audit?q=mix.xsd&actor=" + admin.name()).getList("items.action"))
                .containsExactly("schema-removed", "schema-added");
    }

    @Test
    void storesNothingThatIsRefusedOrNotNeeded() {
        Client admin = Client.admin();
        problem(403, add(admin.newUser("manager"), SmallSchemas.mix()));
        assertThat(problem(422, add(admin, SmallSchemas.mods("3.[0-7]")))).contains("another version");
        assertThat(problem(422, add(admin, ""))).contains("empty");
        assertThat(expect(200, add(admin, METS)).getBoolean("stored")).isFalse();
        assertThat(origins())
                .containsExactly("own-check", "own-check", "own-check", "bundled", "own-check", "own-check");
    }

    @Test
    void thePageTakesSeveralFilesAndSaysWhatBecameOfEach() {
        try (Browser browser = new Browser()) {
            Page page = browser.signIn(Client.admin().newUser("admin"));
            page.getByText("Manage").first().click();
            Browser.follow(page, "XML schemas");
            Browser.sees(page, "mix20.xsd");
            page.getByLabel("Schema files").setInputFiles(new FilePayload[] {
                file("<b>første.txt", SmallSchemas.mods("3.1")), file("mix.xsd", "<html/>"), file("m.xsd", METS)
            });
            Browser.press(page, "Add");
            Browser.sees(page, "<b>første.txt is added");
            Browser.sees(page, "mix.xsd is not an XML schema");
            Browser.sees(page, "m.xsd is not stored");
            Browser.accessible(page);
            assertThat(origins())
                    .containsExactly("own-check", "own-check", "added", "bundled", "own-check", "own-check");

            Browser.press(page, "Remove");
            page.getByText("added here").waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
            assertThat(origins()).doesNotContain("added");
        }
    }
}
