package dev.visor.app.overlay;

import com.google.gson.JsonObject;
import dev.visor.base.Capitals;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.desktop.GameWindow;
import dev.visor.overlay.Overlay;
import dev.visor.overlay.Seat;
import dev.visor.ui.ConnectionPage.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the settings window says about the connection. The source is asked in the background. */
final class ConnectionRows implements Supplier<List<Row>> {
  private final Overlay overlay;
  private final PacketSource source;
  private final DesktopScreen screen;
  private final AtomicBoolean asking = new AtomicBoolean();
  private volatile List<Row> fromSource = List.of();
  private long askAt = Long.MIN_VALUE;

  ConnectionRows(Overlay overlay, PacketSource source, DesktopScreen screen) {
    this.overlay = overlay;
    this.source = source;
    this.screen = screen;
  }

  @Override
  public List<Row> get() {
    if (Micros.monotonic() >= askAt && asking.compareAndSet(false, true)) {
      askAt = Micros.monotonic() + Micros.SECOND / 2;
      Threads.daemon("status", this::ask);
    }
    List<Row> rows = new ArrayList<>();
    rows.add(
        new Row(
            "Logged in",
            listed(overlay.worlds().stream().map(OverlayCommands::characterOf), "nobody yet")));
    rows.add(
        new Row(
            "Game window",
            listed(
                overlay.seats().stream()
                    .map(Seat::window)
                    .filter(Objects::nonNull)
                    .map(GameWindow::title),
                "not found")));
    rows.add(new Row("Drawn by", screen.renderer().usesOpenGl() ? "OpenGL" : "the processor"));
    rows.add(
        new Row(
            "Transparency",
            screen.desktop().blends() ? "full" : "none, as no compositor is running"));
    rows.addAll(fromSource);
    return rows;
  }

  private static String listed(Stream<@Nullable String> names, String none) {
    String all = names.filter(Objects::nonNull).collect(Collectors.joining(", "));
    return all.isEmpty() ? none : all;
  }

  private void ask() {
    List<Row> rows = new ArrayList<>();
    try {
      addRows(source.status(), rows);
    } catch (VisorException failure) {
      rows.add(new Row("Source", String.valueOf(failure.getMessage())));
    } finally {
      fromSource = rows;
      asking.set(false);
    }
  }

  private static void addRows(JsonObject values, List<Row> rows) {
    values
        .asMap()
        .forEach(
            (key, value) -> {
              if (value.isJsonObject()) {
                addRows(value.getAsJsonObject(), rows);
              } else if (value.isJsonPrimitive()) {
                String label = Capitals.first(key.replace('_', ' '));
                rows.add(new Row(label, value.getAsString()));
              }
            });
  }
}
