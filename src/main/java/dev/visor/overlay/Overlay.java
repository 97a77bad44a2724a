package dev.visor.overlay;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.command.Command;
import dev.visor.command.Commands;
import dev.visor.desktop.Desktop;
import dev.visor.desktop.GameWindow;
import dev.visor.desktop.WindowQuery;
import dev.visor.input.Chord;
import dev.visor.input.InputEvent;
import dev.visor.input.KeyPlan;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.world.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The drawing thread's loop. It sleeps until a packet, an input or a timer could change the
 * picture. Methods are for that thread, unless they say otherwise.
 */
public final class Overlay {
  /** Something else that lives on the drawing thread, such as the settings window. */
  public interface TurnListener {
    /** Returns the microseconds until it next needs a turn, or NEVER. */
    long afterTurn();

    /** Called with each event of the feed, once the clients have had it. */
    default void passed(FeedEvent event) {}

    /** Called instead for the journal's events, which may have passed before. */
    default void recalled(FeedEvent event) {}
  }

  /**
   * The former name of a listener.
   *
   * @deprecated implement {@link TurnListener}
   */
  @Deprecated
  public interface Chore extends TurnListener {
    long tend();

    @Override
    default long afterTurn() {
      return tend();
    }

    @Override
    default void passed(FeedEvent event) {}
  }

  /** Files are polled, since a folder that is being watched cannot be renamed on Windows. */
  private static final long FILE_POLL = Micros.SECOND / 3;

  private static final long GAMEPAD_POLL = Micros.SECOND / 60;
  private static final int KEPT_MESSAGES = 500;
  private static final List<String> OPEN_SETTINGS = List.of("settings");

  private final Setup setup;
  private final Inbox inbox = new Inbox();
  private final Consumer<Log.Entry> logListener = this::logged;
  private final Commands general = new Commands();
  private final List<TurnListener> listeners = new ArrayList<>();
  private final Deque<Log.Entry> messages = new ArrayDeque<>();
  private final Set<Chord> opensChat;
  private final Clients clients;
  private final OverlaySettingsFile settings;
  private final Seating seating;

  private List<GameWindow> windows = List.of();
  private boolean visorInFront;
  private boolean awaitsFocus;
  private boolean hidden;
  private boolean reseat;
  private OverlaySettings seatedWith;
  private KeyPlan plan = KeyPlan.NONE;
  private @Nullable WindowQuery sought;

  private long filesDue = Long.MIN_VALUE;
  private boolean stopped;

  /** Packets from before this come from the journal. */
  private long liveSince = Long.MIN_VALUE;

  private @Nullable String displayLoss;

  public Overlay(Setup setup) {
    Log.listen(logListener);
    this.setup = setup;
    opensChat = setup.game().chatKeys();
    clients = new Clients(setup.game(), setup.home(), setup.rules());
    settings = new OverlaySettingsFile(setup.home());
    seatedWith = settings.current();
    Screen screen = setup.screen();
    seating =
        new Seating(
            () -> new Seat(setup, inbox, general, settings.file()),
            port -> screen == null ? 0 : screen.desktop().ownerOfPort(port).orElse(0));
  }

  public void listen(TurnListener listener) {
    listeners.add(listener);
  }

  /**
   * Adds a listener.
   *
   * @deprecated call {@link #listen}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public void add(Chore listener) {
    listen(listener);
  }

  /** A command that belongs to no widget. Every seat offers it. */
  public void add(Command command) {
    general.add(command);
  }

  /** Has the process that holds a connection count as the game. A capture's ports are long gone. */
  public void knowWindowsByProcess() {

    seating.findAllProcesses();
  }

  /** Hides or shows all that is drawn. While it is hidden, only the settings key is taken. */
  public void hide(boolean on) {
    hidden = on;
    reseat = true;
  }

  /** For while the focus is on its way from a window of Visor's to the game, and may not arrive. */
  public void showUntilGameHasFocus(boolean on) {
    awaitsFocus = on;
    reseat = true;
  }

  public boolean isHidden() {
    return hidden;
  }

