package org.newsdock.check.content;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The content checks, by the names that profiles use. */
public final class Inspectors {
    private final Map<String, Inspector<?>> made = new ConcurrentHashMap<>();
    private final @Nullable Path schemaFolder;

    public Inspectors(@Nullable Path schemaFolder) {
        this.schemaFolder = schemaFolder;
    }

    public @Nullable Path schemaFolder() {
        return schemaFolder;
    }

    public Inspector<?> get(String name) {
        return made.computeIfAbsent(name, this::make);
    }

    private Inspector<?> make(String name) {
        return switch (name) {
            case PictureInspector.NAME -> new PictureInspector();
            // pdf

            // jp2

            // xml

            // film

            // book

            default -> new Unwritten();
        };
    }

    private static final class Unwritten implements Inspector<Void> {
        @Override
        public Class<Void> factsType() {
            return Void.class;
        }

        @Override
        public String version() {
            return "0";
        }

        @Override
        public Inspection<Void> inspect(Path file) {
            return Inspection.failed(Flaw.skipped("file-finishes", "Some kinds of file are not looked into."));
        }
    }
}
