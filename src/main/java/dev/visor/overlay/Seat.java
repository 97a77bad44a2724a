package dev.visor.overlay;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.command.Command;
import dev.visor.command.Commands;
import dev.visor.config.OptionFile;
import dev.visor.desktop.GameWindow;
import dev.visor.input.Chord;
import dev.visor.input.Click;
import dev.visor.input.InputEvent;
import dev.visor.input.Key;
import dev.visor.input.KeyPlan;
import dev.visor.packet.Packet;
import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Placement;
import dev.visor.scene.Scene;
import dev.visor.scene.Size;
import dev.visor.scene.UnitRow;
import dev.visor.widget.Drawing;
import dev.visor.widget.Feature;
import dev.visor.widget.Frame;
import dev.visor.widget.PointedRow;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.notice.Notices;
import dev.visor.widget.notice.StandingNotice;
import dev.visor.world.Step;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One player's place: a game window, the client that plays in it, and the widgets over it. */
public final class Seat implements AutoCloseable {
  private static final Size WITHOUT_WINDOW = new Size(1920, 1080);
  private static final long SHORTEST_FRAME = Micros.SECOND / 60;

  private static final KeyPlan ESCAPE =
      new KeyPlan(null, Set.of(), Set.of(Chord.of(Key.ESCAPE)), Set.of(), false);

  private final Setup setup;
  private final SeatHost host;
  private final Stage stage;
  private final Commands commands;
  private final Notices notices;
  private final Arranging arrangingView;
  private final Mouse mouse = new Mouse(new MouseEffects());

  private @Nullable GameWindow window;
  private @Nullable Client client;
  private @Nullable Sheet sheet;
  private @Nullable PixelRect visibleArea;
  private Scene scene = new Scene(WITHOUT_WINDOW, List.of());
  private KeyPlan keys = KeyPlan.NONE;
  private World drawnWorld = World.EMPTY;
  private long drawAt = Micros.NEVER;
  private long framesPainted;
  private boolean arranging;
  private boolean stale = true;

  Seat(Setup setup, Inbox inbox, Commands general, OptionFile options) {
    this.setup = setup;
    commands = new Commands(general);
    host =
        new SeatHost(
            setup,
            this,
            task ->
                inbox.execute(
                    () -> {
                      invalidate();
                      task.run();
                    }),
            commands,
            options);
    notices = new Notices(setup.textMetrics());
    arrangingView = new Arranging(host);
    stage = new Stage(setup.widgets().apply(host), host);
    new FeatureCommands(this).all().forEach(commands::add);
    commands.add(Command.of("help", "List the commands", unused -> commands.help()));
    stage.register(commands);
  }

  public WidgetHost host() {
    return host;
  }

  public List<Widget> widgets() {
    return stage.widgets();
  }

  /** Those of its widgets, with the parts that they have now. */
  public List<Feature> features() {
    return stage.features();
  }

  /** A feature's panel with sample contents, if the host draws it. */
  Optional<Panel> preview(Feature feature) {
    return stage.preview(feature);
  }

  public World world() {
    return client == null ? World.EMPTY : client.world();
  }

  public @Nullable GameWindow window() {
    return window;
  }

  /** Of its client's packets in the feed. */
  public @Nullable Integer connection() {
    return client == null ? null : client.connection();
  }

  public boolean isVisible() {
    return visibleArea != null;
  }

  public long framesPainted() {
    return framesPainted;
  }

  @Nullable Client client() {
    return client;
  }

  KeyPlan keys() {
    return keys;
  }

  boolean wantsGamepad() {
    return window != null && window.focused() && stage.wantsGamepad();
  }

  /** Runs a command with the widgets up to date. */
  public String run(List<String> command) {
    draw(Micros.monotonic());
    invalidate();
    return commands.run(command);
  }

  /** Gives the seat its window and client. The area is null while the overlay is to be hidden. */
  void assign(
      @Nullable GameWindow newWindow, @Nullable Client newClient, @Nullable PixelRect area) {
    if (Objects.equals(window, newWindow)
        && Objects.equals(client, newClient)
        && Objects.equals(visibleArea, area)) {
      return;
    }
    boolean hadFocus = window != null && window.focused();
    boolean hasFocus = newWindow != null && newWindow.focused();
    window = newWindow;
    client = newClient;
    visibleArea = area;
    if (hadFocus && !hasFocus) {
      input(new InputEvent.FocusLost());
      pointer(new InputEvent.FocusLost());
    } else if (hasFocus && !hadFocus && sheet != null) {
      sheet.raise();
    }
    chooseChat();
    invalidate();
  }

  boolean isBridged() {
    return client != null && client.opened().takesCommands();
  }

  @Nullable PointedRow pointedRow() {
    return isVisible() ? Mouse.rowAt(mouse.at(), scene, arranging) : null;
  }

