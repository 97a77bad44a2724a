package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Shared;
import dev.visor.VisorCli;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotCommandTest {
  private static final int GREEN = 0xFF00FF00;

  /** Each member is a bar of 100 by 10, made from a white image beside the layout's folder. */
  private static final String BARS =
      """
      <settings><global><partyList><rowHeight>20</rowHeight><columnWidth>100</columnWidth>
        <listItem><enabled>true</enabled><hp><enabled>true</enabled><pos>0,0</pos>
          <bar><enabled>true</enabled><imgBar>
            <enabled>true</enabled><pos>0,0</pos><size>100,10</size>
            <path>ART/White.png</path><color>#00FF00</color>
          </imgBar></bar>
        </hp></listItem>
      </partyList></global></settings>
      """;

  @TempDir Path folder;
  private VisorCli visor;
  private Path layout;
  private Path png;

  @BeforeEach
  void makeAnAddonsFolder() throws IOException {
    visor = new VisorCli(folder.resolve("home"));
    png = folder.resolve("out.png");
    layout =
        Files.writeString(
            Files.createDirectories(folder.resolve("addon/layouts")).resolve("bars.xml"), BARS);
    BufferedImage white = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    white.setRGB(0, 0, -1);
    ImageIO.write(
        white,
        "png",
        Files.createDirectories(folder.resolve("addon/art")).resolve("white.png").toFile());
  }

  @AfterEach
  void stop() {
    visor.close();
  }

  @Test
  void drawsAMomentOfARecordingOnATransparentPicture() throws IOException {
    Path recording = Shared.path("ffxi/recordings/solo.pcap");
    JsonObject checkpoint =
        JsonParser.parseString(Files.readString(Shared.path("ffxi/recordings/solo.expected.json")))
            .getAsJsonObject()
            .getAsJsonArray("checkpoints")
            .get(1)
            .getAsJsonObject();
    int percent =
        checkpoint.getAsJsonArray("members").get(0).getAsJsonObject().get("hp_percent").getAsInt();

    String printed =
        visor
            .withTable()
            .run(
                "snapshot",
                recording,
                "--at",
                checkpoint.get("t"),
                "--layout",
                layout,
                "--size",
                "640x1440",
                "-o",
                png);

    BufferedImage picture = ImageIO.read(png.toFile());
    assertThat(printed).isEmpty();
    assertThat(percent).isLessThan(100);
    assertThat(picture.getRGB(10, 690)).isEqualTo(GREEN);
    assertThat(
            Arrays.stream(picture.getRGB(0, 0, 640, 1440, null, 0, 640))
                .filter(pixel -> pixel >>> 24 != 0))
        .hasSize(percent * 10)
        .containsOnly(GREEN);
  }

  @Test
  void saysWhyAPictureIsEmpty() throws IOException {
    assertThat(
            visor
                .withTable()
                .run(
                    "snapshot",
                    Shared.path("ffxi/recordings/solo.pcap"),
                    "--at",
                    0,
                    "--size",
                    "64x64",
                    "-o",
                    png))
        .contains("nobody is logged in");
    assertThat(png).exists();
  }

  @Test
  void scalesAndCropsTheSample() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("home/xivparty/data")).resolve("settings.xml"),
        "<settings><global><hideAlliance>true</hideAlliance></global></settings>");

    visor.run("snapshot", "--sample", "--layout", layout, "--scale", 2, "--crop", "-o", png);

    // Six rows, and a margin of 12.
    BufferedImage picture = ImageIO.read(png.toFile());
    assertThat(picture.getWidth()).isEqualTo(224);
    assertThat(picture.getHeight()).isEqualTo(264);
    assertThat(picture.getRGB(211, 31)).isEqualTo(GREEN);
  }

  @Test
  void printsTheWholeHudAsPanelsWould() {
    List<JsonElement> panels =
        JsonParser.parseString(
                visor.run("snapshot", "--sample", "--hud", "--with", "clock,room", "--json"))
            .getAsJsonArray()
            .asList();

    assertThat(panels)
        .extracting(panel -> panel.getAsJsonObject().get("id").getAsString())
        .containsExactly(
            "party",
            "alliance1",
            "alliance2",
            "target",
            "clock",
            "room",
            "palette",
            "palette.caption");
    assertThat(panels.get(0).getAsJsonObject().keySet())
        .contains("x", "y", "width", "height", "texts", "units");
  }

  @Test
  void refusesWhatItCannotDrawAndWritesNothing() throws IOException {
    Files.writeString(layout, "<settings>\n<global></globe>");

    assertThat(visor.refusal("snapshot", "--sample", "--layout", layout, "-o", png))
        .contains("bars.xml:2");
    assertThat(visor.refusal("snapshot", "--sample", "--layout", "nope", "-o", png))
        .contains("nope", "modern");
    assertThat(visor.refusal("snapshot", "-o", png)).contains("--sample");
    assertThat(visor.refusal("snapshot", layout, "-o", layout)).contains("overwrite");
    assertThat(png).doesNotExist();
  }
}
