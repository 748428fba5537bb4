package org.newsdock.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class MigrationsTest {
    @Inject
    DataSource database;

    @Inject
    Jdbi jdbi;

    @AfterEach
    void drop() {
        jdbi.useHandle(handle -> handle.execute("drop schema earlier cascade"));
    }

    private void migrate(String target) {
        Flyway.configure()
                .dataSource(database)
                .schemas("earlier")
                .target(target)
                .load()
                .migrate();
    }

    private List<String> texts(String query) {
        return jdbi.withHandle(
                handle -> handle.createQuery(query).mapTo(String.class).list());
    }

    @Test
    void findingsThatSharedAWaiverKeepItWhenTheyAreToldApart() {
        migrate("10");
        jdbi.useHandle(handle -> handle.createScript("""
                insert into earlier.supplier (name, corrections_only, created_at) values ('press', false, now());
                insert into earlier.batch (supplier_id, name) values (1, '20160501');
                insert into earlier.roundtrip (batch_id, name, number, state, profile, created_at, active_at, checked_at,
                    run, files, bytes, pages, errors, waived, warnings, notices)
                values (1, '20160501-RT1', 1, 'in-review', 'newspaper-pdf', now(), now(), now(), 1, 0, 0, 0, 3, 2, 0, 0);
                insert into earlier.waiver (roundtrip_id, author, at, reason, codes) values (1, 'a', now(), '', '');
                insert into earlier.waived values (1, 'twice', 'bytes');
                insert into earlier.finding (roundtrip_id, code, severity, path, rule, message, likeness)
                select 1, '', 'error', '', '', '', unnest(array['twice', 'once', 'twice'])""").execute());
        migrate("latest");
        assertThat(texts("select likeness from earlier.finding order by id"))
                .containsExactly("twice", "once", "twice#2");
        assertThat(texts("select likeness from earlier.waived order by 1")).containsExactly("twice", "twice#2");
        assertThat(texts("select name from earlier.roundtrip where browsable_at = checked_at"))
                .containsExactly("20160501-RT1");
    }

    @Test
    void storedEditionsGetTheirDayAndFrontPage() {
        migrate("10");
        jdbi.useHandle(handle -> handle.createScript("""
                insert into earlier.supplier (name, corrections_only, created_at) values ('press', false, now());
                insert into earlier.batch (supplier_id, name, day) values (1, '20160501', '2016-05-01'), (1, 'mt_20160913_no1', null), (1, 'B4', null);
                insert into earlier.roundtrip (batch_id, name, number, state, profile, created_at, active_at,
                                               run, files, bytes, pages, errors, waived, warnings, notices)
                select id, name, 1, 'in-review', '', now(), now(), 1, 0, 0, 0, 0, 0, 0, 0 from earlier.batch order by id;
                insert into earlier.edition
                select least(position, 3), position, '', 'avis', name, true, true, 1, '', '{}', '{}'
                from unnest(array['udgave1', '', '1795-06-15-01', '1795-06-02', '1795-01', '1795-13-45-01', 'UNMATCHED'])
                     with ordinality as given (name, position);
                insert into earlier.page values (1, 1, 1, 'a', 'missing', '', 1, '', true, '{metadata}', '{a.xml}'),
                                                (1, 2, 1, 'b', 'page', '', 2, '', true, '{image}', '{b.pdf}')""").execute());
        migrate("latest");
        assertThat(texts("select concat_ws(' ', day, front) from earlier.edition order by position"))
                .containsExactly("2016-05-01 2", "2016-09-13", "1795-06-15", "1795-06-01", "1795-01-01", "", "");
    }
}
