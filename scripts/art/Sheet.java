package art;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/** One picture being drawn. Lengths are in the caller's units; colours are 0xRRGGBBAA. */
final class Sheet {
  /** Pixels for each unit of a layout. 4K needs 1.5, which leaves room for a player's own scale. */
  static final int DENSITY = 3;

  private static final float JPEG_QUALITY = 0.86f;

  private final double width;
  private final double height;
  private final double density;
  private final BufferedImage image;
  private final Graphics2D graphics;

  /** For an image of this size in a layout. */
  Sheet(double width, double height) {
    this(width, height, DENSITY);
  }

  Sheet(double width, double height, double density) {
    this.width = width;
    this.height = height;
    this.density = density;
    image =
        new BufferedImage(
            (int) Math.round(width * density),
            (int) Math.round(height * density),
            BufferedImage.TYPE_INT_ARGB);
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(density, density);
  }

  /** A square picture, in the units of a {@link Figure}'s grid. */
  static Sheet grid(int pixels) {
    return new Sheet(100, 100, pixels / 100.0);
  }

  static Color color(int rgba) {
    return new Color(Integer.rotateRight(rgba, 8), true);
  }

  /** Evenly spaced colours from one height to another. */
  static Paint down(double top, double bottom, int... colors) {
    return new LinearGradientPaint(
        0, (float) top, 0, (float) bottom, evenStops(colors), colors(colors));
  }

  static Paint across(double left, double right, int... colors) {
    return new LinearGradientPaint(
        (float) left, 0, (float) right, 0, evenStops(colors), colors(colors));
  }

  static Paint outward(double x, double y, double radius, int... colors) {
    return new RadialGradientPaint(
        (float) x, (float) y, (float) radius, evenStops(colors), colors(colors));
  }

  Sheet fill(Figure figure, int rgba) {
    return fill(figure, color(rgba));
  }

  Sheet fill(Figure figure, Paint paint) {
    graphics.setPaint(paint);
    graphics.fill(figure.shape());
    return this;
  }

  Sheet cover(Paint paint) {
    return fill(new Figure(new Rectangle2D.Double(0, 0, width, height)), paint);
  }

  Sheet erase(Figure figure) {
    graphics.setComposite(AlphaComposite.DstOut);
    fill(figure, Color.BLACK);
    graphics.setComposite(AlphaComposite.SrcOver);
    return this;
  }

  /** Multiplies all that is drawn so far by the paint's opacity. */
  Sheet fade(Paint opacity) {
    graphics.setComposite(AlphaComposite.DstIn);
    cover(opacity);
    graphics.setComposite(AlphaComposite.SrcOver);
    return this;
  }

  /** The figure, blurred: a shadow or a halo. */
  Sheet glow(Figure figure, double reach, int rgba) {
    int radius = Math.max(1, (int) Math.round(reach * density));
    // The margin keeps the blur's untreated edge out of the picture.
    double margin = radius / density;
    Sheet layer = new Sheet(width + 2 * margin, height + 2 * margin, density);
    layer.fill(figure.moved(margin, margin), Color.WHITE);
    float[] bell = bell(radius);
    BufferedImage blurred = layer.image;
    blurred = new ConvolveOp(new Kernel(bell.length, 1, bell)).filter(blurred, null);
    blurred = new ConvolveOp(new Kernel(1, bell.length, bell)).filter(blurred, null);
    for (int y = 0; y < blurred.getHeight(); y++) {
      for (int x = 0; x < blurred.getWidth(); x++) {
        int alpha = (blurred.getRGB(x, y) >>> 24) * (rgba & 0xFF) / 0xFF;
        blurred.setRGB(x, y, alpha << 24 | rgba >>> 8);
      }
    }
    Graphics2D pixels = image.createGraphics();
    pixels.drawImage(blurred, -radius, -radius, null);
    pixels.dispose();
    return this;
  }

  /** As a JPEG if the name ends in .jpg, else as a PNG. */
  void save(Path file) throws IOException {
    boolean jpeg = file.toString().endsWith(".jpg");
    ImageWriter writer = ImageIO.getImageWritersByFormatName(jpeg ? "jpeg" : "png").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    // For a PNG the lowest "quality" is the tightest packing, and loses nothing.
    options.setCompressionQuality(jpeg ? JPEG_QUALITY : 0);
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.deleteIfExists(file);
    try (ImageOutputStream output = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(jpeg ? opaque() : image, null, null), options);
    } finally {
      writer.dispose();
    }
  }

  private BufferedImage opaque() {
    BufferedImage opaque =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
    opaque.createGraphics().drawImage(image, 0, 0, null);
    return opaque;
  }

  private static float[] bell(int radius) {
    float[] weights = new float[2 * radius + 1];
    float sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double distance = (i - radius) / (radius / 2.5);
      weights[i] = (float) Math.exp(-distance * distance / 2);
      sum += weights[i];
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= sum;
    }
    return weights;
  }

  private static float[] evenStops(int[] colors) {
    float[] stops = new float[colors.length];
    for (int i = 0; i < stops.length; i++) {
      stops[i] = (float) i / (stops.length - 1);
    }
    return stops;
  }

  private static Color[] colors(int[] colors) {
    return Arrays.stream(colors).mapToObj(Sheet::color).toArray(Color[]::new);
  }
}
