package dev.visor.firstrun;

import dev.visor.base.Home;
import dev.visor.base.Installation;
import dev.visor.base.Log;
import dev.visor.base.WindowsRights;
import dev.visor.rules.RulesAdvice;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.ui.Theme;
import dev.visor.ui.Transcript;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;

/** The inside of the start window: the form or the running Visor, messages, and the buttons. */
final class StartScreen {
  private static final String PLAY = Character.toString(0xF04B) + "  Start";
  private static final Rect LOGO = new Rect(0, 0, 56, 56);
  private static final int BUTTON_WIDTH = 150;
  static final int BUTTON_HEIGHT = 40;
  private static final int MESSAGES_HEIGHT = 104;

  private final Home home;
  private final Starter starter;
  private final Runnable restartAsAdministrator;
  private final AdviceDialog advice;
  private final Messages messages;
  private final ProfileFile file;
  private final ProfileForm form;
  private final PathField addonFolder =
      new PathField("Choose the folder that holds the addons folder", false);
  private final Queue<Runnable> inNextFrame = new ConcurrentLinkedQueue<>();
  private List<Profile> saved = List.of();
  private String chosen = "";
  private boolean profileMayChange;
  private Profile shown = Profile.blank("");
  private List<Messages.Line> shownLines = List.of();

  /** The restart puts an administrator's window in this one's place, which starts at once. */
  StartScreen(
      Home home,
      List<GameChoice> games,
      Starter starter,
      Messages messages,
      Runnable restartAsAdministrator) {
    this.home = home;
    this.restartAsAdministrator = restartAsAdministrator;
    this.starter = starter;
    this.messages = messages;
    file = new ProfileFile(home);
    RulesField rules = new RulesField(home);
    advice = new AdviceDialog(home, rules);
    form = new ProfileForm(games, starter, messages, rules);
    messages.attempt(this::load);
  }

  /** Offers an addon host's folder, unless one is typed. Any thread may call it. */
  void suggest(Path folder) {
    inNextFrame.add(() -> addonFolder.suggest(folder));
  }

  /** The same for the folder of a launcher with boot profiles. */
  void suggestLauncher(Path folder) {
    inNextFrame.add(() -> form.suggest(folder));
    suggest(folder);
  }

  /** Starts the profile that was started last, for the window that had no rights to. */
  void playAtOnce() {
    // Not through start, which would ask again if the rights have not come.
    inNextFrame.add(() -> withPlan(plan -> starter.play(plan, form::takePassword)));
  }

  private void load() {
    ProfileFile.Content content = file.read();
    saved = content.profiles();
    choose(content.preferred().orElse(Profile.blank("")));
  }

  private void choose(Profile profile) {
    chosen = profile.label();
    form.show(profile);
    shown = form.profile();
  }

