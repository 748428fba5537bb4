package org.newsdock.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;
import org.newsdock.web.Urls;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class SearchTest {
    private static List<String> urls(Client client, String typed) {
        return client.get("/api/search?q=" + Urls.encode(typed)).getList("items.url");
    }

    @Test
    void aTitleIsFoundByDayPageAndMonthAcrossBatchesAndOnlyByThoseWhoMaySeeIt() {
        Client supplier = Client.admin().newSupplier();
        Client operator = Client.admin().newUser("operator");
        String town = Samples.newTitle();
        String title = town + "_søndag";
        List<Long> days = Stream.of(0, 7, 21)
                .map(day -> supplier.deliver(Samples.titles(Samples.DAY.plusDays(day), 1, List.of(title), 2)))
                .toList();
        String corrected = "/roundtrips/" + supplier.deliver(Samples.titles(Samples.DAY, 2, List.of(title), 2));

        assertThat(urls(operator, town + " SØNDAG 1.5.2016 2")).containsExactly(corrected + "/pages/2");
        assertThat(urls(supplier, town + " 8.5.2016")).containsExactly("/roundtrips/" + days.get(1) + "/editions/1");
        assertThat(urls(supplier, town + " 1.5.2016 9")).containsExactly(corrected + "/editions/1");
        assertThat(urls(supplier, "20160501")).first().isEqualTo(corrected);
        assertThat(urls(supplier, "20160501-rt1")).containsExactly("/roundtrips/" + days.get(0));
        assertThat(urls(supplier, "%")).isEmpty();
        assertThat(problem(400, supplier.request().get("/api/search?q=" + Urls.encode(town + " 31.2.2016"))))
                .contains("no such date");
        assertThat(operator.request()
                        .get("/search?q=" + Urls.encode(town + " 1.5.2016 2"))
                        .header("Location"))
                .isEqualTo(corrected + "/pages/2");

        String month = urls(operator, town + " 2016-05").get(0);
        assertThat(operator.page(month))
                .containsSubsequence(
                        "1 gap<",
                        corrected + "/pages/1/thumbnail.jpg",
                        "2016-05-08",
                        "2016-05-15",
                        "No edition",
                        "2016-05-22")
                .doesNotContain("/roundtrips/" + days.get(0) + "/");

        Client other = Client.admin().newSupplier();
        assertThat(urls(other, town)).isEmpty();
        assertThat(urls(other, "20160501")).isEmpty();
        other.request().get(month).then().statusCode(404);
        assertThat(other.page("/titles")).doesNotContain(town);
    }

    @Test
    void microfilmIsFoundByItsDateOfPublication() {
        Client supplier = Client.admin().newSupplier();
        long id = supplier.deliver(Microfilm.batch("400022028241", 1, 1, 3));
        String page = urls(supplier, "Strandkiøbing Tidende 1.6.1795 2").get(0);
        assertThat(supplier.page(page)).contains("Page 2 of 3", "1795-06-01-01");
        assertThat(supplier.page(urls(supplier, "strandkiøbing").get(0)))
                .contains("1795-06", "/roundtrips/" + id + "/editions/");
        JsonPath hits = expect(200, supplier.request().get("/api" + page + "/hits?q=og"));
        assertThat(hits.<String>getList("words.text"))
                .isNotEmpty()
                .allMatch(word -> word.toLowerCase(Locale.ROOT).contains("og"));
    }
}
