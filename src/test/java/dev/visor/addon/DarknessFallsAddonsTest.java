package dev.visor.addon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.addon.manifest.Permission;
import dev.visor.base.Micros;
import dev.visor.game.Game;
import dev.visor.game.dfc.Dfc;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.util.List;
import org.junit.jupiter.api.Test;

class DarknessFallsAddonsTest extends InLab {
  @Override
  Game game() {
    return new Dfc();
  }

  private void idle(int seconds, int steps) {
    for (int i = 0; i < steps; i++) {
      lab.jump(seconds * Micros.SECOND);
    }
  }

  private void type() {
    byte[] health = "\u0080\u009E085\u0080\u009E".getBytes(ISO_8859_1);
    lab.receive(
        List.of(
            new Packet(lab.now(), "dfc", 1, Direction.TO_CLIENT, 0x9E, health),
            new Packet(lab.now(), "dfc", 1, Direction.TO_SERVER, 0x1B1B, new byte[0])));
  }

  /** A stay lasts from 2:03 to 2:12, so each adds 4.5 seconds either way. */
  @Test
  void theBoatsMarginGrowsWithEveryDocking() {
    lab.load("boat");
    lab.click("boat", "Left");
    idle(300, 1);
    lab.click("boat", "Arrived");
    assertThat(lab.texts("boat")).contains("Leaves in 2:08", "±4.5 s");
    idle(200, 1);
    assertThat(lab.texts("boat")).contains("Arrives in 3:48", "±4.5 s");
    idle(230, 1);
    assertThat(lab.texts("boat")).contains("Leaves in 2:05", "±9 s");
    lab.load("boat");
    idle(855, 1);
    assertThat(lab.texts("boat")).contains("Leaves in 2:05", "±18 s");
    idle(6000, 1);
    assertThat(lab.texts("boat")).anyMatch(text -> text.startsWith("Too uncertain"));
    lab.command("boat arrived");
    assertThat(lab.texts("boat")).contains("±4.5 s");
    assertThat(lab.shelf().home().resolve("addon-data/boat/data/settings.lua")).exists();
  }

  @Test
  void idlingIsWarnedOfAndNothingIsSentAtFirst() {
    lab.load("idle", Permission.KEEP_ALIVE);
    type();
    idle(590, 1);
    assertThat(lab.texts("idle")).isEmpty();
    idle(20, 6);
    assertThat(lab.texts("idle")).containsExactly("Idle for 11:50");
    assertThat(lab.sent).isEmpty();
    type();
    idle(1, 1);
    assertThat(lab.texts("idle")).isEmpty();
  }

  @Test
  void theKeepAliveNeedsTheSettingAndThePermissionAndGoesOnceAMinute() {
    lab.load("idle");
    type();
    lab.command("idle after 1");
    assertThat(lab.command("idle keepalive on")).contains("lua allow idle keepalive");
    idle(10, 12);
    assertThat(lab.sent).isEmpty();
    lab.load("idle", Permission.KEEP_ALIVE);
    idle(10, 13);
    assertThat(lab.sent).containsExactly("look", "look");
  }
}
