package dev.visor.game.wow.wire;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.game.wow.Vectors;
import dev.visor.packet.Direction;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SrpVectorsTest {
  private static final Map<String, Consumer<Vectors.Row>> CHECKS = new HashMap<>();

  static {
    CHECKS.put(
        "M1",
        row ->
            same(
                row,
                "M1",
                Srp.clientProof(
                    user(row), row.bytes("salt"), number(row, "A"), number(row, "B"), key(row))));
    CHECKS.put(
        "M2", row -> same(row, "M2", Srp.serverProof(number(row, "A"), row.bytes("M1"), key(row))));
    CHECKS.put(
        "client_S",
        row ->
            same(
                row,
                "S",
                Srp.clientShared(
                    number(row, "B"), number(row, "a"), number(row, "x"), number(row, "u"))));
    CHECKS.put("client_public_key", row -> same(row, "A", Srp.power(number(row, "a"))));
    CHECKS.put(
        "header_1.12_decrypt", row -> crypts(row, Version.VANILLA, Direction.TO_CLIENT, "cipher"));
    CHECKS.put(
        "header_1.12_encrypt", row -> crypts(row, Version.VANILLA, Direction.TO_SERVER, "cipher"));
    CHECKS.put("header_2.4.3", row -> cryptsBothWays(row, Version.BURNING_CRUSADE));
    CHECKS.put(
        "header_3.3.5",
        row ->
            List.of(Version.WRATH, Version.CATACLYSM)
                .forEach(version -> cryptsBothWays(row, version)));
    CHECKS.put("interleave", row -> same(row, "K", Srp.sessionKey(number(row, "S")).bytes()));
    CHECKS.put(
        "pin",
        row ->
            same(
                row,
                "hash",
                ClientProofs.pin(
                    row.text("pin_dec"),
                    Long.parseLong(row.text("grid_seed_dec")),
                    row.bytes("server_salt"),
                    row.bytes("client_salt"))));
    CHECKS.put(
        "reconnect_proof",
        row ->
            same(
                row,
                "proof",
                key(row)
                    .reconnectProof(
                        user(row), row.bytes("client_data"), row.bytes("server_data"))));
    CHECKS.put(
        "reconnect_version_proof",
        row -> same(row, "proof", ClientProofs.versionOnReconnect(row.bytes("client_data"))));
    CHECKS.put(
        "server_S",
        row ->
            same(
                row,
                "S",
                Srp.serverShared(
                    number(row, "A"), number(row, "v"), number(row, "u"), number(row, "b"))));
    CHECKS.put(
        "server_public_key",
        row -> same(row, "B", Srp.serverPublic(number(row, "v"), number(row, "b"))));
    CHECKS.put(
        "session_key",
        row -> {
          BigInteger u =
              Srp.scrambler(number(row, "A"), Srp.serverPublic(number(row, "v"), number(row, "b")));
          same(
              row,
              "K",
              Srp.sessionKey(
                      Srp.serverShared(number(row, "A"), number(row, "v"), u, number(row, "b")))
                  .bytes());
        });
    CHECKS.put("u", row -> same(row, "u", Srp.scrambler(number(row, "A"), number(row, "B"))));
    CHECKS.put(
        "verifier",
        row ->
            same(
                row,
                "v",
                Srp.power(
                    Srp.privateKey(
                        user(row), Srp.upperCase(row.text("password")), row.bytes("salt")))));
    CHECKS.put(
        "version_proof",
        row ->
            same(
                row,
                "proof",
                ClientProofs.version(
                    row.bytes("file_bytes"), row.bytes("crc_salt"), row.bytes("A"))));
    for (String file : List.of("world_digest_a", "world_digest_b")) {
      CHECKS.put(
          file,
          row ->
              same(
                  row,
                  "digest",
                  key(row)
                      .worldDigest(user(row), row.bytes("client_seed"), row.bytes("server_seed"))));
    }
    byte[] salt =
        Srp.reversed(
            Vectors.hex("CAC94AF32D817BA64B13F18FDEDEF92AD4ED7EF7AB0E19E9F2AE13C828AEAF57"));
    CHECKS.put(
        "x",
        row ->
            same(row, "x", Srp.privateKey(user(row), Srp.upperCase(row.text("password")), salt)));
    CHECKS.put(
        "x_salt",
        row ->
            same(
                row,
                "x",
                Srp.privateKey(
                    Srp.upperCase("username123"),
                    Srp.upperCase("password123"),
                    row.bytes("salt"))));
  }

  private static BigInteger number(Vectors.Row row, String name) {
    return Srp.number(row.bytes(name));
  }

  private static SessionKey key(Vectors.Row row) {
    return new SessionKey(row.bytes("K"));
  }

  private static byte[] user(Vectors.Row row) {
    return Srp.upperCase(row.text("username"));
  }

  private static void same(Vectors.Row row, String name, byte[] found) {
    assertThat(found).as("%s", row).isEqualTo(row.bytes(name));
  }

  private static void same(Vectors.Row row, String name, BigInteger found) {
    assertThat(found).as("%s", row).isEqualTo(number(row, name));
  }

  private static void cryptsBothWays(Vectors.Row row, Version version) {
    crypts(row, version, Direction.TO_SERVER, "client_cipher");
    crypts(row, version, Direction.TO_CLIENT, "server_cipher");
  }

  private static void crypts(Vectors.Row row, Version version, Direction direction, String column) {
    HeaderCipher sender = HeaderCipher.of(version, direction, key(row));
    HeaderCipher receiver = HeaderCipher.of(version, direction, key(row));
    byte[] sent = row.bytes("plain");
    byte[] received = row.bytes(column);
    for (int i = 0; i < sent.length; i++) {
      sent[i] = sender.encrypt(sent[i]);
      received[i] = receiver.decrypt(received[i]);
    }
    same(row, column, sent);
    same(row, "plain", received);
  }

  static List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(Vectors.path("srp"))) {
      return files
          .map(file -> String.valueOf(file.getFileName()).replace(".tsv", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyRowHolds(String file) {
    assertThat(Vectors.rows("srp/" + file + ".tsv"))
        .hasSizeGreaterThan(9)
        .allSatisfy(requireNonNull(CHECKS.get(file), file));
  }

  @Test
  void aClientThatKeepsTheZerosOfItsSecretIsAccepted() {
    Random random = new Random(9);
    byte[] account = Srp.upperCase("a");
    byte[] salt = new byte[Srp.WIDTH];
    BigInteger x = Srp.privateKey(account, account, salt);
    SrpServer server = new SrpServer(account, salt, Srp.power(x), random);
    BigInteger theirs = Srp.number(server.publicKey());
    BigInteger ours;
    BigInteger shared;
    do {
      BigInteger secret = Srp.secret(random);
      ours = Srp.power(secret);
      shared = Srp.clientShared(theirs, secret, x, Srp.scrambler(ours, theirs));
    } while (shared.byteValue() != 0);
    for (SessionKey key : List.of(Srp.sessionKey(shared), Srp.sessionKeyWithZeros(shared))) {
      assertThat(server.check(Srp.bytes(ours), Srp.clientProof(account, salt, ours, theirs, key)))
          .extracting(SrpServer.Accepted::key)
          .isEqualTo(key);
    }
    assertThat(server.check(Srp.bytes(Srp.N), new byte[20])).isNull();
    assertThat(SrpClient.answer(account, x, salt, Srp.bytes(Srp.N), random)).isNull();
  }
}
