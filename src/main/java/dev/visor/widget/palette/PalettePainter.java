package dev.visor.widget.palette;

import dev.visor.base.Micros;
import dev.visor.input.Key;
import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.TextStyle;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.Tone;
import dev.visor.widget.palette.files.Bar;
import dev.visor.widget.palette.files.PaletteSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Draws the bars and the caption under them, once. */
final class PalettePainter {
  static final String PANEL = "palette";
  private static final float CAPTION_TEXT = 13;
  private static final float CAPTION_INSET = 10;

  /**
   * @param cursor null while the palette is only a hotbar
   * @param runningId of the button whose macro runs
   * @param notice shown in place of bars when there are none
   */
  record View(
      Palette palette,
      @Nullable Slot cursor,
      boolean modified,
      @Nullable String runningId,
      String notice) {}

  private final Frame frame;
  private final PaletteSettings settings;
  private final Geometry geometry;
  private final Function<String, MacroFacts> facts;
  private final PressResults results;
  private final List<Hotspot> hotspots = new ArrayList<>();
  private long validFor = Micros.NEVER;
  private @Nullable Choice hovered;

  PalettePainter(
      Frame frame,
      PaletteSettings settings,
      Geometry geometry,
      Function<String, MacroFacts> facts,
      PressResults results) {
    this.results = results;
    this.frame = frame;
    this.settings = settings;
    this.geometry = geometry;
    this.facts = facts;
  }

  Drawing paint(View view, Ink ink, Ink captionInk) {
    Palette palette = view.palette();
    if (settings.colors().plateAlpha() > 0) {
      ink.plate(geometry.plate(), settings.colors().plateAlpha() / 255f);
      ink.trim(geometry.plate(), settings.colors().plateAlpha() / 255f);
    }
    if (palette.bars().isEmpty()) {
      notice(ink, geometry.row(1), view.notice(), ink.color(Tone.DIM));
    }
    for (int number = 1; number <= palette.bars().size(); number++) {
      Bar bar = palette.bar(number);
      if (bar.isUsable()) {
        buttons(ink, view, number);
      } else {
        notice(ink, geometry.row(number), bar.problem(), ink.color(Tone.WARNING));
      }
    }
    List<Panel> panels = new ArrayList<>();
    panels.add(
        new Panel(
            PANEL, geometry.plate(), ink.shapes(), List.copyOf(hotspots), geometry.placement()));
    Choice shown = hovered;
    if (shown == null && view.cursor() != null && palette.has(view.cursor())) {
      shown = palette.choice(view.cursor(), view.modified());
    }
    if (shown != null && settings.extras().caption()) {
      panels.add(caption(captionInk, shown, view));
    }
    return new Drawing(List.copyOf(panels), validFor);
  }

  /** In the caption's place, for when no button is on screen to say it. */
  static Panel missed(List<String> actions, Geometry geometry, Ink ink) {
    String text = String.join(", ", actions) + ": " + PressResult.NOT_TAKEN.word;
    TextStyle style = ink.style(Font.STRONG, CAPTION_TEXT + 1, PressResult.NOT_TAKEN.tone);
    Rect room = geometry.caption();
    float width =
        Math.min(room.width(), Math.round(ink.width(text, style) + ink.px(2 * CAPTION_INSET)));
    Rect area =
        new Rect(room.x() + Math.round((room.width() - width) / 2), room.y(), width, room.height());
    ink.plate(area, Ink.PLATE_OPACITY);
    Point centre = new Point(area.x() + width / 2, area.y() + area.height() / 2);
    ink.text(text, style, centre, Anchor.MIDDLE_CENTER, width);
    return new Panel(PANEL + ".missed", area, ink.shapes(), List.of(), null);
  }

  private void notice(Ink ink, Rect row, String text, Rgba color) {
    ink.fill(row, ink.px(6), ink.color(Tone.SHADOW));
    Point centre = new Point(row.x() + row.width() / 2, row.y() + row.height() / 2);
    float room = row.width() - ink.px(2 * CAPTION_INSET);
    TextStyle style = ink.style(Font.REGULAR, CAPTION_TEXT, color);
    ink.text(text, ink.shrunk(text, style, room), centre, Anchor.MIDDLE_CENTER, room);
  }

