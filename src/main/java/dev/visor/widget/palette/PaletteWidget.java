package dev.visor.widget.palette;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.config.Numbers;
import dev.visor.input.InputEvent;
import dev.visor.input.KeyPlan;
import dev.visor.input.TypingPace;
import dev.visor.scene.Placement;
import dev.visor.scene.Size;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.palette.files.Bar;
import dev.visor.widget.palette.files.MacroFolder;
import dev.visor.widget.palette.files.PaletteSettings;
import dev.visor.widget.palette.files.PaletteSettings.Spot;
import dev.visor.widget.palette.files.Player;
import dev.visor.widget.palette.files.Samples;
import dev.visor.widget.palette.files.Setting;
import dev.visor.widget.palette.files.SettingValues;
import dev.visor.widget.palette.macro.Macro;
import dev.visor.widget.palette.macro.MacroRunner;
import dev.visor.world.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The macro palette over one game window. It learns of the world by being asked to draw. */
public final class PaletteWidget implements Widget {
  /** The title of the settings page that edits buttons. */
  public static final String EDITOR_PAGE = "Macros";

  /** What SuperMacro runs for a button without an action. */
  private static final String NO_ACTION = "/echo No command set";

  private final WidgetHost host;
  private final MacroFolder folder;
  private final MacroRunner runner;
  private final Controls controls;
  private final Map<String, MacroFacts> facts = new HashMap<>();
  private SettingValues values;
  private PaletteSettings settings;
  private Palette palette = Palette.EMPTY;
  private World world = World.EMPTY;
  private Size window = new Size(1920, 1080);
  private boolean arranging;
  private @Nullable Spot dragged;
  private @Nullable Slot editRequest;
  private @Nullable List<Bar> previewBars;

  public PaletteWidget(WidgetHost host) {
    this(host, host.home());
  }

  /** With the macros of another home than the host's. */
  public PaletteWidget(WidgetHost host, Home home) {
    this.host = host;
    folder = new MacroFolder(home, () -> host.catalog().bars());
    runner = new MacroRunner(host);
    values = folder.settings().values();
    settings = values.settings();
    controls = new Controls(settings.keys(), new KeyEffects());
  }

  /** The files, for the editor, which calls {@link #redraw} once it has changed any. */
  public MacroFolder folder() {
    return folder;
  }

  public void redraw() {
    host.drawingThread().execute(() -> {});
  }

  /** How fast the player wants Visor to type. */
  public TypingPace pace() {
    return settings().pace();
  }

  /** The open palette as the settings would draw it in the game's window. */
  public Drawing sample() {
    Palette shown = palette().bars().isEmpty() ? preview() : palette;
    Geometry geometry = Geometry.of(settings, settings.spot(), shown.bars().size(), window);
    Frame still = new Frame(World.EMPTY, window, 0, 0, null, true, true);
    return paint(still, geometry, new PalettePainter.View(shown, Slot.FIRST, false, null, ""));
  }

  /** The size of the game's picture at the last drawing. */
  public Size window() {
    return window;
  }

  /** The button on which the player asked for the editor, once. */
  public @Nullable Slot takeEditRequest() {
    Slot slot = editRequest;
    editRequest = null;
    return slot;
  }

  public boolean isArranging() {
    return arranging;
  }

  /** Turns setup mode on or off. */
  public void toggleArranging() {
    host.arrange(!arranging);
  }

  Controls controls() {
    catchUp();
    return controls;
  }

  Palette palette() {
    catchUp();
    return palette;
  }

  PaletteSettings settings() {
    catchUp();
    return settings;
  }

  /** Takes over what the folder has loaded or saved since the last look. */
  @SuppressWarnings("ReferenceEquality") // The folder makes new objects when anything changes.
  private void catchUp() {
    if (values != folder.settings().values() || palette.bars() != folder.bars()) {
      values = folder.settings().values();
      settings = values.settings();
      palette = new Palette(folder.bars(), settings.grid().columns());
      facts.clear();
      controls.configure(settings.keys(), palette);
    }
  }

  private void observe(World next) {
    boolean playing = next.phase() == World.Phase.PLAYING;
    boolean moved =
        next.phase() != world.phase()
            || next.phaseSince() != world.phaseSince()
            || !Objects.equals(next.zone(), world.zone())
            || !Objects.equals(next.selfId(), world.selfId());
    if (moved) {
      runner.stopBecause(
          next.phase() == World.Phase.LOGGED_OUT ? "you logged out." : "you changed zones.");
    }
    // The player is briefly unknown around a zone change, and is still the same.
    Player player = Player.of(next.self(), host.catalog());
    if (next.phase() == World.Phase.LOGGED_OUT) {
      folder.follow(null);
    } else if (player != null || (playing && !isSameCharacter(next))) {
      folder.follow(player);
    }
    runner.chatLineOpen(next.chatLineOpen());
    controls.chatLineOpen(next.chatLineOpen());
    world = next;
  }

  private boolean isSameCharacter(World next) {
    return next.selfId() == null || world.selfId() == null || next.selfId().equals(world.selfId());
  }

