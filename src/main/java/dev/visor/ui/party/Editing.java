package dev.visor.ui.party;

import dev.visor.base.Home;
import dev.visor.config.Option;
import dev.visor.config.OptionStore;
import dev.visor.scene.Size;
import dev.visor.ui.Form;
import dev.visor.ui.Outcome;
import dev.visor.ui.Ui;
import dev.visor.widget.party.settings.PartyControls;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.PartySettingsStore;
import dev.visor.widget.party.settings.Scope;
import dev.visor.widget.party.settings.Setting;
import dev.visor.widget.party.settings.Settings;
import dev.visor.world.Catalog;
import dev.visor.world.World;
import imgui.ImGui;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Whose settings the pages show, and the saving of what the user changes. */
final class Editing {
  private static final Size USUAL_PICTURE = new Size(1920, 1080);

  private static final float LABEL_WIDTH = 122;

  private final Home home;
  private final Catalog catalog;
  private final Supplier<? extends @Nullable PartyControls> running;
  private @Nullable PartySettingsStore store;
  private @Nullable Scope chosen;
  private final Outcome outcome = new Outcome(() -> {});
  private @Nullable UnaryOperator<PartySettings> draft;

  Editing(Home home, Catalog catalog, Supplier<? extends @Nullable PartyControls> running) {
    this.home = home;
    this.catalog = catalog;
    this.running = running;
  }

  /** Nothing is read before a page is shown. */
  PartySettingsStore store() {
    if (store == null) {
      store = new PartySettingsStore(home);
    }
    return store;
  }

  Catalog catalog() {
    return catalog;
  }

  @Nullable PartyControls party() {
    return running.get();
  }

  Size picture() {
    PartyControls party = party();
    return party == null ? USUAL_PICTURE : party.picture();
  }

  /** Who is logged in. */
  Scope player() {
    PartyControls party = party();
    return party == null ? Scope.GLOBAL : Scope.of(party.world(), catalog);
  }

  /** The setting that names the layout on show: in a raid, the raid's. */
  Setting<String> layoutSetting() {
    PartyControls party = party();
    return Settings.layoutFor(party == null ? World.EMPTY : party.world(), catalog);
  }

  /** Follows the player until the user chooses someone else. */
  Scope scope() {
    return chosen == null ? player() : chosen;
  }

  void choose(Scope scope) {
    chosen = scope.equals(player()) ? null : scope;
    outcome.forget();
  }

  PartySettings settings() {
    PartySettings saved = store().settings(scope());
    return draft == null ? saved : draft.apply(saved);
  }

  /** Shows a change while its slider is held, without saving it. Null ends that. */
  void propose(@Nullable UnaryOperator<PartySettings> change) {
    draft = change;
  }

  <T> void set(Setting<T> setting, T value) {
    change(settings -> settings.with(setting, value));
  }

  void change(UnaryOperator<PartySettings> change) {
    attempt(() -> store().change(scope(), change));
  }

  void attempt(Runnable change) {
    outcome.attempt(change);
  }

  /**
   * The controls for the settings on show. What they save goes there, whatever is shown by then.
   */
  Form form(Ui ui) {
    Scope scope = scope();
    OptionStore options =
        new OptionStore() {
          @Override
          public String text(Option<?> option) {
            return settings().text(Settings.of(option));
          }

          @Override
          public void save(Map<Option<?>, String> texts) {
            store().change(scope, settings -> settings.with(texts));
          }
        };
    Form.Extras extras =
        new Form.Extras() {
          @Override
          public void dragged(Option<?> option, String text) {
            propose(settings -> settings.with(Map.of(option, text)));
          }

          @Override
          public void menu(Option<?> option) {
            offerSharing(Settings.of(option));
          }
        };
    return new Form(ui, "The lists", options, outcome, LABEL_WIDTH, extras);
  }

  private <T> void offerSharing(Setting<T> setting) {
    PartySettings settings = settings();
    String character = scope().character();
    if (setting.isPerJob() && settings.jobEnabled()) {
      return;
    }
    if (character != null && ImGui.menuItem("Use everyone's value")) {
      attempt(() -> store().followEveryone(character, setting));
    }
    if (ImGui.menuItem("Give this value to every character")) {
      attempt(() -> store().setForEveryone(setting, settings.get(setting)));
    }
  }

  void forgetRefusal() {
    outcome.forget();
  }

  /** A refusal shows until the next change, or another page. */
  void drawErrors(Ui ui) {
    if (!outcome.draw(ui)) {
      store().problems().stream().limit(1).forEach(problem -> ui.error(problem.toString()));
    }
  }
}
