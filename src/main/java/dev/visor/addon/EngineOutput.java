package dev.visor.addon;

import static java.util.Objects.requireNonNull;

import dev.visor.addon.engine.Outlet;
import dev.visor.addon.engine.Running;
import dev.visor.base.Log;
import dev.visor.widget.palette.macro.Macro;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Carries what one engine's thread has to tell to the log, the web pages and its window. */
final class EngineOutput implements Outlet, EngineThread.Listener {
  private final Addons window;
  private final AddonHub hub;
  private final Executor drawingThread;
  private volatile @Nullable EngineThread source;

  EngineOutput(Addons window, AddonHub hub, Executor drawingThread) {
    this.window = window;
    this.hub = hub;
    this.drawingThread = drawingThread;
  }

  /** Before the thread is given any work. */
  void comesFrom(EngineThread thread) {
    source = thread;
  }

  @Override
  public void changed(List<Running> now) {
    EngineThread thread = requireNonNull(source);
    hub.sites()
        .serve(
            thread,
            now,
            (addon, request) -> thread.submit(engine -> engine.tell(addon, request, false)));
    drawingThread.execute(() -> window.noteRunning(thread, now));
  }

  @Override
  public void saved(String addon) {
    drawingThread.execute(() -> window.reloadIfWanted(addon));
  }

  @Override
  public void print(String addon, String line) {
    log(addon, Log.Level.INFO, line);
    drawingThread.execute(() -> window.messages().add(line));
  }

  @Override
  public void log(String addon, Log.Level level, String line) {
    Log.write(level, addon + ": " + line);
  }

  @Override
  public void error(String addon, String text) {
    fault(addon, text.startsWith(addon + "/") ? text : addon + ": " + text, false);
  }

  @Override
  public void stopped(String addon, String text) {
    fault(addon, text, true);
  }

  /** Only the first line is shown over the game. */
  private void fault(String addon, String text, boolean stopped) {
    text.lines().limit(1).forEach(Log::error);
    text.lines().skip(1).forEach(Log::info);
    drawingThread.execute(() -> window.noteFault(addon, text, stopped));
  }

  @Override
  public void send(String addon, Macro lines) {
    drawingThread.execute(() -> window.typing().send(addon, lines));
  }

  @Override
  public void manage(String verb, String addon) {
    drawingThread.execute(() -> window.run(verb, addon));
  }

  @Override
  public void push(String addon, String json) {
    hub.sites().push(requireNonNull(source), addon, json);
  }

  @Override
  public void broadcast(String addon, String text) {
    drawingThread.execute(
        () ->
            hub.windows().stream()
                .filter(other -> !other.equals(window))
                .forEach(other -> other.hearBroadcast(addon, text)));
  }
}
