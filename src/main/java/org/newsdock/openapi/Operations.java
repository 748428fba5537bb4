package org.newsdock.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;

/** The resource {@code operations.yaml}, which explains its keys. */
record Operations(
        Map<String, Map<String, Row>> operations, Map<String, String> meanings, Map<String, String> statuses) {

    record Row(
            String id,
            List<Integer> answers,
            @Nullable String gives,
            List<String> takes,
            List<String> needs,
            List<String> query,
            List<String> sends,
            List<String> returns,
            List<Integer> refusals) {}

    static Operations read() {
        ObjectMapper mapper = new ObjectMapper();
        mapper.configOverride(List.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
        try (InputStream in = requireNonNull(Operations.class.getResourceAsStream("/operations.yaml"))) {
            return mapper.convertValue(new Yaml().load(in), Operations.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String status(int status) {
        return requireNonNull(statuses.get(Integer.toString(status)), "operations.yaml does not explain " + status);
    }
}
