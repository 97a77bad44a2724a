package dev.visor.game.wow.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Logon;
import dev.visor.game.wow.message.Reading;
import dev.visor.game.wow.wire.Backlog;
import dev.visor.game.wow.wire.Malformed;
import dev.visor.game.wow.wire.Srp;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts both directions of a logon connection into messages. */
final class LogonStream {
  /** One whole message, with its command byte. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Message(byte[] bytes, Reading reading) {
    int command() {
      return Byte.toUnsignedInt(bytes[0]);
    }

    Fields fields() {
      return reading.fields();
    }

    boolean succeeded() {
      return fields().number("result") == Logon.SUCCESS;
    }

    /** With other bytes in the place of some fields. Each must be as long as what it replaces. */
    byte[] with(Map<String, byte[]> replacements) {
      byte[] changed = bytes;
      for (Map.Entry<String, byte[]> field : replacements.entrySet()) {
        changed = reading.replace(changed, field.getKey(), field.getValue());
      }
      return changed;
    }
  }

  /** A command, a u16 size and as much as that can count. */
  private static final int LONGEST = 4 + 0xFFFF;

  private final Backlog fromClient = new Backlog();
  private final Backlog fromServer = new Backlog();
  private Logon logon = Logon.of(Version.VANILLA);
  private Fields hello = new Fields();

  /** Zeros that some servers put after a result, and that are no message. */
  private int padding;

  Backlog backlog(Direction direction) {
    return direction == Direction.TO_SERVER ? fromClient : fromServer;
  }

  Logon logon() {
    return logon;
  }

  int build() {
    return hello.integer("build");
  }

  byte[] account() {
    return Srp.upperCase(new String(hello.bytes("account"), UTF_8));
  }

  /** Takes the padding that has come, which goes ahead of the next message. */
  byte[] takePadding(Direction direction) {
    int count = 0;
    while (direction == Direction.TO_CLIENT
        && count < Math.min(padding, fromServer.size())
        && fromServer.peek(count) == 0) {
      count++;
    }
    padding -= count;
    return backlog(direction).take(count);
  }

  /**
   * Null until a whole message has come.
   *
   * @throws Malformed if what waits is no message that Visor knows. It stays in the backlog
   */
  @Nullable Message next(Direction direction) {
    Backlog backlog = backlog(direction);
    Reading reading = backlog.size() == 0 ? null : logon.read(direction, backlog.peekAll());
    if ((reading == null && backlog.size() > 0)
        || (reading != null && !reading.whole() && backlog.size() > LONGEST)) {
      throw new Malformed("it is no logon message");
    }
    if (reading == null || !reading.whole()) {
      return null;
    }
    Message message = new Message(backlog.take(reading.length()), reading);
    if (message.fields().has("account")) {
      hello = message.fields();
      // A reconnect may name an older protocol than the client speaks.
      Version version = Version.ofBuild(build());
      logon = version == null ? new Logon(hello.integer("protocol")) : Logon.of(version);
    }
    boolean padded =
        message.command() == Logon.RECONNECT_PROOF
            || (message.command() == Logon.PROOF && !message.succeeded());
    padding = direction == Direction.TO_CLIENT && padded ? Short.BYTES : 0;
    return message;
  }
}
