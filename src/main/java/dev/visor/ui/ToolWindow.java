package dev.visor.ui;

import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.GLFW_ICONIFIED;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.render.GlWindow;
import dev.visor.scene.Size;
import imgui.glfw.ImGuiImplGlfw;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/**
 * An ordinary window filled with ImGui, which draws only when something has happened and holds
 * nothing while it is closed. All but {@link #redraw} belongs to the drawing thread.
 */
public final class ToolWindow implements AutoCloseable {
  /** ImGui needs a few frames to size what has just appeared. */
  private static final int SETTLING_FRAMES = 3;

  private static final int MAX_FAULTS_IN_A_ROW = 3;
  private static final int MAX_UNSEEN_FRAMES = 16;
  private static final long FRAME = Micros.SECOND / 60;
  private static final long LONGEST_SLEEP = 5 * Micros.SECOND;

  /** Takes the keyboard in ImGui's place. Such a window ignores the mouse. */
  interface Keys {
    void typed(int character);

    /** A key of GLFW's went down or repeats. */
    void pressed(int key);
  }

  private final String title;
  private final Size size;
  private final Consumer<Ui> content;
  private final Edits edits = new Edits();
  private final AtomicBoolean told = new AtomicBoolean();

  /** Input that came while there was no session: before the first frame, or after a fault. */
  private final List<Consumer<ImGuiImplGlfw>> early = new ArrayList<>();

  private @Nullable GlWindow window;
  private @Nullable ImGuiSession session;
  private float scale = 1;
  private double chosenZoom = Zoom.AUTOMATIC;
  private float zoom = 1;
  private boolean aside;
  private int framesOwed;
  private long nextFrame = Micros.NEVER;
  private int faults;
  private @Nullable Keys keys;
  private volatile boolean waiting;
  private volatile boolean dismissed;

  /**
   * @param size at a display scale of 100%
   * @param content draws the inside. If it throws, the frame is dropped and the fault is logged
   */
  public ToolWindow(String title, Size size, Consumer<Ui> content) {
    this.title = title;
    this.size = size;
    this.content = content;
  }

  /**
   * Opens the window, or brings it to the front.
   *
   * @throws dev.visor.base.VisorException if there is no display or no OpenGL 3
   */
  public void open() {
    if (window == null) {
      window = new GlWindow(title, size);
      // Waiting for the display's refresh would hold up the overlay.
      GLFW.glfwSwapInterval(0);
      GLFW.glfwSetWindowSizeLimits(
          window.handle(), size.width() / 2, size.height() / 2, GLFW_DONT_CARE, GLFW_DONT_CARE);
      window.centreWithIcon();
      zoom = 1;
      applyZoom(window);
      listenToWindow(window.handle());
      if (keys == null) {
        listen(window.handle());
      } else {
        listen(window.handle(), keys);
      }
      faults = 0;
      framesOwed = SETTLING_FRAMES;
    }
    if (isMinimised(window)) {
      GLFW.glfwRestoreWindow(window.handle());
    }
    aside = false;
    GLFW.glfwShowWindow(window.handle());
    GLFW.glfwFocusWindow(window.handle());
  }

  /** Takes effect at once, and for every later opening. 0 is automatic. Not while it draws. */
  public void zoom(double chosen) {
    if (chosen != chosenZoom) {
      chosenZoom = chosen;
      if (window != null) {
        applyZoom(window);
      }
    }
  }

  private void applyZoom(GlWindow open) {
    float wanted = Zoom.of(chosenZoom, open.density(), size, GlWindow.workArea().size());
    if (wanted != zoom) {
      zoom = wanted;
      float whole = zoom * open.density();
      open.centre(new Size(Math.round(size.width() * whole), Math.round(size.height() * whole)));
      settle();
    }
  }

  /** Takes an open window off the screen, just as it is, until it is opened again. */
  public void stepAside() {
    if (window != null) {
      edits.leave();
      aside = true;
      GLFW.glfwHideWindow(window.handle());
    }
  }

  public boolean isAside() {
    return window != null && aside;
  }

  /** False again once the user has closed it. */
  public boolean isOpen() {
    return window != null;
  }

  /** Asks for a frame at the next {@link #pump}. Any thread may call it. */
  public void redraw() {
    told.set(true);
    if (waiting) {
      GLFW.glfwPostEmptyEvent();
    }
  }

  /** Has the window close at the next {@link #pump}. Any thread may call it, a frame too. */
  public void dismiss() {
    dismissed = true;
    redraw();
  }

  /** Opens the window and serves it until it is closed, sleeping while nothing happens. */
  public void run() {
    run(() -> {});
  }

  /** The same, doing the chores after each waking. {@link #redraw} wakes it. */
  public void run(Runnable chores) {
    open();
    waiting = true;
    try {
      while (isOpen()) {
        long began = Micros.monotonic();
        chores.run();
        pump();
        LockSupport.parkNanos(TimeUnit.MICROSECONDS.toNanos(began + FRAME - Micros.monotonic()));
        long idle = idleFor();
        if (isOpen() && !dismissed && idle > 0) {
          GLFW.glfwWaitEventsTimeout(Math.min(idle, LONGEST_SLEEP) / (double) Micros.SECOND);
        }
      }
    } finally {
      waiting = false;
      close();
    }
  }

  void takeKeys(Keys keys) {
    this.keys = keys;
  }

