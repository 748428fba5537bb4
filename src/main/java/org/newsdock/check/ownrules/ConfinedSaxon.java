package org.newsdock.check.ownrules;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.io.StringReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.Stream;
import net.sf.saxon.Configuration;
import net.sf.saxon.functions.registry.BuiltInFunctionSet;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.lib.StandardLogger;
import net.sf.saxon.s9api.BuildingContentHandler;
import net.sf.saxon.s9api.DocumentBuilder;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.content.Examples;
import org.newsdock.check.format.mets.Href;
import org.newsdock.check.format.xml.XmlReader;
import org.newsdock.io.Text;

/**
 * A Saxon that can open only a profile's files, as {@code profile:/PATH}, and those of one delivery, as
 * {@code delivery:/PATH}. It has no network, no environment and no way to write. One thread uses it at a time.
 */
final class ConfinedSaxon extends Configuration {
    private static final String PROFILE = "profile";
    private static final String DELIVERY = "delivery";

    private final ProfileFiles files;
    private final Processor processor;
    private @Nullable Path delivery;

    ConfinedSaxon(ProfileFiles files) {
        this.files = files;
        processor = new Processor(this);
        setBooleanProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
        setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "");
        setLogger(new StandardLogger(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8)));
        setResourceResolver(
                request -> document(locate(request.uri), request.uri).asSource());
        setUnparsedTextURIResolver((address, encoding, config) -> text(locate(address.toString())));
        setCollectionFinder((context, address) -> {
            throw new XPathException("A rule cannot list a folder.");
        });
    }

    Processor processor() {
        return processor;
    }

    /** The function transform can start a Saxon of its own, which would not be confined. */
    @Override
    public BuiltInFunctionSet getXSLTFunctionSet(int version) {
        return withoutTransform(super.getXSLTFunctionSet(version));
    }

    @Override
    public BuiltInFunctionSet getXPathFunctionSet(int version) {
        return withoutTransform(super.getXPathFunctionSet(version));
    }

    private static BuiltInFunctionSet withoutTransform(BuiltInFunctionSet all) {
        return new BuiltInFunctionSet() {
            @Override
            public BuiltInFunctionSet.@Nullable Entry getFunctionDetails(String name, int arity) {
                return name.equals("transform") ? null : all.getFunctionDetails(name, arity);
            }
        };
    }

    XdmNode ofProfile(String path) throws XPathException {
        String address = address(PROFILE, path);
        return document(locate(address), address);
    }

    /** Empty if it is malformed. From now on it is this delivery that can be read. */
    Optional<XdmNode> ofDelivery(Path file, Path folder) throws IOException {
        delivery = files.readsDelivery() ? folder.toRealPath() : null;
        try {
            return Optional.of(
                    parse(file, address(DELIVERY, folder.relativize(file).toString())));
        } catch (XPathException malformed) {
            return Optional.empty();
        }
    }

    static String address(String scheme, String path) {
        try {
            return new URI(scheme, null, "/" + path.replace("%", "%25"), null).toASCIIString();
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private Path locate(@Nullable String address) throws XPathException {
        String[] parts = String.valueOf(address).split(":/+", 2);
        String written = Href.decoded(parts[parts.length - 1]);
        Optional<String> path = Href.within("", written);
        Path root = delivery;
        Optional<Path> found = Optional.empty();
        if (parts[0].equals(PROFILE)) {
            found = path.flatMap(files::find);
        } else if (parts[0].equals(DELIVERY) && root != null) {
            found = path.stream()
                    .flatMap(name -> Stream.of(written, name, Normalizer.normalize(name, Normalizer.Form.NFD)))
                    .filter(name -> ProfileFiles.isFileIn(root, name))
                    .map(root::resolve)
                    .findFirst();
        }
        return found.orElseThrow(() -> new XPathException(
                Examples.quote(String.valueOf(address))
                        + " is no file of the delivery, and none that the profile names.",
                "FODC0002"));
    }

    private XdmNode document(Path file, String address) throws XPathException {
        try {
            return parse(file, address);
        } catch (IOException e) {
            throw new XPathException(address + " cannot be read.", e);
        }
    }

    /** By Newsdock's own reader, with its limits and with no external entities. */
    private XdmNode parse(Path file, String address) throws IOException, XPathException {
        try {
            DocumentBuilder builder = processor.newDocumentBuilder();
            builder.setLineNumbering(true);
            builder.setBaseURI(URI.create(address.replace(" ", "%20")));
            BuildingContentHandler tree = builder.newBuildingContentHandler();
            Optional<String> malformed = XmlReader.visit(file, tree);
            if (malformed.isPresent()) {
                throw new XPathException(address + ": " + malformed.get(), "FODC0002");
            }
            return tree.getDocumentNode();
        } catch (SaxonApiException e) {
            throw new XPathException(e);
        }
    }

    private static Reader text(Path file) throws XPathException {
        try {
            return new StringReader(Text.decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new XPathException(file.getFileName() + " cannot be read.", e);
        }
    }
}
