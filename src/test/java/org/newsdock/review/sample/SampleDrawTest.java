package org.newsdock.review.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.results.FindingPlace;

class SampleDrawTest {
    private static final SampleDraw.Size USUAL = new SampleDraw.Size(600, 5, false);

    private static List<SampleDraw.Candidate> pages(int parts, int editions, int pages) {
        List<SampleDraw.Candidate> all = new ArrayList<>();
        for (int i = 0; i < parts * editions * pages; i++) {
            all.add(new SampleDraw.Candidate(i + 1, "key" + i, "part" + i / (editions * pages), true, i % pages == 0));
        }
        return all;
    }

    private static FindingPlace fault(String rule, int page) {
        return new FindingPlace(rule, FindingCode.METADATA_VALUE, Severity.ERROR, false, "", 1, page);
    }

    private static List<Integer> picked(SamplePlan plan, SampleReason reason) {
        return plan.picks().stream()
                .filter(pick -> pick.reason() == reason)
                .map(SamplePlan.Pick::position)
                .toList();
    }

    @Test
    void aDayHasEveryFrontPageAndARandomShareSpreadOverItsTitles() {
        SamplePlan plan = new SampleDraw(pages(55, 1, 20), "1", USUAL).draw(Map.of(), List.of());
        assertThat(picked(plan, SampleReason.FRONT)).hasSize(55);
        assertThat(picked(plan, SampleReason.RANDOM))
                .hasSize(53)
                .map(position -> (position - 1) / 20)
                .doesNotHaveDuplicates();
        assertThat(plan.othersLeftOut()).isZero();
        assertThat(new SampleDraw(pages(55, 1, 20), "2", USUAL).draw(Map.of(), List.of()))
                .isNotEqualTo(plan);
    }

    @Test
    void aFaultOnEveryPageGivesAFewExamplesAndLeavesRoomForTheRest() {
        List<FindingPlace> faults = IntStream.rangeClosed(1, 25_000)
                .mapToObj(page -> fault("M3", page))
                .collect(Collectors.toList());
        faults.add(fault("A1", 7));
        SamplePlan plan = new SampleDraw(pages(50, 125, 4), "1", USUAL).draw(Map.of(), faults);
        assertThat(plan.picks()).hasSize(600).map(SamplePlan.Pick::position).doesNotHaveDuplicates();
        assertThat(picked(plan, SampleReason.EXAMPLE)).hasSize(6).contains(7);
        for (SampleReason reason : List.of(SampleReason.FRONT, SampleReason.RANDOM)) {
            assertThat(picked(plan, reason)).hasSize(297);
            assertThat(picked(plan, reason).stream()
                            .map(position -> (position - 1) / 500)
                            .distinct())
                    .hasSize(50);
        }
        assertThat(plan.othersLeftOut()).isGreaterThan(6000);
    }

    @Test
    void theLimitWinsOverChangedPagesAndNotedOnesComeFirst() {
        Map<String, SampleReason> revisited = new HashMap<>();
        IntStream.range(0, 1000).forEach(i -> revisited.put("key" + i, SampleReason.CORRECTED));
        revisited.put("key1050", SampleReason.NOTED);
        SamplePlan plan = new SampleDraw(pages(55, 1, 20), "1", USUAL).draw(revisited, List.of(fault("M3", 1099)));
        assertThat(plan.picks()).hasSize(600);
        assertThat(plan.picks().get(0).position()).isEqualTo(1051);
        assertThat(plan.changesLeftOut()).isEqualTo(401);
        assertThat(picked(plan, SampleReason.EXAMPLE)).isEmpty();
    }

    @Test
    void aPercentThatWasSetHoldsPastTheLimit() {
        List<SampleDraw.Candidate> pages = pages(50, 125, 4);
        assertThat(new SampleDraw(pages, "1", new SampleDraw.Size(600, 100, true))
                        .draw(Map.of(), List.of())
                        .picks())
                .hasSize(25_000);
        assertThat(new SampleDraw(pages, "1", new SampleDraw.Size(600, 10, true))
                        .draw(Map.of(), List.of())
                        .picks())
                .hasSizeBetween(2500, 3100);
        assertThat(picked(
                        new SampleDraw(pages, "1", new SampleDraw.Size(600, 0, true)).draw(Map.of(), List.of()),
                        SampleReason.RANDOM))
                .isEmpty();
    }

    @Test
    void aLaterRoundtripAsksForNoOtherRandomPages() {
        SamplePlan first =
                new SampleDraw(pages(5, 2, 20), "1", USUAL).draw(Map.of(), List.of(fault("M3", 2), fault("M3", 30)));
        SamplePlan second =
                new SampleDraw(pages(5, 2, 20), "1", USUAL).draw(Map.of("key1", SampleReason.CORRECTED), List.of());
        assertThat(first.picks()).map(SamplePlan.Pick::position).containsAll(picked(second, SampleReason.RANDOM));
    }
}
