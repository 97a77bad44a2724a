package dev.visor.widget.party;

import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.config.OptionStore;
import dev.visor.input.InputEvent;
import dev.visor.input.Key;
import dev.visor.input.KeyPlan;
import dev.visor.input.TypingPace;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Placement;
import dev.visor.scene.Size;
import dev.visor.widget.ChatQueue;
import dev.visor.widget.Drawing;
import dev.visor.widget.Feature;
import dev.visor.widget.FeatureSettings;
import dev.visor.widget.Frame;
import dev.visor.widget.RowArea;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.icons.StatusIcons;
import dev.visor.widget.kit.Theme;
import dev.visor.widget.party.layout.Layout;
import dev.visor.widget.party.layout.Layouts;
import dev.visor.widget.party.layout.LiveLayout;
import dev.visor.widget.party.settings.PartyControls;
import dev.visor.widget.party.settings.PartyOptions;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.PartySettingsStore;
import dev.visor.widget.party.settings.Scope;
import dev.visor.widget.party.settings.Settings;
import dev.visor.widget.party.settings.XpCommands;
import dev.visor.widget.place.Places;
import dev.visor.world.Catalog;
import dev.visor.world.World;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The party lists and the target bar of one game window. */
public final class PartyWidget implements Widget, PartyControls {
  /** The game's screen is still black when the server has said that the zone is entered. */
  private static final long HIDDEN_AFTER_ZONING = 3 * Micros.SECOND;

  private final WidgetHost host;
  private final PartySettingsStore store;
  private final Layouts layouts;
  private final StatusIcons icons;
  private final Places places;
  private final FeatureSettings features;
  private final TargetSwitch targetSwitch;
  private final PartyView view;
  private final Targeting targeting;
  private Supplier<TypingPace> pace;
  private @Nullable PartyPreview preview;
  private @Nullable LiveLayout live;
  private World world = World.EMPTY;
  private Size size = new Size(1920, 1080);
  private boolean arranging;
  private boolean showsMembers;
  private @Nullable Key heldHideKey;

  /** The first zone shows at once: a demo or a paused replay may begin with it. */
  private @Nullable Long firstArrival;

  private @Nullable Layout layoutOverride;
  private UnaryOperator<PartySettings> settingsOverride = UnaryOperator.identity();

  public PartyWidget(WidgetHost host) {
    this.host = host;
    store = new PartySettingsStore(host.home());
    layouts = new Layouts(host.home());
    icons = new StatusIcons(host.home(), host.catalog(), host.effectArt());
    places = host.places();
    features = host.features();
    targetSwitch = new TargetSwitch(features);
    OptionStore options = new PartyOptions(store, this);
    PartyFeatures.ALL.forEach(feature -> features.keepIn(feature, options));
    ChatQueue queue = host.queue();
    pace = queue::pace;
    targeting = new Targeting(host, queue);
    ListPlaces listPlaces =
        new ListPlaces(
            places,
            (panel, spot) -> store.change(scope(), settings -> settings.placed(panel, spot)));
    view = new PartyView(icons, host.catalog(), host.textMetrics(), listPlaces);
  }

  public PartySettingsStore store() {
    return store;
  }

  public PartyPreview preview() {
    if (preview == null) {
      preview = new PartyPreview(host.home(), host.catalog(), host.effectArt(), host.textMetrics());
    }
    return preview;
  }

  /** Draws with this layout, unless it is null, and with changed settings. Nothing is saved. */
  public void override(@Nullable Layout layout, UnaryOperator<PartySettings> settings) {
    layoutOverride = layout;
    settingsOverride = settings;
  }

  /** Where to ask how fast a click's command may be typed, in place of the queue. */
  public void typeAt(Supplier<TypingPace> userPace) {
    pace = userPace;
  }

  @Override
  public List<Feature> features() {
    return PartyFeatures.ALL;
  }

  @Override
  public @Nullable Theme theme(World now) {
    Layout layout = layout(now);
    return layout == null ? null : layout.theme();
  }

