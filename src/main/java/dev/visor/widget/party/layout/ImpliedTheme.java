package dev.visor.widget.party.layout;

import dev.visor.scene.Rgba;
import dev.visor.scene.TextStyle;
import dev.visor.widget.kit.Theme;
import dev.visor.widget.kit.Tone;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The theme that suits a layout which has none: the font and colour of its names, its colours for
 * low HP and full TP, and a plate like its own or else in the colour that outlines its names.
 */
final class ImpliedTheme {
  private static final Rgba BLACK = Rgba.opaque(0);

  /** As a ratio of luminances: what the W3C's accessibility guidelines ask of small text. */
  private static final double LEAST_CONTRAST = 4.6;

  private static final int LEAST_PLATE_ALPHA = 0x80;

  private ImpliedTheme() {}

  /** Takes the colours of text and plate that the theme does give, as the rest must suit them. */
  static Theme of(Grid grid, @Nullable Rgba givenText, @Nullable Rgba givenFill) {
    Element row = grid.listItem() == null ? null : grid.listItem().root();
    Element name = child(row, Part.NAME);
    Element box = ownBox(grid, row);
    Rgba text =
        givenText != null ? givenText : opaque(name, Params.COLOR, Theme.USUAL.color(Tone.TEXT));
    if (givenText == null && givenFill != null) {
      text = setOff(text, givenFill);
    }
    Rgba far = opposite(text);
    Rgba stroke = opaque(name, Params.STROKE, far);
    // An outline that hardly stands out from the text tells nothing of what lies behind it.
    Rgba shadow = contrast(stroke, text) < LEAST_CONTRAST ? stroke.toward(far, 0.85f) : stroke;
    Rgba top =
        givenFill != null
            ? givenFill
            : setOff(opaque(box, Params.FILL, shadow.toward(text, 0.06f)), text);
    Rgba bottom =
        givenFill != null
            ? givenFill
            : setOff(opaque(box, Params.FILL_BOTTOM, top.toward(far, 0.45f)), text);
    Rgba border = box == null ? null : box.find(Params.BORDER);
    float radius = box == null ? 4 : (float) Math.max(0, box.get(Params.RADIUS));
    return new Theme(
        colors(row, text, top.withAlpha(0xFF), shadow.toward(far, 0.5f).withAlpha(0xD9)),
        fonts(name == null ? TextStyle.REGULAR : name.get(Params.FONT)),
        new Theme.Plate(
            top,
            bottom,
            border != null ? border : text.withAlpha(0x48),
            1,
            radius,
            null,
            null,
            null));
  }

  private static Map<Tone, Rgba> colors(@Nullable Element row, Rgba text, Rgba plate, Rgba shadow) {
    Element hp = child(row, Part.HP);
    Rgba accent =
        setOff(opaque(child(row, Part.TP), Params.TP_FULL, Theme.USUAL.color(Tone.ACCENT)), plate);
    Rgba button = plate.toward(text, 0.1f);
    Map<Tone, Rgba> colors = new EnumMap<>(Tone.class);
    for (Tone tone : Tone.values()) {
      Rgba usual = Theme.USUAL.color(tone);
      colors.put(
          tone,
          switch (tone) {
            case TEXT -> text;
            case DIM -> setOff(text.toward(plate, 0.3f), plate);
            case ACCENT -> accent;
            case WARNING -> setOff(opaque(hp, Params.HP_ORANGE, usual), plate);
            case DANGER -> setOff(opaque(hp, Params.HP_RED, usual), plate);
            case HEADING, GOOD, MANA -> setOff(usual, plate);
            case SHADOW -> shadow;
            case LINE -> text.withAlpha(0x26);
            case BUTTON -> button;
            case SELECTED -> button.toward(accent, 0.35f);
          });
    }
    return colors;
  }

  /** Black or white, whichever stands out more against the colour. */
  private static Rgba opposite(Rgba color) {
    return contrast(color, BLACK) >= contrast(color, Rgba.WHITE) ? BLACK : Rgba.WHITE;
  }

  /** Only Visor's own font is known to have several weights. */
  private static Theme.Fonts fonts(String family) {
    return family.isBlank() || family.startsWith(TextStyle.REGULAR)
        ? Theme.USUAL.fonts()
        : new Theme.Fonts(family, family, family, 0);
  }

  /** The box behind the list or behind a row, if the layout draws one and not a picture. */
  private static @Nullable Element ownBox(Grid grid, @Nullable Element row) {
    return Stream.of(
            child(grid.background(), Part.BACKGROUND_MIDDLE), child(row, Part.ROW_BACKGROUND))
        .filter(box -> box != null && box.get(Params.FILL, Rgba.CLEAR).alpha() >= LEAST_PLATE_ALPHA)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Element child(@Nullable Element parent, Part part) {
    return parent == null ? null : parent.child(part);
  }

  private static Rgba opaque(@Nullable Element element, Param<Rgba> key, Rgba otherwise) {
    Rgba color = element == null ? null : element.find(key);
    return color == null || color.alpha() == 0 ? otherwise : color.withAlpha(0xFF);
  }

  /** The colour, moved toward black or white until it stands out against the other. */
  private static Rgba setOff(Rgba color, Rgba other) {
    Rgba moved = color;
    for (int step = 1; step <= 10 && contrast(moved, other) < LEAST_CONTRAST; step++) {
      moved = color.toward(opposite(other), step / 10f);
    }
    return moved;
  }

  private static double contrast(Rgba one, Rgba other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(Rgba color) {
    return 0.2126 * linear(color.red())
        + 0.7152 * linear(color.green())
        + 0.0722 * linear(color.blue());
  }

  private static double linear(int level) {
    double share = level / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }
}
