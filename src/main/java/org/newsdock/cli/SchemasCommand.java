package org.newsdock.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.xml.SchemaFetcher;
import org.newsdock.check.format.xml.SchemaFile;
import org.newsdock.check.format.xml.Schemas;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "schemas",
        description = "Looks after the standard XML schemas.",
        subcommands = SchemasCommand.Fetch.class)
final class SchemasCommand {
    @Command(
            name = "fetch",
            description = "Downloads the schemas of ALTO, MIX and MODS from the Library of Congress, or else from"
                    + " their keepers' repositories on GitHub.")
    static final class Fetch implements Callable<Integer> {
        private static final int INCOMPLETE = 2;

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
                description = "A mirror with the same paths as " + SchemaFetcher.LIBRARY_OF_CONGRESS
                        + ". GitHub is then not tried.")
        @Nullable
        URI from;

        @Option(
                names = "--repositories",
                paramLabel = "URL",
                description = "A mirror with the same paths as " + SchemaFetcher.GITHUB + ", to try second.")
        @Nullable
        URI repositories;

        @Option(
                names = "--address",
                paramLabel = "NAME=URL",
                description = "The only address to try for one of: mets, mods, mix, alto, alto3, alto4, xlink, xml.")
        Map<SchemaFile, URI> addresses = new EnumMap<>(SchemaFile.class);

        @Override
        public Integer call() {
            try {
                Files.createDirectories(folder);
                return fetchAll();
            } catch (IOException e) {
                printError("The schemas cannot be written to " + folder
                        + ". It must be a folder that you may write in, with free space.");
                return INCOMPLETE;
            }
        }

        /** In the order in which they are tried. */
        List<URI> addressesOf(SchemaFile file) {
            URI named = addresses.get(file);
            if (named != null) {
                return List.of(named);
            }
            List<URI> all = new ArrayList<>();
            // A mirror may have its own editions of what is bundled. The Library's are the same as ours.
            if (from != null || !file.isBundled()) {
                all.add(below(requireNonNullElse(from, URI.create(SchemaFetcher.LIBRARY_OF_CONGRESS)), file.address()));
            }
            if (from == null || repositories != null) {
                URI base = requireNonNullElse(repositories, URI.create(SchemaFetcher.GITHUB));
                file.inRepository().ifPresent(path -> all.add(below(base, path)));
            }
            return all;
        }

        private int fetchAll() throws IOException {
            boolean complete = true;
            for (SchemaFile file : SchemaFile.values()) {
                SchemaFetcher.Fetched fetched = SchemaFetcher.fetch(file, addressesOf(file), folder);
                if (fetched.source() != null) {
                    fetched.failures().forEach(this::say);
                    say(file.fileName() + " is fetched from " + fetched.source());
                } else if (file.isBundled() && !addresses.containsKey(file)) {
                    fetched.failures().forEach(this::say);
                    say(file.fileName() + " is not needed: it comes with Newsdock.");
                } else {
                    complete &= mayBeLacking(file);
                    printError(file.fileName() + " is not fetched. " + String.join(" ", fetched.failures()) + " "
                            + remedy(file));
                }
            }
            if (complete) {
                say("The schemas are in " + folder + ". A server that runs with that folder uses them at once.");
            }
            return complete ? 0 : INCOMPLETE;
        }

        /** A mirror of the first schemas need not have those that were added later. */
        private boolean mayBeLacking(SchemaFile file) {
            boolean mirrored = from != null || repositories != null || !addresses.isEmpty();
            return mirrored && !addresses.containsKey(file) && (file == SchemaFile.ALTO3 || file == SchemaFile.ALTO4);
        }

        private String remedy(SchemaFile file) {
            Path target = folder.resolve(file.fileName());
            if (Files.exists(target)) {
                return target + " is left as it was.";
            }
            if (file.isBundled()) {
                return "The copy that comes with Newsdock is used.";
            }
            return "Open " + SchemaFetcher.LIBRARY_OF_CONGRESS + file.address() + " in a browser, and save it as "
                    + target + " or add it on the server's page /schemas. Until then Newsdock's own check stands in.";
        }

        private static URI below(URI base, String path) {
            return URI.create(base + (base.toString().endsWith("/") ? "" : "/") + path);
        }

        private void say(String message) {
            print(spec.commandLine().getOut(), message);
        }

        private void printError(String message) {
            print(spec.commandLine().getErr(), "newsdock: " + message);
        }

        /** At once, since the next address may take a minute. */
        private static void print(PrintWriter to, String message) {
            to.println(TextReport.printable(message));
            to.flush();
        }
    }
}