  @Override
  public Drawing draw(Frame frame) {
    showsMembers = false;
    boolean zoned = frame.world().phase() != world.phase();
    world = frame.world();
    size = frame.size();
    if (firstArrival == null && world.phase() == World.Phase.PLAYING) {
      firstArrival = world.phaseSince();
    }
    if (zoned || frame.arranging() != arranging) {
      view.forgetRows();
      places.forgetPushes();
    }
    arranging = frame.arranging();
    if (world.phase() == World.Phase.ZONING && !arranging) {
      return Drawing.NOTHING;
    }
    Layout chosen = layout(world);
    if (chosen == null) {
      return Drawing.NOTHING;
    }
    Layout layout = targetSwitch.applyTo(chosen);
    PartySettings settings = withinRules(settingsOverride.apply(store.settings(scope())));
    view.claim(layout, settings, size, this::isOn);
    if (heldHideKey != null) {
      return Drawing.NOTHING;
    }
    if (arranging) {
      return new Drawing(view.drawSample(layout, settings, size), Micros.NEVER);
    }
    if (Hiding.reason(world, settings).isPresent()) {
      return Drawing.NOTHING;
    }
    long wait = world.phaseSince() + HIDDEN_AFTER_ZONING - frame.now();
    showsMembers = wait <= 0 || frame.settled() || Objects.equals(firstArrival, world.phaseSince());
    return showsMembers ? view.draw(layout, settings, frame) : new Drawing(List.of(), wait);
  }

  private boolean isOn(PartyPanel panel) {
    return features.isOn(PartyFeatures.of(panel));
  }

  private PartySettings withinRules(PartySettings chosen) {
    PartySettings settings = chosen;
    if (!rules().allow(ServerRules.Rule.TYPING)) {
      // A click that could target nobody is left to the game.
      settings = settings.with(Settings.MOUSE_TARGETING, false);
    }
    if (!isOn(PartyPanel.ALLIANCE1) && !isOn(PartyPanel.ALLIANCE2)) {
      // A raid layout has the alliance in the party's own panel.
      settings = settings.with(Settings.HIDE_ALLIANCE, true);
    }
    return settings;
  }

  @Override
  public ServerRules rules() {
    return host.rules();
  }

  @Override
  public List<RowArea> rowAreas() {
    return showsMembers ? view.rowAreas() : List.of();
  }

  @Override
  public void place(String panelId, Placement placement, boolean done) {
    places.move(panelId, placement, done);
  }

  @Override
  public List<Command> commands() {
    return List.of(new XpCommands(store, this).command());
  }

  @Override
  public KeyPlan keys() {
    Key key = hideKey();
    return key == null ? KeyPlan.NONE : new KeyPlan(null, Set.of(), Set.of(), Set.of(key), false);
  }

  @Override
  public void input(InputEvent event) {
    if (event instanceof InputEvent.KeyDown down && down.key().equals(hideKey())) {
      heldHideKey = down.key();
    } else if (event instanceof InputEvent.FocusLost
        || (event instanceof InputEvent.KeyUp up && up.key().equals(heldHideKey))) {
      heldHideKey = null;
    }
  }

  @Override
  public boolean reloadChangedFiles() {
    boolean looksChanged = icons.reloadChangedFiles();
    looksChanged |= live != null && live.reloadIfChanged();
    if (looksChanged) {
      view.forgetShapes();
    }
    boolean othersChanged = store.reloadIfChanged();
    othersChanged |= preview != null && preview.reloadChangedFiles();
    return looksChanged || othersChanged;
  }

  @Override
  public void close() {
    targeting.close();
  }

  @Override
  public World world() {
    return world;
  }

  @Override
  public Catalog catalog() {
    return host.catalog();
  }

  @Override
  public Size picture() {
    return size;
  }

  @Override
  public List<String> layoutNames() {
    return layouts.names();
  }

  @Override
  public void validateLayout(String name) {
    layouts.load(
        layouts.find(name).orElseThrow(() -> new VisorException(layouts.unknown(name))),
        scope().character());
  }

  @Override
  public boolean isArranging() {
    return arranging;
  }

  @Override
  public void arrange(boolean on) {
    host.arrange(on);
  }

  @Override
  public void target(String name) {
    targeting.run(name, pace.get());
  }

  private Scope scope() {
    return Scope.of(world, host.catalog());
  }

  /** Between zones, where the player is not known, it stays the one that it was. */
  private @Nullable Layout layout(World now) {
    if (layoutOverride != null) {
      return layoutOverride;
    }
    if (live == null || now.phase() != World.Phase.ZONING) {
      Scope scope = Scope.of(now, host.catalog());
      String name = store.settings(scope).get(Settings.layoutFor(now, host.catalog()));
      if (live == null || !live.isFor(name, scope.character())) {
        live = layouts.watch(name, scope.character());
      }
    }
    return live.current();
  }

  private @Nullable Key hideKey() {
    int code = store.settings(scope()).get(Settings.HIDE_KEY);
    return code == 0 ? null : new Key(code);
  }
}
