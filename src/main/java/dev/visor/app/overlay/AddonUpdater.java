package dev.visor.app.overlay;

import dev.visor.addon.AddonHub;
import dev.visor.addon.AddonWidget;
import dev.visor.base.Micros;
import dev.visor.overlay.Overlay;
import dev.visor.overlay.Seat;
import dev.visor.packet.FeedEvent;
import java.util.function.Function;

/** Keeps each window's addons up to date with its client, whether or not anything is drawn. */
record AddonUpdater(
    Overlay overlay, AddonHub hub, PacketSource source, Function<Seat, WindowWidgets> widgets)
    implements Overlay.TurnListener {
  @Override
  public long afterTurn() {
    for (Seat seat : overlay.seats()) {
      AddonWidget addons = widgets.apply(seat).addons();
      if (addons != null) {
        addons.addons().follow(seat.world(), seat.connection(), source.now());
      }
    }
    hub.endTurn();
    return Micros.NEVER;
  }

  @Override
  public void passed(FeedEvent event) {
    hub.accept(event);
  }

  @Override
  public void recalled(FeedEvent event) {
    hub.remember(event);
  }
}
