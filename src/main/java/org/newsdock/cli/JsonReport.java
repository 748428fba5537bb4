package org.newsdock.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.Report;
import org.newsdock.check.model.Severity;

/** A report as one line of JSON. It is pure ASCII, so that no name can break the line or steer a terminal. */
final class JsonReport {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    private JsonReport() {}

    static void print(String source, Report report, PrintWriter out) {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("source", source);
            json.writeStringField("profile", report.profile());
            json.writeStringField("batch", report.batch());
            json.writeNumberField("roundtrip", report.roundtrip());
            json.writeNumberField("files", report.files());
            json.writeNumberField("pages", report.pages());
            json.writeObjectFieldStart("counts");
            for (Severity severity : Severity.values()) {
                json.writeNumberField(severity.label(), report.count(severity));
            }
            json.writeEndObject();
            json.writeArrayFieldStart("contents");
            for (Edition edition : report.contents()) {
                json.writeStartObject();
                json.writeStringField("title", edition.title());
                json.writeStringField("edition", edition.name());
                json.writeNumberField("pages", edition.pageCount());
                Edition.Described described = edition.described();
                if (described != null) {
                    json.writeNumberField("articles", described.articles());
                    json.writeFieldName("labels");
                    json.writeArray(edition.labels().toArray(String[]::new), 0, edition.pageCount());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeArrayFieldStart("findings");
            for (Finding finding : report.findings()) {
                write(finding, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private static void write(Finding finding, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("code", finding.code().label());
        json.writeStringField("severity", finding.severity().label());
        json.writeStringField("path", finding.path());
        json.writeStringField("rule", finding.rule());
        json.writeStringField("message", finding.message());
        json.writeArrayFieldStart("members");
        for (String member : finding.members()) {
            json.writeString(member);
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
