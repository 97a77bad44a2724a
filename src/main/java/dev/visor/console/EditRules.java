package dev.visor.console;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.Kind;
import dev.visor.protocol.Literals;
import dev.visor.protocol.Protocol;
import dev.visor.relay.Editor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The blocks and mods, and the commands that set them. The relay never waits for a command. */
final class EditRules implements Editor {
  private static final int MOST_MODS = 1000;

  private final ConsoleState context;
  private final PacketQueue outbox;
  private final WatchCommands watch;
  private final PacketList blocked = new PacketList();
  private final List<ModRule> mods = new CopyOnWriteArrayList<>();
  private boolean overflowing;

  EditRules(ConsoleState context, PacketQueue outbox, WatchCommands watch) {
    this.context = context;
    this.outbox = outbox;
    this.watch = watch;
  }

  String block(boolean blocks, Arguments words) {
    Protocol protocol = context.protocol();
    if (words.isEmpty()) {
      return blocked.describe("blocked", protocol)
          + "\n"
          + outbox.contents().size()
          + " packets are queued.";
    }
    Direction direction = words.direction();
    boolean none = words.skip("none");
    PacketSelector selector =
        none || words.skip("all")
            ? PacketSelector.all(direction)
            : PacketSelector.parse(direction, words, protocol).requireAny(protocol);
    words.end();
    if (none && !blocks) {
      return "Unblocking no packets...";
    }
    boolean adds = blocks && !none;
    selector = adds ? editable(selector.oneWay(protocol), protocol) : selector;
    blocked.set(selector, adds);
    return (adds ? "Blocking " : "Unblocking ") + selector.describe(protocol) + "...";
  }

  private static PacketSelector editable(PacketSelector selector, Protocol protocol) {
    List<Kind> kinds = selector.isAll() ? List.of() : selector.kinds(protocol);
    if (!kinds.isEmpty()
        && kinds.stream().noneMatch(kind -> protocol.isEditable(kind.direction(), kind.opcode()))) {
      throw new VisorException(
          "The connection rests on " + kinds.get(0).title(protocol) + ", so it cannot be edited.");
    }
    return selector;
  }

  String mod(Arguments words) {
    Protocol protocol = context.protocol();
    mods.removeIf(ModRule::isSpent);
    if (words.isEmpty()) {
      return mods.isEmpty()
          ? "There are no modifications."
          : IntStream.range(0, mods.size())
              .mapToObj(i -> "[" + (i + 1) + "] " + mods.get(i).describe(protocol))
              .collect(Collectors.joining("\n"));
    }
    if (words.skip("clear", "none")) {
      return clear(words);
    }
    PacketSelector selector =
        editable(
            PacketSelector.parse(words.direction(), words, protocol)
                .requireAny(protocol)
                .oneWay(protocol),
            protocol);
    String field = words.next();
    Long number = Literals.whole(field);
    if (number != null && number < 1) {
      throw new VisorException("Fields are counted from 1, as the log shows them.");
    }
    Operator operator = Operator.named(words.next());
    String operand = words.value();
    context.variables().requireKnown(operand);
    int lifetime =
        words.isEmpty() ? ModRule.FOR_EVER : words.number("A lifetime", Integer.MAX_VALUE);
    words.end();
    if (mods.size() >= MOST_MODS) {
      throw new VisorException(
          "There can be " + MOST_MODS + " modifications. Remove them with: mod clear");
    }
    mods.add(new ModRule(selector, field, operator, operand, lifetime));
    return "Adding modification...";
  }

  private String clear(Arguments words) {
    if (words.isEmpty() || mods.isEmpty()) {
      mods.clear();
      return "Removing all modifications...";
    }
    int number = words.number("A modification", mods.size());
    words.end();
    mods.remove(number - 1);
    return "Removing modification...";
  }

  @Override
  public byte @Nullable [] edit(Packet packet) {
    try {
      Protocol protocol = context.dissector().protocol(packet);
      Kind kind = Kind.of(packet);
      if (!protocol.isEditable(packet.direction(), packet.opcode())) {
        return packet.bytes();
      }
      Packet edited = modified(packet, protocol);
      if (!blocked.contains(kind, protocol)) {
        return edited.bytes();
      }
      hold(edited, protocol);
      return null;
    } catch (RuntimeException fault) {
      Log.fault("A packet was forwarded without its edits", fault);
      return packet.bytes();
    }
  }

  /** All of a packet's rules apply, or none; and only then do their lifetimes run down. */
  private Packet modified(Packet original, Protocol protocol) {
    Packet packet = original;
    List<ModRule> applied = new ArrayList<>();
    for (ModRule mod : mods) {
      if (!mod.isFor(Kind.of(original), protocol)) {
        continue;
      }
      try {
        Packet changed =
            mod.apply(
                packet, protocol, context.variables(), context.views().of(original.connection()));
        if (changed == null) {
          report(mod, original, protocol, "It has no such field.");
        } else {
          packet = changed;
          applied.add(mod);
        }
      } catch (VisorException failure) {
        report(mod, original, protocol, failure.getMessage() + " The original was forwarded.");
        return original;
      }
    }
    applied.forEach(ModRule::spend);
    return packet;
  }

  private void report(ModRule mod, Packet packet, Protocol protocol, String cause) {
    if (mod.isFirstFailure()) {
      failed(
          "The modification \""
              + mod.change()
              + "\" failed on "
              + Kind.of(packet).title(protocol)
              + ". "
              + cause);
    }
  }

  private void hold(Packet packet, Protocol protocol) {
    boolean queued = outbox.offer(packet);
    if (!queued && !overflowing) {
      failed(
          "The packet queue is full, so blocked packets are now thrown away. Use send or flush.");
    }
    overflowing = !queued;
    Kind kind = Kind.of(packet);
    if (watch.shows(kind, protocol)) {
      context
          .scrollback()
          .add(
              Scrollback.Style.PACKET,
              "",
              (kind.isOutgoing() ? "[OUT]" : "[IN]") + " Blocked: " + kind.title(protocol));
    }
  }

  @Override
  public void failed(String text) {
    context.scrollback().add(Scrollback.Style.ERROR, "", text);
  }
}