  /** Takes input and draws a frame if one is due. It never waits: call it 60 times a second. */
  public void pump() {
    GlWindow open = window;
    if (open == null) {
      return;
    }
    GLFW.glfwPollEvents();
    if (told.getAndSet(false) || Micros.monotonic() >= nextFrame) {
      framesOwed = Math.max(framesOwed, 1);
    }
    boolean closed = GLFW.glfwWindowShouldClose(open.handle()) && !hasInputQueued();
    if (dismissed || closed || faults >= MAX_FAULTS_IN_A_ROW) {
      close();
    } else if (framesOwed > 0 && !isAsleep(open)) {
      draw(open);
    }
  }

  /** Saves what is being typed if the player has gone elsewhere, and is done with it. */
  void leaveEditIf(BooleanSupplier done) {
    if (window != null
        && edits.isOpen()
        && !hasInputQueued()
        && GLFW.glfwGetWindowAttrib(window.handle(), GLFW.GLFW_FOCUSED) != GLFW_TRUE
        && done.getAsBoolean()) {
      edits.leave();
      settle();
    }
  }

  /** An edit that ended now would lack its last letters. */
  private boolean hasInputQueued() {
    return framesOwed > SETTLING_FRAMES;
  }

  /** How long {@link #pump} has nothing to do unless input arrives. */
  private long idleFor() {
    if (window == null || isAsleep(window)) {
      return Micros.NEVER;
    }
    if (framesOwed > 0 || told.get()) {
      return 0;
    }
    return nextFrame == Micros.NEVER ? Micros.NEVER : Math.max(0, nextFrame - Micros.monotonic());
  }

  private boolean isAsleep(GlWindow open) {
    return (aside || isMinimised(open)) && !hasInputQueued();
  }

  private static boolean isMinimised(GlWindow window) {
    return GLFW.glfwGetWindowAttrib(window.handle(), GLFW_ICONIFIED) == GLFW_TRUE;
  }

  private void draw(GlWindow open) {
    framesOwed--;
    try {
      ImGuiSession current = session(open);
      // Input that has piled up is worked off unseen, so that slow graphics cannot delay typing.
      for (int i = 0; i < MAX_UNSEEN_FRAMES && framesOwed >= SETTLING_FRAMES; i++, framesOwed--) {
        current.frame(content, false);
      }
      long wait = current.frame(content, true);
      nextFrame = wait == Micros.NEVER ? Micros.NEVER : Micros.monotonic() + wait;
      faults = 0;
    } catch (RuntimeException | StackOverflowError fault) {
      // The frame was left half-built, and ImGui has no way to unwind it.
      Log.fault("The window \"" + title + "\" could not be drawn", fault);
      faults++;
      framesOwed = SETTLING_FRAMES;
      endSession();
    }
  }

  private ImGuiSession session(GlWindow open) {
    float wanted = open.density() * zoom;
    if (session == null || wanted != scale) {
      endSession();
      scale = wanted;
      session = new ImGuiSession(open, Math.max(0.75f, Math.min(4, scale)), edits);
      ImGuiImplGlfw input = session.input();
      early.forEach(event -> event.accept(input));
      early.clear();
    }
    return session;
  }

  private void listen(long handle) {
    GLFW.glfwSetKeyCallback(
        handle,
        (w, key, code, action, mods) -> queued(to -> to.keyCallback(w, key, code, action, mods)));
    GLFW.glfwSetCharCallback(handle, (w, character) -> queued(to -> to.charCallback(w, character)));
    GLFW.glfwSetMouseButtonCallback(
        handle,
        (w, button, action, mods) -> queued(to -> to.mouseButtonCallback(w, button, action, mods)));
    GLFW.glfwSetScrollCallback(handle, (w, x, y) -> forward(to -> to.scrollCallback(w, x, y)));
    GLFW.glfwSetCursorPosCallback(
        handle, (w, x, y) -> forward(to -> to.cursorPosCallback(w, x, y)));
    GLFW.glfwSetCursorEnterCallback(
        handle, (w, inside) -> forward(to -> to.cursorEnterCallback(w, inside)));
    GLFW.glfwSetWindowFocusCallback(
        handle, (w, focused) -> forward(to -> to.windowFocusCallback(w, focused)));
  }

  private void listenToWindow(long handle) {
    GLFW.glfwSetFramebufferSizeCallback(handle, (w, width, height) -> settle());
    GLFW.glfwSetWindowContentScaleCallback(handle, (w, x, y) -> settle());
    GLFW.glfwSetWindowRefreshCallback(handle, w -> settle());
  }

  private void listen(long handle, Keys taker) {
    GLFW.glfwSetCharCallback(
        handle,
        (w, character) -> {
          taker.typed(character);
          told.set(true);
        });
    GLFW.glfwSetKeyCallback(
        handle,
        (w, key, code, action, mods) -> {
          if (action != GLFW.GLFW_RELEASE) {
            taker.pressed(key);
            told.set(true);
          }
        });
  }

  /** ImGui may spend a frame on each press and release, and another on what came before it. */
  private void queued(Consumer<ImGuiImplGlfw> event) {
    forward(event);
    framesOwed += 2;
  }

  private void forward(Consumer<ImGuiImplGlfw> event) {
    if (session == null) {
      early.add(event);
    } else {
      event.accept(session.input());
    }
    settle();
  }

  private void settle() {
    framesOwed = Math.max(framesOwed, SETTLING_FRAMES);
  }

  private void endSession() {
    if (session != null) {
      session.close();
      session = null;
    }
  }

  /**
   * Saves what is being typed and closes. It can be opened again. Not to be called while it draws.
   */
  @Override
  public void close() {
    edits.leave();
    dismissed = false;
    early.clear();
    endSession();
    if (window != null) {
      window.close();
      window = null;
    }
  }
}
