package org.newsdock.check.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

public final class Jpegs {
    private Jpegs() {}

    /** The file appears whole or not at all. */
    public static void write(BufferedImage image, Path file) throws IOException {
        Path part = Files.createDirectories(requireNonNull(file.getParent())).resolve(UUID.randomUUID() + ".part");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try {
            try (ImageOutputStream out = new FileImageOutputStream(part.toFile())) {
                ImageWriteParam parameters = writer.getDefaultWriteParam();
                parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                parameters.setCompressionQuality(0.85f);
                writer.setOutput(out);
                writer.write(null, new IIOImage(image, null, null), parameters);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            writer.dispose();
            Files.deleteIfExists(part);
        }
    }
}
