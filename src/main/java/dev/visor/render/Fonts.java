package dev.visor.render;

import dev.visor.base.Installation;
import dev.visor.base.Log;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds fonts by name, and measures text. Any thread may use it. */
public final class Fonts {
  /** One face of a font file; only collections have more than one. */
  public record File(Path path, int index) {
    /** The whole file, outside the heap. It stays there for as long as the buffer is reachable. */
    public ByteBuffer map() throws IOException {
      try (FileChannel channel = FileChannel.open(path)) {
        return channel.map(
            FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), Integer.MAX_VALUE));
      }
    }
  }

  private static final String ARIAL = "arial";
  private static final String BUNDLED_JAPANESE = "NotoSansSC-Regular.ttf";
  private static final Map<String, String> BUNDLED =
      Map.of(
          "inter", "Inter-Regular.otf",
          "interregular", "Inter-Regular.otf",
          "intersemibold", "Inter-SemiBold.otf",
          "interbold", "Inter-Bold.otf",
          "fontawesome", "fa-solid-900.ttf",
          "notosanssc", BUNDLED_JAPANESE);
  private static final List<String> JAPANESE =
      List.of(
          "meiryo",
          "yugothicui",
          "yugothic",
          "bizudpgothic",
          "notosanscjkjp",
          "notosansjp",
          "sourcehansansjp",
          "mspgothic",
          "msgothic",
          "ipaexgothic",
          "ipapgothic",
          "takaopgothic",
          "vlpgothic");
  private static final List<String> SYMBOLS = List.of("segoeuisymbol", "dejavusans");

  private static final class Installed {
    static final InstalledFonts FONTS = new InstalledFonts(InstalledFonts.folders());
  }

  private Fonts() {}

  /** Measures exactly as the painters draw. Nothing is loaded until the first call on it. */
  public static TextMetrics metrics() {
    return (text, style) -> Tessellator.shared().width(text, style);
  }

  /** The font of this family or full name, or else a stand-in, with one warning. */
  public static File named(String name) {
    String key = FontNames.key(name.strip());
    String bundled = BUNDLED.get(key);
    if (bundled != null) {
      return bundled(bundled);
    }
    File found = key.isEmpty() ? null : installed(withTwins(key));
    if (found != null) {
      return found;
    }
    if (!key.isEmpty() && !key.equals(ARIAL)) {
      Log.warnOnce(
          "The font \""
              + name
              + "\" is not installed, so another stands in. Install it and restart Visor.");
    }
    File arial = installed(withTwins(ARIAL));
    return arial != null ? arial : named(TextStyle.REGULAR);
  }

  /** An installed Japanese font, or else the bundled one, whose kanji have Chinese forms. */
  public static File japanese() {
    File found = installed(JAPANESE);
    return found != null ? found : bundledJapanese();
  }

  static File bundledJapanese() {
    return bundled(BUNDLED_JAPANESE);
  }

  static File symbols() {
    File found = installed(SYMBOLS);
    return found != null ? found : named(TextStyle.REGULAR);
  }

  /**
   * Liberation Sans and Arimo have Arial's measurements, in every style. Addons that line up
   * columns with spaces need some font of one width.
   */
  private static List<String> withTwins(String key) {
    for (String family : List.of("consolas", "couriernew", "lucidaconsole")) {
      if (key.startsWith(family)) {
        String style = key.substring(family.length());
        return List.of(key, "liberationmono" + style, "dejavusansmono" + style);
      }
    }
    if (!key.startsWith(ARIAL)) {
      return List.of(key);
    }
    String style = key.substring(ARIAL.length());
    return List.of(key, "liberationsans" + style, "arimo" + style);
  }

  private static File bundled(String file) {
    return new File(Installation.fonts().resolve(file), 0);
  }

  private static synchronized @Nullable File installed(List<String> names) {
    return Installed.FONTS.find(names);
  }
}
