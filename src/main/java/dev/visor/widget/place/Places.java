package dev.visor.widget.place;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Places the panels over one game window. A widget says at each drawing what it {@linkplain #claim
 * claims}, and then {@linkplain #draw draws} where it is told. Drawing thread only.
 */
public final class Places {
  private static final Point STILL = new Point(0, 0);

  /** A widget, as far as its panels' places go. */
  public interface Owner {
    /** Throws a {@link VisorException} if it cannot be saved. */
    void save(Claim claim, Spot spot);
  }

  private final Map<Owner, List<Claim>> claims = new LinkedHashMap<>();

  private final Map<String, Claim> byPanel = new HashMap<>();

  /** Those of all but guests, whose contents may change with every drawing. */
  private List<Claim> arranged = List.of();

  private Map<Claim, Placement> arrangement = Map.of();

  private final Guests guests = new Guests();

  /** How far real contents have pushed a panel from its place. */
  private final Map<String, Point> pushes = new HashMap<>();

  private final Map<String, Placement> dragged = new HashMap<>();
  private final Map<String, Placement> handedOut = new HashMap<>();
  private Size picture = new Size(1920, 1080);

  /** Replaces the owner's earlier claims. A panel that is hidden for now should keep its own. */
  public void claim(Owner owner, List<Claim> wishes, Size size) {
    if (wishes.equals(claims.put(owner, wishes)) && size.equals(picture)) {
      return;
    }
    List<Claim> all = all();
    byPanel.clear();
    all.forEach(claim -> byPanel.put(claim.panel(), claim));
    List<Claim> now = all.stream().filter(claim -> !claim.isGuest()).toList();
    if (!now.equals(arranged) || !size.equals(picture)) {
      picture = size;
      arranged = now;
      arrangement = Arrangement.of(now, size);
      pushes.clear();
      guests.forget();
    }
    guests.seat(all, arrangement, picture);
  }

  public List<Claim> all() {
    return claims.values().stream().flatMap(List::stream).toList();
  }

  /** The claim for a panel, or for the one that it moves with. */
  public @Nullable Claim claimOf(String panelId) {
    int mark = panelId.lastIndexOf('#');
    return byPanel.get(mark < 0 ? panelId : panelId.substring(0, mark));
  }

  public Placement placement(Claim claim) {
    Placement at = dragged.getOrDefault(claim.panel(), arrangement.get(claim));
    at = at != null ? at : guests.placement(claim, picture);
    handedOut.put(claim.panel(), at);
    return at;
  }

  /**
   * Has a panel painted in its place; null if it claims none. The painter is called again, a little
   * further on, if its panel's body differs from the claim so as to stick out or leave its edge.
   */
  public @Nullable Panel draw(String panelId, Function<Placement, @Nullable Panel> painter) {
    Claim claim = claimOf(panelId);
    if (claim == null) {
      return null;
    }
    Placement place = placement(claim);

    Point push = pushes.getOrDefault(panelId, STILL);
    Panel panel = painter.apply(place.moved(push));
    Point more = panel == null ? STILL : wayHome(claim, place, panel.body());
    if (more.equals(STILL)) {
      return panel;
    }
    // A list stays pushed, so that its rows do not wander to and fro as buffs come and go.
    push = new Point(push.x() + more.x(), push.y() + more.y());
    pushes.put(panelId, push);
    return painter.apply(place.moved(push));
  }

  private Point wayHome(Claim claim, Placement place, Rect body) {
    float right = 0;
    float down = 0;
    if (claim.kind() == Claim.Kind.CARD) {
      Rect room = place.of(claim.extent().drawn());
      float across = Side.nearest(room.x(), room.width(), picture.width()).share;
      boolean atBottom = Side.nearest(room.y(), room.height(), picture.height()) == Side.END;
      right = steady(room.x() - body.x() + across * (room.width() - body.width()));
      down = steady(atBottom ? room.bottom() - body.bottom() : room.y() - body.y());
    }
    Point in = body.moved(right, down).wayInto(picture);
    return new Point(right + in.x(), down + in.y());
  }

  /** Text and lines do not scale exactly, which is no reason to move. */
  private static float steady(float distance) {
    return Math.abs(distance) < 3 ? 0 : Math.round(distance);
  }

  /** Whether a later claim has moved a panel that was drawn already. Begins the next round. */
  public boolean needsRedrawing() {
    boolean moved = false;
    for (Map.Entry<String, Placement> drawn : Map.copyOf(handedOut).entrySet()) {
      Claim claim = byPanel.get(drawn.getKey());
      moved |= claim != null && !placement(claim).equals(drawn.getValue());
    }
    handedOut.clear();
    return moved;
  }

  /** Lets every panel go back to its own place, as when sample contents replace the real ones. */
  public void forgetPushes() {
    pushes.clear();
  }

  /** The player is moving or scaling a panel. It is saved once that is {@code done}. */
  public void move(String panelId, Placement wanted, boolean done) {
    Claim claim = claimOf(panelId);
    dragged.clear();
    pushes.clear();
    if (claim == null) {
      return;
    }
    Placement at = Arrangement.onScreen(wanted, claim.extent().drawn(), picture);
    if (done) {
      boolean automatic = Math.abs(at.scale() - claim.automaticScale()) < 0.001f;
      float scale = Math.max(Spot.LEAST_SCALE, Math.min(Spot.MOST_SCALE, at.scale()));
      save(claim, new Spot(at.origin().x(), at.origin().y(), automatic ? null : scale, picture));
    } else {
      dragged.put(claim.panel(), at);
    }
  }

  /** Gives a panel its default place and scale again. */
  public void reset(Claim claim) {
    if (!claim.spot().equals(Spot.USUAL)) {
      save(claim, Spot.USUAL);
    }
  }

  private void save(Claim claim, Spot spot) {
    try {
      claims.entrySet().stream()
          .filter(ofOwner -> ofOwner.getValue().contains(claim))
          .findFirst()
          .ifPresent(ofOwner -> ofOwner.getKey().save(claim, spot));
    } catch (VisorException unsaved) {
      Log.error("The new position was not saved. " + unsaved.getMessage());
    }
  }
}
