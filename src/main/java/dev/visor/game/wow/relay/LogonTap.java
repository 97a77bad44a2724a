package dev.visor.game.wow.relay;

import dev.visor.base.Log;
import dev.visor.game.wow.message.Logon;
import dev.visor.game.wow.message.RealmList;
import dev.visor.game.wow.wire.Backlog;
import dev.visor.game.wow.wire.Malformed;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.relay.TcpRoute;
import java.io.ByteArrayOutputStream;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Relays one logon connection, and points its realm list at the relay. The feed gets none of it.
 */
final class LogonTap implements TcpRoute.Tap {
  private final TcpRoute.Link link;
  private final Mode mode;
  private final UnaryOperator<String> standIn;
  private final LogonStream stream = new LogonStream();
  private @Nullable PasswordLogon passwordLogon;

  /** Once set, bytes are only copied, and the client reaches its realm directly. */
  private boolean asideNow;

  private boolean refused;

  /** The function gives the relay's own {@code host:port} for a realm's. */
  LogonTap(TcpRoute.Link link, Mode mode, UnaryOperator<String> standIn) {
    this.link = link;
    this.mode = mode;
    this.standIn = standIn;
  }

  @Override
  public void received(Direction direction, byte[] bytes, int offset, int length) {
    stream.backlog(direction).add(bytes, offset, length);
    // One write for one read, as clients and servers may take a read for a message.
    ByteArrayOutputStream onward = new ByteArrayOutputStream();
    try {
      while (!asideNow && !refused) {
        onward.writeBytes(stream.takePadding(direction));
        LogonStream.Message message = stream.next(direction);
        if (message == null) {
          break;
        }
        onward.writeBytes(pass(direction, message));
      }
    } catch (Malformed unknown) {
      stepAside("The logon has a message that Visor does not know");
    }
    if (onward.size() > 0) {
      link.send(direction, onward.toByteArray(), 0, onward.size());
    }
    if (refused) {
      link.close();
    } else if (asideNow) {
      ended(Direction.TO_SERVER);
      ended(Direction.TO_CLIENT);
    }
  }

  private byte[] pass(Direction direction, LogonStream.Message message) {
    if (message.fields().has("account")) {
      begin();
      return message.bytes();
    }
    if (direction == Direction.TO_CLIENT && !message.succeeded()) {
      Log.error(
          Refusals.explain(
              message.fields().integer("result"),
              passwordLogon != null && message.command() == Logon.PROOF));
      return message.bytes();
    }
    if (direction == Direction.TO_CLIENT && message.command() == Logon.REALM_LIST) {
      return redirect(message);
    }
    return passwordLogon == null ? message.bytes() : translate(passwordLogon, direction, message);
  }

  private void begin() {
    if (Version.ofBuild(stream.build()) == null) {
      stepAside(
          "The game's build is " + stream.build() + ", and Visor reads only " + Version.listed());
    } else if (mode instanceof Mode.Password password) {
      passwordLogon = new PasswordLogon(password, stream.account());
    }
  }

  private byte[] redirect(LogonStream.Message list) {
    try {
      return RealmList.redirect(list.bytes(), list.reading(), standIn);
    } catch (Malformed tooLong) {
      Log.error("The realm list is too long to be changed. Connect without Visor.");
      return list.bytes();
    }
  }

  private byte[] translate(PasswordLogon logon, Direction direction, LogonStream.Message message) {
    String obstacle = direction == Direction.TO_CLIENT ? logon.obstacle(message) : null;
    if (obstacle != null) {
      stepAside(obstacle);
      return message.bytes();
    }
    try {
      return logon.translate(direction, message);
    } catch (PasswordLogon.Refused refusal) {
      Log.error(String.valueOf(refusal.getMessage()));
      byte[] no = stream.logon().refusal(message.command(), Logon.UNKNOWN_ACCOUNT);
      link.send(Direction.TO_CLIENT, no, 0, no.length);
      refused = true;
      return new byte[0];
    }
  }

  private void stepAside(String why) {
    asideNow = true;
    boolean keysDiffer = passwordLogon != null && passwordLogon.isProven();
    Log.warn(
        why
            + (keysDiffer
                ? ". If the realm refuses you, connect without Visor."
                : ". This logon goes past Visor, so there is no overlay."));
  }

  @Override
  public void ended(Direction direction) {
    Backlog backlog = stream.backlog(direction);
    byte[] rest = backlog.take(backlog.size());
    if (rest.length > 0 && !refused) {
      link.send(direction, rest, 0, rest.length);
    }
  }
}
