package dev.visor.ui.addon;

import static java.util.Objects.requireNonNull;

import dev.visor.addon.Addons;
import dev.visor.addon.engine.Running;
import dev.visor.addon.engine.Sketch;
import dev.visor.addon.manifest.Manifest;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.config.ConfigException;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.ui.Page;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads and unloads addons, asks for their permissions, and shows their errors and own settings.
 */
public final class AddonsPage implements Page {
  private static final String PUZZLE_PIECE = Character.toString(0xF12E);
  private static final long LOOK_EVERY = 2 * Micros.SECOND;
  private static final long FOLLOW_EVERY = Micros.SECOND / 5;
  private static final float LIST_WIDTH = 190;

  private final Addons addons;
  private String filter = "";
  private SortedMap<String, Path> folders = new TreeMap<>();
  private final Map<Path, Addons.Fit> fits = new HashMap<>();
  private long lookAt = Long.MIN_VALUE;
  private String chosen = "";
  private @Nullable Manifest manifest;
  private String unreadable = "";
  private String refusal = "";

  public AddonsPage(Addons addons) {
    this.addons = addons;
  }

  @Override
  public String title() {
    return "Addons";
  }

  @Override
  public String icon() {
    return PUZZLE_PIECE;
  }

  @Override
  public void draw(Ui ui) {
    if (Micros.monotonic() >= lookAt) {
      look();
    }
    ImGui.beginChild("list", ui.px(LIST_WIDTH), 0);
    list(ui);
    ImGui.endChild();
    ImGui.sameLine(0, ui.px(20));
    ImGui.beginChild("addon");
    if (manifest != null) {
      details(ui, manifest);
    } else {
      ui.error(unreadable);
    }
    ImGui.endChild();
    ui.redrawIn(FOLLOW_EVERY);
  }

  private void look() {
    lookAt = Micros.monotonic() + LOOK_EVERY;
    folders = addons.available();
    fits.keySet().retainAll(Set.copyOf(folders.values()));
    if (!folders.containsKey(chosen)) {
      chosen =
          Stream.concat(
                  folders.keySet().stream()
                      .filter(name -> addons.state(name) == Addons.State.WAITING),
                  Stream.concat(addons.running().stream().map(Running::name), inOrder().stream()))
              .findFirst()
              .orElse("");
    }
    manifest = null;
    try {
      manifest = Manifest.read(folders.getOrDefault(chosen, Path.of(chosen)));
    } catch (ConfigException broken) {
      unreadable = String.valueOf(broken.getMessage());
    }
  }

  /** The loaded ones, then this game's. Who has imported Windower's has more than a hundred. */
  private List<String> inOrder() {
    Comparator<String> loadedFirst =
        Comparator.comparing(name -> addons.state(name) == Addons.State.UNLOADED);
    return folders.keySet().stream().sorted(loadedFirst.thenComparing(this::fitOf)).toList();
  }

  private Addons.Fit fitOf(String name) {
    return fits.computeIfAbsent(requireNonNull(folders.get(name)), addons::fitOf);
  }

  private void list(Ui ui) {
    ImGui.setNextItemWidth(-1);
    filter = ui.fields().line("##filter", "Search", filter);
    boolean others = false;
    for (String name : inOrder()) {
      if (name.contains(filter.strip().toLowerCase(Locale.ROOT))) {
        if (!others
            && fitOf(name) == Addons.Fit.OTHER_GAME
            && addons.state(name) == Addons.State.UNLOADED) {
          others = true;
          ui.heading("For other games");
        }
        ImGui.pushStyleColor(
            ImGuiCol.Text, Theme.packed(others ? Theme.DIM : colorOf(addons.state(name))));
        if (ImGui.selectable(Ui.label(name, name), name.equals(chosen))) {
          chosen = name;
          refusal = "";
          lookAt = Long.MIN_VALUE;
        }
        ImGui.popStyleColor();
      }
    }
  }

