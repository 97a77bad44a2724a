package dev.visor.widget.place;

import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Places guests in what room the arrangement has left. One that has stepped aside stays there while
 * it fits, so that it does not hop about as its contents change.
 */
final class Guests {
  private static final Point STILL = new Point(0, 0);

  private final Map<String, Point> steps = new HashMap<>();

  void forget() {
    steps.clear();
  }

  void seat(List<Claim> claims, Map<Claim, Placement> arrangement, Size picture) {
    List<Rect> taken = new ArrayList<>();
    arrangement.forEach(
        (other, at) -> {
          if (other.kind() != Claim.Kind.POP_UP) {
            taken.add(at.of(other.extent().drawn()));
          }
        });
    for (Claim claim : claims) {
      if (claim.kind() != Claim.Kind.POLITE_GUEST || claim.isChosen()) {
        steps.remove(claim.panel());
        continue;
      }
      Rect drawn = claim.extent().drawn();
      Point step = steps.getOrDefault(claim.panel(), STILL);
      Rect home = home(claim, picture).of(drawn);
      if (!FreeSpace.isFree(home.moved(step.x(), step.y()), taken, picture)) {
        Point way = FreeSpace.wayTo(home, taken, picture);
        steps.put(claim.panel(), way == null ? STILL : way);
      }
      taken.add(placement(claim, picture).of(drawn));
    }
  }

  Placement placement(Claim claim, Size picture) {
    return home(claim, picture).moved(steps.getOrDefault(claim.panel(), STILL));
  }

  private static Placement home(Claim claim, Size picture) {
    return Arrangement.onScreen(claim.wanted(), claim.extent().drawn(), picture);
  }
}
