package dev.visor.firstrun;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Platform;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import dev.visor.game.BootLauncher;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does all that takes time, on a thread of its own, and watches whether Visor is running. */
final class Starter {
  enum State {
    IDLE,
    STARTING,
    RUNNING
  }

  private static final int STARTING_POLL_MILLIS = 200;
  private static final int POLL_MILLIS = 1000;

  static final String RESTART_AS_ADMINISTRATOR = "restart admin";

  private final Home home;
  private final Function<List<String>, ProcessBuilder> visor;
  private final Messages messages;
  private final Runnable changed;
  private final BlockingQueue<Runnable> jobs = new LinkedBlockingQueue<>();
  private volatile State state = State.IDLE;
  private volatile boolean lacksRights;
  private @Nullable StartedVisor started;
  private @Nullable Runnable whenReady;

  Starter(
      Home home,
      Function<List<String>, ProcessBuilder> visor,
      Messages messages,
      Runnable changed) {
    this.home = home;
    this.visor = visor;
    this.messages = messages;
    this.changed = changed;
  }

  void begin() {
    Threads.daemon("starter", this::work);
  }

  State state() {
    return state;
  }

  /** Whether the running Visor could be restarted as administrator. */
  boolean lacksRights() {
    return lacksRights;
  }

  /** Jobs run in turn, and a failure becomes a message. */
  void submit(Runnable job) {
    jobs.add(job);
  }

  /** Throws a {@link VisorException} if something is missing. */
  void play(StartPlan plan, Supplier<String> password) {
    boolean asks = plan.game().asksForPassword().test(plan.profile().options());
    String input = asks ? password.get() : "";
    if (asks && input.isEmpty()) {
      throw new VisorException(
          "Type your account's password above. Visor logs on with it, and never saves it.");
    }
    Optional<BootLauncher.Start> launch = plan.prepareLaunch();
    ProcessBuilder launcher = visor.apply(plan.arguments());
    launcher.environment().put(ProfileFile.VARIABLE, plan.profile().label());
    Runnable then =
        () -> {
          if (plan.profile().administrator() && lacksRights) {
            tell(RESTART_AS_ADMINISTRATOR);
          }
          launch.ifPresent(this::launch);
        };
    submit(() -> start(launcher, input, then));
  }

  private void launch(BootLauncher.Start start) {
    LoaderLauncher.launch(start.program(), start.arguments());
    messages.info("Launched " + start.program().getFileName() + ". Log in there.");
  }

  void demo() {
    messages.clear();
    submit(() -> start(visor.apply(List.of("demo")), "", null));
  }

  /** Runs a command in the running Visor. */
  void tell(String command) {
    submit(
        () ->
            new RunFolder(home.run())
                .ask(List.of(command.split(" ", -1)))
                .ifPresent(
                    reply ->
                        messages.add(
                            reply.status() == Reply.Status.DONE ? Log.Level.INFO : Log.Level.ERROR,
                            reply.text())));
  }

  private void start(ProcessBuilder launcher, String input, @Nullable Runnable then) {
    if (started != null) {
      return; // a double click
    }
    started = new StartedVisor(launcher, input, home.logs().resolve("last-start.log"));
    whenReady = then;
  }

  private void work() {
    try {
      look();
      while (true) {
        Runnable job =
            jobs.poll(
                state == State.STARTING ? STARTING_POLL_MILLIS : POLL_MILLIS,
                TimeUnit.MILLISECONDS);
        if (job != null) {
          messages.attempt(job);
          changed.run();
        }
        look();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private void look() {
    Optional<Reply> status = new RunFolder(home.run()).ask(List.of("status"));
    boolean answers = status.isPresent();
    if (lacksRights != status.filter(Starter::tellsOfLackingRights).isPresent()) {
      lacksRights = !lacksRights;
      changed.run();
    }
    if (started != null && !started.report(messages, answers)) {
      started = null;
      whenReady = null;
    }
    if (answers && whenReady != null) {
      messages.attempt(whenReady);
      whenReady = null;
    }
    State now = answers ? State.RUNNING : started != null ? State.STARTING : State.IDLE;
    if (now != state) {
      state = now;
      changed.run();
    }
  }

  private static boolean tellsOfLackingRights(Reply reply) {
    if (!Platform.WINDOWS || reply.status() != Reply.Status.DONE) {
      return false;
    }
    JsonObject status = JsonParser.parseString(reply.text()).getAsJsonObject();
    return status.has("administrator")
        && !status.get("administrator").getAsBoolean()
        && !status.get("source").getAsString().equals("demo");
  }
}
