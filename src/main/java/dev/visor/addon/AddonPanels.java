package dev.visor.addon;

import dev.visor.addon.engine.Sketch;
import dev.visor.base.SafeText;
import dev.visor.config.Option;
import dev.visor.config.OptionStore;
import dev.visor.config.Pair;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import dev.visor.widget.Feature;
import dev.visor.widget.FeatureSettings;
import dev.visor.widget.RowArea;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.place.Claim;
import dev.visor.widget.place.Extent;
import dev.visor.widget.place.Places;
import dev.visor.widget.place.Spot;
import dev.visor.widget.place.SpotOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts what addons draw on screen. An addon's sketches with one key move as one panel, which the
 * host places like any other; where the addon puts it is its default place.
 */
final class AddonPanels {
  private static final float BESIDE_ROW = 6;

  /**
   * An addon may be set up for a monitor this large. What it puts further out, it means to hide.
   */
  private static final Rect LARGE_MONITOR = new Rect(0, 0, 3840, 2160);

  /** One panel, as the host knows it. Its 0,0 is the pivot, a point in the addon's own pixels. */
  private record Group(Feature part, Point pivot, Claim claim) {}

  private record Inputs(
      Map<String, List<Sketch>> pictures, Size picture, Object switches, Object formerPlaces) {}

  private record Placed(
      String id, Sketch sketch, Point at, float scale, @Nullable Placement placement) {}

  private final AddonHub hub;
  private final Places places;
  private final FeatureSettings features;
  private final Places.Owner owner = this::save;
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final List<Feature> parts = new ArrayList<>();
  private Map<Placed, Panel> panels = Map.of();
  private @Nullable Inputs claimedFor;

  AddonPanels(AddonHub hub, WidgetHost host) {
    this.hub = hub;
    places = host.places();
    features = host.features();
  }

  /** Those of the last drawing, switched on or not. */
  List<Feature> parts() {
    return List.copyOf(parts);
  }

  /** Takes each addon's picture by its name. */
  List<Panel> place(Map<String, List<Sketch>> pictures, List<RowArea> rows, Size picture) {
    Inputs inputs =
        new Inputs(
            features.isOn(AddonWidget.FEATURE) ? pictures : Map.of(),
            picture,
            features.edition(),
            hub.settings().edition());
    if (!inputs.equals(claimedFor)) {
      claimedFor = inputs;
      claim(inputs.pictures, picture);
    }
    List<Placed> placed = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    pictures.forEach(
        (addon, sketches) -> {
          for (Sketch sketch : sketches) {
            String key = keyOf(addon, sketch);
            String id = panelId(key) + "#" + counts.merge(key, 1, Integer::sum);
            Group group = groups.get(key);
            if (sketch.slot().startsWith("party.row")) {
              placeInRow(id, sketch, rows, placed);
            } else if (sketch.standsAlone() && group != null) {
              Placement at = places.placement(group.claim);
              Rect corner = at.of(around(group.pivot, sketch, new Rect(0, 0, 0, 0)));
              placed.add(new Placed(id, sketch, new Point(corner.x(), corner.y()), at.scale(), at));
            }
          }
        });
    Map<Placed, Panel> before = panels;
    panels = new LinkedHashMap<>();
    for (Placed each : placed) {
      panels.put(
          each,
          Objects.requireNonNullElseGet(
              before.get(each),
              () -> each.sketch.placed(each.id, each.at, each.scale, each.placement)));
    }
    return List.copyOf(panels.values());
  }

  private void claim(Map<String, List<Sketch>> pictures, Size picture) {
    Map<String, List<Sketch>> byKey = new LinkedHashMap<>();
    Rect meant = LARGE_MONITOR.union(new Rect(0, 0, picture.width(), picture.height()));
    pictures.forEach(
        (addon, sketches) -> {
          for (Sketch sketch : sketches) {
            if (sketch.standsAlone()
                && around(new Point(0, 0), sketch, sketch.body()).overlaps(meant)) {
              byKey.computeIfAbsent(keyOf(addon, sketch), unused -> new ArrayList<>()).add(sketch);
            }
          }
        });
    groups.clear();
    parts.clear();
    byKey.forEach(
        (key, sketches) -> {
          Feature part = AddonWidget.FEATURE.part(AddonSettings.tag(key), title(key));
          parts.add(part);
          if (features.isOn(part)) {
            groups.put(key, group(key, part, sketches, picture));
          }
        });
    places.claim(owner, groups.values().stream().map(Group::claim).toList(), picture);
  }

