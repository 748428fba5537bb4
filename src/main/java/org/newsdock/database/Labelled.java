package org.newsdock.database;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.persistence.AttributeConverter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An enum that is spelled {@code in-review} in the database, in JSON and in addresses. */
public interface Labelled {
    String name();

    @JsonValue
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <T extends Labelled> Optional<T> parse(Class<T> type, @Nullable String label) {
        return Arrays.stream(type.getEnumConstants())
                .filter(value -> value.label().equals(label))
                .findFirst();
    }

    /** Stores an entity's field by its label. */
    abstract class Column<T extends Labelled> implements AttributeConverter<T, String> {
        private final Class<T> type;

        protected Column(Class<T> type) {
            this.type = type;
        }

        @Override
        public @Nullable String convertToDatabaseColumn(@Nullable T value) {
            return value == null ? null : value.label();
        }

        @Override
        public @Nullable T convertToEntityAttribute(@Nullable String label) {
            return label == null ? null : parse(type, label).orElseThrow();
        }
    }
}
