package dev.visor.widget;

import dev.visor.base.Micros;
import dev.visor.config.OptionStore;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.Pen;
import dev.visor.widget.kit.Theme;
import dev.visor.widget.place.Claim;
import dev.visor.widget.place.Corner;
import dev.visor.widget.place.Extent;
import dev.visor.widget.place.Places;
import dev.visor.widget.place.Spot;
import dev.visor.widget.place.SpotOptions;
import dev.visor.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The widget of a feature that is one panel, drawn with the kit. The host gives it its place,
 * scale, theme and settings, and has it paint only when one of those or its contents have changed.
 *
 * @param <T> its contents: a value that equals the last one for as long as the picture would
 */
public abstract class PanelWidget<T> implements Widget {
  private record Look(Theme theme, Object settings) {}

  private record Inputs(Object contents, Look look, Placement at) {}

  private final WidgetHost host;
  private final Feature feature;
  private final Corner corner;
  private final Places places;
  private final FeatureSettings features;
  private final OptionStore settings;
  private final Places.Owner owner;
  private @Nullable Look measuredFor;
  private Rect measured = new Rect(0, 0, 1, 1);
  private @Nullable Inputs paintedFrom;
  private @Nullable Panel painted;

  protected PanelWidget(WidgetHost host, Feature feature, Corner corner) {
    this.host = host;
    this.feature = feature;
    this.corner = corner;
    places = host.places();
    features = host.features();
    settings = features.of(feature);
    owner = (claim, spot) -> settings.save(SpotOptions.spell(spot));
  }

  /** What there is to show now; null for nothing. Asked only while a character is playing. */
  protected abstract @Nullable T contents(Frame frame);

  /** Invented contents of about the largest usual size, for arranging, previews and snapshots. */
  protected abstract T sample();

  protected abstract void paint(Pen pen, T contents);

  /** Microseconds until time alone will change the contents. */
  protected long validFor(Frame frame) {
    return Micros.NEVER;
  }

  /** False while it has no business on screen, even in sample form, though it is switched on. */
  protected boolean isRelevant(Frame frame) {
    return true;
  }

  /** Its place for as long as the host has saved none. */
  protected Spot formerSpot(Size picture) {
    return Spot.USUAL;
  }

  protected final OptionStore settings() {
    return settings;
  }

  protected final FeatureSettings featureSettings() {
    return features;
  }

  @Override
  public final List<Feature> features() {
    return List.of(feature);
  }

  @Override
  public Drawing draw(Frame frame) {
    if (!features.isOn(feature) || !(isRelevant(frame) || features.isForced(feature))) {
      places.claim(owner, List.of(), frame.size());
      return Drawing.NOTHING;
    }
    Look look = new Look(frame.theme(), features.edition());
    places.claim(owner, List.of(claim(look, frame.size())), frame.size());
    boolean playing = frame.world().phase() == World.Phase.PLAYING;
    T contents = frame.arranging() ? sample() : playing ? contents(frame) : null;
    Panel panel =
        contents == null ? null : places.draw(feature.id(), at -> panel(contents, look, at));
    return panel == null
        ? Drawing.NOTHING
        : new Drawing(List.of(panel), frame.arranging() ? Micros.NEVER : validFor(frame));
  }

  private Claim claim(Look look, Size picture) {
    if (!look.equals(measuredFor)) {
      measuredFor = look;
      Panel sample = preview(look.theme());
      measured = sample == null ? measured : sample.body();
    }
    Spot saved = SpotOptions.read(settings, picture);
    Spot spot = saved.equals(Spot.USUAL) ? formerSpot(picture) : saved;
    Placement usual = corner.in(picture, measured, spot.scaleIn(picture, Ink::scaleFor));
    return new Claim(
        feature.id(),
        feature.id(),
        feature.title(),
        Claim.Kind.CARD,
        Extent.of(measured),
        spot,
        spot.in(picture, usual, measured),
        Ink.scaleFor(picture));
  }

  private @Nullable Panel panel(T contents, Look look, Placement at) {
    Inputs inputs = new Inputs(contents, look, at);
    if (!inputs.equals(paintedFrom)) {
      painted = painting(contents, look.theme(), at);
      paintedFrom = inputs;
    }
    return painted;
  }

  private @Nullable Panel painting(T contents, Theme theme, Placement at) {
    Pen pen = new Pen(host.textMetrics(), theme, at);
    paint(pen, contents);
    return pen.panel(feature.id());
  }

  @Override
  public final @Nullable Panel preview(Theme theme) {
    return painting(sample(), theme, Placement.OWN);
  }

  @Override
  public void place(String panelId, Placement placement, boolean done) {
    places.move(panelId, placement, done);
  }
}
