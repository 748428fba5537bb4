package org.newsdock.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.newsdock.check.xml.SchemaException;
import org.newsdock.check.xml.SchemaFetcher;
import org.newsdock.check.xml.SchemaFile;
import org.newsdock.check.xml.Schemas;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "schemas",
        description = "Looks after the standard XML schemas.",
        subcommands = SchemasCommand.Fetch.class)
final class SchemasCommand {
    @Command(name = "fetch", description = "Downloads METS, MODS, MIX and ALTO from the Library of Congress.")
    static final class Fetch implements Callable<Integer> {
        @Spec
        CommandSpec spec;

        @Option(
                names = "--schemas",
                paramLabel = "DIR",
                description = "Where to put them. Default: NEWSDOCK_SCHEMAS, or ~/.local/share/newsdock/schemas.")
        Path folder = Schemas.defaultFolder();

        @Option(
                names = "--from",
                paramLabel = "URL",
                description = "A mirror with the same paths. Default: ${DEFAULT-VALUE}")
        URI from = URI.create(SchemaFetcher.LIBRARY_OF_CONGRESS);

        @Option(
                names = "--address",
                paramLabel = "NAME=URL",
                description = "Another address for one of: mets, mods, mix, alto, xlink, xml.")
        Map<SchemaFile, URI> addresses = new EnumMap<>(SchemaFile.class);

        @Override
        public Integer call() {
            URI base = from.toString().endsWith("/") ? from : URI.create(from + "/");
            try {
                SchemaFetcher.fetch(file -> addresses.getOrDefault(file, base.resolve(file.address())), folder);
            } catch (SchemaException e) {
                return refuse(e.getMessage() + " No schema was replaced.");
            } catch (IOException e) {
                return refuse("The schemas cannot be written to " + folder
                        + ". It must be a folder that you may write in, with free space.");
            }
            spec.commandLine()
                    .getOut()
                    .println(TextReport.printable("METS, MODS, MIX and ALTO are now in " + folder
                            + ". Restart a running server to use them."));
            return 0;
        }

        private int refuse(String message) {
            spec.commandLine().getErr().println("newsdock: " + TextReport.printable(message));
            return 2;
        }
    }
}
