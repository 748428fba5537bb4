package org.newsdock.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.apache.commons.lang3.EnumUtils;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.newsdock.check.model.FindingCode;
import org.newsdock.io.Labelled;

/** Spells the values of enums in {@code /q/openapi} as the API does. The scanner cannot call {@link Labelled#label}. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class EnumLabels implements OASFilter {
    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .map(value -> value instanceof String name ? label(name) : value)
                    .toList());
        }
        return schema;
    }

    /** Finding codes alone have a spelling of their own. */
    private static String label(String name) {
        FindingCode code = EnumUtils.getEnum(FindingCode.class, name);
        return code != null ? code.label() : ((Labelled) () -> name).label();
    }
}
