package dev.visor.console;

import dev.visor.packet.Direction;
import dev.visor.protocol.Kind;
import dev.visor.protocol.Literals;
import dev.visor.protocol.PacketText;
import dev.visor.protocol.Protocol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Which packets the log shows, and the commands that only look. */
final class WatchCommands {
  private final PacketList blacklist = new PacketList();
  private volatile boolean incoming;
  private volatile boolean outgoing;

  boolean shows(Kind kind, Protocol protocol) {
    return (kind.isOutgoing() ? outgoing : incoming) && !blacklist.contains(kind, protocol);
  }

  String log(Arguments words) {
    Direction only = words.direction();
    if (only == null) {
      words.skip("all", "both");
    }
    boolean wasOn =
        only == null ? incoming && outgoing : only == Direction.TO_SERVER ? outgoing : incoming;
    boolean on = words.skip("on") || (!words.skip("off", "none") && !wasOn);
    words.end();
    String state = " packet logging " + (on ? "enabled." : "disabled.");
    List<String> lines = new ArrayList<>();
    if (only != Direction.TO_SERVER) {
      incoming = on;
      lines.add("Incoming" + state);
    }
    if (only != Direction.TO_CLIENT) {
      outgoing = on;
      lines.add("Outgoing" + state);
    }
    return String.join("\n", lines);
  }

  /** {@code blacklist} if it hides, and otherwise {@code whitelist}. */
  String list(boolean hides, Arguments words, Protocol protocol) {
    if (words.isEmpty()) {
      return blacklist.describe("blacklisted", protocol);
    }
    Direction direction = words.direction();
    boolean none = words.skip("none");
    PacketSelector selector =
        none || words.skip("all") || words.isEmpty()
            ? PacketSelector.all(direction)
            : PacketSelector.parse(direction, words, protocol).requireAny(protocol);
    words.end();
    blacklist.set(selector, hides != none);
    return (hides != none ? "Blacklisting " : "Whitelisting ")
        + selector.describe(protocol)
        + "...";
  }

  static String lookup(Arguments words, Protocol protocol) {
    Direction direction = words.direction();
    boolean bare =
        words.all().size() == 1
            && !words.isEmpty()
            && Literals.whole(words.all().get(0)) == null
            && !words.all().get(0).equalsIgnoreCase("name");
    PacketSelector selector =
        words.isEmpty() || bare
            ? new PacketSelector(direction, null, words.rest())
            : PacketSelector.parse(direction, words, protocol);
    words.end();
    List<Kind> kinds = new ArrayList<>(selector.kinds(protocol));
    kinds.sort(Comparator.comparingInt(Kind::opcode));
    List<String> found = kinds.stream().map(kind -> entry(kind, protocol)).distinct().toList();
    StringBuilder text =
        new StringBuilder(
                selector.opcode() != null
                    ? String.format("Looking up opcode 0x%X...", selector.opcode())
                    : "Search results for \"" + selector.part() + "\"...")
            .append('\n');
    for (int i = 0; i < found.size(); i++) {
      text.append(selector.opcode() == null ? "[" + (i + 1) + "] " : "")
          .append(found.get(i))
          .append('\n');
    }
    return text.append(found.isEmpty() ? "No such packet is known.\n" : "")
        .append(PacketText.RULE)
        .toString();
  }

  /** With its direction, unless the name tells that or it goes both ways. */
  private static String entry(Kind kind, Protocol protocol) {
    String title = kind.title(protocol);
    Kind opposite =
        new Kind(kind.isOutgoing() ? Direction.TO_CLIENT : Direction.TO_SERVER, kind.opcode());
    return title.matches("[CS]MSG_.*") || title.equals(opposite.title(protocol))
        ? title
        : title + (kind.isOutgoing() ? " outgoing" : " incoming");
  }
}