  /** From any thread. Waits while the overlay is far behind. */
  public void accept(FeedEvent event) {
    inbox.executeWhenThereIsRoom(() -> take(event));
  }

  private void take(FeedEvent event) {
    if (event instanceof FeedEvent.Notice notice) {
      remember(new Log.Entry(notice.time(), notice.level(), notice.text()));
    }
    clients.accept(event);
    if (liveSince == Micros.NEVER) {
      listeners.forEach(listener -> listener.recalled(event));
    } else {
      listeners.forEach(listener -> listener.passed(event));
    }
    reseat = true;
    if (event instanceof FeedEvent.Opened) {
      reseatIfNeeded();
    } else if (event instanceof Packet packet && packet.time() >= liveSince) {
      seating.seats().forEach(seat -> seat.follow(packet));
    }
  }

  /** From any thread: the feed starts afresh. */
  public void forgetClients() {
    long since = setup.feedClock().getAsLong();
    inbox.execute(() -> replaceClients(List.of(), since));
  }

  /** The same with the feed's journal, between two pictures so that the party does not blink. */
  public void startAfresh(List<FeedEvent> past) {
    inbox.execute(() -> replaceClients(past, Long.MIN_VALUE));
  }

  private void replaceClients(List<FeedEvent> past, long since) {
    clients.clear();
    liveSince = Micros.NEVER;
    past.forEach(event -> Fence.run("The overlay", () -> take(event)));
    liveSince = since;
    reseat = true;
  }

  /** From any thread: a message over the game that is not for the log. */
  public void hint(String text) {
    inbox.execute(() -> show(new Log.Entry(Micros.now(), Log.Level.INFO, text)));
  }

  /** From any other thread: has the drawing thread do the work, and waits for the result. */
  public <T> T call(Supplier<T> work) {
    return inbox.call(work);
  }

  /** From any thread, without waiting. A failure is shown over the game. */
  public void post(List<String> command) {
    inbox.execute(() -> run(command));
  }

  /** From any thread. */
  public void stop() {
    inbox.execute(() -> stopped = true);
  }

  public String run(List<String> command) {
    reseatIfNeeded();
    boolean isGeneral = !command.isEmpty() && general.find(command.get(0)).isPresent();
    return isGeneral ? general.run(command) : activeSeat().run(command);
  }

  public Seat activeSeat() {
    return seating.active();
  }

  public List<Seat> seats() {
    return List.copyOf(seating.seats());
  }

  /** Those of all clients, with a window or not, in the order in which they logged in. */
  public List<World> worlds() {
    return clients.all().stream().map(Client::world).toList();
  }

  public OverlaySettingsFile settings() {
    return settings;
  }

  /** The latest messages of this process and of the feed's source, oldest first. */
  public List<Log.Entry> messages() {
    return List.copyOf(messages);
  }

  /** Runs until stopped. Returns why the display was lost, if that ended it. */
  public Optional<String> loop() throws InterruptedException {
    Screen screen = setup.screen();
    if (screen != null) {
      sought = screen.gameWindows();
      screen.desktop().watch(sought, new DesktopNews());
    }
    try {
      while (!stopped) {
        inbox.work(turn(Micros.monotonic()) - Micros.monotonic());
      }
    } finally {
      Log.unlisten(logListener);
    }
    // Without a display there is nothing left to tidy, and trying may hang.
    if (displayLoss == null) {
      seating.seats().forEach(Seat::close);
    }
    return Optional.ofNullable(displayLoss);
  }

