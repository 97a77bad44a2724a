package dev.visor.widget.notice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.world.World;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NoticesTest {
  private final Notices notices = new Notices((text, style) -> text.length() * 10f);

  private Drawing at(long seconds, boolean arranging) {
    return notices.draw(
        new Frame(
            World.EMPTY, new Size(640, 480), 0, seconds * Micros.SECOND, null, arranging, false));
  }

  private static String text(Panel panel) {
    return panel.shapes().stream()
        .filter(Shape.Label.class::isInstance)
        .skip(1)
        .map(shape -> ((Shape.Label) shape).text())
        .collect(Collectors.joining(" "));
  }

  @Test
  void aMessageWrapsInsideTheWindowAndGoesAfterItsTime() {
    String message = "xiv.xml:12: the closing tag does not match. ".repeat(3).strip();
    notices.add(new Log.Entry(0, Log.Level.ERROR, message));
    Drawing first = at(100, false);
    Panel banner = first.panels().get(0);
    assertThat(text(banner)).isEqualTo(message);
    assertThat(banner.body().x()).isPositive();
    assertThat(banner.body().right()).isLessThan(640);
    assertThat(banner.hotspots()).isEmpty();
    assertThat(first.validFor()).isEqualTo(Notices.SHOWN_FOR);
    assertThat(at(112, false)).isEqualTo(Drawing.NOTHING);
  }

  @Test
  void aFloodOfWarningsDoesNotHideAnError() {
    notices.add(new Log.Entry(0, Log.Level.ERROR, "No key"));
    for (int i = 0; i < 9; i++) {
      notices.add(new Log.Entry(0, Log.Level.WARNING, "Image " + i));
    }
    assertThat(at(0, false).panels())
        .extracting(NoticesTest::text)
        .containsExactly("No key", "Image 6", "Image 7", "Image 8");
  }

  @Test
  void aStandingMessageStaysUntilItsCauseEndsOrItIsClosed() {
    StandingNotice offer =
        new StandingNotice(
            Log.Level.WARNING,
            "The game has more rights than Visor has.",
            "Restart",
            List.of("restart", "admin"));
    assertThat(notices.stand("rights", offer)).isTrue();
    at(0, false);
    Panel banner = at(3600, false).panels().get(0);
    assertThat(banner.body().right()).isLessThan(640);
    assertThat(banner.hotspots())
        .hasSize(2)
        .last()
        .extracting(Hotspot::command)
        .isEqualTo(offer.command());
    assertThat(notices.close(offer.command())).isFalse();
    assertThat(notices.close(banner.hotspots().get(0).command())).isTrue();
    assertThat(notices.stand("rights", offer)).isFalse();
    assertThat(at(3601, false).panels()).isEmpty();

    notices.stand("rights", null);
    notices.stand("rights", offer);
    assertThat(at(3602, false).panels()).hasSize(1);
  }
}
