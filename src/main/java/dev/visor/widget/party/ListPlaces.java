package dev.visor.widget.party;

import dev.visor.scene.Panel;
import dev.visor.scene.Size;
import dev.visor.widget.party.layout.Layout;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.place.Claim;
import dev.visor.widget.place.Extent;
import dev.visor.widget.place.Places;
import dev.visor.widget.place.Spot;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Claims the places of the lists and the target bar from the host. */
final class ListPlaces {
  /** Finds the room that a panel takes, when it is drawn from this origin. */
  interface Ruler {
    @Nullable Extent measure(PartyPanel panel, Transform origin);
  }

  private record Inputs(Layout layout, PartySettings settings, Size picture, Set<PartyPanel> on) {}

  private final Places places;
  private final Places.Owner owner;
  private final Map<PartyPanel, Anchoring> anchorings = new EnumMap<>(PartyPanel.class);
  private @Nullable Inputs claimedFor;

  ListPlaces(Places places, BiConsumer<PartyPanel, Spot> save) {
    this.places = places;
    owner =
        (claim, spot) ->
            Stream.of(PartyPanel.values())
                .filter(panel -> panel.key().equals(claim.feature()))
                .forEach(panel -> save.accept(panel, spot));
  }

  void claim(Layout layout, PartySettings settings, Size picture, Set<PartyPanel> on, Ruler ruler) {
    Inputs inputs = new Inputs(layout, settings, picture, on);
    if (inputs.equals(claimedFor)) {
      return;
    }
    claimedFor = inputs;
    anchorings.clear();
    List<Claim> claims = new ArrayList<>();
    for (PartyPanel panel : on) {
      Anchoring anchoring = Anchoring.of(panel, layout, settings, picture);
      Extent extent = ruler.measure(panel, new Transform(0, 0, 1, anchoring.stretch()));
      if (extent != null) {
        anchorings.put(panel, anchoring);
        claims.add(anchoring.claim(extent));
      }
    }
    places.claim(owner, claims, picture);
  }

  /** An image may have come or gone, and with it a panel's room. */
  void measureAgain() {
    claimedFor = null;
  }

  /** Null if the panel is off, or the painter gives none. */
  @Nullable Panel draw(PartyPanel panel, Function<Transform, @Nullable Panel> painter) {
    Anchoring anchoring = anchorings.get(panel);
    return anchoring == null
        ? null
        : places.draw(PanelCache.idOf(panel), at -> painter.apply(anchoring.origin(at)));
  }
}
