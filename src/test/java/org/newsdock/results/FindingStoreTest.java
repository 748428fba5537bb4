package org.newsdock.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrips;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.database.Transactions;
import org.newsdock.io.Labelled;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FindingStoreTest {
    @Inject
    FindingStore findings;

    @Inject
    Roundtrips roundtrips;

    private static Finding odd(int line) {
        return new Finding(
                FindingCode.FIXITY_MANIFEST,
                Severity.ERROR,
                "MD5SUMS.txt",
                "manifest-line",
                "Line " + line + " of MD5SUMS.txt is odd.",
                List.of());
    }

    @Test
    void ofTwoErrorsThatDifferOnlyInTheirLineOneCanBeWaived() {
        Client operator = Client.admin().newUser("operator");
        long id = Client.admin().newSupplier().deliver(Samples.day(1));
        Transactions.run(() -> findings.replace(
                roundtrips.lock(Actor.NEWSDOCK, id), List.of(odd(3), odd(7)), PageLocator.ofEditions(List.of())));
        String route = "/api/roundtrips/" + id;
        long second = operator.get(route + "/findings").getLong("items[1].id");
        expect(201, operator.post(route + "/waivers", Map.of("findings", List.of(second), "reason", "Agreed.")));
        assertThat(operator.get(route + "/findings").getList("items.waived")).containsExactly(false, true);
    }

    @Test
    void everyCodeThatTheFirstReleaseStoredIsReadBack() {
        List<String> released = List.of("""
                check.skipped fixity.absent fixity.manifest fixity.mismatch fixity.unlisted image.invalid image.profile
                image.quality image.size layout.litter layout.mismatch layout.missing layout.name layout.other-profile
                layout.unexpected metadata.mismatch metadata.missing metadata.reference metadata.value order.mismatch
                pdf.active pdf.attachment pdf.encrypted pdf.no-text pdf.pages pdf.pdfa pdf.unreadable roundtrip.duplicate
                roundtrip.shrunk sequence.duplicate sequence.gap text.encoding xml.malformed xml.schema""".split("\\s"));
        List<Finding> oneOfEach = released.stream()
                .map(label -> Labelled.parse(FindingCode.class, label).orElseThrow())
                .map(code -> new Finding(code, Severity.NOTICE, "", "a-rule", "A message.", List.of()))
                .toList();
        Client supplier = Client.admin().newSupplier();
        long id = supplier.deliver(Samples.day(1));
        Transactions.run(() ->
                findings.replace(roundtrips.lock(Actor.NEWSDOCK, id), oneOfEach, PageLocator.ofEditions(List.of())));
        assertThat(supplier.get("/api/roundtrips/" + id + "/findings?rule=a-rule")
                        .<String>getList("items.code"))
                .isEqualTo(released);
    }
}
