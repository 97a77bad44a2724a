package dev.visor.widget.party;

import dev.visor.base.Micros;
import dev.visor.widget.Frame;
import dev.visor.widget.party.layout.Part;
import dev.visor.widget.party.layout.Row;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One place in a list. It keeps its bars' animations, and its shapes for as long as they hold. */
final class RowView {
  private record Inputs(
      PaintContext context, Row row, Member member, boolean hovered, Transform at) {}

  private record Painting(Inputs inputs, PaintTimes clocks, Sketch sketch) {}

  private final Map<Part, BarAnimation> animations = new EnumMap<>(Part.class);
  private final KeptIcons icons = new KeptIcons();
  private @Nullable Painting last;

  /** The same instance as last time if nothing changed. */
  Sketch paint(
      PaintContext context, Row row, Member member, boolean hovered, Transform at, Frame frame) {
    Inputs inputs = new Inputs(context, row, member, hovered, at);
    if (last == null || !last.inputs.equals(inputs) || !last.clocks.holdAt(frame)) {
      PaintTimes clocks = new PaintTimes(frame);
      Sketch sketch =
          new RowPainter(context, row, member, hovered, animations, icons, clocks).paint(at);
      last = new Painting(inputs, clocks, sketch);
    } else {
      // The next comparison is quick if it meets these very objects again.
      last = new Painting(inputs, last.clocks, last.sketch);
    }
    return last.sketch;
  }

  /** Shows a member's bars as they are, rather than on their way from someone else's. */
  void skipAnimations(Member member) {
    Member.Vitals vitals = member.vitals();
    Map.of(Part.HP, vitals.hp(), Part.MP, vitals.mp(), Part.TP, vitals.tp())
        .forEach(
            (part, gauge) ->
                animations
                    .computeIfAbsent(part, unused -> new BarAnimation())
                    .jumpTo(gauge.fill()));
  }

  long validFor(Frame frame) {
    return last == null ? Micros.NEVER : last.clocks.validFor(frame);
  }
}
