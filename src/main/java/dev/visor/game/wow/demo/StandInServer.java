package dev.visor.game.wow.demo;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Threads;
import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Handshake;
import dev.visor.game.wow.message.Logon;
import dev.visor.game.wow.wire.SessionKey;
import dev.visor.game.wow.wire.Srp;
import dev.visor.game.wow.wire.SrpServer;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A logon server and a realm on loopback, with one account. They check every proof. */
final class StandInServer implements AutoCloseable {
  static final String ACCOUNT = "VISOR";

  /** What goes on over a connection. It ends when this returns. */
  interface Script {
    void run(StandInConnection line) throws IOException;
  }

  private static final SecureRandom RANDOM = new SecureRandom();
  private static final byte[] NAME = Srp.upperCase(ACCOUNT);
  private static final int SEED = 16;

  private final Version version;
  private final byte[] salt = random(Srp.WIDTH);
  private final BigInteger verifier;
  private final ServerSocket logon = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final ServerSocket realm = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final Set<Closeable> open = ConcurrentHashMap.newKeySet();
  private volatile @Nullable SessionKey key;

  /** The script is for each client that the realm has accepted. */
  StandInServer(Version version, String password, Script world) throws IOException {
    this.version = version;
    verifier = Srp.power(Srp.privateKey(NAME, Srp.upperCase(password), salt));
    serve(logon, this::logOn);
    serve(
        realm,
        line -> {
          if (admit(line)) {
            world.run(line);
          }
        });
  }

  static byte[] random(int size) {
    byte[] bytes = new byte[size];
    RANDOM.nextBytes(bytes);
    return bytes;
  }

  InetSocketAddress address() {
    return (InetSocketAddress) logon.getLocalSocketAddress();
  }

  /** Of the last logon. */
  SessionKey key() {
    return requireNonNull(key);
  }

  private void serve(ServerSocket listener, Script script) {
    open.add(listener);
    Threads.daemon(
        "stand-in-server",
        () -> {
          try {
            while (true) {
              Socket socket = listener.accept();
              open.add(socket);
              Threads.daemon("stand-in-session", () -> converse(socket, script));
            }
          } catch (IOException closed) {
            // The demo is over.
          }
        });
  }

  private void converse(Socket socket, Script script) {
    try (StandInConnection line = new StandInConnection(socket, version, Direction.TO_CLIENT)) {
      script.run(line);
    } catch (IOException gone) {
      // The client has left.
    } finally {
      open.remove(socket);
    }
  }

  private void logOn(StandInConnection line) throws IOException {
    boolean returning = line.readLogon().number("command") == Logon.RECONNECT_CHALLENGE;
    if (!(returning ? checkKey(line) : checkPassword(line))) {
      line.write(
          Logon.of(version)
              .refusal(returning ? Logon.RECONNECT_PROOF : Logon.PROOF, Logon.UNKNOWN_ACCOUNT));
      return;
    }
    Fields entry =
        new Fields()
            .with("name", "Stand-in")
            .with("address", realm.getInetAddress().getHostAddress() + ":" + realm.getLocalPort())
            .with("id", 1);
    while (line.readLogon().number("command") == Logon.REALM_LIST) {
      line.writeLogon(
          Logon.REALM_LIST,
          new Fields().with("realms", List.of(entry)).with("trailer", new byte[2]));
    }
  }

  private boolean checkPassword(StandInConnection line) throws IOException {
    SrpServer srp = new SrpServer(NAME, salt, verifier, RANDOM);
    line.writeLogon(
        Logon.CHALLENGE,
        new Fields()
            .with("public_key", srp.publicKey())
            .with("generator", Srp.G.toByteArray())
            .with("prime", Srp.bytes(Srp.N))
            .with("salt", salt));
    Fields proof = line.readLogon();
    SrpServer.Accepted accepted = srp.check(proof.bytes("public_key"), proof.bytes("proof"));
    if (accepted != null) {
      key = accepted.key();
      line.writeLogon(Logon.PROOF, new Fields().with("proof", accepted.serverProof()));
    }
    return accepted != null;
  }

  private boolean checkKey(StandInConnection line) throws IOException {
    byte[] data = random(SEED);
    line.writeLogon(Logon.RECONNECT_CHALLENGE, new Fields().with("server_data", data));
    Fields proof = line.readLogon();
    boolean right =
        key != null
            && Arrays.equals(
                proof.bytes("proof"), key().reconnectProof(NAME, proof.bytes("client_data"), data));
    if (right) {
      line.write(Logon.of(version).refusal(Logon.RECONNECT_PROOF, Logon.SUCCESS));
    }
    return right;
  }

  private boolean admit(StandInConnection line) throws IOException {
    if (version == Version.CATACLYSM) {
      line.greet();
      line.readFrame();
    }
    byte[] seed = random(Integer.BYTES);
    line.send(
        "SMSG_AUTH_CHALLENGE",
        new Fields().with("server_seed", seed).with("random", random(Srp.WIDTH)));
    Fields session = line.fieldsOf(line.readFrame());
    boolean right =
        key != null
            && Arrays.equals(
                Handshake.digest(session),
                key().worldDigest(NAME, session.bytes("client_seed"), seed));
    if (right) {
      line.encrypt(key());
    }
    line.send(
        "SMSG_AUTH_RESPONSE",
        new Fields()
            .with("result", Handshake.AUTH_OK + (right ? 0 : 1))
            .with("details", new byte[9]));
    return right;
  }

  @Override
  public void close() throws IOException {
    for (Closeable each : open) {
      each.close();
    }
  }
}
