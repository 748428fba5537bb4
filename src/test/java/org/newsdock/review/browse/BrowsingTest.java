package org.newsdock.review.browse;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.demo.deliveries.Translatio;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;
import org.newsdock.web.Urls;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class BrowsingTest {
    @Test
    void theTreeHidesNothing() {
        Client supplier = Client.admin().newSupplier();
        String page = Samples.page("øboen", 2);
        long id = supplier.deliver(Samples.day(1)
                .remove(page + ".xml")
                .put("øboen/udgave1/pages/notes #1.txt", "x")
                .seal()
                .put("øboen/udgave1/empty/", ""));
        String tree = "/roundtrips/" + id + "/tree";

        assertThat(supplier.page(tree)).contains("MD5SUMS.txt", "øboen/", "3 errors");
        assertThat(supplier.page(tree + "?path=" + Urls.encode("øboen/udgave1")))
                .contains("empty/", "pages/")
                .doesNotContain("havneposten");
        assertThat(supplier.page(tree + "?path=" + Urls.encode("øboen/udgave1/pages")))
                .containsSubsequence("page002.xml", "not delivered", "required", "notes%20%231.txt", "no-strays");
    }

    @Test
    void everyScanOfAFilmAndEveryPictureOfABookIsDrawn() throws IOException {
        Client supplier = Client.admin().newSupplier();
        for (SampleDelivery delivery :
                List.of(Microfilm.batch("400022028241", 1, 1, 3), Translatio.collection("coins-RT1", 2))) {
            String roundtrip = "/roundtrips/" + supplier.deliver(delivery);
            List<String> thumbnails = Stream.concat(
                            Stream.of(roundtrip), links(supplier.page(roundtrip), "\\?part=[^\"]+").stream())
                    .flatMap(wall -> links(supplier.page(wall), "/editions/\\d+").stream())
                    .distinct()
                    .flatMap(edition -> links(supplier.page(edition), "/thumbnail.jpg").stream())
                    .toList();
            assertThat(thumbnails).hasSize((int) delivery.files().keySet().stream()
                    .filter(path -> path.matches(".*(\\.jp2|(master_\\d+|obj_\\d+|image_\\d+|_screen)\\.jpg)"))
                    .count());
            for (String thumbnail : thumbnails) {
                assertThat(ImageIO.read(supplier.request().get(thumbnail).asInputStream()))
                        .as(thumbnail)
                        .isNotNull();
                supplier.page(thumbnail.replace("/thumbnail.jpg", ""));
            }
        }
    }

    @Test
    void aContactSheetShowsGapsAndAFilmItsReelOrder() {
        Client supplier = Client.admin().newSupplier();
        Client operator = Client.admin().newUser("operator");
        String second = Samples.page("havneposten", 2);
        String first = Samples.page("øboen", 1);
        long day = supplier.deliver(Samples.day(1)
                .remove(second + ".pdf")
                .remove(second + ".xml")
                .remove(first + ".pdf")
                .remove(first + ".xml")
                .seal());
        assertThat(operator.page("/roundtrips/" + day + "/editions/1"))
                .containsSubsequence("Page 1", "Missing: 2", "Page 3");
        assertThat(operator.page("/roundtrips/" + day + "/editions/2")).containsSubsequence("Missing: 1", "Page 2");

        long film = supplier.deliver(Microfilm.batch("400022028241", 1, 1, 3));
        assertThat(operator.page("/roundtrips/" + film + "/reel?film=400022028241-01"))
                .containsSubsequence("Target", "Page", "Brik", "Page", "Page", "Unmatched scan");
    }

    private static List<String> links(String html, String ending) {
        return Pattern.compile("\"(/roundtrips/[^\"]*" + ending + ")\"")
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }
}
