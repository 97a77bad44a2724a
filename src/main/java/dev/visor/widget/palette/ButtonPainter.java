package dev.visor.widget.palette;

import dev.visor.input.Chord;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.TextStyle;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.TextFit;
import dev.visor.widget.kit.Tone;
import dev.visor.widget.palette.files.Button;
import dev.visor.widget.palette.files.ColorSetting;
import dev.visor.widget.palette.files.PaletteSettings;
import dev.visor.widget.palette.files.PaletteSettings.Colors;
import dev.visor.widget.palette.files.PaletteSettings.Labels;
import dev.visor.widget.palette.files.Setting;
import dev.visor.world.Action;
import org.jspecify.annotations.Nullable;

/** Draws one button. */
final class ButtonPainter {
  private static final float RADIUS = 6;
  private static final float MARGIN = 3;
  private static final float CORNER_TEXT = 10;
  private static final float LINE_PITCH = 1.08f;
  private static final int GLOW_RINGS = 3;
  private static final Rgba SWEEP = new Rgba(0x02040AB8);

  /** All that decides how a button looks. */
  record Face(
      Choice choice,
      MacroFacts facts,
      Readiness readiness,
      boolean selected,
      boolean hovered,
      boolean running,
      @Nullable PressResult result) {}

  private final Ink ink;
  private final Colors colors;
  private final Labels labels;

  ButtonPainter(Ink ink, PaletteSettings settings) {
    this.ink = ink;
    Colors own = settings.colors();
    colors =
        new Colors(
            themed(own.button(), ColorSetting.BUTTON, Tone.BUTTON),
            themed(own.cursor(), ColorSetting.CURSOR, Tone.SELECTED),
            own.modCursor(),
            themed(own.text(), ColorSetting.TEXT, Tone.TEXT),
            own.plateAlpha());
    labels = settings.labels();
  }

  /** A colour that the player has left at its default follows the layout. */
  private Rgba themed(Rgba chosen, ColorSetting setting, Tone tone) {
    return chosen.equals(setting.standard()) ? ink.color(tone) : chosen;
  }

  void paint(Rect area, Face face) {
    float radius = Math.min(ink.px(RADIUS), Math.min(area.width(), area.height()) / 4);
    if (face.selected() && isShaded()) {
      glow(area, radius, cursorEdge(face.choice().modified()));
    }
    background(area, radius, face);
    if (face.readiness().sweep() > 0) {
      ink.add(new Shape.Sweep(area, radius, face.readiness().sweep(), SWEEP));
    }
    PressResult result = face.result();
    if (result != null && !face.running()) {
      ink.outline(area, radius, ink.color(result.tone), ink.line(2));
    } else if (face.running()) {
      ink.outline(area, radius, ink.color(Tone.GOOD), ink.line(2));
    } else if (face.selected()) {
      ink.outline(area, radius, cursorEdge(face.choice().modified()), ink.line(2));
    } else if (face.hovered()) {
      ink.outline(area, radius, ink.color(Tone.TEXT).faded(0.6f), ink.line(1));
    }
    if (result != null) {
      resultMark(area, result);
    } else if (isShaded() && !face.facts().actions().isEmpty()) {
      kindMark(area, face);
    }
    label(area, face);
    corners(area, face);
  }

  /** Without the plate the buttons have exactly the colours set, as in SuperMacro. */
  private boolean isShaded() {
    return colors.plateAlpha() > 0;
  }

  private Rgba cursor(boolean modified) {
    return modified ? colors.modCursor() : colors.cursor();
  }

  /** The cursor's own hue at full brightness. */
  private Rgba cursorEdge(boolean modified) {
    Rgba fill = cursor(modified);
    int peak = Math.max(1, Math.max(fill.red(), Math.max(fill.green(), fill.blue())));
    Rgba bright =
        Rgba.of(fill.red() * 255 / peak, fill.green() * 255 / peak, fill.blue() * 255 / peak, 255);
    return bright.toward(Rgba.WHITE, 0.2f);
  }

  private void glow(Rect area, float radius, Rgba color) {
    for (int ring = 1; ring <= GLOW_RINGS; ring++) {
      float reach = ink.px(ring);
      ink.fill(area.grow(reach), radius + reach, color.faded(0.12f));
    }
  }

  private void background(Rect area, float radius, Face face) {
    Rgba fill = face.selected() ? cursor(face.choice().modified()) : colors.button();
    if (face.hovered()) {
      fill = fill.toward(Rgba.WHITE, 0.1f);
    }
    if (!isShaded()) {
      ink.fill(area, radius, fill);
      return;
    }
    float opacity = 1;
    if (!face.selected() && face.choice().action().isBlank()) {
      opacity = 0.3f;
    } else if (!face.selected() && (face.readiness().isShort() || face.facts().ruledOut())) {
      opacity = 0.45f;
    }
    ink.add(
        new Shape.Box(
            area,
            radius,
            fill.toward(Rgba.WHITE, 0.05f).faded(opacity),
            fill.toward(ink.color(Tone.SHADOW), 0.25f).faded(opacity),
            ink.color(Tone.LINE).faded(0.6f * opacity),
            ink.line(1)));
  }

