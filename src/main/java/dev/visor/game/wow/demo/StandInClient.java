package dev.visor.game.wow.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Handshake;
import dev.visor.game.wow.message.Logon;
import dev.visor.game.wow.message.Messages;
import dev.visor.game.wow.wire.ClientProofs;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.SessionKey;
import dev.visor.game.wow.wire.Srp;
import dev.visor.game.wow.wire.SrpClient;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/** Logs on and enters a realm as the game does, knowing nothing of the relay. */
final class StandInClient {
  private static final byte[] NAME = Srp.upperCase(StandInServer.ACCOUNT);
  private static final int SEED = 16;

  private final Version version;
  private final int port;
  private @Nullable SessionKey key;
  private int realmPort;

  /** The port is the logon's, on loopback. */
  StandInClient(Version version, int port) {
    this.version = version;
    this.port = port;
  }

  SessionKey key() {
    return requireNonNull(key);
  }

  /** As the last realm list gave it. */
  int realmPort() {
    return realmPort;
  }

  private StandInConnection connect(int to) throws IOException {
    return new StandInConnection(
        new Socket(InetAddress.getLoopbackAddress(), to), version, Direction.TO_SERVER);
  }

  private Fields ask(StandInConnection line, int command, Fields fields) throws IOException {
    line.writeLogon(command, fields);
    Fields answer = line.readLogon();
    if (answer.number("result") != Logon.SUCCESS) {
      throw new IOException("refused with result " + answer.number("result"));
    }
    return answer;
  }

  private Fields hello() {
    return new Fields()
        .with("protocol", Logon.of(version).protocol())
        .with("game", "WoW\0".getBytes(US_ASCII))
        .with("build", version.build())
        .with("account", NAME);
  }

  void logOn(String password) throws IOException {
    try (StandInConnection line = connect(port)) {
      Fields challenge = ask(line, Logon.CHALLENGE, hello());
      byte[] salt = challenge.bytes("salt");
      SrpClient srp =
          requireNonNull(
              SrpClient.answer(
                  NAME,
                  Srp.privateKey(NAME, Srp.upperCase(password), salt),
                  salt,
                  challenge.bytes("public_key"),
                  new SecureRandom()));
      byte[] files =
          ClientProofs.version(new byte[0], challenge.bytes("version_salt"), srp.publicKey());
      Fields answer =
          ask(
              line,
              Logon.PROOF,
              new Fields()
                  .with("public_key", srp.publicKey())
                  .with("proof", srp.proof())
                  .with("version_proof", files));
      key = srp.confirm(answer.bytes("proof"));
      if (key == null) {
        throw new IOException("the server does not know the password");
      }
      listRealms(line);
    }
  }

  void reconnect() throws IOException {
    try (StandInConnection line = connect(port)) {
      byte[] theirs = ask(line, Logon.RECONNECT_CHALLENGE, hello()).bytes("server_data");
      byte[] ours = StandInServer.random(SEED);
      ask(
          line,
          Logon.RECONNECT_PROOF,
          new Fields()
              .with("client_data", ours)
              .with("proof", key().reconnectProof(NAME, ours, theirs))
              .with("version_proof", ClientProofs.versionOnReconnect(ours)));
      listRealms(line);
    }
  }

  private void listRealms(StandInConnection line) throws IOException {
    String address =
        ask(line, Logon.REALM_LIST, new Fields()).groups("realms").get(0).text("address");
    realmPort = Integer.parseInt(address.substring(address.indexOf(':') + 1));
  }

  /** Returns once the realm has answered. */
  StandInConnection enterRealm() throws IOException {
    StandInConnection line = connect(realmPort);
    if (version == Version.CATACLYSM) {
      line.readFrame();
      line.greet();
    }
    byte[] theirs = line.fieldsOf(line.readFrame()).bytes("server_seed");
    byte[] ours = StandInServer.random(Integer.BYTES);
    Frame session =
        Messages.frame(
            version,
            Direction.TO_SERVER,
            "CMSG_AUTH_SESSION",
            new Fields()
                .with("build", version.build())
                .with("client_seed", ours)
                .with("account", version == Version.CATACLYSM ? NAME : StandInServer.ACCOUNT));
    line.send(
        new Frame(
            session.opcode(),
            Handshake.withDigest(version, session.body(), key().worldDigest(NAME, ours, theirs))));
    line.encrypt(key());
    line.readFrame();
    return line;
  }
}