  /** Returns when the next turn is due. */
  private long turn(long now) {
    if (now >= filesDue) {
      filesDue = now + FILE_POLL;
      settings.reloadIfChanged();
      seating.seats().forEach(Seat::reloadChangedFiles);
    }
    reseatIfNeeded();
    long due = filesDue;
    for (TurnListener listener : listeners) {
      due =
          Math.min(
              due,
              now + Math.min(FILE_POLL, Fence.get("A window", listener::afterTurn, FILE_POLL)));
    }
    Screen screen = setup.screen();
    if (screen == null) {
      return due;
    }
    if (!hidden && activeSeat().wantsGamepad()) {
      screen.pollGamepads(activeSeat()::input);
      due = Math.min(due, now + GAMEPAD_POLL);
    }
    for (Seat seat : seating.seats()) {
      due = Math.min(due, seat.update(now));
    }
    KeyPlan wanted =
        (hidden ? KeyPlan.NONE : activeSeat().keys().and(arrangeKey()))
            .and(
                new KeyPlan(
                    null, Set.of(), Set.of(seatedWith.settingsKey()), Set.of(), false, opensChat));
    if (activeSeat().isBridged()) {
      // The bridge knows whether the chat line is open.
      wanted =
          new KeyPlan(
              wanted.holdKey(),
              wanted.whileHeld(),
              wanted.taken(),
              wanted.watched(),
              wanted.takeAll());
    }
    if (!wanted.equals(plan)) {
      plan = wanted;
      screen.desktop().plan(wanted);
    }
    return due;
  }

  private KeyPlan arrangeKey() {
    return new KeyPlan(null, Set.of(), Set.of(seatedWith.arrangeKey()), Set.of(), false);
  }

  private void reseatIfNeeded() {
    if (reseat || !seatedWith.equals(settings.current())) {
      reseat = false;
      seatedWith = settings.current();
      seating.update(windows, clients.all(), seatedWith, !hidden && isInFront());
      lookForClients();
    }
  }

  private void lookForClients() {
    Screen screen = setup.screen();
    if (screen == null || sought == null || sought.titleSuffices()) {
      return;
    }
    WindowQuery query =
        screen
            .gameWindows()
            .withLogins(
                seating.processes(),
                clients.all().stream()
                    .map(Client::characterName)
                    .filter(Objects::nonNull)
                    .toList());
    if (!query.equals(sought)) {
      sought = query;
      screen.desktop().lookFor(query);
    }
  }

  private boolean isInFront() {
    return visorInFront
        || awaitsFocus
        || seatedWith.showWhenInactive()
        || windows.stream().anyMatch(GameWindow::focused);
  }

  private void logged(Log.Entry entry) {
    inbox.execute(() -> remember(entry));
  }

  private void remember(Log.Entry entry) {
    messages.addLast(entry);
    if (messages.size() > KEPT_MESSAGES) {
      messages.removeFirst();
    }
    if (entry.level() != Log.Level.INFO) {
      show(entry);
    }
  }

  private void show(Log.Entry entry) {
    seating.seats().forEach(seat -> seat.show(entry));
  }

  private void key(long window, InputEvent event) {
    reseatIfNeeded();
    Seat seat = seating.of(window);
    if (event instanceof InputEvent.KeyDown down) {
      Chord chord = new Chord(down.modifiers(), down.key());
      boolean opens = chord.equals(seatedWith.settingsKey());
      // A macro button or an addon that has the same keys keeps them.
      boolean arranges =
          seat != null
              && chord.equals(seatedWith.arrangeKey())
              && !seat.keys().taken().contains(chord);
      if (opens || arranges) {
        if (!down.repeat()) {
          run(opens ? OPEN_SETTINGS : List.of(Arranging.COMMAND));
        }
        return;
      }
    }
    if (seat != null) {
      seat.input(event);
    }
  }

  private final class DesktopNews implements Desktop.Listener {
    @Override
    public void windowsChanged(List<GameWindow> now, boolean inFront) {
      inbox.execute(
          () -> {
            windows = now;
            visorInFront = inFront;
            awaitsFocus &= now.stream().noneMatch(GameWindow::focused);
            reseat = true;
            // At once, so that no loss of focus goes unseen between two turns.
            reseatIfNeeded();
          });
    }

    @Override
    public void key(long window, InputEvent event) {
      inbox.execute(() -> Overlay.this.key(window, event));
    }

    @Override
    public void lost(String reason) {
      inbox.execute(
          () -> {
            displayLoss = reason;
            stopped = true;
          });
    }
  }
}