  private void resultMark(Rect area, PressResult result) {
    float height = Math.min(area.height(), Math.round(ink.px(CORNER_TEXT + 3)));
    Rect band = new Rect(area.x(), area.bottom() - height, area.width(), height);
    ink.fill(band, Math.min(ink.px(RADIUS), height / 2), ink.color(result.tone));
    TextStyle style = ink.style(Font.BOLD, CORNER_TEXT, Tone.SHADOW);
    ink.centred(result.word, ink.shrunk(result.word, style, band.width()), band);
  }

  private void kindMark(Rect area, Face face) {
    Rgba color = ink.color(toneOf(face.facts().actions().get(0).action().kind()));
    float width = Math.round(area.width() / 8) * 2;
    float height = ink.line(2);
    Rect mark =
        new Rect(
            area.x() + (area.width() - width) / 2,
            area.bottom() - ink.line(4) - height,
            width,
            height);
    ink.fill(mark, height / 2, color.faded(0.9f * opacity(face)));
  }

  private static Tone toneOf(Action.Kind kind) {
    return switch (kind) {
      case SPELL -> Tone.MANA;
      case ABILITY -> Tone.HEADING;
      case SKILL, SHOT -> Tone.ACCENT;
      case ITEM -> Tone.GOOD;
    };
  }

  private static float opacity(Face face) {
    if (face.readiness().isShort()
        || face.facts().ruledOut()
        || (face.choice().modified() && face.choice().action().isBlank())) {
      return 0.45f;
    }
    return face.readiness().sweep() > 0 ? 0.8f : 1;
  }

  private void label(Rect area, Face face) {
    Button button = face.choice().button();
    boolean modified = face.choice().modified();
    String first = TextFit.cut(button.line1(modified), labels.limit1()).strip();
    String second = TextFit.cut(button.line2(modified), labels.limit2()).strip();
    float size1 = first.isEmpty() ? 0 : ink.px(labels.size1());
    float size2 = second.isEmpty() ? 0 : ink.px(labels.size2());
    float squeeze = Math.min(1, area.height() / Math.max(1, (size1 + size2) * LINE_PITCH));
    float middle = area.y() + area.height() / 2;
    boolean faulty = !face.facts().problem().isEmpty() && !face.facts().ruledOut();
    Rgba color = faulty ? ink.color(Tone.WARNING) : colors.text();
    color = color.faded(opacity(face));
    labelLine(area, first, size1 * squeeze, middle - size2 * squeeze * LINE_PITCH / 2, color);
    labelLine(area, second, size2 * squeeze, middle + size1 * squeeze * LINE_PITCH / 2, color);
  }

  private void labelLine(Rect area, String text, float size, float y, Rgba color) {
    if (text.isEmpty()) {
      return;
    }
    // Over see-through buttons, only an outline keeps the text legible on bright ground.
    boolean outlined = !isShaded() && colors.button().alpha() < 160;
    TextStyle style =
        new TextStyle(
            labels.font().equals(Setting.FONT.standard()) ? ink.family(Font.STRONG) : labels.font(),
            Ink.rounded(size),
            color,
            outlined ? ink.color(Tone.SHADOW) : Rgba.CLEAR,
            outlined ? ink.px(1.5f) : 0);
    float room = area.width() - 2 * ink.px(MARGIN);
    Point centre = new Point(area.x() + area.width() / 2, y);
    ink.text(text, ink.shrunk(text, style, room), centre, Anchor.MIDDLE_CENTER, room);
  }

  private void corners(Rect area, Face face) {
    float inset = ink.px(MARGIN + 1.5f);
    float y = area.y() + ink.px(CORNER_TEXT * 0.78f);
    float room = area.width() - 2 * inset;
    Readiness readiness = face.readiness();
    Point left = new Point(area.x() + inset, y);
    if (!readiness.countdown().isEmpty()) {
      TextStyle style =
          new TextStyle(
              ink.family(Font.BOLD),
              Ink.rounded(ink.px(CORNER_TEXT + 2)),
              ink.color(Tone.HEADING),
              ink.color(Tone.SHADOW),
              ink.px(1));
      room -= ink.text(readiness.countdown(), style, left, Anchor.MIDDLE_LEFT, room);
    } else if (readiness.isShort()) {
      TextStyle style = ink.style(Font.BOLD, CORNER_TEXT - 1, ink.color(readiness.shortageTone()));
      room -= ink.text(readiness.shortage(), style, left, Anchor.MIDDLE_LEFT, room);
    }
    Chord chord = face.choice().button().chord();
    if (chord != null) {
      TextStyle style =
          ink.style(
              Font.STRONG,
              CORNER_TEXT - 1,
              face.selected() ? ink.color(Tone.TEXT) : ink.color(Tone.DIM));
      String name = chord.toString();
      if (ink.width(name, style) > room - inset) {
        name = name.replaceAll("(\\w)\\w+\\+", "$1-");
      }
      ink.text(name, style, new Point(area.right() - inset, y), Anchor.MIDDLE_RIGHT, room);
    }
  }
}
