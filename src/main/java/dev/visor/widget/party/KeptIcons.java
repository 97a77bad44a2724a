package dev.visor.widget.party;

import dev.visor.scene.Rgba;
import dev.visor.widget.party.layout.Element;
import dev.visor.world.Effect;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/** A row's status icons, which are most of its shapes and stay as they are while its bars move. */
final class KeptIcons {
  record Inputs(PaintContext context, Transform at, List<Effect> effects, float opacity) {}

  private record Painting(Inputs inputs, Sketch sketch) {}

  private final Map<Element, Painting> byGrid = new WeakHashMap<>();

  /** Paints only if the grid's inputs have changed. */
  Sketch get(Element grid, Inputs inputs, Consumer<Sketch> painter) {
    Painting last = byGrid.get(grid);
    Sketch sketch;
    if (last != null && last.inputs.equals(inputs)) {
      sketch = last.sketch;
    } else {
      sketch = new Sketch(inputs.context, Rgba.WHITE);
      sketch.fade(inputs.opacity);
      painter.accept(sketch);
    }
    // The next comparison is quick if it meets these very objects again.
    byGrid.put(grid, new Painting(inputs, sketch));
    return sketch;
  }
}
