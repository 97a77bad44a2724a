package dev.visor.widget.palette;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.input.Chord;
import dev.visor.input.Click;
import dev.visor.input.InputEvent;
import dev.visor.input.KeyPlan;
import dev.visor.input.TypingPace;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Size;
import dev.visor.scene.UnitRow;
import dev.visor.widget.ChatQueue;
import dev.visor.widget.Drawing;
import dev.visor.widget.Feature;
import dev.visor.widget.FeatureSettings;
import dev.visor.widget.Frame;
import dev.visor.widget.PointedRow;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.Theme;
import dev.visor.widget.palette.files.Bar;
import dev.visor.widget.palette.files.MacroFolder;
import dev.visor.widget.palette.files.PaletteSettings;
import dev.visor.widget.palette.files.Player;
import dev.visor.widget.palette.files.Samples;
import dev.visor.widget.palette.files.Setting;
import dev.visor.widget.palette.files.SettingValues;
import dev.visor.widget.palette.files.SettingsStore;
import dev.visor.widget.palette.macro.MacroRunner;
import dev.visor.widget.place.Claim;
import dev.visor.widget.place.Places;
import dev.visor.world.Step;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macro palette over one game window. It learns of the world by being asked to draw. */
public final class PaletteWidget implements Widget {
  /** The title of the settings page that edits buttons. */
  public static final String EDITOR_PAGE = "Macros";

  public static final Feature FEATURE =
      Feature.withPage(
          PalettePainter.PANEL,
          "Palette",
          "Your macro bars, their keys, and casting with a click on a member.",
          SettingsStore.OPTIONS,
          "Palette");

  /** With FFXI's Full keyboard, each of these opens the chat line. */
  private static final Set<Chord> LETTERS_AND_DIGITS =
      Chord.all("A B C D E F G H I J K L M N O P Q R S T U V W X Y Z 0 1 2 3 4 5 6 7 8 9");

  private final WidgetHost host;
  private final Places places;
  private final Places.Owner owner = (claim, spot) -> folder().settings().place(spot);
  private final FeatureSettings features;
  private final MacroFolder folder;
  private final MacroRunner runner;
  private final ChatQueue queue;
  private final Launcher launcher;
  private final PressResults results;
  private final TypingTest typingTest;
  private final Controls controls;
  private final Map<String, MacroFacts> facts = new HashMap<>();
  private SettingValues values;
  private PaletteSettings settings;
  private Palette palette = Palette.EMPTY;
  private Map<Click, Slot> rowClicks = Map.of();
  private World world = World.EMPTY;
  private Size window = new Size(1920, 1080);
  private boolean arranging;
  private Theme theme = Theme.USUAL;
  private @Nullable Slot editRequest;
  private @Nullable List<Bar> previewBars;

  public PaletteWidget(WidgetHost host) {
    this(host, host.home());
  }

  /** With the macros of another home than the host's. */
  public PaletteWidget(WidgetHost host, Home home) {
    this.host = host;
    folder = new MacroFolder(home, () -> host.catalog().bars());
    places = host.places();
    features = host.features();
    features.keepIn(FEATURE, folder.settings());
    queue = host.queue();
    typingTest = new TypingTest(host, queue, folder.settings());
    results = new PressResults(host.catalog(), typingTest::offerOnce);
    runner = new MacroRunner(host, queue, results);
    launcher = new Launcher(host, runner);
    values = folder.settings().values();
    settings = values.settings();
    controls = new Controls(settings.keys(), new KeyEffects());
    queue.typeAt(this::pace);
  }

  /** The files, for the editor, which calls {@link #redraw} once it has changed any. */
  public MacroFolder folder() {
    return folder;
  }

  public void redraw() {
    host.drawingThread().execute(() -> {});
  }

  public ServerRules rules() {
    return host.rules();
  }

  /** Why the server's rules keep a button's action from running; empty if they do not. */
  public String whyRuledOut(String action) {
    MacroFacts known = factsOf(action);
    return known.ruledOut() ? known.problem() : "";
  }

  /** How fast the player wants Visor to type. */
  public TypingPace pace() {
    return settings().pace();
  }

