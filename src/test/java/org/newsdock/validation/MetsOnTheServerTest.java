package org.newsdock.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.MetsAlto;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Algorithm;
import org.newsdock.store.Store;
import org.newsdock.testing.Bagged;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;
import org.newsdock.web.Urls;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class MetsOnTheServerTest {
    private static final LocalDate DAY = LocalDate.of(1858, 7, 10);

    @Inject
    Store store;

    private Client supplier;
    private Client operator;
    private String title;

    @BeforeEach
    void start() {
        supplier = Client.admin().newSupplier();
        operator = Client.admin().newUser("operator");
        title = "The " + Samples.newTitle() + " & <Post>";
    }

    /** An issue of so many pages for each number, all in one folder's sub-folders. */
    private SampleDelivery issues(String name, String folder, int... pages) {
        SampleDelivery delivery = MetsAlto.empty(name);
        IntStream.range(0, pages.length)
                .forEach(n -> MetsAlto.add(delivery, folder + n, title, DAY.plusDays(n), pages[n]));
        return delivery.seal();
    }

    private long correct(SampleDelivery corrections) {
        long id = expect(202, supplier.upload(corrections.zip(), "?corrections=true"))
                .getLong("id");
        supplier.checked(id);
        return id;
    }

    @Test
    void itIsBrowsedSearchedSampledAndExportedAndTheExportIsADelivery() {
        long id = supplier.deliver(issues("lot", "a", 2, 1).remove("a1/images/0001.tif"));
        String address = "/roundtrips/" + id;
        assertThat(supplier.roundtrip(id).getMap("contents[0]"))
                .isEqualTo(Map.of(
                        "title",
                        title,
                        "edition",
                        "1858-07-10",
                        "pages",
                        2,
                        "articles",
                        2,
                        "labels",
                        List.of("1", "2")));
        assertThat(operator.page(address)).contains("&lt;Post&gt;").doesNotContain("<Post>");
        assertThat(operator.page(address + "/pages/3")).contains("names this file");
        assertThat(operator.get("/api" + address + "/sample").getInt("size")).isPositive();
        assertThat(operator.request().get(address + "/pages/1/image.jpg").statusCode())
                .isEqualTo(200);
        assertThat(operator.get("/api" + address + "/pages/1/words").getList("words.text"))
                .contains("Skib");
        assertThat(operator.page(address + "/editions/1/search?q=skib")).contains("<mark>Skib</mark>");
        assertThat(operator.page(address + "/pages/2/articles"))
                .containsOnlyOnce("data-outline=\"M0.1250 0.0833H0.8750V0.3333H0.1250z\"")
                .contains("Adskilligt.\nSkib nummer");
        assertThat(operator.get("/api/search?q=" + Urls.encode(title + " 10.7.1858 2"))
                        .getString("items[0].url"))
                .isEqualTo(address + "/pages/2");
        assertThat(operator.page("/titles?name=" + Urls.encode(title))).contains(address + "/editions/1");

        long second = supplier.deliver(issues("lot-RT2", "a", 2, 1));
        expect(200, operator.decide(second, "accept", ""));
        Client other = Client.admin().newSupplier();
        long again = expect(
                        202,
                        other.upload(
                                operator.request()
                                        .get("/api/roundtrips/" + second + "/bag")
                                        .asByteArray(),
                                ""))
                .getLong("id");
        assertThat(other.checked(again).getInt("pages")).isEqualTo(3);
        assertThat(other.get("/api/roundtrips/" + again + "/findings?severity=warning")
                        .getList("items.code"))
                .containsOnly("roundtrip.duplicate");
        assertThat(other.faults(again)).isEmpty();
    }

    @Test
    void aPageIsKnownByTitleEditionAndPlaceWhereverItLies() {
        long first = supplier.deliver(issues("lot", "a", 3, 1));
        expect(201, operator.post("/api/roundtrips/" + first + "/notes", Map.of("page", 2, "text", "Cropped")));
        long moved = supplier.deliver(Bagged.of(issues("lot-RT2", "b", 3, 1), "1.0", Algorithm.SHA512));
        assertThat(supplier.faults(moved)).isEmpty();
        assertThat(operator.page("/roundtrips/" + moved + "/pages/2")).contains("Cropped");

        assertThat(supplier.faults(supplier.deliver(issues("lot-RT3", "a", 2))))
                .containsExactlyInAnyOrder("roundtrip.shrunk a0/mets.xml", "roundtrip.shrunk b1/mets.xml");
    }

    @Test
    void aMetsThatDropsAPageOrItsArticlesHasShrunkThoughNoFileIsGone() {
        SampleDelivery whole = issues("lot", "a", 2);
        long receiving = supplier.begin("lot");
        whole.files()
                .forEach((path, bytes) -> supplier.put(receiving, path.replace("transfer_complete", "note"), bytes));
        SampleDelivery less = whole.named("lot-RT2")
                .edit(
                        "a0/mets.xml",
                        "<div TYPE=\"page\" ORDER=\"2\"><fptr FILEID=\"IMAGE2\"/><fptr FILEID=\"TEXT2\"/></div>",
                        "");
        assertThat(supplier.faults(supplier.deliver(less))).containsExactly("roundtrip.shrunk a0/mets.xml");

        expect(202, supplier.post("/api/roundtrips/" + receiving + "/complete", Map.of()));
        assertThat(supplier.checked(receiving).getString("profile")).isEqualTo("mets-alto");
        assertThat(supplier.faults(supplier.deliver(
                        whole.named("lot-RT3").edit("a0/mets.xml", "TYPE=\"article\"", "TYPE=\"advert\""))))
                .containsExactly("roundtrip.shrunk a0/mets.xml");
    }

    @Test
    void correctionsToABagAnswerToTheirOwnManifestAndWhatTheyInheritToItsOld() {
        SampleDelivery sound = issues("lot", "a", 2).edit("a0/mets.xml", "SHA-256", "CRC32");
        String one = "a0/text/0001.xml";
        String two = "a0/text/0002.xml";
        long first = supplier.deliver(Bagged.of(sound, "1.0", Algorithm.SHA1)
                .edit("data/" + one, "Skib", "Skab")
                .edit("data/" + two, "Skib", "Skab"));
        assertThat(supplier.faults(first))
                .containsExactly("fixity.mismatch data/" + one, "fixity.mismatch data/" + two);

        SampleDelivery corrections =
                MetsAlto.empty("lot-RT2").put(one, sound.files().get(one));
        assertThat(Client.problem(422, supplier.upload(corrections.zip(), "?corrections=true")))
                .contains("RT1 lies in 1, and these in 0");
        long second = correct(Bagged.of(corrections, "1.0", Algorithm.SHA512));
        assertThat(supplier.faults(second)).containsExactly("fixity.mismatch data/" + two);
        assertThat(operator.get("/api/roundtrips/" + second + "/changes").getList("items.path"))
                .contains("data/" + one)
                .doesNotContain("data/" + two);
        assertThat(supplier.faults(correct(Bagged.of(
                        MetsAlto.empty("lot-RT3").put(two, sound.files().get(two)), "0.97", Algorithm.MD5))))
                .isEmpty();
    }

    @Test
    void aFilmInABagIsStillAFilm() {
        long id = supplier.deliver(Bagged.of(Microfilm.batch("400022028241", 1, 1, 2), "1.0", Algorithm.SHA256));
        assertThat(supplier.faults(id)).isEmpty();
        assertThat(operator.page("/roundtrips/" + id)).contains("<b>data/400022028241-01</b>");
        assertThat(operator.page("/roundtrips/" + id + "/reel?film=data/400022028241-01"))
                .contains("/roundtrips/" + id + "/pages/");
    }

    @Test
    void partsWithOtherDemandsAndRulesThatReadTheDeliveryAreNeverTakenFromTheCacheForEachOther() throws IOException {
        Path folder = Files.createDirectories(store.area("profiles").resolve("rules"));
        Path rules = Files.writeString(folder.resolve("own.sch"), """
                <schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="*:alto">
                  <assert test="contains(base-uri(/), 'a0/')">Not in the first issue.</assert>
                </rule></pattern></schema>""");
        Path profile = Files.writeString(folder.resolveSibling("contract.yaml"), """
                name: contract
                extends: mets-alto
                values: {idle: {pattern: a}}
                mets:
                  parts:
                    alto: {schematron: rules/own.sch}
                    master: {ending: .tif, use: master, content: tiff, settings: {compression: none}}
                """);
        try {
            supplier = Client.admin().newSupplier(Map.of("profile", "contract"));
            // Enough for several chunks, and the two issues have the same bytes.
            SampleDelivery delivery = issues("lot", "a", 26);
            MetsAlto.add(delivery, "b", title, DAY, 26)
                    .seal()
                    .edit("b/mets.xml", "master", "access")
                    .edit("b/mets.xml", "07-10", "07-11");
            long id = supplier.deliver(delivery);
            assertThat(supplier.faults(id))
                    .hasSize(52)
                    .allMatch(fault -> fault.startsWith("image.profile a0/") || fault.startsWith("xml.schema b/"));
            assertThat(Client.admin().page("/orders")).contains("contract.yaml, line 3: this has no effect");

            Files.writeString(rules, Files.readString(rules).replace("a0/", "/"));
            assertThat(supplier.roundtrip(id).getList("obstacles.kind")).contains("outdated");
        } finally {
            Files.delete(profile);
        }
    }
}
