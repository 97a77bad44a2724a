package dev.visor.widget.place;

import dev.visor.config.Numbers;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives each claim its place: wholly on screen, and off the others unless the player put it there.
 * The lists choose first, then what the player has moved, then the rest from large to small.
 */
final class Arrangement {
  private static final float SHRINK = 0.9f;
  private static final int MOST_SHRINKS = 5;
  private static final int MOST_SHRINKS_ASIDE = 3;

  private final Size picture;
  private final Map<Claim, Placement> placed = new LinkedHashMap<>();

  private Arrangement(Size picture) {
    this.picture = picture;
  }

  static Map<Claim, Placement> of(List<Claim> claims, Size picture) {
    Arrangement arrangement = new Arrangement(picture);
    claims.stream()
        .sorted(Comparator.comparingDouble(Arrangement::turn))
        .forEach(claim -> arrangement.placed.put(claim, arrangement.place(claim)));
    return arrangement.placed;
  }

  private static double turn(Claim claim) {
    if (claim.isList()) {
      return Double.NEGATIVE_INFINITY;
    }
    Rect most = claim.extent().most();
    return claim.isChosen() ? -Double.MAX_VALUE : -most.width() * most.height();
  }

  /** Smaller if it is larger than the picture, and moved in if it sticks out. */
  static Placement onScreen(Placement wanted, Rect drawn, Size picture) {
    // The pixel to spare is for moving by whole ones.
    float largest =
        Math.min((picture.width() - 1) / drawn.width(), (picture.height() - 1) / drawn.height());
    Placement at =
        wanted.scale() > largest && largest > 0 ? new Placement(wanted.origin(), largest) : wanted;
    return at.moved(at.of(drawn).wayInto(picture));
  }

  private Placement place(Claim claim) {
    Placement wanted = onScreen(claim.wanted(), claim.extent().drawn(), picture);
    if (claim.isPinned(picture) || !isInTheWay(claim, wanted)) {
      return wanted;
    }
    List<Rect> taken = new ArrayList<>();
    placed.forEach(
        (other, at) ->
            taken.add(
                at.of(
                    keepsWellClear(claim, other)
                        ? other.extent().most()
                        : other.extent().drawn())));
    Rect own = claim.isChosen() ? claim.extent().drawn() : claim.extent().most();
    Placement aside =
        claim.kind() == Claim.Kind.BAR
            ? fitted(wanted, MOST_SHRINKS_ASIDE, at -> wayAside(at.of(own), taken))
            : null;
    Placement found =
        aside != null
            ? aside
            : fitted(wanted, MOST_SHRINKS, at -> FreeSpace.wayTo(at.of(own), taken, picture));
    return found != null ? found : wanted;
  }

  /** At the largest scale for which there is a way to free room. */
  private static @Nullable Placement fitted(
      Placement wanted, int mostShrinks, Function<Placement, @Nullable Point> wayToRoom) {
    Placement at = wanted;
    for (int shrinks = 0; shrinks <= mostShrinks; shrinks++) {
      Point way = wayToRoom.apply(at);
      if (way != null) {
        return at.moved(way);
      }
      at = new Placement(at.origin(), (float) Numbers.round(at.scale() * SHRINK, 2));
    }
    return null;
  }

  /**
   * A bar keeps its height if it can. Else it had better cover the chat log, which is below it,
   * than the player's character above.
   */
  private @Nullable Point wayAside(Rect area, List<Rect> taken) {
    List<Rect> fenced = new ArrayList<>(taken);
    fenced.add(new Rect(0, 0, picture.width(), area.y() - 1));
    Point down = FreeSpace.wayTo(area, fenced, picture);
    fenced.add(new Rect(0, area.bottom() + 1, picture.width(), picture.height()));
    Point across = FreeSpace.wayTo(area, fenced, picture);
    return across != null ? across : down;
  }

  private boolean isInTheWay(Claim claim, Placement wanted) {
    return placed.entrySet().stream()
        .anyMatch(
            other -> {
              Function<Extent, Rect> part =
                  keepsWellClear(claim, other.getKey()) ? Extent::most : Extent::solid;
              return wanted
                  .of(part.apply(claim.extent()))
                  .overlaps(other.getValue().of(part.apply(other.getKey().extent())));
            });
  }

  /** A default place leaves room for all that another may draw. A chosen one asks for less. */
  private static boolean keepsWellClear(Claim claim, Claim other) {
    return !claim.isChosen() && !(claim.isList() && other.isChosen());
  }
}
