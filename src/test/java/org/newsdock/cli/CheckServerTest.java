package org.newsdock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.demo.deliveries.MetsAlto;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Algorithm;
import org.newsdock.store.Store;
import org.newsdock.testing.Bagged;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.SmallSchemas;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class CheckServerTest {
    @Inject
    Store store;

    @TempDir
    Path work;

    /** The other tests share the server. */
    @AfterEach
    void tidy() throws IOException {
        System.clearProperty("NEWSDOCK_TOKEN");
        Client.admin().request().delete("/api/schemas/mix");
    }

    private Run check(Client user, SampleDelivery delivery, String... more) {
        System.setProperty("NEWSDOCK_TOKEN", user.token());
        return Run.of(Stream.concat(
                        Stream.of("check", delivery.writeTo(work), "--server", user.url(), "--format", "json"),
                        Stream.of(more))
                .toArray());
    }

    /** Each as "rule path", once they have proved the same at home and there. */
    private List<String> faults(Client supplier, SampleDelivery delivery) {
        Run home = check(supplier, delivery);
        assertThat(home.err()).isEmpty();
        String each =
                ".findAll { it.code != 'roundtrip.duplicate' }.collect { it.severity + ' ' + it.rule + ' ' + it.path }";
        List<String> there = supplier.get("/api/roundtrips/" + supplier.deliver(delivery) + "/findings")
                .getList("items" + each);
        assertThat(new JsonPath(home.out()).<String>getList("findings" + each))
                .containsExactlyInAnyOrderElementsOf(there);
        return there;
    }

    @Test
    void theOrderAndItsExcusesAreTheServers() {
        Client supplier = Client.admin().newSupplier();
        Client manager = Client.admin().newUser("manager");
        expect(
                204,
                manager.request()
                        .body("titles: {havneposten: [sun], ugeposten: [sun], strejken: [sun]}")
                        .put("/api/suppliers/" + supplier.supplierId() + "/order"));
        expect(
                201,
                manager.post(
                        "/api/excuses",
                        Map.of(
                                "supplier",
                                supplier.supplier(),
                                "title",
                                "strejken",
                                "day",
                                "2016-05-01",
                                "reason",
                                "A strike.")));

        assertThat(faults(supplier, Samples.day(1)))
                .contains("warning title-due ugeposten")
                .noneMatch(fault -> fault.contains("strejken"));
        assertThat(faults(supplier, Bagged.of(Samples.day(2), "1.0", Algorithm.MD5)))
                .contains("warning title-due data/ugeposten")
                .noneMatch(fault -> fault.contains("strejken"));
    }

    @Test
    void soAreTheLibrarysProfileItsFilesAndTheSchemas() throws IOException {
        Path profiles = store.area("profiles");
        Path rules = Files.writeString(profiles.resolve("at-home.sch"), """
                <schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt3">
                  <pattern><rule context="/*"><assert test="@AGREED">Not agreed.</assert></rule></pattern>
                </schema>""");
        Path profile = Files.writeString(
                profiles.resolve("at-home.yaml"),
                "name: at-home\nextends: mets-alto\nmets: {parts: {mets: {schematron: at-home.sch}}}");
        try {
            SampleDelivery issue = MetsAlto.add(MetsAlto.empty("post"), "one", "Post", LocalDate.of(1858, 7, 10), 1)
                    .seal();
            assertThat(faults(Client.admin().newSupplier(Map.of("profile", "at-home")), issue))
                    .anyMatch(fault -> fault.startsWith("error own-schematron"));
        } finally {
            Files.delete(profile);
            Files.delete(rules);
        }

        expect(
                200,
                Client.admin()
                        .request()
                        .body(SmallSchemas.mix().getBytes(UTF_8))
                        .post("/api/schemas"));
        assertThat(faults(Client.admin().newSupplier(), Microfilm.batch("400022028251", 1, 1, 2)))
                .anyMatch(fault -> fault.matches("error .*\\.mix\\.xml"));
    }

    @Test
    void whatCanHaveNoEffectIsRefused() {
        check(Client.admin().newSupplier(), Samples.day(1), "--profile", "infomedia")
                .refusedWith("Leave out --profile");
        check(Client.admin().newUser("operator"), Samples.day(2)).refusedWith("role supplier");
    }
}
