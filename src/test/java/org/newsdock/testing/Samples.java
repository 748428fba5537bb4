package org.newsdock.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.demo.typesetting.PageDesign;

/** Small deliveries of one day. */
public final class Samples {
    public static final LocalDate DAY = LocalDate.of(2016, 5, 1);

    private static final Map<Integer, SampleDelivery> MODELS = new ConcurrentHashMap<>();

    private Samples() {}

    /** Two titles of three pages. */
    public static SampleDelivery day(int roundtrip) {
        return Newspaper.day(DAY, roundtrip, List.of("havneposten", "øboen"), 3);
    }

    /** The path of a page's files, less their endings. */
    public static String page(String title, int number) {
        return title + "/udgave1/pages/20160501-" + title + "-udgave1-page00" + number;
    }

    /** Page 2 of havneposten is not the one that the manifest lists. */
    public static SampleDelivery changedPage(int roundtrip) {
        return day(roundtrip).put(page("havneposten", 2) + ".pdf", Newspaper.page(DAY, "havneposten", 2, 1));
    }

    /**
     * A day of many titles that is quick to make and to check, since page N of each is the same PDF, and there are no
     * articles. So with more than one title, it has notices of repeated pages.
     */
    public static SampleDelivery titles(LocalDate date, int roundtrip, List<String> titles, int pages) {
        SampleDelivery model = MODELS.computeIfAbsent(pages, key -> Newspaper.day(DAY, 1, List.of("havneposten"), key));
        SampleDelivery delivery = Newspaper.day(date, roundtrip, List.of(), 0);
        for (String title : titles) {
            model.files().forEach((path, bytes) -> {
                String own = path.replace("havneposten", title).replace("20160501", Newspaper.digits(date));
                if (path.endsWith(".pdf")) {
                    delivery.put(own, bytes);
                } else if (path.contains("/pages/")) {
                    delivery.put(
                            own,
                            new String(bytes, UTF_8)
                                    .replace("<source>Havneposten", "<source>" + PageDesign.name(title))
                                    .replace("havneposten", title)
                                    .replace("20160501", Newspaper.digits(date)));
                }
            });
        }
        return delivery.seal();
    }

    public static String page(LocalDate date, String title, int number) {
        return "%2$s/udgave1/pages/%1$s-%2$s-udgave1-page%3$03d".formatted(Newspaper.digits(date), title, number);
    }

    /** A title that no other test has, so that no edition of it is a duplicate. */
    public static String newTitle() {
        return "avis" + UUID.randomUUID().toString().substring(0, 8);
    }
}