  private void buttons(Ink ink, View view, int bar) {
    ButtonPainter painter = new ButtonPainter(ink, settings);
    for (int button = 1; button <= view.palette().columns(); button++) {
      Slot slot = new Slot(bar, button);
      Rect area = geometry.button(slot);
      Choice choice = view.palette().choice(slot, view.modified());
      MacroFacts known = facts.apply(choice.action());
      Readiness readiness =
          Readiness.of(known.actions(), frame.world(), frame.now(), settings.extras());
      validFor = Math.min(validFor, readiness.validFor());
      boolean clickable = !frame.arranging() && !choice.action().isBlank();
      boolean hover = clickable && frame.pointer() != null && area.contains(frame.pointer());
      if (clickable) {
        hotspots.add(new Hotspot(area, PaletteCommand.run(slot, view.modified())));
      }
      if (hover) {
        hovered = choice;
      }
      painter.paint(
          area,
          new ButtonPainter.Face(
              choice,
              known,
              readiness,
              slot.equals(view.cursor()),
              hover,
              choice.id().equals(view.runningId()),
              results.of(choice.id())));
    }
  }

  private Panel caption(Ink ink, Choice choice, View view) {
    Rect area = geometry.caption();
    ink.plate(area, Ink.PLATE_OPACITY);
    float y = area.y() + area.height() / 2;
    float gap = ink.px(CAPTION_INSET);
    float left = area.x() + gap;
    float right = area.right() - gap;
    if (choice.modified()) {
      TextStyle tag = ink.style(Font.BOLD, CAPTION_TEXT - 3, Tone.HEADING);
      left += ink.text("MODIFIED", tag, new Point(left, y), Anchor.MIDDLE_LEFT, right - left) + gap;
    }
    String problem = facts.apply(choice.action()).problem();
    String text = problem.isEmpty() ? choice.summary() : problem;
    Rgba color =
        text.isEmpty()
            ? ink.color(Tone.DIM)
            : problem.isEmpty() ? ink.color(Tone.TEXT) : ink.color(Tone.WARNING);
    TextStyle style = ink.style(Font.REGULAR, CAPTION_TEXT, color);
    text = text.isEmpty() ? "No command set" : text;
    if (view.runningId() != null) {
      right = hint(ink, Key.ESCAPE, "stop", right, y, left);
    } else if (view.cursor() != null) {
      // The action comes first; hints take the room that it leaves.
      float end = left + ink.width(text, style) + gap;
      right = hint(ink, settings.keys().edit(), "edit", right, y, end);
      right = hint(ink, settings.keys().search(), "search", right, y, end);
      right = hint(ink, settings.keys().modify(), "modify", right, y, end);
    }
    ink.text(text, style, new Point(left, y), Anchor.MIDDLE_LEFT, right - left);
    return new Panel(PANEL + ".caption", area, ink.shapes(), List.of(), null);
  }

  /** Draws a key cap and its meaning up to {@code right}, and returns where the free room ends. */
  private static float hint(
      Ink ink, @Nullable Key key, String meaning, float right, float y, float leftmost) {
    if (key == null) {
      return right;
    }
    String name = key.equals(Key.SLASH) ? "/" : key.equals(Key.BACKTICK) ? "`" : key.toString();
    TextStyle capStyle = ink.style(Font.BOLD, CAPTION_TEXT - 2, Tone.TEXT);
    TextStyle style = ink.style(Font.REGULAR, CAPTION_TEXT - 2, Tone.DIM);
    float height = Math.round(ink.px(8)) * 2;
    float width = Math.max(height, Math.round(ink.width(name, capStyle) + ink.px(8)));
    float x = Math.round(right - ink.width(meaning, style) - ink.px(5) - width);
    if (x < leftmost) {
      return right;
    }
    ink.fill(new Rect(x, y - height / 2, width, height), ink.px(4), ink.color(Tone.LINE));
    ink.text(name, capStyle, new Point(x + width / 2, y), Anchor.MIDDLE_CENTER, width);
    ink.text(meaning, style, new Point(right, y), Anchor.MIDDLE_RIGHT, right - x);
    return x - ink.px(12);
  }
}
