package org.newsdock.viewer.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.newsdock.check.format.pdf.PdfDraft;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Digests;
import org.newsdock.store.ImageCache;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;
import org.newsdock.web.Urls;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class TextPagesTest {
    private static final String ALTO = """
            <?xml version="1.0" encoding="ISO-8859-1"?>
            <alto xmlns="http://www.loc.gov/standards/alto/ns-v2#"><Layout><Page WIDTH="1000" HEIGHT="2000"><PrintSpace><TextBlock>
            <TextLine><String CONTENT="&lt;b&gt;" HPOS="100" VPOS="500" WIDTH="250" HEIGHT="40"/><SP/>
            <String CONTENT="Blåbær" HPOS="900" VPOS="500" WIDTH="250" HEIGHT="40"/><HYP CONTENT="-"/></TextLine>
            <TextLine><String CONTENT="grød"/></TextLine><TextLine><String CONTENT="sælges"/></TextLine>
            </TextBlock></PrintSpace></Page></Layout></alto>""";

    @Inject
    ImageCache cache;

    @Test
    void showsAndSearchesAltoToItsOwnSupplierOnly() {
        Client supplier = Client.admin().newSupplier();
        SampleDelivery film = Microfilm.batch("400017950601", 1, 1, 2);
        List<String> altos = film.files().keySet().stream()
                .filter(path -> path.endsWith(".alto.xml"))
                .toList();
        film.put(altos.get(0), ALTO.getBytes(StandardCharsets.ISO_8859_1)).put(altos.get(1), "<alto>");
        String roundtrip = "/roundtrips/" + supplier.deliver(film.seal());
        String page = first(supplier, roundtrip + "/pages/%s", "/text", altos.get(0));

        assertThat(supplier.page(page + "/text")).contains("&lt;b&gt; Blåbærgrød\nsælges");
        assertThat(supplier.page(page + "/xml/alto"))
                .contains("&lt;TextLine&gt;", "Blåbær")
                .doesNotContain("<TextLine>");
        JsonPath words = supplier.get("/api" + page + "/words");
        assertThat(words.getMap("words[0]"))
                .isEqualTo(Map.of("text", "<b>", "x", 0.1f, "y", 0.25f, "width", 0.25f, "height", 0.02f));
        assertThat(words.getFloat("words[1].width"))
                .as("cut at the page's edge")
                .isEqualTo(0.1f);

        assertThat(words.getMap("words[1]")).containsEntry("text", "Blåbær").containsEntry("whole", "Blåbærgrød");

        String search = "/search?q=" + Urls.encode("BLA\u030ABÆRGRØD sælges");
        String edition = first(supplier, roundtrip + "/editions/%s", search, "<mark>");
        assertThat(supplier.page(edition + search))
                .contains(
                        "&lt;b&gt; <mark>Blåbærgrød sælges</mark>",
                        "href=\"" + page + "?q=",
                        "Not searched",
                        "not well-formed");
        assertThat(supplier.page(edition + search + "+ikke")).doesNotContain("<mark>");
        assertThat(supplier.request().get(edition + search + "x".repeat(200)).statusCode())
                .isEqualTo(400);

        Client other = Client.admin().newSupplier();
        for (String path : List.of(
                page + "/text", page + "/xml/alto", page + "/articles", "/api" + page + "/words", edition + search)) {
            assertThat(other.request().get(path).statusCode()).as(path).isEqualTo(404);
        }
    }

    @Test
    void showsAPdfsTextItsArticlesAndTheMutationsOfItsDay() {
        Client supplier = Client.admin().newSupplier();
        long mutation = supplier.deliver(Newspaper.mutation(Samples.DAY, 1, "avisen", 2)
                .put(
                        "changelog.txt",
                        ("\uFEFF<i>Fjern</i> æ\r\n" + "ø".repeat(90_000)).getBytes(StandardCharsets.UTF_16LE))
                .seal());
        String mutationBatch = "/batches/" + supplier.get("/api/batches").getLong("items[0].id");
        Client other = Client.admin().newSupplier();
        other.begin("dl_20160501_rt1");
        assertThat(supplier.page(mutationBatch)).contains("dl_20160501", "has not arrived");

        SampleDelivery day = Newspaper.infomedia(Samples.DAY, 1, List.of("avisen"), 3);
        List<String> pages = day.files().keySet().stream()
                .filter(path -> path.matches(".*/pages/.*xml"))
                .toList();
        day.edit("avisen/articles/20160501_avisen_article_e0000001.xml", "<headline>", "<headline>&lt;script&gt;")
                .edit(pages.get(1), "article_e0000002", "article_gone")
                .put(pages.get(2), "<pdfinfo>" + "ø".repeat(600_000) + "</pdfinfo>")
                .put(pages.get(2).replace(".xml", ".pdf"), "not a PDF");
        String roundtrip = "/roundtrips/" + supplier.deliver(day.seal());
        String dayBatch = "/batches/" + supplier.get("/api/batches").getLong("items[0].id");

        assertThat(supplier.page(roundtrip + "/pages/1/text")).contains("SØNDAG 1. MAJ 2016");
        assertThat(supplier.page(roundtrip + "/pages/3/text")).contains("The PDF is damaged");
        assertThat(supplier.page(roundtrip + "/pages/4/text")).contains("&lt;script&gt;", "Af redaktionen");
        assertThat(supplier.page(roundtrip + "/pages/3/xml/metadata"))
                .contains("&lt;pdfinfo&gt;øø", "first 250000 characters", "Download the whole file");
        assertThat(supplier.page(roundtrip + "/pages/1/articles"))
                .contains("&lt;script&gt;", "/pages/4\"")
                .doesNotContain("/pages/5\"");
        assertThat(supplier.page(roundtrip + "/pages/2/articles"))
                .contains("article_gone", "/pages/5\"")
                .doesNotContain("/pages/4\"");
        Response words = supplier.request().get("/api" + roundtrip + "/pages/1/words");
        assertThat(Client.problem(404, words)).contains("ALTO");

        assertThat(supplier.page(mutationBatch)).contains("href=\"" + dayBatch + "\"");
        assertThat(supplier.page(dayBatch)).contains("href=\"" + mutationBatch + "\"");
        assertThat(other.page("/batches/" + other.get("/api/batches").getLong("items[0].id")))
                .doesNotContain("mt_2016");
        assertThat(supplier.page("/roundtrips/" + mutation))
                .contains("&lt;i&gt;Fjern&lt;/i&gt; æ\nøø", "Download the whole file");
    }

    @Test
    void readsAPdfAnewThatTheFirstReleaseHasRead() throws IOException {
        byte[] pdf = new PdfDraft("BT /H 10 Tf 50 700 Td (Et nyt fyr-) Tj 0 -12 Td (taarn lyser) Tj ET")
                .font("H", "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>")
                .bytes();
        Path stale =
                cache.file(HexFormat.of().formatHex(Digests.digest("SHA-256").digest(pdf)), "text.txt");
        Files.createDirectories(stale.getParent());
        Files.writeString(stale, "stale");
        Client supplier = Client.admin().newSupplier();
        SampleDelivery day = Newspaper.day(Samples.DAY, 1, List.of("avisen"), 1)
                .put("avisen/udgave1/pages/20160501-avisen-udgave1-page001.pdf", pdf);
        String roundtrip = "/roundtrips/" + supplier.deliver(day.seal());

        assertThat(supplier.page(roundtrip + "/pages/1/text")).contains("Et nyt fyrtaarn\nlyser");
        assertThat(supplier.page(roundtrip + "/editions/1/search?q=fyrtaarn")).contains("<mark>fyrtaarn</mark>");
    }

    /** The first page or edition that shows the text. */
    private static String first(Client client, String numbered, String ending, String text) {
        return IntStream.rangeClosed(1, 30)
                .mapToObj(numbered::formatted)
                .filter(path -> client.request().get(path + ending).asString().contains(text))
                .findFirst()
                .orElseThrow();
    }
}
