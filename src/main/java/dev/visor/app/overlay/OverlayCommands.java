package dev.visor.app.overlay;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.command.CommandLines;
import dev.visor.control.RelayRequests;
import dev.visor.desktop.GameWindow;
import dev.visor.game.Game;
import dev.visor.overlay.Overlay;
import dev.visor.overlay.PanelReport;
import dev.visor.overlay.Seat;
import dev.visor.report.JsonLine;
import dev.visor.report.StateJson;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The overlay's commands that belong to no widget. */
public record OverlayCommands(Overlay overlay, Game game, PacketSource source) {
  public List<Command> all() {
    return List.of(
        Command.of("state", "Print the party as JSON: state [CHARACTER]", this::state),
        Command.of(
            RelayRequests.STATUS,
            "Print the processes and counters as JSON",
            unused -> source.status().toString()),
        Command.of("windows", "Print the game's windows as JSON", unused -> windows()),
        Command.of("panels", "Print what is on screen as JSON", unused -> panels()),
        Command.of("hide", "Hide or show all that Visor draws: hide [on|off]", this::hide),
        Command.of(
            "quit", "Close the overlay. A relay stays up until you log out", unused -> quit()));
  }

  private String state(List<String> words) {
    World world = words.isEmpty() ? overlay.activeSeat().world() : worldOf(String.join(" ", words));
    return StateJson.of(world, game.catalog(), source.now());
  }

  private World worldOf(String character) {
    return overlay.worlds().stream()
        .filter(world -> character.equalsIgnoreCase(characterOf(world)))
        .findFirst()
        .orElseThrow(
            () -> new VisorException("No character called " + character + " is logged in."));
  }

  public static @Nullable String characterOf(World world) {
    Unit self = world.self();
    return self == null ? null : self.name();
  }

  private String windows() {
    JsonArray windows = new JsonArray();
    for (Seat seat : overlay.seats()) {
      GameWindow window = seat.window();
      if (window != null) {
        JsonObject json = new JsonObject();
        json.addProperty("title", window.title());
        json.addProperty("character", characterOf(seat.world()));
        json.addProperty("x", window.area().x());
        json.addProperty("y", window.area().y());
        json.addProperty("width", window.area().width());
        json.addProperty("height", window.area().height());
        json.addProperty("focused", window.focused());
        json.addProperty("visible", seat.isVisible());
        json.addProperty("frames", seat.framesPainted());
        windows.add(json);
      }
    }
    return windows.toString();
  }

  private String panels() {
    Seat seat = overlay.activeSeat();
    return JsonLine.of(PanelReport.of(seat.panels(), seat.host().textMetrics()));
  }

  private String hide(List<String> words) {
    overlay.hide(CommandLines.toggle("hide", words, overlay.isHidden()));
    return "";
  }

  private String quit() {
    overlay.stop();
    return "";
  }
}
