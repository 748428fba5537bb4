package org.newsdock.preservation.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.results.RoundtripJson;

/** A bag's {@code findings.json}: the decision, the waivers, and every finding with all its paths. */
@ApplicationScoped
class BagFindings {
    private final Jdbi jdbi;
    private final ObjectMapper mapper;

    BagFindings(Jdbi jdbi, ObjectMapper mapper) {
        this.jdbi = jdbi;
        this.mapper = mapper.copy().disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
    }

    record ExportedFinding(
            long id,
            FindingCode code,
            Severity severity,
            String path,
            String rule,
            String message,
            List<String> members,
            boolean waived,
            @Nullable Long waiver) {}

    record ExportedWaiver(
            long id,
            String by,
            Instant at,
            String reason,
            String codes,
            @Nullable Integer carriedFrom,
            @Nullable String withdrawnBy,
            @Nullable Instant withdrawnAt) {}

    void write(Bag bag, Writer out) throws IOException {
        JsonGenerator json = mapper.createGenerator(out).useDefaultPrettyPrinter();
        json.writeStartObject();
        json.writeObjectField("roundtrip", RoundtripJson.brief(bag.roundtrip()));
        json.writeObjectField(
                "waivers",
                bag.waivers().stream()
                        .map(w -> new ExportedWaiver(
                                w.id, w.author, w.at, w.reason, w.codes, w.carriedFrom, w.withdrawnBy, w.withdrawnAt))
                        .toList());
        json.writeArrayFieldStart("findings");
        for (List<ExportedFinding> piece = after(bag, 0);
                !piece.isEmpty();
                piece = after(bag, piece.get(piece.size() - 1).id())) {
            for (ExportedFinding finding : piece) {
                json.writeObject(finding);
            }
        }
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
    }

    Bag.FixityFindings ofFixity(Roundtrip roundtrip) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select count(*) filter (where severity = 'error') as errors,
                               count(*) filter (where severity = 'warning') as warnings
                        from finding where roundtrip_id = :roundtrip and code like 'fixity.%'""")
                .bind("roundtrip", roundtrip.id)
                .mapTo(Bag.FixityFindings.class)
                .one());
    }

    private List<ExportedFinding> after(Bag bag, long id) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                select f.id, f.code, f.severity, f.path, f.rule, f.message,
                    array(select m.path from finding_place m where m.finding_id = f.id and m.path <> f.path order by 1) as members,
                    f.waiver_id is not null as waived, f.waiver_id as waiver
                from finding f where f.roundtrip_id = :roundtrip and f.id > :after order by f.id limit 500""")
                .bind("roundtrip", bag.roundtrip().id)
                .bind("after", id)
                .mapTo(ExportedFinding.class)
                .list());
    }
}
