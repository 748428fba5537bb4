package org.newsdock.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;
import org.newsdock.web.Urls;
import org.postgresql.ds.PGSimpleDataSource;

/** An outside database may have the locale C, in which lower() knows only A to Z. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FoldingTest {
    @Inject
    Jdbi jdbi;

    @Test
    void aReleasedDatabaseWithTheLocaleCOpensWithItsNamesakesAndTakesNoMore() {
        jdbi.useHandle(
                handle -> handle.execute("create database plain template template0 locale_provider libc locale 'C'"));
        Config config = ConfigProvider.getConfig();
        PGSimpleDataSource plain = new PGSimpleDataSource();
        plain.setUrl(config.getValue(Database.URL, String.class));
        plain.setUser(config.getValue(Database.USER, String.class));
        plain.setPassword(config.getValue(Database.PASSWORD, String.class));
        plain.setDatabaseName("plain");
        try (Handle handle = Jdbi.open(plain)) {
            Flyway.configure().dataSource(plain).target("14").load().migrate();
            String supplier = "insert into supplier (name, corrections_only, created_at) values (?, false, now())";
            String user = "insert into account (name, role, disabled, created_at) values (?, 'admin', false, now())";
            for (String name : List.of("Åse", "åse", "Ærø")) {
                handle.execute(supplier, name);
                handle.execute(user, name);
            }

            Flyway.configure().dataSource(plain).load().migrate();

            for (String name : List.of("ÅSE", "åse", "ærØ")) {
                assertThatThrownBy(() -> handle.execute(supplier, name)).hasMessageContaining("supplier_name");
                assertThatThrownBy(() -> handle.execute(user, name)).hasMessageContaining("account_name");
            }
            Function<Conditions, List<String>> found =
                    conditions -> handle.createQuery("select name from account" + conditions.where() + "order by id")
                            .bindMap(conditions.arguments())
                            .mapTo(String.class)
                            .list();
            assertThat(found.apply(new Conditions().same("name", " A\u030aSE\u00a0")))
                    .containsExactly("Åse", "åse");
            assertThat(found.apply(new Conditions().contains("name", "RØ"))).containsExactly("Ærø");
        } finally {
            jdbi.useHandle(handle -> handle.execute("drop database plain with (force)"));
        }
    }

    @Test
    void everyFilterIgnoresCaseAndTheSpaceAroundIt() {
        Client admin = Client.admin();
        Client manager = admin.newUser("manager");
        String title = "ø" + Samples.newTitle();
        String name = "Århus " + title;
        expect(201, admin.post("/api/suppliers", Map.of("name", name)));
        problem(409, admin.post("/api/suppliers", Map.of("name", name.toUpperCase(Locale.ROOT))));
        long id = admin.newUser("supplier", name.toLowerCase(Locale.ROOT))
                .deliver(Newspaper.infomedia(Samples.DAY, 1, List.of(title), 1).put("Thumbs.db", "x"));
        expect(200, manager.decide(id, "accept", ""));
        UnaryOperator<String> loud = text -> Urls.encode(" " + text.toUpperCase(Locale.ROOT) + " ");
        String supplier = "supplier=" + loud.apply(name);

        for (String list : List.of(
                "batches?" + supplier + "&name=" + loud.apply("dl_20160501"),
                "roundtrips?name=" + loud.apply("dl_20160501_rt1") + "&state=" + loud.apply("accepted"),
                "roundtrips/" + id + "/findings?code=" + loud.apply("layout.litter") + "&rule="
                        + loud.apply("no-litter") + "&severity=Warning",
                "history?" + supplier + "&title=" + loud.apply(title) + "&state=Accepted",
                "statistics?" + supplier,
                "statistics/findings?" + supplier,
                "calendar?" + supplier + "&month=" + loud.apply("2016-05"),
                "audit?actor=" + loud.apply(manager.name()) + "&action=" + loud.apply("accepted") + "&q="
                        + loud.apply(name),
                "search?q=" + loud.apply(title))) {
            assertThat(manager.get("/api/" + list).getList("items")).as(list).isNotEmpty();
        }
        assertThat(manager.page("/?state=All&" + supplier)).contains("/roundtrips/" + id + "\"", "selected>" + name);
        assertThat(manager.page("/titles?name=" + loud.apply(title))).contains("/roundtrips/" + id + "/");
    }
}
