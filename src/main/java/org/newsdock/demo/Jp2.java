package org.newsdock.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.jaiimageio.jpeg2000.impl.J2KImageWriteParamJava;
import com.github.jaiimageio.jpeg2000.impl.J2KImageWriter;
import com.github.jaiimageio.jpeg2000.impl.RenderedImageSrc;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import javax.imageio.ImageWriteParam;
import jj2000.j2k.codestream.writer.FileCodestreamWriter;
import jj2000.j2k.codestream.writer.HeaderEncoder;
import jj2000.j2k.entropy.encoder.EntropyCoder;
import jj2000.j2k.entropy.encoder.PostCompRateAllocator;
import jj2000.j2k.image.ImgDataConverter;
import jj2000.j2k.image.Tiler;
import jj2000.j2k.image.forwcomptransf.ForwCompTransf;
import jj2000.j2k.quantization.quantizer.Quantizer;
import jj2000.j2k.roi.encoder.ROIScaler;
import jj2000.j2k.wavelet.analysis.ForwardWT;

/** Codes a grey image without loss, as the microfilm profiles ask. The ImageIO writer cannot set all of that. */
final class Jp2 {
    private static final int TILE = 1024;
    private static final float BITS_PER_PIXEL_AT_MOST = 64;
    private static final int GREYSCALE = 17;

    private Jp2() {}

    static byte[] of(BufferedImage grey) {
        byte[] header = ByteBuffer.allocate(14)
                .putInt(grey.getHeight())
                .putInt(grey.getWidth())
                // One component of 8 bits, compression type 7, a known colour space, no rights box.
                .put(new byte[] {0, 1, 7, 7, 0, 0})
                .array();
        byte[] colour = {1, 0, 0, 0, 0, 0, GREYSCALE};
        try {
            return join(
                    box("jP  ", new byte[] {'\r', '\n', (byte) 0x87, '\n'}),
                    box("ftyp", "jp2 \0\0\0\0jp2 ".getBytes(UTF_8)),
                    box("jp2h", join(box("ihdr", header), box("colr", colour))),
                    box("jp2c", codestream(grey)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static J2KImageWriteParamJava parameters(BufferedImage grey) {
        var parameters = new J2KImageWriteParamJava(grey);
        parameters.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setTiling(TILE, TILE, 0, 0);
        parameters.setLossless(true);
        parameters.setQuantizationType("reversible");
        parameters.setFilters("w5x3");
        parameters.setDecompositionLevel("6");
        parameters.setCodeBlockSize("64 64");
        parameters.setProgressionName("res-pos");
        // A first layer at this many bits a pixel, 14 more, and a last one with the rest.
        parameters.setLayers("0.05 +14");
        parameters.setBypass("true");
        parameters.setSOP("true");
        parameters.setEPH("true");
        parameters.setCodeSegSymbol("true");
        return parameters;
    }

    private static byte[] codestream(BufferedImage grey) throws IOException {
        J2KImageWriteParamJava parameters = parameters(grey);
        var source = new RenderedImageSrc(grey, parameters, new J2KImageWriter(null));
        var tiler = new Tiler(source, 0, 0, 0, 0, TILE, TILE);
        var wavelet = ForwardWT.createInstance(new ImgDataConverter(new ForwCompTransf(tiler, parameters)), parameters);
        var scaler = ROIScaler.createInstance(Quantizer.createInstance(wavelet, parameters), parameters);
        var coder = EntropyCoder.createInstance(
                scaler,
                parameters,
                parameters.getCodeBlockSize(),
                parameters.getPrecinctPartition(),
                parameters.getBypass(),
                parameters.getResetMQ(),
                parameters.getTerminateOnByte(),
                parameters.getCausalCXInfo(),
                parameters.getCodeSegSymbol(),
                parameters.getMethodForMQLengthCalc(),
                parameters.getMethodForMQTermination());
        var bytes = new ByteArrayOutputStream();
        var writer = new FileCodestreamWriter(bytes, Integer.MAX_VALUE);
        var allocator = PostCompRateAllocator.createInstance(coder, BITS_PER_PIXEL_AT_MOST, writer, parameters);
        var header = new HeaderEncoder(source, new boolean[] {false}, wavelet, tiler, parameters, scaler, allocator);
        allocator.setHeaderEncoder(header);
        // The allocator needs the header's length, and the header needs the allocator's layers.
        header.encodeMainHeader();
        allocator.initialize();
        header.reset();
        header.encodeMainHeader();
        writer.commitBitstreamHeader(header);
        allocator.runAndWrite();
        writer.close();
        return bytes.toByteArray();
    }

    private static byte[] box(String type, byte[] content) {
        int length = 8 + content.length;
        return ByteBuffer.allocate(length)
                .putInt(length)
                .put(type.getBytes(UTF_8))
                .put(content)
                .array();
    }

    private static byte[] join(byte[]... parts) {
        var bytes = new ByteArrayOutputStream();
        Stream.of(parts).forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }
}
