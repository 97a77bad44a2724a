package dev.visor.game.ffxi.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Against figures from the server's own routines. */
class VectorsTest {
  private static List<JsonObject> vectors(String kind) throws IOException {
    String json = Files.readString(Shared.path("ffxi/recordings/vectors.json"));
    List<JsonObject> vectors = objects(JsonParser.parseString(json).getAsJsonObject(), kind);
    assertThat(vectors).isNotEmpty();
    return vectors;
  }

  private static List<JsonObject> objects(JsonObject parent, String name) {
    return parent.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static byte[] hex(JsonObject vector, String name) {
    return HexFormat.of().parseHex(vector.get(name).getAsString());
  }

  private static PrefixCode code() throws IOException {
    return PrefixCode.parse(Files.readAllBytes(Shared.path("ffxi/tables/compress.dat")));
  }

  @Test
  void cipher() throws IOException {
    for (JsonObject key : vectors("keys")) {
      MapCipher cipher = new MapCipher(Seed.read(hex(key, "key"), 0));
      for (JsonObject block : objects(key, "blocks")) {
        byte[] bytes = hex(block, "plain");
        cipher.encrypt(bytes, 0, bytes.length);
        assertThat(bytes).isEqualTo(hex(block, "cipher"));
      }
    }
  }

  /** This figure was calculated from the scheme's description, as no recording has it. */
  @Test
  void keyOfLoginProtocol22() {
    byte[] hash = HexFormat.of().parseHex("0102030405060708090a0b0c0d0e0f10");
    byte[] bytes = HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0f");
    new MapCipher(Seed.ofSession(hash, 0xAD5DE058)).encrypt(bytes, 0, bytes.length);

    assertThat(HexFormat.of().formatHex(bytes)).isEqualTo("0efb5d5dfd8482ef3b5a13e14d8d5c29");
  }

  @Test
  void compression() throws IOException {
    PrefixCode code = code();
    for (JsonObject vector : vectors("compression")) {
      byte[] plain = hex(vector, "plain");
      byte[] packed = new byte[hex(vector, "compressed").length];
      packed[0] = 1;

      assertThat(8 + code.pack(plain, 0, plain.length, packed, 1))
          .isEqualTo(vector.get("bit_count").getAsInt());
      assertThat(packed).isEqualTo(hex(vector, "compressed"));
    }
  }

  @Test
  void datagrams() throws IOException {
    DatagramCodec codec = new DatagramCodec(code());
    for (JsonObject vector : vectors("datagrams")) {
      byte[] wire = hex(vector, "wire");
      int length =
          vector.has("key")
              ? codec.open(new MapCipher(Seed.read(hex(vector, "key"), 0)), wire, 0, wire.length)
              : codec.openZoneEntry(wire, 0, wire.length);

      assertThat(Arrays.copyOf(codec.plain(), length)).isEqualTo(hex(vector, "plain"));
    }
  }
}
