package dev.visor.firstrun;

import dev.visor.base.Capitals;
import dev.visor.base.Platform;
import dev.visor.base.VisorException;
import dev.visor.game.BootLauncher;
import dev.visor.game.GameOption;
import dev.visor.ui.Fields;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiTreeNodeFlags;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of one profile. */
final class ProfileForm {
  private static final String ON = "true";

  private enum Way {
    BOOT_PROFILE,
    LOADER,
    BRIDGE
  }

  private final List<GameChoice> games;
  private final Starter starter;
  private final Messages messages;
  private final PathField loader = new PathField("Choose the loader", true);
  private final BootField boot;
  private final RulesField rules;
  private final Map<String, String> options = new HashMap<>();
  private String name = "";
  private String server = "";
  private String password = "";
  private GameChoice game;
  private Way way = Way.BOOT_PROFILE;
  private boolean administrator;

  ProfileForm(List<GameChoice> games, Starter starter, Messages messages, RulesField rules) {
    this.rules = rules;
    boot = new BootField(starter);
    this.games = games;
    this.starter = starter;
    this.messages = messages;
    game = games.get(0);
  }

  /** Starts a row: its caption, with the cursor where the field goes. */
  static void row(Ui ui, String caption) {
    ImGui.alignTextToFramePadding();
    ui.dim(caption);
    ImGui.sameLine(ui.px(116));
    ImGui.setNextItemWidth(-1);
  }

  GameChoice game() {
    return game;
  }

  void show(Profile profile) {
    game =
        games.stream()
            .filter(choice -> choice.id().equalsIgnoreCase(profile.game()))
            .findFirst()
            .orElse(games.get(0));
    BootLauncher launcher = game.bootLauncher();
    if (launcher != null && !profile.bootProfile().isEmpty()) {
      boot.set(launcher, profile.bootProfile());
    }
    // Most players have a launcher, and its game runs as administrator.
    boolean isNew = profile.label().isEmpty();
    way =
        profile.bridge()
            ? Way.BRIDGE
            : isNew || !profile.bootProfile().isEmpty() ? Way.BOOT_PROFILE : Way.LOADER;
    administrator = profile.administrator() || (isNew && Platform.WINDOWS && launcher != null);
    rules.set(profile.options().getOrDefault(Profile.RULES.name(), ""));
    name = profile.name();
    server = profile.server();
    loader.set(profile.loader());
    options.clear();
    options.putAll(profile.options());
  }

  /** Offers a launcher's folder, unless one is typed. */
  void suggest(Path folder) {
    boot.suggest(folder);
  }

  /** Throws a {@link VisorException} if a choice was begun and not made. */
  void settle() {
    BootLauncher launcher = bootLauncher();
    if (launcher != null && boot.get().isEmpty()) {
      throw new VisorException(
          "Choose " + launcher.name() + "'s folder and a boot profile, or another way to connect.");
    }
    rules.settle();
  }

  Profile profile() {
    options.put(Profile.RULES.name(), rules.get());
    Map<String, String> given = new HashMap<>();
    for (GameOption option : game.optionsFor(false)) {
      String value = options.getOrDefault(option.name(), "").strip();
      if (!value.isEmpty()) {
        given.put(option.name(), value);
      }
    }
    return new Profile(
        name.strip(),
        game.id(),
        usesBridge(),
        server.strip(),
        loader.get(),
        given,
        bootLauncher() == null ? "" : boot.get(),
        administrator);
  }

  /** Empties the field. It is no part of a profile, and so is never saved. */
  String takePassword() {
    String typed = password;
    password = "";
    return typed;
  }

  private boolean usesBridge() {
    return way == Way.BRIDGE && game.addons() != null;
  }

  private @Nullable BootLauncher bootLauncher() {
    return way == Way.BOOT_PROFILE ? game.bootLauncher() : null;
  }

