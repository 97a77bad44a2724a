package dev.visor.widget.party;

import dev.visor.widget.FeatureSettings;
import dev.visor.widget.party.layout.Layout;
import org.jspecify.annotations.Nullable;

/** Gives a layout without a target bar one, if the player has switched the bar on all the same. */
final class TargetSwitch {
  private final FeatureSettings features;
  private @Nullable Layout bare;
  private @Nullable Layout completed;

  TargetSwitch(FeatureSettings features) {
    this.features = features;
  }

  Layout applyTo(Layout layout) {
    features.setDefault(PartyFeatures.TARGET, layout.targetBar() != null);
    if (layout.targetBar() != null || !isOn()) {
      return layout;
    }
    if (completed == null || !layout.equals(bare)) {
      bare = layout;
      completed = layout.withTargetBar();
    }
    return completed;
  }

  boolean isOn() {
    return features.isOn(PartyFeatures.TARGET);
  }
}
