package dev.visor.addon;

import dev.visor.addon.engine.Engine;
import dev.visor.addon.engine.Table;
import dev.visor.addon.manifest.Manifest;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.command.CommandLines;
import dev.visor.config.ConfigException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;

/** {@code lua} and {@code pkg}. */
record LuaCommand(AddonHub hub, Addons addons) {
  private static final String USAGE =
      "Usage: lua list | load NAME | unload NAME | reload NAME | autoload NAME [on|off]"
          + " | allow NAME [PERMISSION…] | deny NAME [PERMISSION…] | command NAME WORDS… | url NAME | reset NAME";

  List<Command> commands() {
    return List.of(
        Command.of("lua", "Lua addons: lua list, or lua load|unload|reload NAME", this::run)
            .claiming(this::isOwn),
        Command.of("pkg", "Read the addons' manifests again: pkg reload", this::packages));
  }

  /** Windower has a {@code lua} too, for addons such as GearSwap that Visor does not have. */
  private boolean isOwn(List<String> words) {
    if (words.size() < 2) {
      return words.isEmpty() || !words.get(0).toLowerCase(Locale.ROOT).endsWith("all");
    }
    String name = words.get(1).toLowerCase(Locale.ROOT);
    return addons.names().contains(name) || addons.available().containsKey(name);
  }

  String run(List<String> words) {
    String verb = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
    if (verb.equals("list") && words.size() == 1) {
      return list();
    }
    if (verb.equals("help")) {
      return USAGE;
    }
    if (words.size() < 2) {
      throw new VisorException(USAGE);
    }
    String name = words.get(1).toLowerCase(Locale.ROOT);
    List<String> rest = words.subList(2, words.size());
    return switch (verb) {
      case "autoload" -> autoload(name, rest);
      case "allow", "deny" -> approve(name, rest, verb.equals("allow"));
      case "command", "c" -> later(addons.tell(name, Engine.command(name, rest)), "");
      case "click" ->
          later(addons.tell(name, Table.event("click").with("id", String.join(" ", rest))), "");
      default -> runWithName(verb, name, rest);
    };
  }

  private String runWithName(String verb, String name, List<String> rest) {
    return switch (rest.isEmpty() ? verb : "") {
      case "load", "l", "reload", "r" -> later(addons.load(name, false), "Loading " + name + ".");
      case "unload", "u" -> later(addons.unload(name), "Unloaded " + name + ".");
      case "url" ->
          addons
              .url(name)
              .orElseThrow(
                  () ->
                      new VisorException(
                          name
                              + " serves no pages. It must be running, with the permission http."));
      case "reset" -> {
        addons.panels().reset(name);
        yield "The panels of " + name + " are back where it puts them.";
      }
      default -> throw new VisorException(USAGE);
    };
  }

  String later(CompletableFuture<String> reply, String meanwhile) {
    Addons.reporting(() -> reply);
    hub.replyLater(reply);
    return meanwhile;
  }

  private String autoload(String name, List<String> rest) {
    boolean on = rest.isEmpty() || CommandLines.toggle("lua autoload NAME", rest, false);
    if (on) {
      hub.library().rememberManifest(name);
    }
    hub.settings().autoload(on ? hub.library().read(name).name() : name, on);
    return name + (on ? " loads" : " does not load") + " when Visor starts.";
  }

  /** With no permission named, allows the required ones, or denies all. */
  private String approve(String name, List<String> words, boolean on) {
    Manifest addon = hub.library().read(name);
    List<Permission> chosen =
        new ArrayList<>(
            !words.isEmpty() ? List.of() : on ? addon.required() : List.of(Permission.values()));
    for (String word : words) {
      Permission permission =
          Permission.parse(word).orElseThrow(() -> new VisorException(Permission.unknown(word)));
      if (on && !addon.asked().contains(permission)) {
        throw new VisorException(name + " does not ask for " + permission + ".");
      }
      chosen.add(permission);
    }
    if (on) {
      hub.library().rememberManifest(name);
    }
    hub.settings().approve(name, chosen, on);
    hub.windows().forEach(Addons::followSettings);
    return name
        + " may use: "
        + (addons.approved(name).isEmpty()
            ? "nothing that needs approval"
            : Permission.list(addons.approved(name)))
        + ".";
  }

  private String list() {
    List<String> lines = new ArrayList<>();
    for (String name : addons.names()) {
      lines.add(
          SafeText.line(
                  String.format(
                      "%-16s %-15s %s",
                      name, addons.state(name), addons.error(name).lines().findFirst().orElse("")))
              .strip());
    }
    Set<String> others = new TreeSet<>(addons.available().keySet());
    addons.names().forEach(others::remove);
    if (lines.isEmpty()) {
      lines.add("No addon is loaded.");
    }
    if (!others.isEmpty()) {
      lines.add(SafeText.line("Available: " + String.join(", ", others)));
    }
    return String.join("\n", lines);
  }

  /** Manifests are never cached, so all that is left to do is to say what is wrong in them. */
  private String packages(List<String> words) {
    if (words.size() != 1 || !words.get(0).equalsIgnoreCase("reload")) {
      throw new VisorException("Usage: pkg reload");
    }
    Collection<Path> folders = addons.available().values();
    List<String> lines =
        new ArrayList<>(List.of("Read the manifests of " + folders.size() + " addons."));
    for (Path folder : folders) {
      try {
        hub.library().loadOrder(Manifest.read(folder));
      } catch (ConfigException broken) {
        lines.add(broken.problem().toString());
      }
    }
    return String.join("\n", lines);
  }
}
