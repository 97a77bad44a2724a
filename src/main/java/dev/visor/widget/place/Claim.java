package dev.visor.widget.place;

import dev.visor.scene.Placement;
import dev.visor.scene.Size;

/**
 * A panel's wish for a place.
 *
 * @param panel the id of the panel. Several that move as one have ids that go on with {@code #}
 * @param feature whose switch turns it off
 * @param wanted where its spot, or else its default, puts it if nothing is in the way
 * @param automaticScale what its scale would be here if the player had chosen none
 */
public record Claim(
    String panel,
    String feature,
    String title,
    Kind kind,
    Extent extent,
    Spot spot,
    Placement wanted,
    float automaticScale) {

  /** How a panel gets on with the others. */
  public enum Kind {
    /** A list that is clicked on without looking. It gives way only to another such list. */
    LIST,
    /** The same where XivParty's default place counts as chosen, as its layouts are made for it. */
    FIXED_LIST,
    /** A wide one that is always there. It gives way sideways if it can. */
    BAR,
    /** One that shows for a moment, so the player may well want it over another. */
    POP_UP,
    /** One whose contents grow away from the edge that it is nearest to. */
    CARD,
    /** One that chooses its own default place, and comes and goes. Nothing makes way for it. */
    GUEST,
    /** A guest that steps aside for the others, until the player moves it. */
    POLITE_GUEST
  }

  boolean isGuest() {
    return kind == Kind.GUEST || kind == Kind.POLITE_GUEST;
  }

  /** Whether someone meant it to be where it wants to be. */
  boolean isChosen() {
    return spot.isMoved() || kind == Kind.FIXED_LIST;
  }

  boolean isList() {
    return kind == Kind.LIST || kind == Kind.FIXED_LIST;
  }

  /** Whether it stays even on top of another: the player put it there, and saw that. */
  boolean isPinned(Size picture) {
    return spot.isMoved() && (kind == Kind.POP_UP || picture.equals(spot.window()));
  }
}
