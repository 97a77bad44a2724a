package dev.visor.widget.party.layout;

import dev.visor.scene.Rgba;
import java.util.Map;

/** How one unit is shown: a list item, the pet row or the target bar. */
public record Row(Element root, Map<String, Rgba> roleColors) {
  public Rgba roleColor(String role) {
    return roleColors.getOrDefault(role, Rgba.WHITE);
  }
}
