package dev.visor.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Shared;
import dev.visor.base.Log;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageFilesTest {
  private static final int PNG_WIDTH_AT = 16;

  @Test
  void aSixteenBitPngReadsAsTheJdkReadsIt() throws IOException {
    Path file = Shared.path("corpus/xivparty/assets/ffxi/Hover.png");
    BufferedImage expected = ImageIO.read(file.toFile());
    assertThat(expected.getSampleModel().getSampleSize(0)).isEqualTo(16);
    Bitmap read = ImageFiles.read(file);
    assertThat(read.pixels).hasSize(390 * 60);
    for (int i = 0; i < read.pixels.length; i++) {
      int[] rgba = expected.getRaster().getPixel(i % 390, i / 390, new int[4]);
      assertThat((read.pixels[i] >>> 24) - (rgba[3] >> 8)).isBetween(-1, 1);
      assertThat((read.pixels[i] >> 16 & 0xFF) - (rgba[0] >> 8) * (rgba[3] >> 8) / 255)
          .isBetween(-1, 1);
    }
  }

  @Property(tries = 20, seed = "3")
  void theJdkReadsBackOurPngs(
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll @IntRange(min = 1, max = 40) int height)
      throws IOException {
    int[] argb = new Random(width).ints((long) width * height).toArray();
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.encode(width, height, argb)));
    assertThat(read.getRGB(0, 0, width, height, null, 0, width)).isEqualTo(argb);
  }

  @Test
  void aHugePictureIsRefusedFromItsHeader(@TempDir Path folder) throws IOException {
    byte[] png = Png.encode(1, 1, new int[1]);
    ByteBuffer.wrap(png).putInt(PNG_WIDTH_AT, 9000).putInt(PNG_WIDTH_AT + 4, 9000);
    Path file = Files.write(folder.resolve("huge.png"), png);
    assertThatThrownBy(() -> ImageFiles.read(file)).hasMessageContainingAll("9000x9000", "8192");
  }

  @Test
  void aCutOffPictureIsNamedOnceAndTheRestIsDrawn(@TempDir Path folder) throws IOException {
    byte[] png = Png.encode(9, 9, new Random(1).ints(81).toArray());
    Path file = Files.write(folder.resolve("cut.png"), Arrays.copyOf(png, png.length / 2));
    Rect area = new Rect(0, 0, 1, 1);
    Shape picture = new Shape.Picture(new ImageSource.File(file, 0), area, Rgba.WHITE, false);
    List<String> said = new ArrayList<>();
    Consumer<Log.Entry> listener = entry -> said.add(entry.text());
    Log.listen(listener);
    try {
      Shape box = Shape.Box.filled(area, 0, Rgba.WHITE);
      assertThat(Snapshots.pixels(new Size(1, 1), List.of(picture, box, picture)))
          .containsExactly(-1);
    } finally {
      Log.unlisten(listener);
    }
    assertThat(said).filteredOn(line -> line.contains(file.toString())).hasSize(1);
  }
}