  /** The open palette as the settings would draw it in the game's window. */
  public Drawing sample() {
    Palette shown = palette().bars().isEmpty() ? preview() : palette;
    Geometry geometry = geometry(shown);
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

  /** Begins or ends arranging. */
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
      rowClicks =
          rules().whyNot(ServerRules.Rule.CLICK_CASTING).isEmpty() ? palette.rowClicks() : Map.of();
      facts.clear();
      controls.configure(settings.keys(), palette);
    }
  }

  private void observe(World next) {
    boolean playing = next.phase() == World.Phase.PLAYING;
    queue.follow(next);
    // The player is briefly unknown around a zone change, and is still the same.
    Player player = Player.of(next.self(), host.catalog());
    if (next.phase() == World.Phase.LOGGED_OUT) {
      folder.follow(null);
    } else if (player != null || (playing && !isSameCharacter(next))) {
      folder.follow(player);
    }
    typingTest.follow(next);

    controls.chatLineOpen(next.chatLineOpen());
    world = next;
  }

  private boolean isSameCharacter(World next) {
    return next.selfId() == null || world.selfId() == null || next.selfId().equals(world.selfId());
  }

  @Override
  public List<Feature> features() {
    return List.of(FEATURE);
  }

  @Override
  public Drawing draw(Frame frame) {
    observe(frame.world());
    catchUp();
    window = frame.size();
    arranging = frame.arranging();
    theme = frame.theme();
    if (!features.isOn(FEATURE)) {
      places.claim(owner, List.of(), window);
      controls.close();
      return Drawing.NOTHING;
    }
    Palette shown = arranging && palette.bars().isEmpty() ? preview() : palette;
    Claim claim = Geometry.claim(settings, shown.bars().size(), window);
    places.claim(owner, List.of(claim), window);
    Geometry geometry = Geometry.of(settings, shown.bars().size(), window, places.placement(claim));
    if (settings.pace().burst() && !palette.bars().isEmpty() && host.isInFront()) {
      launcher.warmUp(palette.choice(Slot.FIRST, false));
    }
    long validFor = results.advanceTo(frame.animationTime());
    Drawing bars = drawBars(frame, shown, geometry);
    Drawing card = drawClickCard(frame, bars.panels());
    List<Panel> panels = new ArrayList<>(bars.panels());
    panels.addAll(card.panels());
    if (panels.isEmpty() && !results.missed().isEmpty()) {

      panels.add(PalettePainter.missed(results.missed(), geometry, ink(geometry)));
    }
    return new Drawing(panels, Math.min(validFor, Math.min(bars.validFor(), card.validFor())));
  }

  private Drawing drawClickCard(Frame frame, List<Panel> bars) {
    PointedRow pointed =
        rowClicks.isEmpty() || !values.isOn(Setting.CLICK_CARD) ? null : host.pointedRow();
    if (pointed == null) {
      return Drawing.NOTHING;
    }
    List<ClickCardPainter.Entry> entries = new ArrayList<>();
    long validFor = Micros.NEVER;
    for (Click click : rowClicks.keySet().stream().sorted(Click.ORDER).toList()) {
      Choice choice = palette.choice(requireNonNull(rowClicks.get(click)), controls.modified());
      Readiness readiness =
          Readiness.of(factsOf(choice.action()).actions(), world, frame.now(), settings.extras());
      validFor = Math.min(validFor, readiness.validFor());
      entries.add(new ClickCardPainter.Entry(click, choice, readiness, results.of(choice.id())));
    }
    Ink ink = new Ink(host.textMetrics(), theme, Ink.scaleFor(window));
    return new Drawing(
        List.of(ClickCardPainter.paint(pointed, entries, window, bars, ink)), validFor);
  }

  private Drawing drawBars(Frame frame, Palette shown, Geometry geometry) {
    Search search = controls.search();
    boolean hotbar =
        (settings.extras().hotbar() || features.isForced(FEATURE))
            && !palette.bars().isEmpty()
            && world.phase() == World.Phase.PLAYING
            && !world.inCutscene();
    if (!controls.isOpen() && search == null && !hotbar && !arranging) {
      return Drawing.NOTHING;
    }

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
    return new PalettePainter(frame, settings, geometry, this::factsOf, results)
        .paint(view, ink(geometry), ink(geometry));
  }

  /** Where it would lie with these bars, which need not be those on screen. */
  private Geometry geometry(Palette shown) {
    Claim claim = Geometry.claim(settings, shown.bars().size(), window);
    return Geometry.of(settings, shown.bars().size(), window, places.placement(claim));
  }

  private Ink ink(Geometry geometry) {
    return new Ink(host.textMetrics(), theme, geometry.scale());
  }

  private MacroFacts factsOf(String action) {
    return facts.computeIfAbsent(action, text -> MacroFacts.of(text, host.catalog(), runner));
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
    launcher.start(choice, null, world, settings);
  }

  /** Whatever is in the queue, also from addons and clicks on rows. */
  void stop() {
    queue.stop("");
  }

  /**
   * Begins {@code sm test}, and says how it stands. Throws a {@code VisorException} if it cannot.
   */
  public String testTyping() {
    return typingTest.start();
  }

  /** How the last typing test stands; empty before the first. */
  public String typingTestStatus() {
    return typingTest.status();
  }

  void edit(Slot slot) {
    editRequest = slot;
    host.run(List.of("settings", EDITOR_PAGE));
  }

  @Override
  public void place(String panelId, Placement placement, boolean done) {
    places.move(panelId, placement, done);
  }

  @Override
  public List<Command> commands() {
    return List.of(PaletteCommand.of(this));
  }

  @Override
  public KeyPlan keys() {
    return controls()
        .plan(
            !queue.jobs().isEmpty(),
            values.isOn(Setting.FULL_KEYBOARD) ? LETTERS_AND_DIGITS : Set.of());
  }

  @Override
  public Set<Click> rowClicks() {
    return rowClicks.keySet();
  }

  @Override
  public void rowClicked(Click click, UnitRow row) {
    catchUp();
    Slot slot = rowClicks.get(click);
    if (slot != null) {
      warnIfRefused(
          () -> launcher.start(palette.choice(slot, controls.modified()), row, world, settings));
    }
  }

  @Override
  public boolean followsSteps() {
    return results.awaitsAction();
  }

  @Override
  public void follow(Step step) {
    if (step.ownAction() != null) {
      results.seen(step.ownAction());
    }
  }

  @Override
  public void input(InputEvent event) {
    queue.follow(event);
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
    stop();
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
      PaletteWidget.this.stop();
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