  @Override
  public Drawing draw(Frame frame) {
    observe(frame.world());
    catchUp();
    window = frame.size();
    arranging = frame.arranging();
    Search search = controls.search();
    boolean hotbar =
        settings.extras().hotbar()
            && !palette.bars().isEmpty()
            && world.phase() == World.Phase.PLAYING
            && !world.inCutscene();
    if (!controls.isOpen() && search == null && !hotbar && !arranging) {
      return Drawing.NOTHING;
    }
    Palette shown = arranging && palette.bars().isEmpty() ? preview() : palette;
    Geometry geometry =
        Geometry.of(
            settings, dragged != null ? dragged : settings.spot(), shown.bars().size(), window);
    if (search != null) {
      return SearchPainter.paint(search, geometry, frame.pointer(), ink(geometry));
    }
    MacroRunner.Request running = runner.running();
    return paint(
        frame,
        geometry,
        new PalettePainter.View(
            shown,
            controls.isOpen() || arranging ? controls.cursor() : null,
            controls.modified(),
            running == null ? null : running.id(),
            whyEmpty()));
  }

  private Drawing paint(Frame frame, Geometry geometry, PalettePainter.View view) {
    return new PalettePainter(frame, settings, geometry, this::factsOf)
        .paint(view, ink(geometry), ink(geometry));
  }

  private Ink ink(Geometry geometry) {
    return new Ink(host.textMetrics(), geometry.scale());
  }

  private MacroFacts factsOf(String action) {
    return facts.computeIfAbsent(action, text -> MacroFacts.of(text, host.catalog()));
  }

  private Palette preview() {
    if (previewBars == null) {
      previewBars = Samples.preview(host.catalog());
    }
    return new Palette(previewBars, settings.grid().columns());
  }

  String whyEmpty() {
    if (folder.player() == null) {
      return "Your macros appear once a character has logged in.";
    }
    return folder.scopes().stream()
        .map(folder::profileProblem)
        .filter(problem -> !problem.isEmpty())
        .findFirst()
        .orElse("Your profiles name no bars. Add one in the editor: sm edit");
  }

  /** Throws a {@code VisorException} if it is plain already that the macro cannot run. */
  void start(Choice choice) {
    try {
      if (world.phase() != World.Phase.PLAYING) {
        throw new VisorException("Wait until you are in a zone.");
      }
      Macro macro = Macro.parse(choice.action().isBlank() ? NO_ACTION : choice.action());
      runner.start(
          new MacroRunner.Request(
              choice.id(), choice.name(), macro, settings.pace(), settings.interruptWaits()));
    } catch (VisorException refused) {
      throw new VisorException(choice.name() + " was not run. " + refused.getMessage(), refused);
    }
  }

  void stop() {
    runner.stop();
  }

  void edit(Slot slot) {
    editRequest = slot;
    host.run(List.of("settings", EDITOR_PAGE));
  }

  @Override
  public void place(String panelId, Placement placement, boolean done) {
    if (!panelId.equals(PalettePainter.PANEL)) {
      return;
    }
    float scale =
        (float) Math.max(Setting.SCALE.least(), Math.min(Setting.SCALE.most(), placement.scale()));
    dragged = new Spot(placement.origin().x(), placement.origin().y(), scale, window);
    if (done) {
      int bars = (palette.bars().isEmpty() ? preview() : palette).bars().size();
      Placement shown = Geometry.of(settings, dragged, bars, window).placement();
      dragged = null;
      Map<String, String> keys = new TreeMap<>();
      keys.put(Setting.POS_X.key(), Integer.toString(Math.round(shown.origin().x())));
      keys.put(Setting.POS_Y.key(), Integer.toString(Math.round(shown.origin().y())));
      keys.put(Setting.SCALE.key(), Numbers.format(Math.round(scale * 1000) / 1000.0));
      keys.put(Setting.WINDOW_WIDTH.key(), Integer.toString(window.width()));
      keys.put(Setting.WINDOW_HEIGHT.key(), Integer.toString(window.height()));
      warnIfRefused(() -> folder.settings().set(keys));
    }
  }

  @Override
  public List<Command> commands() {
    return List.of(PaletteCommand.of(this));
  }

  @Override
  public KeyPlan keys() {
    return controls().plan(runner.running() != null);
  }

  @Override
  public void input(InputEvent event) {
    if (event instanceof InputEvent.FocusLost) {
      runner.stopBecause("the game lost focus.");
    }
    controls().input(event);
  }

  @Override
  public boolean wantsGamepad() {
    return settings().keys().padHold() != null;
  }

  @Override
  public boolean reloadChangedFiles() {
    return folder.reloadIfChanged();
  }

  @Override
  public void close() {
    runner.stop();
  }

  private static void warnIfRefused(Runnable work) {
    try {
      work.run();
    } catch (VisorException refused) {
      Log.warn(String.valueOf(refused.getMessage()));
    }
  }

  private final class KeyEffects implements Controls.Effects {
    @Override
    public void fire(Choice choice) {
      warnIfRefused(() -> start(choice));
    }

    @Override
    public void stop() {
      runner.stop();
    }

    @Override
    public void edit(Slot slot) {
      warnIfRefused(() -> PaletteWidget.this.edit(slot));
    }

    @Override
    public List<Bar> allBars() {
      return folder.allBars();
    }
  }
}
