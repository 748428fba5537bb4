package org.newsdock.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class CorrectionsTest {
    private static final String ONE = Samples.page("havneposten", 2) + ".pdf";
    private static final String OTHER = Samples.page("øboen", 3) + ".pdf";

    private static SampleDelivery only(SampleDelivery whole, String path) {
        whole.files().keySet().retainAll(Set.of(path));
        return whole.seal();
    }

    @Test
    void correctionsAreLaidOverAndWhatIsNotCorrectedStaysWrong() {
        Client supplier = Client.admin().newSupplier(Map.of("correctionsOnly", true));
        long first = supplier.deliver(Samples.changedPage(1).put(OTHER, Newspaper.page(Samples.DAY, "øboen", 3, 1)));
        assertThat(supplier.faults(first)).hasSize(2);

        long second = supplier.deliver(only(Samples.day(2), ONE));
        assertThat(supplier.faults(second)).containsExactly("fixity.mismatch " + OTHER);

        long third = supplier.deliver(only(Samples.day(3), OTHER));
        assertThat(supplier.faults(third)).isEmpty();
        assertThat(supplier.roundtrip(third).getInt("pages")).isEqualTo(6);
        Map<String, Object> origins = new HashMap<>();
        supplier.get("/api/roundtrips/" + third + "/files")
                .<Map<String, Object>>getList("items")
                .forEach(file -> origins.put((String) file.get("path"), file.get("inheritedFrom")));
        assertThat(origins)
                .hasSize(20)
                .containsEntry(ONE, 2)
                .containsEntry(OTHER, null)
                .containsEntry(Samples.page("øboen", 1) + ".pdf", 1);
        assertThat(supplier.page("/roundtrips/" + third + "/pages/1")).contains("from RT1");
    }

    @Test
    void oneRoundtripCanSaySoAndItsFilesNeedTheirOwnChecksums() {
        Client supplier = Client.admin().newSupplier();
        SampleDelivery film = Microfilm.batch("400022028241", 1, 1, 2);
        String mods = film.files().keySet().stream()
                .filter(path -> path.endsWith(".mods.xml"))
                .findFirst()
                .orElseThrow();
        byte[] corrections = only(film.named("B400022028241-RT2"), mods)
                .remove(mods + ".md5")
                .zip();
        assertThat(problem(409, supplier.upload(corrections, "?corrections=true")))
                .contains("no earlier roundtrip");

        supplier.deliver(film);
        long id = expect(202, supplier.upload(corrections, "?corrections=true")).getLong("id");
        assertThat(supplier.checked(id).getInt("pages")).isEqualTo(2);
        assertThat(supplier.faults(id)).containsExactly("fixity.unlisted " + mods);
    }

    @Test
    void aFileFurtherDownThatIsNamedAsAMarkerKeepsItsChecksum() {
        Client supplier = Client.admin().newSupplier(Map.of("correctionsOnly", true));
        String stray = "havneposten/transfer_complete";
        supplier.deliver(Samples.day(1).put(stray, "sealed").seal().put(stray, "changed"));

        assertThat(supplier.faults(supplier.deliver(only(Samples.day(2), ONE)))).contains("fixity.mismatch " + stray);
    }
}