  /** Returns whether Enter was pressed in the server's field. */
  boolean draw(Ui ui) {
    row(ui, "Game");
    if (ImGui.beginCombo("##game", game.title())) {
      for (GameChoice choice : games) {
        if (ImGui.selectable(choice.title(), choice.equals(game))) {
          game = choice;
          administrator &= game.bootLauncher() != null;
        }
      }
      ImGui.endCombo();
    }
    GameChoice.Addons addons = game.addons();
    if (addons != null) {
      drawWays(ui, addons);
    }
    boolean entered = false;
    if (usesBridge()) {
      row(ui, "");
      ui.dim("For retail, or to play without the relay. Install the bridge below, once.");
    } else {
      entered = drawRelay(ui);
    }
    rules.draw(ui);
    if (Platform.WINDOWS) {
      row(ui, "Rights");
      administrator ^= ImGui.checkbox("Restart as administrator", administrator);
      ImGui.sameLine();
      ui.dim(whyAdministrator());
    }
    if (ImGui.treeNodeEx("Name and more options", ImGuiTreeNodeFlags.NoTreePushOnOpen)) {
      row(ui, "Name");
      name = ui.fields().line("##name", "Another name makes another profile", name);
      game.optionsFor(usesBridge()).stream()
          .filter(option -> !option.equals(Profile.RULES))
          .forEach(option -> drawOption(ui, option));
    }
    return entered;
  }

  String whyAdministrator() {
    BootLauncher launcher = game.bootLauncher();
    return (launcher == null ? "If the game has such rights" : "Under " + launcher.name())
        + ", keys and macros need it.";
  }

  private void drawWays(Ui ui, GameChoice.Addons addons) {
    row(ui, "Connect");
    BootLauncher launcher = game.bootLauncher();
    if (launcher != null) {
      drawWay(
          ui,
          Way.BOOT_PROFILE,
          "With " + launcher.name(),
          "To a private server, as you do today. Your own boot profile is not changed.");
      ImGui.sameLine(0, ui.px(20));
    }
    drawWay(
        ui,
        Way.LOADER,
        "With a loader",
        "To a private server" + (launcher == null ? "." : ", without " + launcher.name() + "."));
    ImGui.sameLine(0, ui.px(20));
    drawWay(
        ui,
        Way.BRIDGE,
        "Through the bridge",
        "An addon in " + addons.anyHost() + " feeds Visor, and no relay is used.");
  }

  private void drawWay(Ui ui, Way choice, String label, String help) {
    if (ImGui.radioButton(label, way == choice)) {
      way = choice;
      administrator = Platform.WINDOWS && choice == Way.BOOT_PROFILE;
    }
    ui.tooltip(help);
  }

  private boolean drawRelay(Ui ui) {
    BootLauncher launcher = bootLauncher();
    String hint = "login.example.org";
    if (launcher != null) {
      boot.draw(ui, launcher);
      hint =
          boot.server().isEmpty()
              ? "Read from the boot profile"
              : boot.server() + ", from the boot profile";
    }
    row(ui, "Server");
    server = ui.fields().line("##server", Ui.plain(hint), server);
    boolean entered = Fields.entered();
    if (game.asksForPassword().test(profile().options())) {
      row(ui, "Password");
      password =
          ui.fields()
              .line(
                  "##password",
                  "Your account's. It is never saved",
                  password,
                  ImGuiInputTextFlags.Password);
      entered |= Fields.entered();
    }
    GameChoice.Loader known = game.loader();
    if (known != null && launcher == null) {
      row(ui, "Loader");
      loader.draw(ui, "Optional: launch " + known.name() + " too");
    }
    GameChoice.Download download = game.download();
    if (download != null && download.isMissing().getAsBoolean()) {
      row(ui, "Needed once");
      if (ImGui.button("Download the " + download.name())) {
        starter.submit(
            () -> {
              messages.info("Downloading the " + download.name() + "...");
              download.fetch().run();
              messages.info("The " + download.name() + " is in place.");
            });
      }
      ImGui.sameLine();
      ui.dim(download.about());
    }
    return entered;
  }

  private void drawOption(Ui ui, GameOption option) {
    String value = options.getOrDefault(option.name(), "");
    String help = Capitals.first(option.help());
    row(ui, option.name());
    if (option.valueLabel().isEmpty()) {
      if (ImGui.checkbox("##" + option.name(), !value.isEmpty())) {
        options.put(option.name(), value.isEmpty() ? ON : "");
      }
      ImGui.sameLine();
      ui.dim(help);
    } else {
      options.put(option.name(), ui.fields().line("##" + option.name(), help, value));
      ui.tooltip(help);
    }
  }
}
