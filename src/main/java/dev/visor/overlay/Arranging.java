package dev.visor.overlay;

import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.Size;
import dev.visor.scene.TextStyle;
import dev.visor.widget.Feature;
import dev.visor.widget.Frame;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.Tone;
import dev.visor.widget.place.Claim;
import dev.visor.widget.place.FreeSpace;
import dev.visor.widget.place.Places;
import dev.visor.widget.place.Spot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one mode for moving things, as it is drawn: a frame, a label and a switch on each panel, and
 * a bar that explains it, switches features on again and ends it.
 */
final class Arranging {
  static final String COMMAND = "arrange";
  static final String RESET = "reset";
  static final List<String> END = List.of(COMMAND, "off");

  private static final String TITLE = "Arrange";
  private static final List<String> ADVICE =
      List.of(
          "Drag a panel to move it. It snaps to the others, or with Ctrl to a grid.",
          "Turn the wheel over it to scale it. Esc ends this.");
  private static final String OFF = "\uf00d";
  private static final String UNDO = "\uf2ea";
  private static final float LABEL = 22;
  private static final float PADDING = 12;
  private static final float BAR_WIDTH = 540;
  private static final float BAR_LEVEL = 0.36f;

  private final WidgetHost host;

  /** The bar stays where it is for as long as it covers no panel. */
  private @Nullable Rect barArea;

  Arranging(WidgetHost host) {
    this.host = host;
  }

  void begin() {
    barArea = null;
  }

  /** The panels as they look in this mode, and after them the bar. */
  List<Panel> decorate(List<Panel> panels, Frame frame, List<Feature> features) {
    Places places = host.places();
    List<Panel> result = new ArrayList<>();
    Set<Claim> framed = new HashSet<>();
    // Of panels that move as one, the topmost gets the frame.
    for (int i = panels.size() - 1; i >= 0; i--) {
      Panel panel = panels.get(i);
      Placement own = panel.placement();
      Claim claim = own == null ? null : places.claimOf(panel.id());
      if (claim != null && framed.add(claim)) {
        Placement at = places.placement(claim);
        result.add(framed(panel, at.of(claim.extent().drawn()), at, claim, frame, panels));
      } else if (own != null && claim == null) {
        result.add(framed(panel, panel.body(), own, null, frame, panels));
      } else {
        result.add(
            new Panel(panel.id(), panel.body(), panel.shapes(), List.of(), null, panel.rows()));
      }
    }
    Collections.reverse(result);
    result.add(bar(result, frame, features));
    return result;
  }

  private Ink ink(Frame frame) {
    return new Ink(host.textMetrics(), frame.theme(), Ink.scaleFor(frame.size()));
  }

  private Panel framed(
      Panel panel, Rect room, Placement at, @Nullable Claim claim, Frame frame, List<Panel> all) {
    PixelRect pixels = PixelRect.covering(room);
    Rect area = new Rect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
    Ink ink = ink(frame);
    Rgba accent = ink.color(Tone.ACCENT);
    ink.fill(area, ink.px(4), accent.faded(0.14f));
    panel.shapes().forEach(ink::add);
    // The dark line keeps the frame in sight against a bright sky.
    ink.outline(area, ink.px(4), ink.color(Tone.SHADOW).faded(0.7f), ink.line(2));
    ink.outline(area, ink.px(4), accent, ink.line(1));

    Map<String, List<String>> buttons = new LinkedHashMap<>();
    if (claim != null && !claim.spot().equals(Spot.USUAL)) {
      buttons.put(UNDO, List.of(COMMAND, RESET, claim.feature()));
    }
    if (claim != null) {
      buttons.put(OFF, switching(claim.feature(), false));
    }
    String title = claim == null ? panel.id() : claim.title();
    List<Rect> others =
        all.stream().filter(other -> !other.id().equals(panel.id())).map(Panel::body).toList();
    List<Hotspot> hotspots =
        label(ink, area, title, Math.round(at.scale() * 100) + "%", buttons, others, frame.size());
    return new Panel(panel.id(), area, ink.shapes(), hotspots, at, panel.rows());
  }

