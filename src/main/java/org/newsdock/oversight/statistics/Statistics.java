package org.newsdock.oversight.statistics;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.Supplier;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.check.profile.DailyPapers;
import org.newsdock.check.profile.Profile;
import org.newsdock.database.Conditions;
import org.newsdock.oversight.history.Period;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.web.Urls;

/** Counts decisions and findings. */
@ApplicationScoped
public class Statistics {
    /**
     * The pages of each accepted roundtrip whose editions another batch had accepted first. Two editions are the same as
     * for {@code roundtrip.duplicate}: a daily layout with no editions holds them all, and a mutation repeats nothing.
     */
    private static final String REPEATED = """
            select id, sum(pages) as pages from (
                select r.id, e.pages, rank() over same_name > 1 or b.day is not null
                        and (e.name = '' and rank() over same_day > 1 or bool_or(e.name = '') over same_day) as again
                from edition e join roundtrip r on r.id = e.roundtrip_id join batch b on b.id = r.batch_id
                where r.state = 'accepted' and e.listed and e.sound_name and e.pages > 0
                    and (b.day is not null or r.profile <> all (:daily::text[]))
                window same_name as (partition by b.day, e.title collate "C", e.name order by r.decided_at, r.id),
                    same_day as (partition by b.day, e.title collate "C" order by r.decided_at, r.id
                        groups between unbounded preceding and 1 preceding)) editions
            where again group by id""";

    private final Jdbi jdbi;
    private final ServerProfiles profiles;
    private final Clock clock;

    Statistics(Jdbi jdbi, ServerProfiles profiles, Clock clock) {
        this.profiles = profiles;
        this.jdbi = jdbi;
        this.clock = clock;
    }

    public record Filter(String supplier, Period period) {
        static Filter of(RoutingContext context) {
            return new Filter(Supplier.spelling(context.request().getParam("supplier")), Period.of(context));
        }

        public String query() {
            return "supplier=" + Urls.encode(supplier) + "&" + period.query();
        }

        Conditions conditions(String timeColumn, ZoneId zone) {
            return new Conditions()
                    .ifFilledIn("s.name = :supplier", supplier)
                    .and(timeColumn + " >= :start", period.start(zone))
                    .and(timeColumn + " < :end", period.end(zone));
        }
    }

    record Tables(List<Figures> suppliers, List<Figures> months) {}

    public record FindingTotal(String supplier, FindingCode code, Severity severity, int roundtrips, long findings) {}

    Tables figures(Filter filter) {
        ZoneId zone = clock.getZone();
        Conditions conditions = filter.conditions("r.decided_at", zone);
        String query = """
                select s.name as supplier, r.decided_at as at,
                    case when r.state = 'accepted' then r.pages - coalesce(repeated.pages, 0) else 0 end as pages,
                    extract(epoch from r.decided_at - r.completed_at)::bigint as seconds,
                    r.first_of_batch, r.accepted_at_first, r.roundtrips
                from (select id, batch_id, state, pages, completed_at, decided_at,
                        row_number() over (partition by batch_id order by decided_at, number) = 1 as first_of_batch,
                        coalesce(first_value(decision) over (partition by batch_id order by completed_at, number)
                            = 'accept', false) as accepted_at_first,
                        count(*) over (partition by batch_id) as roundtrips
                    from roundtrip where completed_at is not null) r
                left join (%s) repeated on repeated.id = r.id
                join batch b on b.id = r.batch_id join supplier s on s.id = b.supplier_id""".formatted(REPEATED) + conditions.where() + "order by fold(s.name), r.decided_at";
        List<String> daily = profiles.current().all().stream()
                .filter(DailyPapers::isDaily)
                .map(Profile::name)
                .toList();
        List<Figures.Decided> decisions = jdbi.withHandle(handle -> handle.createQuery(query)
                .bindMap(conditions.arguments())
                .bind("daily", daily)
                .mapTo(Figures.Decided.class)
                .list());
        Tables tables = new Tables(new ArrayList<>(), new ArrayList<>());
        grouped(decisions, Figures.Decided::supplier).forEach((supplier, all) -> {
            tables.suppliers().add(Figures.of(supplier, null, all));
            grouped(all, decision -> YearMonth.from(decision.at().atZone(zone)).toString())
                    .forEach((month, some) -> tables.months().add(Figures.of(supplier, month, some)));
        });
        return tables;
    }

    private static Map<String, List<Figures.Decided>> grouped(
            List<Figures.Decided> decisions, Function<Figures.Decided, String> key) {
        return decisions.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /**
     * Ranked by roundtrips, so that one delivery with a thousand errors does not hide one that keeps coming. A stored code
     * that this version does not know is left out.
     */
    List<FindingTotal> findings(Filter filter) {
        Conditions conditions = filter.conditions("r.completed_at", clock.getZone())
                .and("f.code = any(:codes::text[])", List.of(FindingCode.values()));
        String query = """
                select s.name as supplier, f.code, f.severity, count(*) as roundtrips, sum(f.findings)::bigint as findings
                from roundtrip r join batch b on b.id = r.batch_id join supplier s on s.id = b.supplier_id,
                    lateral (select code, severity, count(*) as findings from finding
                        where roundtrip_id = r.id and severity in ('error', 'warning') group by code, severity) f""" + conditions.where() + """
                group by s.name, f.code, f.severity
                order by roundtrips desc, findings desc, supplier, code, severity""";
        return jdbi.withHandle(handle -> handle.createQuery(query)
                .bindMap(conditions.arguments())
                .mapTo(FindingTotal.class)
                .list());
    }
}
