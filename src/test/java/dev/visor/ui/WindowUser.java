package dev.visor.ui;

import dev.visor.Await;
import dev.visor.Hand;
import dev.visor.TestDisplay;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Rgba;
import java.util.List;

/** Clicks and types in one of Visor's windows, by places within it. */
public final class WindowUser implements AutoCloseable {
  private final TestDisplay display;
  private final Hand hand;
  private final String title;
  private final PixelRect area;

  /** Waits until the window has drawn itself. */
  public WindowUser(TestDisplay display, String title) {
    this.display = display;
    this.title = title;
    hand = new Hand(display);
    Await.until(title, () -> display.start("xwininfo", "-name", title).exitStatus() == 0);
    Await.until(title + " to be drawn", () -> shows(locate(), Theme.PAGE));
    area = locate();
  }

  private PixelRect locate() {
    List<String> facts = display.run("xwininfo", "-name", title);
    return new PixelRect(
            fact(facts, "Absolute upper-left X:"),
            fact(facts, "Absolute upper-left Y:"),
            fact(facts, "Width:"),
            fact(facts, "Height:"))
        .intersect(new PixelRect(0, 0, 1920, 1080));
  }

  private static int fact(List<String> facts, String name) {
    String line = facts.stream().filter(fact -> fact.contains(name)).findFirst().orElseThrow();
    return Integer.parseInt(line.substring(line.indexOf(':') + 1).strip());
  }

  public PixelRect area() {
    return area;
  }

  public WindowUser click(int x, int y) {
    hand.click(area.x() + x, area.y() + y);
    return this;
  }

  public WindowUser type(String text) {
    display.run("xdotool", "type", "--", text);
    return this;
  }

  /** In xdotool's notation, such as {@code ctrl+v}. */
  public WindowUser press(String keys) {
    display.run("xdotool", "key", keys);
    return this;
  }

  /** Waits for a pixel of this very colour. */
  public void awaitColor(Rgba color) {
    Await.until(color + " in " + title, () -> shows(area, color));
  }

  public void awaitNone(Rgba color) {
    Await.until("no " + color + " in " + title, () -> !shows(area, color));
  }

  public void awaitColorAt(int x, int y, Rgba color) {
    Await.until(
        color + " at " + x + "," + y,
        () -> shows(new PixelRect(area.x() + x, area.y() + y, 1, 1), color));
  }

  public boolean shows(Rgba color) {
    return shows(area, color);
  }

  private boolean shows(PixelRect part, Rgba color) {
    return display.screenshot().countOtherThan(color.value() >>> 8, part)
        < part.width() * part.height();
  }

  /** Closes the window as its close button does. */
  @Override
  public void close() {
    hand.close();
    display.start("wmctrl", "-F", "-c", title).exitStatus();
  }
}