  /** Above the panel, or in its corner if there is no room above and enough inside. */
  private static List<Hotspot> label(
      Ink ink,
      Rect panel,
      String title,
      String scale,
      Map<String, List<String>> buttons,
      List<Rect> others,
      Size picture) {
    TextStyle style = ink.style(Font.STRONG, 13, Tone.SHADOW);
    TextStyle small = ink.style(Font.REGULAR, 12, Tone.SHADOW);
    float side = ink.line(LABEL);
    float gap = ink.line(7);
    float titleWidth = Math.min(ink.px(220), (float) Math.ceil(ink.width(title, style)));
    float textWidth = titleWidth + Math.round(ink.width(scale, small)) + 3 * gap;
    float width = textWidth + buttons.size() * side;
    boolean fits = width <= panel.width() && 1.5f * side <= panel.height();
    Rect above = new Rect(panel.x(), panel.y() - side, width, side).keptIn(picture);
    Rect area =
        fits && others.stream().anyMatch(above::overlaps)
            ? new Rect(panel.x(), panel.y(), width, side).keptIn(picture)
            : above;
    ink.fill(area, ink.px(4), ink.color(Tone.ACCENT));
    float y = area.centre().y();
    ink.text(title, style, new Point(area.x() + gap, y), Anchor.MIDDLE_LEFT, titleWidth);
    ink.text(
        scale, small, new Point(area.x() + titleWidth + 2 * gap, y), Anchor.MIDDLE_LEFT, width);
    List<Hotspot> hotspots = new ArrayList<>();
    buttons.forEach(
        (symbol, command) -> {
          Rect button =
              new Rect(area.x() + textWidth + hotspots.size() * side, area.y(), side, side);
          ink.fill(button.grow(-ink.line(2)), ink.px(3), ink.color(Tone.SHADOW).faded(0.2f));
          ink.centred(symbol, ink.style(Font.SYMBOLS, 11, Tone.SHADOW), button);
          hotspots.add(new Hotspot(button, command));
        });
    hotspots.add(new Hotspot(new Rect(area.x(), area.y(), textWidth, side), List.of()));
    return hotspots;
  }

  private Panel bar(List<Panel> panels, Frame frame, List<Feature> features) {
    Ink ink = ink(frame);
    float padding = ink.line(PADDING);
    float width = Math.min(ink.line(BAR_WIDTH), frame.size().width());
    float line = ink.line(20);
    float button = ink.line(28);
    float gap = ink.line(6);

    // Each feature that is off has a button, laid out from 0,0 until the bar has its place.
    Map<Feature, Rect> offers = new LinkedHashMap<>();
    Rect last =
        new Rect(padding - gap, padding + button + ADVICE.size() * line + 2 * gap, 0, button);
    for (Feature feature : features) {
      if (host.rules().allow(feature.id()) && !host.features().isOn(feature)) {
        float wide = Math.min(ink.buttonWidth(offer(feature)), width - 2 * padding);
        boolean wraps = last.right() + gap + wide > width - padding;
        last =
            new Rect(
                wraps ? padding : last.right() + gap,
                last.y() + (wraps ? button + gap : 0),
                wide,
                button);
        offers.put(feature, last);
      }
    }
    Rect area =
        placeBar(
            panels,
            width,
            (offers.isEmpty() ? last.y() - gap : last.bottom()) + padding,
            frame.size());

    ink.plate(area, Ink.PLATE_OPACITY);
    Rect head = new Rect(area.x() + padding, area.y() + padding, width - 2 * padding, button);
    Point start = new Point(head.x(), head.centre().y());
    ink.text(
        TITLE, ink.style(Font.BOLD, 17, Tone.HEADING), start, Anchor.MIDDLE_LEFT, head.width());
    TextStyle advice = ink.style(Font.REGULAR, 14, Tone.TEXT);
    for (int i = 0; i < ADVICE.size(); i++) {
      String text = ADVICE.get(i);
      Point at = new Point(head.x(), head.bottom() + gap + (i + 0.5f) * line);
      ink.text(text, ink.shrunk(text, advice, head.width()), at, Anchor.MIDDLE_LEFT, head.width());
    }
    float doneWidth = ink.buttonWidth("Done");
    Rect done = new Rect(head.right() - doneWidth, head.y(), doneWidth, button);
    ink.button("Done", Tone.ACCENT, done);
    List<Hotspot> hotspots = new ArrayList<>(List.of(new Hotspot(done, END)));
    offers.forEach(
        (feature, own) -> {
          Rect shown = own.moved(area.x(), area.y());
          ink.button(offer(feature), Tone.DIM, shown);
          hotspots.add(new Hotspot(shown, switching(feature.id(), true)));
        });
    return new Panel(COMMAND, area, ink.shapes(), hotspots, null);
  }

  private Rect placeBar(List<Panel> panels, float width, float height, Size picture) {
    Rect wanted =
        barArea != null
            ? new Rect(barArea.x(), barArea.y(), width, height)
            : new Rect(
                Math.round((picture.width() - width) / 2),
                Math.round(picture.height() * BAR_LEVEL),
                width,
                height);
    Point way = FreeSpace.wayTo(wanted, panels.stream().map(Panel::body).toList(), picture);
    barArea = way == null ? wanted.keptIn(picture) : wanted.moved(way.x(), way.y());
    return barArea;
  }

  private static String offer(Feature feature) {
    return "+ " + feature.title();
  }

  private static List<String> switching(String feature, boolean on) {
    return List.of(FeatureCommands.SET, feature, Feature.ENABLED.key(), String.valueOf(on));
  }
}
