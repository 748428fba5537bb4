package org.newsdock.check.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.newsdock.check.yaml.Profiles;

class DeliveryNamesTest {
    private static Profile profile(String name) {
        return Profiles.builtIn().named(name).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "newspaper-pdf, 20160501-RT9, 20160501-RT10",
        "infomedia, mt_20160913_no1_rt1, mt_20160913_no1_rt2",
        "microfilm, B400022028241-RT1, B400022028241-RT2",
        "mets-alto, books, books-RT2",
        "ndnp, batch_x_y_ver01, batch_x_y_ver02",
        "newspaper-pdf, misnamed,"
    })
    void theNextRoundtripIsNamedAsItsProfileReadsIt(String profile, String name, String expected) {
        assertThat(DeliveryNames.after(profile(profile), name)).isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void aDayTellsTheNameOfItsFirstRoundtrip() {
        assertThat(DailyPapers.firstName(profile("infomedia"), LocalDate.of(2016, 9, 13)))
                .contains("dl_20160913_rt1");
    }
}
