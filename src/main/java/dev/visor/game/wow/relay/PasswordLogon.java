package dev.visor.game.wow.relay;

import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Logon;
import dev.visor.game.wow.wire.SessionKey;
import dev.visor.game.wow.wire.Srp;
import dev.visor.game.wow.wire.SrpClient;
import dev.visor.game.wow.wire.SrpServer;
import dev.visor.packet.Direction;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One logon in password mode: the server to the client, and the client to the server. */
final class PasswordLogon {
  /** The client has not shown that it knows the password, so the server hears nothing of it. */
  static final class Refused extends Exception {
    Refused(String why) {
      super(why, null, false, false);
    }
  }

  private static final SecureRandom RANDOM = new SecureRandom();

  private final Mode.Password mode;
  private final byte[] account;
  private Fields challenge = new Fields();
  private @Nullable SrpServer towardsClient;
  private @Nullable SrpClient towardsServer;
  private SrpServer.@Nullable Accepted accepted;
  private boolean proven;

  PasswordLogon(Mode.Password mode, byte[] account) {
    this.mode = mode;
    this.account = account;
  }

  /** Why Visor cannot stand in the middle after this answer of the server's; null if it can. */
  @Nullable String obstacle(LogonStream.Message answer) {
    Fields fields = answer.fields();
    if (answer.command() == Logon.RECONNECT_CHALLENGE && mode.recall(account) == null) {
      return "The game logged on before Visor started. Log out to the login screen, and log in again";
    }
    if (answer.command() != Logon.CHALLENGE) {
      return null;
    }
    if ((fields.number("security") & Logon.MATRIX_CARD) != 0) {
      return "This account uses a matrix card, which password mode cannot carry";
    }
    boolean usual =
        Srp.number(fields.bytes("prime")).equals(Srp.N)
            && Srp.number(fields.bytes("generator")).equals(Srp.G);
    return usual ? null : "This server logs on with other numbers than the game's own";
  }

  /** Whether the server has accepted the password, or a reconnect. */
  boolean isProven() {
    return proven;
  }

  /** The message to send on in the place of one that is no refusal. */
  byte[] translate(Direction direction, LogonStream.Message message) throws Refused {
    boolean fromClient = direction == Direction.TO_SERVER;
    return switch (message.command()) {
      case Logon.CHALLENGE -> fromClient ? message.bytes() : challenge(message);
      case Logon.PROOF -> fromClient ? clientProof(message) : serverProof(message);
      case Logon.RECONNECT_CHALLENGE -> {
        challenge = message.fields();
        yield message.bytes();
      }
      case Logon.RECONNECT_PROOF -> {
        proven = !fromClient;
        yield fromClient ? reconnectProof(message) : message.bytes();
      }
      default -> message.bytes();
    };
  }

  private byte[] challenge(LogonStream.Message message) {
    challenge = message.fields();
    byte[] salt = challenge.bytes("salt");
    towardsClient = new SrpServer(account, salt, Srp.power(mode.privateKey(account, salt)), RANDOM);
    return message.with(Map.of("public_key", towardsClient.publicKey()));
  }

  /** The version proof, the PIN and the authenticator's code go on as they are. */
  private byte[] clientProof(LogonStream.Message message) throws Refused {
    Fields proof = message.fields();
    accepted =
        towardsClient == null
            ? null
            : towardsClient.check(proof.bytes("public_key"), proof.bytes("proof"));
    if (accepted == null) {
      throw new Refused(
          "The password typed into the game is not the one given to Visor. Type it again, or restart Visor to give it another.");
    }
    byte[] salt = challenge.bytes("salt");
    towardsServer =
        SrpClient.answer(
            account, mode.privateKey(account, salt), salt, challenge.bytes("public_key"), RANDOM);
    if (towardsServer == null) {
      throw new Refused(
          "The server's public key is unsound, so Visor did not log on. Tell the server's staff.");
    }
    return message.with(
        Map.of("public_key", towardsServer.publicKey(), "proof", towardsServer.proof()));
  }

  private byte[] serverProof(LogonStream.Message message) throws Refused {
    SessionKey serverKey =
        towardsServer == null ? null : towardsServer.confirm(message.fields().bytes("proof"));
    if (serverKey == null || accepted == null) {
      throw new Refused(
          "The server did not prove that it knows the account. Check --server, and try again.");
    }
    proven = true;
    mode.remember(account, new Mode.Password.Keys(accepted.key(), serverKey));
    return message.with(Map.of("proof", accepted.serverProof()));
  }

  private byte[] reconnectProof(LogonStream.Message message) throws Refused {
    Mode.Password.Keys keys = mode.recall(account);
    byte[] clientData = message.fields().bytes("client_data");
    byte[] serverData = challenge.bytes("server_data");
    if (keys == null
        || !MessageDigest.isEqual(
            message.fields().bytes("proof"),
            keys.client().reconnectProof(account, clientData, serverData))) {
      throw new Refused(
          "The game tried to reconnect with a key that Visor does not have. Log in again.");
    }
    return message.with(
        Map.of("proof", keys.server().reconnectProof(account, clientData, serverData)));
  }
}
