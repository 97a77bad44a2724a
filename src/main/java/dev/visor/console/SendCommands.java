package dev.visor.console;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.packet.Packet;
import dev.visor.protocol.FieldType;
import dev.visor.protocol.FieldWriter;
import dev.visor.protocol.Kind;
import dev.visor.protocol.Literals;
import dev.visor.protocol.Protocol;
import dev.visor.relay.Relay;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The commands that build, queue and send packets. */
final class SendCommands {
  private static final int MOST_TIMES = 10_000;

  /** The packet that {@code makepkt} began, and its place in the queue. */
  private record Draft(Kind kind, int connection, ByteArrayOutputStream body, int place) {}

  private final ConsoleState context;
  private final PacketQueue outbox;
  private @Nullable Draft draft;

  SendCommands(ConsoleState context, PacketQueue outbox) {
    this.context = context;
    this.outbox = outbox;
  }

  String begin(Arguments words) {
    Kind kind = kind(words);
    words.end();
    int connection = context.views().current().connection();
    draft =
        new Draft(
            kind,
            connection,
            new ByteArrayOutputStream(),
            outbox.append(framed(kind, connection, new byte[0])));
    return "";
  }

  /** The size in bytes counts for whole numbers. */
  String put(FieldType type, int size, Arguments words) {
    Draft open = draft;
    if (open == null) {
      throw new VisorException("No packet is begun. Start with: makepkt OPCODE");
    }
    if (words.isEmpty() && type != FieldType.TEXT) {
      throw words.misuse();
    }
    Object value =
        type == FieldType.TEXT
            ? context.expand(words.rest())
            : context.evaluate(words.rest()).forField(type);
    byte[] added = FieldWriter.encode(type, size, value, context.protocol().charset());
    byte[] body =
        ByteBuffer.allocate(open.body().size() + added.length)
            .put(open.body().toByteArray())
            .put(added)
            .array();
    outbox.replace(open.place(), framed(open.kind(), open.connection(), body));
    open.body().writeBytes(added);
    return "";
  }

  String flush(Arguments words) {
    words.end();
    draft = null;
    outbox.remove(Integer.MAX_VALUE, packet -> true);
    return "Clearing packet queue...";
  }

  String send(Arguments words, Relay relay) {
    boolean queue = words.skip("queue");
    int times = words.skip("count") ? words.number("A count", MOST_TIMES) : 1;
    if (words.isEmpty() && !queue) {
      return "Sent " + sendQueue(times, relay) + " queued packets.";
    }
    Kind kind = kind(words);
    Packet packet = framed(kind, context.views().current().connection(), body(kind, words));
    if (!queue) {
      relay.send(connectionOf(packet), Collections.nCopies(times, packet));
    } else if (outbox.contents().size() + times > PacketQueue.MOST_PACKETS) {
      throw new VisorException(
          "The packet queue holds " + PacketQueue.MOST_PACKETS + " packets at most.");
    } else {
      Collections.nCopies(times, packet).forEach(outbox::add);
    }
    return (queue ? "Enqueuing" : "Sending")
        + " packet "
        + kind.title(context.protocol())
        + " to "
        + (kind.isOutgoing() ? "server" : "client")
        + (times == 1 ? "" : " " + times + " times")
        + "...";
  }

  /** What cannot be sent stays in the queue. */
  private int sendQueue(int times, Relay relay) {
    List<Packet> queued = outbox.contents();
    if ((long) queued.size() * times > MOST_TIMES) {
      throw new VisorException("That would be more than " + MOST_TIMES + " packets. Send fewer.");
    }
    Map<Integer, List<Packet>> byConnection =
        queued.stream()
            .collect(
                Collectors.groupingBy(this::connectionOf, LinkedHashMap::new, Collectors.toList()));
    Set<Packet> sent = new HashSet<>();
    try {
      byConnection.forEach(
          (connection, packets) -> {
            relay.send(
                connection,
                Collections.nCopies(times, packets).stream().flatMap(List::stream).toList());
            sent.addAll(packets);
            draft = null;
          });
    } finally {
      outbox.remove(queued.size(), sent::contains);
    }
    return queued.size() * times;
  }

  /** A packet that was built before any login goes to the current client. */
  private int connectionOf(Packet packet) {
    ClientView view =
        packet.connection() == ClientView.NOBODY.connection()
            ? context.views().current()
            : context.views().of(packet.connection());
    if (view.isNobody()) {
      throw new VisorException(
          packet.connection() == ClientView.NOBODY.connection()
              ? "No client is logged in, so nothing can be sent."
              : "Client " + packet.connection() + " has logged out. Empty the queue with flush.");
    }
    return view.connection();
  }

  private Kind kind(Arguments words) {
    Protocol protocol = context.protocol();
    PacketSelector selector =
        PacketSelector.parse(words.direction(), words, protocol).oneWay(protocol);
    if (selector.opcode() == null) {
      throw words.misuse();
    }
    Kind kind = new Kind(requireNonNull(selector.direction()), selector.opcode());
    if (!protocol.isEditable(kind.direction(), kind.opcode())) {
      throw new VisorException(
          "The connection rests on " + kind.title(protocol) + ", so it cannot be sent by hand.");
    }
    return kind;
  }

  /** Bytes copied from the log may begin with the packet's header. */
  private byte[] body(Kind kind, Arguments words) {
    String hex = context.expand(words.rest());
    byte[] bytes = Literals.bytes(hex);
    if (bytes == null) {
      throw new VisorException(Problem.quote(hex) + " is not bytes in hex, such as 01 00 4F.");
    }
    Protocol protocol = context.protocol();
    return protocol.isWhole(kind.opcode(), bytes)
        ? Arrays.copyOfRange(bytes, protocol.headerSize() - protocol.envelopeSize(), bytes.length)
        : bytes;
  }

  private Packet framed(Kind kind, int connection, byte[] body) {
    return new Packet(
        Micros.now(),
        context.dissector().game().id(),
        connection,
        kind.direction(),
        kind.opcode(),
        context.protocol().frame(kind.direction(), kind.opcode(), body));
  }
}
