package org.newsdock.review.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.results.FindingCounts;
import org.newsdock.results.RoundtripJson;
import org.newsdock.review.CheckedRoundtrips;
import org.newsdock.web.Csv;

@Path("/api/roundtrips")
public class ReportApi {
    private static final List<String> COLUMNS = List.of(
            "kind", "severity", "rule", "code", "category", "path", "message", "waived", "description", "finding");

    private final Caller caller;
    private final Reports reports;
    private final ObjectMapper mapper;
    private final Csv csv;

    ReportApi(Caller caller, Reports reports, ObjectMapper mapper, Csv csv) {
        this.caller = caller;
        this.reports = reports;
        this.mapper = mapper.copy().disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
        this.csv = csv;
    }

    /** The shape of what {@link #json} streams. */
    public record ReportJson(
            long id,
            String name,
            String supplier,
            State state,
            RoundtripJson.@Nullable Decided decision,
            FindingCounts counts,
            List<RuleJson> rules,
            List<Reports.ReportedNote> notes) {}

    public record RuleJson(
            String rule,
            FindingCode code,
            Severity severity,
            String description,
            int count,
            List<Reports.ReportedFinding> findings) {}

    @GET
    @APIResponseSchema(ReportJson.class)
    @Path("{id}/report")
    @Operation(summary = "The report for the supplier: the decision, all findings by rule, and the notes")
    public Response json(long id) {
        Roundtrip roundtrip = CheckedRoundtrips.roundtrip(caller.actor(), id);
        RoundtripJson head = RoundtripJson.brief(roundtrip);
        List<Reports.ReportedRule> rules = reports.rules(roundtrip);
        List<Reports.ReportedNote> notes = reports.notes(roundtrip);
        StreamingOutput body = out -> {
            // Not closed on a failure, which would end the brackets and make a part look like the whole.
            JsonGenerator json = mapper.createGenerator(out);
            json.writeStartObject();
            json.writeNumberField("id", head.id());
            json.writeStringField("name", head.name());
            json.writeStringField("supplier", head.supplier());
            json.writeObjectField("state", head.state());
            json.writeObjectField("decision", head.decision());
            json.writeObjectField("counts", head.counts());
            json.writeArrayFieldStart("rules");
            for (Reports.ReportedRule rule : rules) {
                write(json, roundtrip, rule);
            }
            json.writeEndArray();
            json.writeObjectField("notes", notes);
            json.writeEndObject();
            json.flush();
        };
        return Response.ok(body, MediaType.APPLICATION_JSON).build();
    }

    private void write(JsonGenerator json, Roundtrip roundtrip, Reports.ReportedRule rule) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", rule.rule());
        json.writeStringField("code", rule.code().label());
        json.writeStringField("severity", rule.severity().label());
        json.writeStringField("description", rule.description());
        json.writeNumberField("count", rule.count());
        json.writeArrayFieldStart("findings");
        for (Reports.ReportedFinding finding : reports.findings(roundtrip, rule, Integer.MAX_VALUE)) {
            json.writeObject(finding);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    @GET
    @Path("{id}/report.csv")
    @Operation(summary = "The report for the supplier as a table, with a row for each path")
    public Response table(long id, RoutingContext context) {
        Roundtrip roundtrip = CheckedRoundtrips.roundtrip(caller.actor(), id);
        List<Reports.ReportedRule> rules = reports.rules(roundtrip);
        List<Reports.ReportedNote> notes = reports.notes(roundtrip);
        return csv.download(context, roundtrip.name + "-report.csv", COLUMNS, rows -> {
            if (roundtrip.decision != null) {
                rows.add("decision", "", "", roundtrip.decision, "", "", roundtrip.reason, "", "", "");
            }
            for (Reports.ReportedNote note : notes) {
                note.paths()
                        .forEach(path -> rows.add("note", "", "", "", note.category(), path, note.text(), "", "", ""));
            }
            for (Reports.ReportedRule rule : rules) {
                for (Reports.ReportedFinding found : reports.findings(roundtrip, rule, Integer.MAX_VALUE)) {
                    found.paths()
                            .forEach(path -> rows.add(
                                    "finding",
                                    rule.severity(),
                                    rule.rule(),
                                    rule.code(),
                                    "",
                                    path,
                                    found.message(),
                                    found.waived(),
                                    rule.description(),
                                    found.id()));
                }
            }
        });
    }
}
