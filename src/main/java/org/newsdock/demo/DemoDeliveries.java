package org.newsdock.demo;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.newsdock.batch.Decision;
import org.newsdock.demo.deliveries.MetsAlto;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.demo.deliveries.Translatio;
import org.newsdock.io.SettingException;

/** The demo's deliveries: some sound, some faulty, and one that is rejected and then corrected. */
@ApplicationScoped
class DemoDeliveries {
    private static final List<String> TITLES = List.of("havneposten", "morgenavisen", "øboen");

    private final DemoUsers users;

    DemoDeliveries(DemoUsers users) {
        this.users = users;
    }

    /** Returns the day that they are counted from. */
    LocalDate deliverAll() {
        LocalDate today = users.firstDay();
        LocalDate corrected = today.minusDays(2);
        long faulty = users.deliver("supplier", faulty(corrected));
        users.deliver("supplier", withGap(today.minusDays(1)));
        users.deliver(
                "avisservice", Newspaper.infomedia(today.minusDays(1), 1, List.of("landbladet", "kystavisen"), 6));
        users.deliver("supplier", misnamed(today));
        users.deliver("avisservice", Newspaper.mutation(today.minusDays(1), 1, "landbladet", 2));
        users.decide(
                faulty,
                Decision.REJECT,
                "Page 3 of Havneposten was damaged in transfer, and page 5 of Morgenavisen has no XML.");
        users.deliver("supplier", Newspaper.day(corrected, 2, TITLES, 8));
        try {
            users.deliver("skanneriet", Microfilm.batch("400017950601", 1, 2, 4));
        } catch (SettingException e) {
            Log.warn("The demo has no microfilm. " + e.getMessage());
        }
        users.deliver("skanneriet", Translatio.collection("medaglie-RT1", 7));
        users.deliver("skanneriet", MetsAlto.gazette("tidende-1796-RT1", LocalDate.of(1796, 3, 4), 4));
        return today;
    }

    private static SampleDelivery faulty(LocalDate date) {
        return Newspaper.day(date, 1, TITLES, 8)
                .remove(page(date, "morgenavisen", 5) + ".xml")
                .seal()
                .put(page(date, "havneposten", 3) + ".pdf", Newspaper.page(date, "havneposten", 3, 1));
    }

    private static SampleDelivery withGap(LocalDate date) {
        return Newspaper.day(date, 1, TITLES, 8)
                .remove(page(date, "øboen", 4) + ".pdf")
                .remove(page(date, "øboen", 4) + ".xml")
                .put(page(date, "havneposten", 6) + ".pdf", Newspaper.blankPage())
                .seal()
                .put("morgenavisen/udgave1/pages/Thumbs.db", "cache");
    }

    private static SampleDelivery misnamed(LocalDate date) {
        String page = page(date, "havneposten", 2);
        String wrong = page.replace("udgave1-page", "udgavel-page");
        return Newspaper.day(date, 1, TITLES, 8)
                .rename(page + ".pdf", wrong + ".pdf")
                .rename(page + ".xml", wrong + ".xml")
                .seal();
    }

    private static String page(LocalDate date, String title, int number) {
        return String.format(
                Locale.ROOT, "%2$s/udgave1/pages/%1$s-%2$s-udgave1-page%3$03d", Newspaper.digits(date), title, number);
    }
}
