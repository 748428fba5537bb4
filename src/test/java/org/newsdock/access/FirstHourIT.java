package org.newsdock.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Browser.accessible;
import static org.newsdock.testing.Browser.follow;
import static org.newsdock.testing.Browser.press;
import static org.newsdock.testing.Browser.sees;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.testing.Browser;
import org.newsdock.testing.Programs;
import org.newsdock.testing.Samples;
import org.newsdock.testing.Server;

/** From an empty server to an accepted delivery, with nothing but what the terminal and the pages say. */
class FirstHourIT {
    @Test
    void thePagesLeadToTheFirstAcceptedDelivery(@TempDir Path folder) throws Exception {
        try (Browser browser = new Browser();
                Server server = new Server(folder.resolve("data"), Map.of("NEWSDOCK_ADMIN_TOKEN", ""))) {
            String address = told(server, "ready at (http\\S+?)/?\\s");
            Page admin = browser.signIn(address, "admin", told(server, "password\\W+([a-z0-9]{16})\\b"));
            accessible(admin);
            follow(admin, "Add a supplier");
            admin.getByLabel("Name", new Page.GetByLabelOptions().setExact(true))
                    .fill("Infomedia A/S");
            press(admin, "Add");
            sees(admin, "How Infomedia A/S delivers");
            accessible(admin);
            Function<String, String> sheet = id -> admin.locator("#" + id).innerText();
            Page supplier = browser.signIn(sheet.apply("address"), sheet.apply("user"), sheet.apply("password"));
            String exports = sheet.apply("exports") + "\n";
            String curl = sheet.apply("curl");
            String program = sheet.apply("program");

            follow(admin, "To the front page");
            follow(admin, "Add a user who reviews");
            admin.getByLabel("Name", new Page.GetByLabelOptions().setExact(true))
                    .fill("åse");
            admin.getByLabel("Password").fill("a long password");
            press(admin, "Add");
            sees(admin, "Tokens for the API");

            follow(supplier, "Upload");
            supplier.getByLabel("Choose a folder").setInputFiles(Samples.day(1).writeTo(folder));
            sees(supplier, "See the roundtrip");

            Page operator = browser.signIn(address, "Åse", "a long password");
            follow(operator, "20160501-RT1");
            operator.setDefaultTimeout(120_000);
            follow(operator, "Accept");
            operator.locator("dialog[open] [type=checkbox]").check();
            operator.locator("dialog[open] button.good").click();
            operator.locator("[role=status] .tag.accepted").waitFor();
            follow(supplier, "Deliveries");
            supplier.locator("#queue .tag.accepted").waitFor();
            admin.navigate("/");
            assertThat(admin.locator(".first-steps").count()).isZero();

            Path monday = Samples.titles(Samples.DAY.plusDays(1), 1, List.of("havneposten"), 1)
                    .writeTo(folder);
            assertThat(Programs.run(monday, "bash", "-c", exports + curl)).contains("\"name\":\"20160502-RT1\"");
            String launcher =
                    "newsdock() { '" + String.join("' '", Server.command().command()) + "' \"$@\"; }\n";
            assertThat(Programs.run(monday, "bash", "-c", launcher + exports + program))
                    .contains("Sent nothing", "passed with 0 errors")
                    .doesNotContain("another release");
            assertThat(folder.resolve("data/drop/Infomedia A-S")).isDirectory();
        }
    }

    private static String told(Server server, String pattern) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(server.output());
        assertThat(found.find()).as(server.output()).isTrue();
        return found.group(1);
    }
}