  void draw(Ui ui) {
    ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, ui.px(24), ui.px(20));
    ImGui.beginChild(
        "all",
        0,
        0,
        false,
        ImGuiWindowFlags.AlwaysUseWindowPadding | ImGuiWindowFlags.NavFlattened);
    ImGui.popStyleVar();
    Starter.State state = starter.state();
    for (Runnable work = inNextFrame.poll(); work != null; work = inNextFrame.poll()) {
      work.run();
    }
    followProfile(state);
    drawHeader(ui, state);
    if (advice.isOpen()) {
      advice.draw(ui);
    } else {
      drawBody(ui, state);
    }
    ImGui.endChild();
  }

  /** A Visor that is restarted as administrator saves that in its profile. */
  private void followProfile(Starter.State state) {
    profileMayChange |= starter.lacksRights();
    if (profileMayChange && state == Starter.State.IDLE) {
      profileMayChange = false;
      messages.attempt(this::load);
    }
  }

  private void drawBody(Ui ui, Starter.State state) {
    float buttons = ui.px(BUTTON_HEIGHT + 8);
    if (state == Starter.State.IDLE) {
      ImGui.beginChild(
          "form", 0, -buttons - ui.px(MESSAGES_HEIGHT + 8), false, ImGuiWindowFlags.NavFlattened);
      drawForm(ui);
      ImGui.endChild();
    } else if (starter.lacksRights()) {
      drawRights(ui);
    }
    drawMessages(ui, buttons);
    if (state == Starter.State.IDLE) {
      drawStartButtons(ui);
    } else {
      ImGui.beginDisabled(state != Starter.State.RUNNING);
      drawRunningButtons(ui);
      ImGui.endDisabled();
    }
  }

  private void drawRights(Ui ui) {
    if (ImGui.button("Restart as administrator")) {
      starter.tell(Starter.RESTART_AS_ADMINISTRATOR);
    }
    ImGui.sameLine();
    ui.dim(form.whyAdministrator() + " You stay logged in.");
  }

  private static void drawHeader(Ui ui, Starter.State state) {
    ImageSource icon = new ImageSource.File(Installation.root().resolve("assets/icon.png"), 0);
    ui.shapes(
        List.of(new Shape.Picture(icon, LOGO, Rgba.WHITE, false)),
        LOGO,
        ui.px(LOGO.height()) / LOGO.height());
    ImGui.sameLine(0, ui.px(16));
    ImGui.beginGroup();
    switch (state) {
      case IDLE -> {
        ui.title("Visor", Theme.ACCENT);
        ui.dim("A party list and macro palette over your game.");
      }
      case STARTING -> {
        ui.title("One moment...", Theme.TEXT);
        ui.dim("Visor is starting or stopping.");
      }
      case RUNNING -> {
        ui.title("Visor is running", Theme.GOOD);
        ui.dim("You can close this window. Start Visor again to get it back.");
      }
    }
    ImGui.endGroup();
    ImGui.dummy(0, ui.px(4));
  }

  private void drawForm(Ui ui) {
    if (!saved.isEmpty()) {
      drawProfiles(ui);
    }
    if (form.draw(ui)) {
      play();
    }
    GameChoice.Addons addons = form.game().addons();
    if (addons != null) {
      drawAddons(ui, addons);
    }
  }

  private void drawProfiles(Ui ui) {
    ProfileForm.row(ui, "Profile");
    ImGui.setNextItemWidth(-ui.px(96));
    if (ImGui.beginCombo("##profile", chosen.isEmpty() ? "New profile" : Ui.plain(chosen))) {
      for (int i = 0; i < saved.size(); i++) {
        String label = saved.get(i).label();
        if (ImGui.selectable(Ui.label(label, "p" + i), label.equals(chosen))) {
          choose(saved.get(i));
        }
      }
      if (ImGui.selectable("New profile", chosen.isEmpty())) {
        choose(Profile.blank(form.game().id()));
      }
      ImGui.endCombo();
    }
    ImGui.sameLine();
    ImGui.beginDisabled(chosen.isEmpty());
    if (ImGui.button("Delete", -1, 0)) {
      ImGui.openPopup("delete");
    }
    ImGui.endDisabled();
    if (ImGui.beginPopup("delete")) {
      if (ImGui.selectable(Ui.label("Yes, delete " + chosen, "yes"))
          && messages.attempt(() -> file.delete(chosen))) {
        messages.attempt(this::load);
      }
      ImGui.endPopup();
    }
  }

  private void drawAddons(Ui ui, GameChoice.Addons addons) {
    ui.heading(addons.anyHost());
    ProfileForm.row(ui, "Folder");
    addonFolder.draw(ui, "The folder that holds its addons folder");
    ProfileForm.row(ui, "");
    if (ImGui.button("Import my layouts and macros") && hasAddonFolder(addons)) {
      inAddonFolder(addons.importFrom());
    }
    ui.tooltip(
        "Copies your XivParty, SuperMacro and Pathlog files. The originals stay as they are.");
    ImGui.sameLine();
    if (ImGui.button("Install the bridge") && hasAddonFolder(addons)) {
      advice.show(
          new RulesAdvice("", form.game().rulesRead()),
          "Install",
          () -> inAddonFolder(addons.installBridge()));
    }
    ui.tooltip("Adds a small addon that tells Visor what happens in the game.");
  }

  private boolean hasAddonFolder(GameChoice.Addons addons) {
    messages.clear();
    if (addonFolder.get().isEmpty()) {
      messages.add(Log.Level.ERROR, "Choose your " + addons.anyHost() + " folder first.");
    }
    return !addonFolder.get().isEmpty();
  }

  private void inAddonFolder(Function<Path, List<String>> job) {
    String typed = addonFolder.get();
    starter.submit(
        () -> {

          // The job logs its progress and its warnings.
          Consumer<Log.Entry> listener = entry -> messages.add(entry.level(), entry.text());
          Log.listen(listener);
          try {
            job.apply(UserFolders.parse(typed)).forEach(messages::info);
          } finally {
            Log.unlisten(listener);
          }
        });
  }

  private void drawMessages(Ui ui, float footer) {
    List<Messages.Line> lines = messages.lines();
    Transcript.draw(
        ui,
        footer,
        !lines.equals(shownLines),
        () -> {
          if (lines.isEmpty() && starter.state() == Starter.State.IDLE) {
            ui.dim("New here? The demo needs no game and no network.");
          }
          lines.forEach(line -> ui.text(line.text(), Theme.of(line.level())));
        });
    shownLines = lines;
  }

  private void drawStartButtons(Ui ui) {
    if (button(ui, "Try the demo")) {
      starter.demo();
    }
    if (mainButton(ui, PLAY)) {
      play();
    }
  }

  private void drawRunningButtons(Ui ui) {
    if (button(ui, "Stop")) {
      starter.tell("quit");
    }
    ui.tooltip("Closes the overlay. The relay stays up until you log out.");
    ImGui.sameLine();
    if (button(ui, "Restart overlay")) {
      starter.tell("restart");
    }
    if (mainButton(ui, "Settings")) {
      starter.tell("settings");
    }
  }

  static boolean button(Ui ui, String label) {
    return ImGui.button(label, ui.px(BUTTON_WIDTH), ui.px(BUTTON_HEIGHT));
  }

  /** At the right edge of the last button's row. */
  static boolean mainButton(Ui ui, String label) {
    ImGui.sameLine(ImGui.getWindowContentRegionMaxX() - ui.px(BUTTON_WIDTH));
    return ui.mainButton(label, ui.px(BUTTON_WIDTH), ui.px(BUTTON_HEIGHT));
  }

  private void play() {
    withPlan(
        plan -> {
          if (plan.advice().wasGiven(home)) {
            start(plan);
          } else {
            // The rules can be chosen there too.
            advice.show(plan.advice(), PLAY, () -> withPlan(this::start));
          }
        });
  }

  private void withPlan(Consumer<StartPlan> work) {
    messages.clear();
    messages.attempt(
        () -> {
          form.settle();
          work.accept(StartPlan.of(form.profile(), form.game(), home));
        });
  }

  /** A profile that cannot be saved is still started. */
  private void start(StartPlan plan) {
    if (!(plan.boots() && plan.profile().administrator() && WindowsRights.canBeRaised())) {
      starter.play(plan, form::takePassword);
      save(plan.profile());
    } else if (save(plan.profile())) {
      // Windows then asks once, and not for Visor and the launcher each.
      starter.submit(restartAsAdministrator);
    } else {
      starter.play(plan, form::takePassword);
    }
  }

  private boolean save(Profile profile) {
    return messages.attempt(() -> file.save(shown, profile)) && messages.attempt(this::load);
  }
}
