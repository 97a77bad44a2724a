package dev.visor.addon.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.addon.host.LuaChunk;
import dev.visor.addon.host.Message;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.game.Game;
import dev.visor.input.Chord;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.palette.macro.Macro;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Answers one addon's questions, and refuses what it has no right to. Lua's word is never taken.
 */
final class Requests {
  private static final int MOST_STEPS = 32;
  private static final double LONGEST_WAIT_SECONDS = 60;
  private static final int LONGEST_LINE = 255;
  private static final int LONGEST_MESSAGE = 2000;
  private static final int LARGEST_PUSH = 1 << 20;
  private static final long KEEP_ALIVE_GAP = 60 * Micros.SECOND;

  // An addon may print this many lines at once, and earns one more in each of these times.
  private static final int LINES_AT_ONCE = 500;
  private static final long LINE_COST = Micros.SECOND / 20;

  /** These would reach Windower's or Ashita's console through the bridge, outside the sandbox. */
  private static final Pattern CONSOLE =
      Pattern.compile("(?is)/(/|(con|console|addon|load|unload|exec|bind|alias)\\b).*");

  private final String name;
  private final Set<Permission> granted;
  private final Game game;
  private final Outlet outlet;
  private final TextMetrics metrics;
  private final PictureReader pictures;
  private final PacketAnswers packets;
  private final Consumer<List<String>> commands;
  private long linesPaidUntil = Long.MIN_VALUE;
  private boolean muted;
  private long keepAliveFrom;

  Requests(
      Running addon,
      Engine.Setup setup,
      PictureReader pictures,
      Consumer<List<String>> commands,
      long clock) {
    name = addon.name();
    granted = addon.granted();
    game = setup.game();
    outlet = setup.outlet();
    metrics = setup.metrics();
    this.pictures = pictures;
    packets = new PacketAnswers(setup);
    this.commands = commands;
    keepAliveFrom = clock + KEEP_ALIVE_GAP;
  }

  byte[] answer(Message message, Outcome turn, long clock) {
    AddonJson question = AddonJson.parse(message.text());
    try {
      return switch (question.text("ask")) {
        case "measure" ->
            LuaChunk.returning(
                metrics.width(PictureReader.text(question), pictures.style(question)));
        case "chord" -> LuaChunk.returning(chord(question.text("text")));
        case "fields" -> LuaChunk.returning(packets.fields(question, message.attachment()));
        case "places" -> LuaChunk.returning(packets.places(question));
        default -> {
          act(question, message.attachment(), turn, clock);
          yield LuaChunk.returning(true);
        }
      };
    } catch (VisorException refusal) {
      return LuaChunk.returning(null, refusal.getMessage());
    }
  }

  private static Chord chord(String text) {
    return Chord.parse(text)
        .orElseThrow(
            () ->
                new VisorException(
                    Problem.quote(text) + " is not a key such as Ctrl+F1." + Chord.advice(text)));
  }

  private void act(AddonJson question, byte[] attachment, Outcome turn, long clock) {
    String text = question.text("text");
    switch (question.text("ask")) {
      case "say" ->
          text.lines()
              .filter(line -> mayPrint(clock))
              .forEach(line -> say(question.text("level"), line, turn));
      case "error" -> {
        turn.failure =
            Tracebacks.tidy(text.substring(0, Math.min(text.length(), 4 * LONGEST_MESSAGE)));
        if (!question.flag("quiet") && mayPrint(clock)) {
          outlet.error(name, turn.failure);
        }
      }
      case "send" -> send(question, turn);
      case "keep alive" -> keepAlive(question.text("line"), clock);
      case "run" -> run(question.texts("words"), isResponse(question, turn));
      case "broadcast" -> {
        if (mayPrint(clock)) {
          outlet.broadcast(name, text);
        }
      }
      case "push" -> push(attachment);
      case "respond" -> turn.response = response(question, attachment);
      default -> throw new VisorException("unknown request");
    }
  }

  private boolean mayPrint(long clock) {
    linesPaidUntil = Math.max(linesPaidUntil, clock - LINES_AT_ONCE * LINE_COST);
    if (linesPaidUntil < clock) {
      linesPaidUntil += LINE_COST;
      return true;
    }
    if (!muted) {
      muted = true;
      outlet.log(
          name,
          Log.Level.WARNING,
          "prints more than "
              + Micros.SECOND / LINE_COST
              + " lines a second. The rest is left out.");
    }
    return false;
  }