  private static Rgba colorOf(Addons.State state) {
    return switch (state) {
      case UNLOADED, LOADING -> Theme.TEXT;
      case RUNNING -> Theme.GOOD;
      case WAITING -> Theme.WARNING;
      case STOPPED -> Theme.DANGER;
    };
  }

  private void details(Ui ui, Manifest addon) {
    String name = addon.name();
    Addons.State state = addons.state(name);
    ui.title(name + " " + addon.version(), Theme.TEXT);
    ui.text(
        addon.kind().title() + " addon, " + state,
        state == Addons.State.UNLOADED ? Theme.DIM : colorOf(state));
    if (!addon.description().isEmpty()) {
      ui.text(addon.description());
    }
    buttons(ui, name, state);
    if (!refusal.isEmpty() && !refusal.equals(addons.error(name))) {
      ui.error(refusal);
    }
    addons
        .error(name)
        .lines()
        .forEach(
            line -> ui.text(line, state == Addons.State.WAITING ? Theme.WARNING : Theme.DANGER));
    permissions(ui, addon);
    addons.running().stream()
        .filter(running -> running.name().equals(name))
        .flatMap(running -> running.picture().stream())
        .filter(sketch -> sketch.slot().equals("settings"))
        .forEach(sketch -> ownSettings(ui, sketch));
    ImGui.spacing();
    ui.dim(addon.folder().toString());
  }

  private void buttons(Ui ui, String name, Addons.State state) {
    if (ui.mainButton(state == Addons.State.RUNNING ? "Reload" : "Load", ui.px(90), 0)) {
      run("load", name);
    }
    if (state != Addons.State.UNLOADED) {
      ImGui.sameLine();
      if (ImGui.button("Unload")) {
        run("unload", name);
      }
    }
    ImGui.sameLine();
    if (ImGui.checkbox("Load at start", addons.loadsAtStart(name))) {
      run("autoload", name, addons.loadsAtStart(name) ? "off" : "on");
    }
    addons
        .url(name)
        .ifPresent(
            url -> {
              // Never shown: this window may be on a stream.
              if (ImGui.button("Copy the address of its page")) {
                ImGui.setClipboardText(url);
              }
            });
  }

  private void permissions(Ui ui, Manifest addon) {
    ui.heading("Permissions");
    if (addon.asked().isEmpty()) {
      ui.dim(
          "It asks for none. Every addon can read the party and the chat, draw, and use the files in its own folder.");
    }
    for (Permission permission : addon.asked()) {
      boolean approved = addons.approved(addon.name()).contains(permission);
      String label = permission + (addon.required().contains(permission) ? " (required)" : "");
      if (ImGui.checkbox(Ui.label(label, permission.name()), approved)) {
        run(approved ? "deny" : "allow", addon.name(), permission.toString());
      }
      ImGui.indent(ui.px(36));
      ui.dim(permission.meaning() + ".");
      ImGui.unindent(ui.px(36));
    }
  }

  private void ownSettings(Ui ui, Sketch sketch) {
    ui.heading("Its settings");
    Rect body = sketch.body();
    float left = ImGui.getCursorScreenPosX();
    float top = ImGui.getCursorScreenPosY();
    ui.shapes(sketch.shapes(), body, ui.px(1));
    if (ImGui.isItemClicked()) {
      Point at =
          new Point(
              body.x() + (ImGui.getMousePosX() - left) / ui.px(1),
              body.y() + (ImGui.getMousePosY() - top) / ui.px(1));
      sketch.clicks().stream()
          .filter(click -> click.area().contains(at))
          .findFirst()
          .ifPresent(click -> run(click.command().stream().skip(1).toArray(String[]::new)));
    }
  }

  private void run(String... words) {
    try {
      addons.run(words);
      refusal = "";
    } catch (VisorException refused) {
      refusal = String.valueOf(refused.getMessage());
    }
  }
}
