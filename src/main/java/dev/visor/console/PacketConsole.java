package dev.visor.console;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.SafeText;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.feed.Tap;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import dev.visor.protocol.FieldType;
import dev.visor.protocol.Kind;
import dev.visor.protocol.PacketText;
import dev.visor.protocol.Protocol;
import dev.visor.relay.Relay;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The packet console. It lives beside the feed's source, so that its rules and variables outlast an
 * overlay or a terminal, and follows the feed on a thread of its own.
 */
public final class PacketConsole implements AutoCloseable {
  private static final List<String> WILDCARDS =
      List.of(
          "timestamp",
          "playerg",
          "playern",
          "playerp",
          "playerx",
          "playery",
          "playerz",
          "targetg",
          "targetn",
          "targetp",
          "targetx",
          "targety",
          "targetz");

  private final ConsoleState context;
  private final Tap tap;
  private final Recorder recorder;
  private final WatchCommands watch = new WatchCommands();
  private final EditRules rules;
  private final SendCommands sender;
  private @Nullable Relay edited;

  /** The clock is the feed's. */
  public PacketConsole(Game game, Home home, Tap tap, Recorder recorder, LongSupplier clock) {
    this.tap = tap;
    this.recorder = recorder;
    context = new ConsoleState(game, home, clock);
    PacketQueue outbox = new PacketQueue();
    rules = new EditRules(context, outbox, watch);
    sender = new SendCommands(context, outbox);
    context.views().accept(tap.poll());
    Threads.daemon("console", this::follow);
  }

  /** Allows the commands that change this relay's traffic. */
  public synchronized void edit(Relay relay) {
    relay.edit(rules);
    edited = relay;
  }

  public Scrollback scrollback() {
    return context.scrollback();
  }

  /** The names of packets, and with a dollar sign those of variables. */
  public List<String> completions() {
    Protocol protocol = context.protocol();
    return Stream.concat(
            PacketSelector.all(null).kinds(protocol).stream()
                .map(kind -> requireNonNull(protocol.name(kind.direction(), kind.opcode())))
                .distinct(),
            Stream.concat(WILDCARDS.stream(), context.variables().names().stream())
                .map(name -> "$" + name))
        .toList();
  }

  /** Returns the reply, and mirrors both. Throws a {@code VisorException} to refuse. */
  public synchronized String run(String origin, Verb verb, List<String> arguments) {
    context.reloadDefinitions();
    scrollback()
        .add(
            Scrollback.Style.COMMAND,
            origin,
            ("> " + verb.word() + " " + String.join(" ", arguments)).strip());
    try {
      String reply = run(verb, new Arguments(verb, arguments));
      scrollback().add(Scrollback.Style.REPLY, origin, reply);
      return reply;
    } catch (VisorException refusal) {
      scrollback().add(Scrollback.Style.ERROR, origin, String.valueOf(refusal.getMessage()));
      throw refusal;
    }
  }

  private String run(Verb verb, Arguments words) {
    if (verb.changesTraffic() && edited == null) {
      throw new VisorException(
          verb.word()
              + " changes traffic, and is for testing your own server. It needs: visor run --edit");
    }
    return switch (verb) {
      case LOG -> watch.log(words);
      case BLACKLIST, WHITELIST -> watch.list(verb == Verb.BLACKLIST, words, context.protocol());
      case LOOKUP -> WatchCommands.lookup(words, context.protocol());
      case BLOCK, UNBLOCK -> rules.block(verb == Verb.BLOCK, words);
      case MOD -> rules.mod(words);
      case SEND -> sender.send(words, requireNonNull(edited));
      case FLUSH -> sender.flush(words);
      case MAKEPKT -> sender.begin(words);
      case PUT8 -> sender.put(FieldType.UNSIGNED, Byte.BYTES, words);
      case PUT16 -> sender.put(FieldType.UNSIGNED, Short.BYTES, words);
      case PUT32 -> sender.put(FieldType.UNSIGNED, Integer.BYTES, words);
      case PUT64 -> sender.put(FieldType.UNSIGNED, Long.BYTES, words);
      case PUTF -> sender.put(FieldType.FLOAT, 0, words);
      case PUTS -> sender.put(FieldType.TEXT, 0, words);
      case PUTG -> sender.put(FieldType.PACKED_GUID, 0, words);
      case PUTP -> sender.put(FieldType.VECTOR, 0, words);
      case ECHO -> SafeText.line(context.expand(words.rest()));
      case SETV, ADDV, SUBV, MULV, DIVV, MODV, ORV, ANDV, XORV, SHLV, SHRV -> variable(verb, words);
      case CLIENT -> context.views().choose(words.all());
      case RECORD -> recorder.command(words);
    };
  }

  private String variable(Verb verb, Arguments words) {
    if (words.isEmpty() && verb == Verb.SETV) {
      return context.variables().list();
    }
    String name = words.next();
    if (words.isEmpty()) {
      throw words.misuse();
    }
    Operator operator = Operator.named(verb.word().substring(0, verb.word().length() - 1));
    context
        .variables()
        .change(name, operator, context.evaluate(words.rest()), context.views().current());
    return "";
  }

  private void follow() {
    long lost = 0;
    try {
      for (List<FeedEvent> events = tap.take(); !events.isEmpty(); events = tap.take()) {
        show(events);
        if (tap.lost() > lost) {
          rules.failed("The console fell behind, and missed " + (tap.lost() - lost) + " packets.");
          lost = tap.lost();
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private void show(List<FeedEvent> events) {
    try {
      context.reloadDefinitions();
      context.views().accept(events);
      for (FeedEvent event : events) {
        if (event instanceof Packet packet) {
          Dissection dissection = context.dissector().dissect(packet);
          if (watch.shows(Kind.of(packet), dissection.protocol())) {
            scrollback().add(Scrollback.Style.PACKET, "", PacketText.of(dissection));
          }
        }
      }
    } catch (RuntimeException fault) {
      Log.fault("The console skipped some packets", fault);
    }
  }

  @Override
  public void close() {
    tap.close();
  }
}
