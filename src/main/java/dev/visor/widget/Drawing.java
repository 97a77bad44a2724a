package dev.visor.widget;

import dev.visor.base.Micros;
import dev.visor.scene.Panel;
import java.util.List;

/**
 * What a widget drew.
 *
 * @param validFor microseconds until time alone would change it; {@link Micros#NEVER} if it would
 *     not
 */
public record Drawing(List<Panel> panels, long validFor) {
  public static final Drawing NOTHING = new Drawing(List.of(), Micros.NEVER);
}
