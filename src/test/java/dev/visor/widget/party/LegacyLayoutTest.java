package dev.visor.widget.party;

import static dev.visor.widget.party.Worlds.party;
import static dev.visor.widget.party.Worlds.partyOf;
import static dev.visor.widget.party.Worlds.percent;
import static dev.visor.widget.party.Worlds.player;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.config.XmlDocument;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.TextStyle;
import dev.visor.widget.party.layout.LegacyLayout;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A layout of XivParty 1.x, where {@code scale} applies to the sizes of images alone. */
class LegacyLayoutTest extends RigTest {
  private static final String OLD =
      """
      <settings><global>
        <scale>0.5</scale>
        <list><itemHeight>40</itemHeight><offset>10,4</offset></list>
        <bg><imgTop><path>assets/xiv/BgTop.png</path><size>600,20</size></imgTop></bg>
        <bar>
          <offset>30,8</offset><spacingX>6</spacingX>
          <hp>
            <imgBg><path>assets/xiv/BarBG.png</path><size>200,20</size></imgBg>
            <imgFg><path>assets/xiv/Bar.png</path><size>192,12</size><color>#FF0000</color></imgFg>
          </hp>
          <mp><imgBg><path>assets/xiv/BarFG.png</path><size>100,20</size></imgBg></mp>
        </bar>
        <text>
          <name><offset>2,-5</offset><size>9</size><font>Verdana</font></name>
          <numbers><offset>-1,12</offset></numbers>
          <hpOrangeColor>#123456</hpOrangeColor>
        </text>
        <sparkle>true</sparkle>
      </global><aveline><scale>1</scale></aveline></settings>
      """;

  @Test
  void isDrawnWhereVersionOneDrewIt() {
    rig.save("layouts/test.xml", OLD);

    Drawn drawn = rig.draw(party(player(1), player(2).health(percent(25))));

    assertThat(drawn.areas("BgTop")).containsExactly(new Rect(100, 346, 300, 10));
    assertThat(drawn.areas("BarBG")).contains(new Rect(140, 408, 100, 10));
    assertThat(drawn.areas("Bar")).contains(new Rect(142, 410, 24, 6));
    assertThat(drawn.pictures("Bar")).allMatch(fill -> fill.tint().equals(new Rgba(0xFF0000FF)));
    assertThat(drawn.areas("BarFG")).contains(new Rect(246, 408, 50, 10));
    assertThat(drawn.label("B").at()).isEqualTo(new Point(142, 395));
    assertThat(drawn.label("B").style())
        .extracting(TextStyle::font, TextStyle::size)
        .containsExactly("Verdana", 12f);
    assertThat(drawn.label("250").at()).isEqualTo(new Point(239, 412));
    assertThat(drawn.label("250").style().color()).isEqualTo(new Rgba(0x123456FF));
  }

  @Test
  void theConvertedFileLooksTheSameAndWhatIsLostIsListed() {
    Path file = rig.save("layouts/test.xml", OLD);
    List<Shape> before = rig.draw(partyOf(2)).shapes();

    LegacyLayout.Converted converted = LegacyLayout.convert(XmlDocument.read(file));
    rig.save("layouts/test.xml", converted.text());

    assertThat(rig.reload()).isTrue();
    assertThat(LegacyLayout.isLegacy(XmlDocument.read(file))).isFalse();
    assertThat(rig.draw(partyOf(2)).shapes()).isEqualTo(before);
    assertThat(converted.topShift()).isEqualTo(14);
    assertThat(converted.notes()).hasSize(2).asString().contains("sparkle", "aveline");
  }
}