  private Group group(String key, Feature part, List<Sketch> sketches, Size picture) {
    OptionStore store = features.of(part);
    Spot spot = SpotOptions.read(store, picture);
    // In another window the addon may have laid itself out anew, so the pivot is found anew too.
    Point pivot =
        store
            .get(SpotOptions.PIVOT)
            .filter(unused -> picture.equals(spot.window()))
            .map(saved -> new Point((float) saved.x(), (float) saved.y()))
            .orElse(sketches.get(0).origin());
    Rect drawn =
        sketches.stream()
            .map(sketch -> around(pivot, sketch, sketch.body()))
            .reduce(Rect::union)
            .orElseThrow();
    Placement former = hub.settings().place(key);
    float scale = spot.scaleIn(picture, unused -> former.scale());
    Placement usual = new Placement(pivot, scale).moved(former.origin());
    Spot shown =
        spot.equals(Spot.USUAL) && !former.equals(AddonSettings.UNMOVED)
            ? new Spot(usual.origin().x(), usual.origin().y(), scale, null)
            : spot;
    return new Group(
        part,
        pivot,
        new Claim(
            panelId(key),
            part.id(),
            part.title(),
            sketches.get(0).stepsAside() ? Claim.Kind.POLITE_GUEST : Claim.Kind.GUEST,
            Extent.of(drawn),
            shown,
            spot.in(picture, usual, drawn),
            1));
  }

  private void save(Claim claim, Spot spot) {
    groups.forEach(
        (key, group) -> {
          if (group.claim.equals(claim)) {
            Map<Option<?>, String> texts = SpotOptions.spell(spot);
            texts.put(
                SpotOptions.PIVOT,
                SpotOptions.PIVOT.format(Optional.of(new Pair(group.pivot.x(), group.pivot.y()))));
            features.of(group.part).save(texts);
            hub.settings().forgetPlaces(tag -> tag.equals(AddonSettings.tag(key)));
          }
        });
  }

  void move(String panelId, Placement placement, boolean done) {
    places.move(panelId, placement, done);
  }

  /** Puts all of an addon's panels back where it puts them, and switches them on. */
  void reset(String addon) {
    String prefix = AddonSettings.tag(addon) + ".";
    hub.settings().forgetPlaces(tag -> tag.startsWith(prefix));
    for (Feature part : features.partsOf(AddonWidget.FEATURE)) {
      if (part.title().startsWith(prefix)) {
        Map<Option<?>, String> texts = SpotOptions.spell(Spot.USUAL);
        texts.put(Feature.ENABLED, Feature.ENABLED.standard());
        features.of(part).save(texts);
      }
    }
  }

  private static Rect around(Point pivot, Sketch sketch, Rect own) {
    return own.moved(sketch.origin().x() - pivot.x(), sketch.origin().y() - pivot.y());
  }

  private static String keyOf(String addon, Sketch sketch) {
    return addon + "." + sketch.key();
  }

  private static String panelId(String key) {
    return "lua." + key;
  }

  /** Keys that Visor made up for the addon say nothing to the player. */
  private static String title(String key) {
    if (key.equals(AddonWidget.MESSAGES + "." + PrintedLines.KEY)) {
      return "Messages";
    }
    return SafeText.line(
        key.replaceFirst("^([^.]*)\\.(all|display1|main|\\1)$", "$1").replaceFirst("\\.", ": "));
  }

  /** Left out where it would cover another member, as in a raid's grid. */
  private static void placeInRow(String id, Sketch sketch, List<RowArea> all, List<Placed> placed) {
    for (RowArea row : all) {
      if (sketch.isFor(row.unitId())) {
        Point at = inRow(sketch, row, placed);
        Point middle =
            new Point(at.x() + sketch.body().right() / 2, at.y() + sketch.body().bottom() / 2);
        if (all.stream().noneMatch(other -> !other.equals(row) && other.area().contains(middle))) {
          placed.add(new Placed(id, sketch, at, 1, null));
        }
        return;
      }
    }
  }

  /** Beside a row, each addon's part follows those before it. */
  private static Point inRow(Sketch sketch, RowArea place, List<Placed> placed) {
    Rect row = place.area();
    double taken =
        placed.stream()
                .map(Placed::sketch)
                .filter(
                    other ->
                        other.slot().equals(sketch.slot()) && other.unit().equals(sketch.unit()))
                .mapToDouble(other -> other.body().right() + BESIDE_ROW)
                .sum()
            + BESIDE_ROW;
    float middle = Math.round(row.y() + (row.height() - sketch.body().bottom()) / 2);
    return switch (sketch.slot()) {
      case "party.row.right" -> new Point(Math.round(place.extent().right() + taken), middle);
      case "party.row.left" ->
          new Point(Math.round(place.extent().x() - taken - sketch.body().right()), middle);
      default -> new Point(row.x(), row.y());
    };
  }
}
