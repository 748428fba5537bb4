package org.newsdock.check.format.alto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AltoIdsTest {
    @Test
    void tenThousandWordsAreOneRun() {
        AltoIds ids = AltoIds.of(IntStream.rangeClosed(1, 10_000)
                .mapToObj("P1_ST%05d"::formatted)
                .toList());
        assertThat(ids).isEqualTo(new AltoIds(List.of(new AltoIds.Run("P1_ST", 5, 1, 10_000)), true));
    }

    @Property(seed = "1", tries = 200)
    void anIdIsNeverMadeUpAndNeverLostInSilence(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> all = Stream.generate(() -> "w" + (random.nextBoolean() ? "0" : "") + random.nextInt(60)
                        + (random.nextInt(9) == 0 ? "a" : ""))
                .limit(400)
                .toList();
        List<String> there = all.subList(0, random.nextInt(200));
        AltoIds ids = AltoIds.of(there);
        all.forEach(id -> assertThat(ids.has(id)).isIn(there.contains(id), there.contains(id) && ids.complete()));
    }
}
