package org.newsdock.cli.send;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.newsdock.check.model.Severity;

/** A roundtrip that the server has checked, with the address of its page. */
public record Verdict(JsonNode roundtrip, List<ServerFinding> findings, String url) {
    private static final long LONGEST_PAUSE_MILLIS = 3000;

    /** Waits for as long as the check takes. */
    public static Verdict await(RetryingConnection server, long id) {
        String url = server.address("/roundtrips/" + id);
        for (long pause = 100; ; pause = Math.min(pause + pause / 8, LONGEST_PAUSE_MILLIS)) {
            JsonNode roundtrip = server.call("GET", Transfer.route(id)).expect();
            String state = roundtrip.path("state").asText();
            if (state.equals("receiving")) {
                throw new SendException(
                        "the server has not completed the roundtrip. Run the command again. See " + url);
            }
            if (!state.equals("validating") && roundtrip.hasNonNull("failure")) {
                throw new SendException("it has arrived, but the server could not check it ("
                        + roundtrip.path("failure").asText()
                        + "). That is no verdict, and the library can check it again. See " + url);
            }
            if (!state.equals("validating") && roundtrip.hasNonNull("checkedAt")) {
                List<ServerFinding> findings = new ArrayList<>();
                server.list(Transfer.route(id) + "/findings", item -> findings.add(finding(item)));
                return new Verdict(roundtrip, findings, url);
            }
            try {
                Thread.sleep(pause);
            } catch (InterruptedException e) {
                throw SendException.interrupted(e);
            }
        }
    }

    private static ServerFinding finding(JsonNode item) {
        List<String> members = new ArrayList<>();
        item.path("members").forEach(member -> members.add(member.asText()));
        return new ServerFinding(
                item.path("code").asText(),
                Severity.valueOf(item.path("severity").asText().toUpperCase(Locale.ROOT)),
                item.path("path").asText(),
                item.path("rule").asText(),
                item.path("message").asText(),
                members,
                item.path("waived").asBoolean());
    }

    public boolean hasErrors() {
        return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR && !finding.waived());
    }

    /** What the library said, if it has rejected the roundtrip. */
    public List<String> rejection() {
        JsonNode decision = roundtrip.path("decision");
        if (!roundtrip.path("state").asText().equals("rejected")) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of("The library has rejected it:"));
        decision.path("reason").asText("").lines().forEach(line -> lines.add("  " + line));
        List<String> titles = new ArrayList<>();
        decision.path("titles").forEach(title -> titles.add(title.asText()));
        if (!titles.isEmpty()) {
            lines.add("Titles at fault: " + String.join(", ", titles));
        }
        return lines;
    }

    /** The line that {@code check} prints, in ASCII as there, and what only a server knows. */
    public String json(String source, Transfer.Outcome outcome) throws JsonProcessingException {
        ObjectNode json = Answer.JSON.createObjectNode().put("source", source);
        for (String field : List.of(
                "profile",
                "batch",
                "roundtrip",
                "files",
                "pages",
                "counts",
                "contents",
                "id",
                "state",
                "waived",
                "decision")) {
            json.set(field, roundtrip.get(field));
        }
        json.put("url", url);
        json.putObject("sent")
                .put("files", outcome.sent().files())
                .put("bytes", outcome.sent().bytes());
        json.putObject("reused")
                .put("files", outcome.reused().files())
                .put("bytes", outcome.reused().bytes());
        ArrayNode list = json.putArray("findings");
        for (ServerFinding finding : findings) {
            list.addObject()
                    .put("code", finding.code())
                    .put("severity", finding.severity().label())
                    .put("path", finding.path())
                    .put("rule", finding.rule())
                    .put("message", finding.message())
                    .put("waived", finding.waived())
                    .putPOJO("members", finding.members());
        }
        return Answer.JSON.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII).writeValueAsString(json);
    }
}