  private void say(String level, String text, Outcome turn) {
    String line = SafeText.line(text.substring(0, Math.min(text.length(), LONGEST_MESSAGE)));
    switch (level) {
      case "info" -> outlet.log(name, Log.Level.INFO, line);
      case "warning" -> outlet.log(name, Log.Level.WARNING, line);
      case "error" -> outlet.log(name, Log.Level.ERROR, line);
      default -> {
        turn.printed.add(line);
        outlet.print(name, line);
      }
    }
  }

  private static boolean isResponse(AddonJson question, Outcome turn) {
    return turn.byPlayer && !question.flag("aside");
  }

  private void send(AddonJson question, Outcome turn) {
    if (!isResponse(question, turn)) {
      throw new VisorException(
          "game commands may be sent only in direct response to the player's key press, click or command");
    }
    need(Permission.COMMANDS);
    Macro.Chat line = chat(question.text("line"));
    long wait = Micros.ofSeconds(question.number("wait", 0, 2 * LONGEST_WAIT_SECONDS));
    long waited =
        turn.steps.stream()
            .mapToLong(step -> step instanceof Macro.Wait pause ? pause.micros() : 0)
            .sum();
    if (turn.steps.size() >= MOST_STEPS || Micros.toSeconds(waited + wait) > LONGEST_WAIT_SECONDS) {
      throw new VisorException(
          "one key press may send " + MOST_STEPS + " commands and waits, within a minute");
    }
    if (wait > 0) {
      turn.steps.add(new Macro.Wait(wait));
    }
    turn.steps.add(line);
  }

  private void keepAlive(String line, long clock) {
    need(Permission.KEEP_ALIVE);
    if (!game.allowsKeepAlive()) {
      throw new VisorException(game.title() + " has no keep-alive command");
    }
    if (clock < keepAliveFrom) {
      throw new VisorException("a keep-alive command may be sent once a minute");
    }
    outlet.send(name, new Macro(List.of(chat(line))));
    keepAliveFrom = clock + KEEP_ALIVE_GAP;
  }

  private static Macro.Chat chat(String given) {
    String line = given.strip();
    if (line.isEmpty() || line.length() > LONGEST_LINE || !line.equals(SafeText.line(line))) {
      throw new VisorException(
          "a game command is one line of 1 to " + LONGEST_LINE + " characters");
    }
    if (CONSOLE.matcher(line).matches()) {
      throw new VisorException("an addon cannot send commands to Windower or Ashita");
    }
    return new Macro.Chat(line);
  }

  /**
   * Only other addons' commands and the loading of addons: Visor's own could act for the player.
   */
  private void run(List<String> words, boolean byPlayer) {
    if (words.size() != 3 || !words.get(0).equals("lua")) {
      commands.accept(words);
    } else if (!Set.of("load", "unload", "reload").contains(words.get(1))) {
      throw new VisorException("an addon cannot run lua " + words.get(1));
    } else if (byPlayer || (words.get(1).equals("unload") && words.get(2).equalsIgnoreCase(name))) {
      outlet.manage(words.get(1), words.get(2));
    } else {
      throw new VisorException(
          "addons may be loaded only in direct response to the player's key press or command");
    }
  }

  private void push(byte[] json) {
    need(Permission.PUSH);
    if (json.length > LARGEST_PUSH) {
      throw new VisorException("at most " + (LARGEST_PUSH >> 20) + " MiB can be pushed at once");
    }
    outlet.push(name, new String(json, UTF_8));
  }

  private static Outcome.Response response(AddonJson question, byte[] body) {
    AddonJson given = question.group("headers");
    Map<String, String> headers =
        given.json().keySet().stream().collect(Collectors.toMap(key -> key, given::text));
    return new Outcome.Response((int) question.number("status", 200, 599), headers, body);
  }

  private void need(Permission permission) {
    if (!granted.contains(permission)) {
      throw new VisorException(
          "this needs the permission \""
              + permission
              + "\", which the player approves in the settings window or with: lua allow "
              + name
              + " "
              + permission);
    }
  }
}
