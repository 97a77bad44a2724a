package dev.visor.game.ffxi.icons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.scene.ImageSource.Pixels;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class IconRecordTest {
  private static final int BOTTOM_LEFT = 31 * 32;

  @Test
  void directPixelsRunFromTheBottomAndAreOpaqueAtHalfRange() {
    byte[] pixels = {0x11, 0x22, 0x33, (byte) 0x80, 0x44, 0x55, 0x66, 0x40};
    int[] argb = IconRecord.decode(IconFiles.record(0x1039, 32).put(0x2BD, pixels).array()).argb();

    assertThat(argb[BOTTOM_LEFT]).isEqualTo(0xFF332211);
    assertThat(argb[BOTTOM_LEFT + 1]).isEqualTo(0x80665544);
    assertThat(argb[0]).isZero();
  }

  @Test
  void xiViewKeepsItsAlpha() {
    byte[] pixel = {0x11, 0x22, 0x33, (byte) 0x80};
    int[] argb = IconRecord.decode(IconFiles.record(0x0439, 32).put(0x2BD, pixel).array()).argb();

    assertThat(argb[BOTTOM_LEFT]).isEqualTo(0x80332211);
  }

  @Property(seed = "7", tries = 200)
  void anyPaletteEntryReachesAnyPixel(
      @ForAll @IntRange(min = 1, max = 255) int entry,
      @ForAll @IntRange(max = 31) int column,
      @ForAll @IntRange(max = 31) int rowFromBottom) {
    byte[] record =
        IconFiles.record(0x0839, 8)
            .put(0x2BD + 4 * entry, new byte[] {1, 2, 3, (byte) 0x80})
            .put(0x6BD + 32 * rowFromBottom + column, (byte) entry)
            .array();
    int[] expected = new int[1024];
    expected[(31 - rowFromBottom) * 32 + column] = 0xFF030201;

    assertThat(IconRecord.decode(record).argb()).isEqualTo(expected);
  }

  @Test
  void blankShortAndForeignRecordsGiveNothing() {
    byte[] good = IconFiles.record(0x1039, 32).putInt(0x2BD, -1).array();

    assertThat(IconRecord.decode(good)).isNotNull();
    assertThat(IconRecord.decode(Arrays.copyOf(good, 0xC00))).isNull();
    assertThat(IconRecord.decode(IconFiles.record(0x1039, 32).array())).isNull();
    assertThat(IconRecord.decode(IconFiles.record(0x2039, 32).putInt(0x2BD, -1).array())).isNull();
    good[0x299] = 64;
    assertThat(IconRecord.decode(good)).isNull();
  }

  @Property(seed = "8", tries = 500)
  void aDamagedRecordGivesAWholePictureOrNone(@ForAll long seed) {
    Random random = new Random(seed);
    int[] lengths = {0x1039, 0x0839, 0x0439};
    byte[] record = IconFiles.record(lengths[random.nextInt(3)], 32).array();
    for (int damage = 0; damage < 300; damage++) {
      record[random.nextInt(record.length)] = (byte) random.nextInt();
    }
    int length = random.nextInt(4) == 0 ? random.nextInt(record.length) : record.length;

    Pixels picture = IconRecord.decode(Arrays.copyOf(record, length));

    if (picture != null) {
      assertThat(length).isEqualTo(record.length);
      assertThat(picture.argb()).hasSize(picture.width() * picture.height());
    }
  }
}
