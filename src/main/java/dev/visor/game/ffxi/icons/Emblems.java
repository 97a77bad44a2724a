package dev.visor.game.ffxi.icons;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.scene.EffectArt.Emblem;
import dev.visor.scene.Rgba;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads {@code emblems.tsv}: a colour and a Font Awesome symbol for each common effect. */
final class Emblems {
  /** The game's eight elements, then families of effects. */
  private enum Hue {
    FIRE(0xDB4A2BFF),
    ICE(0x8FDDF2FF),
    WIND(0x2FA877FF),
    EARTH(0xA8763AFF),
    THUNDER(0x9A55DBFF),
    WATER(0x2A86E0FF),
    LIGHT(0xF7EBB5FF),
    DARK(0x4B3F7AFF),
    GUARD(0x4466C2FF),
    LIFE(0x46A53BFF),
    SONG(0xC94E9DFF),
    BLOOD(0xA8243FFF),
    GOLD(0xF0B63CFF),
    VEIL(0x34868FFF),
    STEEL(0x6F7C92FF);

    private final int rgba;

    Hue(int rgba) {
      this.rgba = rgba;
    }
  }

  private static final int ID = 0;
  private static final int COLOR = 1;
  private static final int SYMBOL = 2;
  private static final int MARK = 3;

  private Emblems() {}

  static Map<Integer, Emblem> read() {
    Map<Integer, Emblem> emblems = new HashMap<>();
    try (InputStream table =
        Objects.requireNonNull(Emblems.class.getResourceAsStream("emblems.tsv"))) {
      new String(table.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .forEach(cells -> emblems.put(Integer.valueOf(cells[ID]), emblem(cells)));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return emblems;
  }

  private static Emblem emblem(String[] cells) {
    return new Emblem(
        new Rgba(Hue.valueOf(cells[COLOR].toUpperCase(Locale.ROOT)).rgba),
        Character.toString(Integer.parseInt(cells[SYMBOL], 16)),
        cells[MARK]);
  }
}
