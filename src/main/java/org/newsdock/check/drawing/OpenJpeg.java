package org.newsdock.check.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.newsdock.check.Limit;

/** Runs {@code opj_decompress}, which is about ten times as fast as the decoder in Java. */
final class OpenJpeg {
    private static final Optional<Path> PROGRAM = Arrays.stream(
                    System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "opj_decompress"))
            .filter(Files::isExecutable)
            .findFirst();

    private OpenJpeg() {}

    static boolean isInstalled() {
        return PROGRAM.isPresent();
    }

    static BufferedImage decode(Path file, Region region, int halvings) throws IOException {
        Path folder = Files.createTempDirectory("newsdock-jp2-");
        // The program goes by a file's ending, which a misnamed scan need not have.
        Path input = folder.resolve("in.jp2");
        Path output = folder.resolve("out.pnm");
        Path log = folder.resolve("log");
        try {
            Files.createSymbolicLink(input, file.toAbsolutePath());
            String area = region.x() + "," + region.y() + "," + (region.x() + region.width()) + ","
                    + (region.y() + region.height());
            Process process = new ProcessBuilder(
                            PROGRAM.orElseThrow().toString(),
                            "-i",
                            input.toString(),
                            "-o",
                            output.toString(),
                            "-r",
                            Integer.toString(halvings),
                            "-d",
                            area,
                            "-p",
                            "8S")
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (await(process) != 0 || !Files.exists(output)) {
                throw new IOException(new String(Files.readAllBytes(log), UTF_8)
                        .lines()
                        .filter(line -> line.contains("ERROR"))
                        .findFirst()
                        .orElse("OpenJPEG could not decode it")
                        .replace("[ERROR] ", ""));
            }
            return readPnm(output);
        } finally {
            for (Path made : List.of(input, output, log, folder)) {
                Files.deleteIfExists(made);
            }
        }
    }

    private static int await(Process process) throws IOException {
        try {
            if (!process.waitFor(Limit.FILE_SECONDS.value(), TimeUnit.SECONDS)) {
                throw new IOException("decoding it passes " + Limit.FILE_SECONDS.describe("seconds"));
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } finally {
            process.destroyForcibly();
        }
    }

    /** Reads P5 (grey), P6 (RGB) and P7 (either, with alpha) as the program writes them. */
    private static BufferedImage readPnm(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            String kind = line(in);
            List<Integer> numbers = new ArrayList<>();
            for (String line = ""; kind.equals("P7") ? !line.equals("ENDHDR") : numbers.size() < 3; ) {
                line = line(in);
                if (!line.startsWith("#")) {
                    Arrays.stream(line.split(" "))
                            .filter(word -> word.matches("\\d+"))
                            .forEach(word -> numbers.add(Integer.valueOf(word)));
                }
            }
            int width = numbers.get(0);
            int bands = kind.equals("P7") ? numbers.get(2) : kind.equals("P6") ? 3 : 1;
            int[] colours = bands < 3 ? new int[] {0} : new int[] {0, 1, 2};
            BufferedImage image = new BufferedImage(
                    width, numbers.get(1), bands < 3 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR);
            byte[] row = new byte[width * bands];
            Raster source = Raster.createInterleavedRaster(
                    new DataBufferByte(row, row.length), width, 1, row.length, bands, colours, null);
            for (int y = 0; y < image.getHeight(); y++) {
                in.readNBytes(row, 0, row.length);
                image.getRaster().setDataElements(0, y, width, 1, source.getDataElements(0, 0, width, 1, null));
            }
            return image;
        }
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("OpenJPEG wrote no whole picture");
            }
            line.append((char) next);
        }
        return line.toString();
    }
}