  /** All that is drawn over the game now, back to front. */
  public List<Panel> panels() {
    draw(Micros.monotonic());
    return isVisible() ? scene.panels() : List.of();
  }

  private void chooseChat() {
    Screen screen = setup.screen();
    if (client != null && isBridged()) {
      host.chatThrough(setup.bridge().apply(client.connection()));
    } else {
      host.chatThrough(
          screen == null || window == null ? null : screen.desktop().typist(window.handle()));
    }
  }

  void input(InputEvent event) {
    host.queue().follow(event);
    if (arranging && event instanceof InputEvent.KeyDown down && down.key().equals(Key.ESCAPE)) {
      arrange(false);
    }
    stage.input(event);
    invalidate();
  }

  void pointer(InputEvent event) {
    if (arranging && event instanceof InputEvent.Wheel) {
      // Notches come faster than frames, and each starts from the scale of the last.
      draw(Micros.monotonic());
      invalidate();
    }
    mouse.accept(event, scene, arranging);
  }

  /** The packet has been decoded. */
  void follow(Packet packet) {
    Client own = client;
    if (own != null
        && own.connection() == packet.connection()
        && stage.follow(
            () ->
                new Step(
                    packet.time(),
                    own.world(),
                    own.decoder().fixes(),
                    own.decoder().ownAction(),
                    own.decoder().events()))) {
      invalidate();
    }
  }

  void show(Log.Entry notice) {
    show(notice, List.of());
  }

  void show(Log.Entry notice, List<String> command) {
    notices.add(notice, command);
    invalidate();
  }

  /** Says what stands over this window on a subject, or with null that nothing does. */
  public void stand(String subject, @Nullable StandingNotice message) {
    if (notices.stand(subject, message)) {
      if (message != null) {
        Log.info(message.text());
      }
      invalidate();
    }
  }

  void reloadChangedFiles() {
    if (stage.reloadChangedFiles()) {
      invalidate();
    }
  }

  public void invalidate() {
    stale = true;
  }

  /** Draws if anything may have changed, and returns when to come back if nothing else does. */
  @SuppressWarnings("ReferenceEquality") // a decoder keeps its world until something changes
  long update(long now) {
    if (stale || now >= drawAt || world() != drawnWorld) {
      draw(now);
    }
    return stale ? now : drawAt;
  }

  private void draw(long now) {
    Size size = visibleArea != null ? visibleArea.size() : scene.size();
    drawnWorld = world();
    stale = false;
    drawAt = Micros.NEVER;
    Frame frame =
        new Frame(
            drawnWorld, size, setup.feedClock().getAsLong(), now, mouse.at(), arranging, false);
    PointedRow pointed = pointedRow();
    host.queue().follow(drawnWorld);
    Drawing widgets = stage.draw(frame);
    keys = arranging ? stage.keys().and(ESCAPE) : stage.keys();
    Screen screen = setup.screen();
    if (visibleArea == null || screen == null) {
      if (sheet != null) {
        sheet.hide();
      }
      return;
    }
    Frame themed = frame.with(stage.theme(), List.of());
    Drawing messages = notices.draw(themed);
    List<Panel> panels =
        new ArrayList<>(
            arranging
                ? arrangingView.decorate(widgets.panels(), themed, features())
                : widgets.panels());
    panels.addAll(messages.panels());
    scene = new Scene(size, panels);
    // The rows may have moved under a pointer that rests.
    stale |= !Objects.equals(pointed, pointedRow());
    long validFor = Math.min(widgets.validFor(), messages.validFor());
    if (validFor != Micros.NEVER) {
      drawAt = now + Math.max(SHORTEST_FRAME, validFor);
    }
    if (sheet == null) {
      sheet = new Sheet(screen, event -> host.drawingThread().execute(() -> pointer(event)));
    }
    if (sheet.show(scene, visibleArea, Mouse.areas(scene, arranging, stage.rowClicks()))) {
      framesPainted++;
    }
  }

  public boolean isArranging() {
    return arranging;
  }

  void arrange(boolean on) {
    if (on && !arranging) {
      arrangingView.begin();
    } else if (!on && arranging) {
      mouse.drop();
    }
    arranging = on;
    invalidate();
  }

  @Override
  public void close() {
    stage.close();
    if (sheet != null) {
      sheet.close();
    }
  }

  private final class MouseEffects implements Mouse.Effects {
    @Override
    public void click(Hotspot hotspot) {
      if (!notices.close(hotspot.command())) {
        notices.dismiss(hotspot.command());
        commands.run(hotspot.command());
      }
    }

    @Override
    public void click(Click click, UnitRow row) {
      stage.rowClicked(click, row);
    }

    @Override
    public void place(String panelId, Placement placement, boolean done) {
      stage.place(panelId, placement, done);
    }
  }
}
