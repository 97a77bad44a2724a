package dev.visor.overlay;

import dev.visor.base.Finding;
import dev.visor.desktop.Desktop;
import dev.visor.desktop.Surface;
import dev.visor.desktop.Tray;
import dev.visor.desktop.WindowQuery;
import dev.visor.input.GameChat;
import dev.visor.input.InputEvent;
import dev.visor.input.KeyPlan;
import dev.visor.input.TypingPace;
import dev.visor.scene.Canvas;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Scene;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A desktop in memory, whose windows a test moves about. */
final class FakeScreen implements Screen, Desktop {
  final List<FakeSurface> surfaces = new CopyOnWriteArrayList<>();
  final Map<Integer, Long> ownersOfPorts = new ConcurrentHashMap<>();
  final List<String> typed = new CopyOnWriteArrayList<>();
  final CompletableFuture<Listener> listener = new CompletableFuture<>();
  volatile KeyPlan plan = KeyPlan.NONE;

  static final class FakeSurface implements Surface {
    volatile PixelRect area;
    final AtomicInteger frames = new AtomicInteger();

    @Override
    public void show(PixelRect screenArea) {
      area = screenArea;
    }

    @Override
    public void hide() {
      area = null;
    }

    @Override
    public void present(Canvas canvas) {
      frames.incrementAndGet();
    }

    @Override
    public void takeMouse(List<PixelRect> areas) {}

    @Override
    public void close() {}
  }

  @Override
  public Desktop desktop() {
    return this;
  }

  @Override
  public WindowQuery gameWindows() {
    return WindowQuery.titled("Game");
  }

  @Override
  public Screen.Painter newPainter() {
    return new Screen.Painter() {
      @Override
      public Canvas paint(Scene scene) {
        return null;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void pollGamepads(Consumer<InputEvent> buttons) {}

  @Override
  public void watch(WindowQuery query, Listener news) {
    listener.complete(news);
  }

  @Override
  public void plan(KeyPlan keys) {
    plan = keys;
  }

  @Override
  public Surface createSurface(Consumer<InputEvent> pointer) {
    FakeSurface surface = new FakeSurface();
    surfaces.add(surface);
    return surface;
  }

  @Override
  public boolean blends() {
    return true;
  }

  @Override
  public GameChat typist(long window) {
    return new GameChat() {
      @Override
      public void check(String line) {}

      @Override
      public void send(String line, TypingPace pace, BooleanSupplier cancelled) {
        typed.add(window + ": " + line);
      }
    };
  }

  @Override
  public void showTray(Tray tray) {}

  @Override
  public OptionalLong ownerOfPort(int port) {
    return ownersOfPorts.containsKey(port)
        ? OptionalLong.of(ownersOfPorts.get(port))
        : OptionalLong.empty();
  }

  @Override
  public List<Finding> diagnose(WindowQuery query) {
    return List.of();
  }

  @Override
  public void close() {}
}
