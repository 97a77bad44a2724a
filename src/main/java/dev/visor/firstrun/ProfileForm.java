package dev.visor.firstrun;

import dev.visor.game.GameOption;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiTreeNodeFlags;
import imgui.type.ImString;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fields of one profile. */
final class ProfileForm {
  private static final int MAX_BYTES = 256;
  private static final String ON = "true";

  private final List<GameChoice> games;
  private final Starter starter;
  private final Messages messages;
  private final ImString name = new ImString(MAX_BYTES);
  private final ImString server = new ImString(MAX_BYTES);
  private final ImString password = new ImString(MAX_BYTES);
  private final PathField loader = new PathField("Choose the loader", true);
  private final Map<String, ImString> options = new HashMap<>();
  private GameChoice game;
  private boolean bridge;

  ProfileForm(List<GameChoice> games, Starter starter, Messages messages) {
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
    bridge = profile.bridge();
    name.set(Ui.glyphs(profile.name()), true);
    server.set(Ui.glyphs(profile.server()), true);
    loader.set(profile.loader());
    options.clear();
    profile.options().forEach((option, value) -> field(option).set(Ui.glyphs(value), true));
  }

  Profile profile() {
    Map<String, String> given = new HashMap<>();
    for (GameOption option : game.optionsFor(false)) {
      String value = field(option.name()).get().strip();
      if (!value.isEmpty()) {
        given.put(option.name(), value);
      }
    }
    return new Profile(
        name.get().strip(), game.id(), usesBridge(), server.get().strip(), loader.get(), given);
  }

  /** Empties the field. It is no part of a profile, and so is never saved. */
  String takePassword() {
    String typed = password.get();
    Arrays.fill(password.getData(), (byte) 0);
    password.clear();
    return typed;
  }

  private boolean usesBridge() {
    return bridge && game.addons() != null;
  }

  private ImString field(String option) {
    return options.computeIfAbsent(option, unused -> new ImString(MAX_BYTES));
  }

  /** Returns whether Enter was pressed in the server's field. */
  boolean draw(Ui ui) {
    row(ui, "Game");
    if (ImGui.beginCombo("##game", game.title())) {
      for (GameChoice choice : games) {
        if (ImGui.selectable(choice.title(), choice.equals(game))) {
          game = choice;
        }
      }
      ImGui.endCombo();
    }
    if (game.addons() != null) {
      row(ui, "Connect");
      bridge &= !ImGui.radioButton("To a private server", !bridge);
      ImGui.sameLine(0, ui.px(20));
      bridge |= ImGui.radioButton("Through Windower or Ashita", bridge);
    }
    boolean entered = false;
    if (usesBridge()) {
      row(ui, "");
      ui.dim("For retail, or to play without the relay. Install the bridge below, once.");
    } else {
      entered = drawRelay(ui);
    }
    if (ImGui.treeNodeEx("Name and more options", ImGuiTreeNodeFlags.NoTreePushOnOpen)) {
      row(ui, "Name");
      ImGui.inputTextWithHint("##name", "Another name makes another profile", name);
      game.optionsFor(usesBridge()).forEach(option -> drawOption(ui, option));
    }
    return entered;
  }

  private boolean drawRelay(Ui ui) {
    row(ui, "Server");
    // Not EnterReturnsTrue: with it, the binding hides what is typed until Enter is pressed.
    ImGui.inputTextWithHint("##server", "login.example.org", server);
    boolean entered = ImGui.isItemDeactivated() && ImGui.isKeyPressed(ImGuiKey.Enter);
    if (game.asksForPassword().test(profile().options())) {
      row(ui, "Password");
      ImGui.inputTextWithHint(
          "##password",
          "Your account's. It is never saved",
          password,
          ImGuiInputTextFlags.Password);
      entered |= ImGui.isItemDeactivated() && ImGui.isKeyPressed(ImGuiKey.Enter);
    }
    GameChoice.Loader known = game.loader();
    if (known != null) {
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
    ImString value = field(option.name());
    String help = Character.toUpperCase(option.help().charAt(0)) + option.help().substring(1);
    row(ui, option.name());
    if (option.valueLabel().isEmpty()) {
      if (ImGui.checkbox("##" + option.name(), value.isNotEmpty())) {
        value.set(value.isEmpty() ? ON : "");
      }
      ImGui.sameLine();
      ui.dim(help);
    } else {
      ImGui.inputTextWithHint("##" + option.name(), help, value);
      ui.tooltip(help);
    }
  }
}
