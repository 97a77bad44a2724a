package dev.visor;

import dev.visor.input.Key;
import dev.visor.scene.PixelRect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A window of one colour that logs what it is sent. native/standin/standin.h lists the lines. */
public final class StandInGame implements AutoCloseable {
  public static final int COLOUR = 0x204060;
  public static final String WINDOW_CLASS = "StandInGame";

  private final Child process;

  private final Runnable activate;

  StandInGame(Child process, Runnable activate) {
    this.process = process;
    this.activate = activate;
    process.await("ready");
  }

  /** Opens a plain X11 window, with its picture on this part of the screen. */
  public static StandInGame open(TestDisplay display, String title, PixelRect area) {
    return open(display, title, WINDOW_CLASS, area);
  }

  /** The same with another class, such as one that Visor knows without {@code --window}. */
  public static StandInGame open(
      TestDisplay display, String title, String windowClass, PixelRect area) {
    Child process =
        display.start(Map.of(), command(NativeTools.linux("game-x11"), title, windowClass, area));
    return new StandInGame(
        process,
        () -> {
          // A request that is still on its way could take the focus back from the next window.
          long asked = timesAsked(process);
          process.tell("focus");
          Await.until("the request for focus", () -> timesAsked(process) > asked);
        });
  }

  private static long timesAsked(Child process) {
    return process.lines().stream().filter("asked for focus"::equals).count();
  }

  static List<String> command(String program, String title, String windowClass, PixelRect area) {
    return List.of(
        program,
        title,
        windowClass,
        Integer.toHexString(COLOUR),
        "" + area.x(),
        "" + area.y(),
        "" + area.width(),
        "" + area.height());
  }

  public void place(PixelRect area) {
    process.tell("place %d %d %d %d".formatted(area.x(), area.y(), area.width(), area.height()));
  }

  public void retitle(String title) {
    process.tell("title " + title);
  }

  /** From now on text counts only once a slash or a space has opened the chat line. */
  public void shutChatLine() {
    obey("shut");
  }

  /** From now on it loses a character that comes sooner than this after the last. */
  public void loseKeysWithin(int millis) {
    obey("lose " + millis);
  }

  /** From now on it sleeps between two looks at its input, as a game does for a frame. */
  public void readOnceEvery(int millis) {
    obey("frame " + millis);
  }

  /** For a Win32 game beside a Windows Visor: its modifiers no longer follow Wine's X server. */
  public void actAsOnWindows() {
    obey("strict");
  }

  private void obey(String order) {
    process.tell(order);
    process.await("obeyed");
  }

  public void minimize() {
    process.tell("minimize");
  }

  public void toggleFullscreen() {
    process.tell("fullscreen");
  }

  /** Restores and raises the window, and returns once it has focus. */
  public void focus() {
    activate.run();
    Await.until(() -> "the game to get focus; it printed " + log(), this::hasFocus);
  }

  public boolean hasFocus() {
    List<String> log = log();
    return log.lastIndexOf("focus in") > log.lastIndexOf("focus out");
  }

  /** Waits for a line such as {@code click 10 20}; see {@link Child#await(String)}. */
  public List<String> await(String line) {
    return process.await(line);
  }

  public List<String> log() {
    return process.lines();
  }

  /** The chat lines that were ended with Enter. */
  public List<String> chat() {
    return log().stream()
        .filter(line -> line.startsWith("line "))
        .map(line -> line.substring("line ".length()))
        .toList();
  }

  /**
   * Such as {@code +W} and {@code -W}, from the first line of the log that begins so. Repeats are
   * left out, as is the release of a key that was down before, and the key that keeps menus shut.
   */
  public static List<String> keyChangesAfter(String start, List<String> log) {
    Set<String> down = new HashSet<>();
    List<String> changes = new ArrayList<>();
    for (String line : log.stream().dropWhile(each -> !each.startsWith(start)).toList()) {
      if (line.matches("(down|up) [1-9]\\d*")) {
        String key = new Key(Integer.parseInt(line.replaceAll("\\D", ""))).toString();
        if (line.startsWith("down") ? down.add(key) : down.remove(key)) {
          changes.add((line.startsWith("down") ? "+" : "-") + key);
        }
      }
    }
    return changes;
  }

  public long pid() {
    return process.pid();
  }

  @Override
  public void close() {
    process.close();
  }
}
