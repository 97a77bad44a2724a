package dev.visor.widget.party;

import dev.visor.scene.Rgba;
import dev.visor.widget.party.layout.Element;
import dev.visor.widget.party.layout.Param;
import dev.visor.widget.party.layout.Params;
import dev.visor.widget.party.layout.Part;
import org.jspecify.annotations.Nullable;

/** The colours that a low HP or a full TP puts in place of the layout's own, where not null. */
record GaugeColors(@Nullable Rgba text, @Nullable Rgba bar) {
  private static final GaugeColors PLAIN = new GaugeColors(null, null);
  private static final int RED_BELOW = 25;
  private static final int ORANGE_BELOW = 50;
  private static final int YELLOW_BELOW = 75;

  static GaugeColors of(Element element, Member.Gauge gauge) {
    Double percent = gauge.percent();
    if (element.part() == Part.TP && gauge.isFullTp()) {
      return of(element, Params.TP_FULL, Params.TP_FULL_BAR);
    }
    if (element.part() != Part.HP || percent == null || percent >= YELLOW_BELOW) {
      return PLAIN;
    }
    if (percent < RED_BELOW) {
      return of(element, Params.HP_RED, Params.HP_RED_BAR);
    }
    return percent < ORANGE_BELOW
        ? of(element, Params.HP_ORANGE, Params.HP_ORANGE_BAR)
        : of(element, Params.HP_YELLOW, Params.HP_YELLOW_BAR);
  }

  private static GaugeColors of(Element element, Param<Rgba> text, Param<Rgba> bar) {
    return new GaugeColors(element.find(text), element.find(bar));
  }
}
