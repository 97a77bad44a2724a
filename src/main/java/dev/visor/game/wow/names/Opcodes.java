package dev.visor.game.wow.names;

import static java.util.Objects.requireNonNull;

import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Version;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names that server developers know one version's messages by. */
public final class Opcodes {
  /** Visor's own: what a restarted overlay is told in place of the traffic that it missed. */
  public static final int SUMMARY = 0xFE00;

  private static final Map<Integer, String> OUTSIDE_THE_WORLD =
      Map.of(
          Envelope.LOGON,
          "CMD_AUTH_LOGON_CHALLENGE",
          Envelope.LOGON + 0x01,
          "CMD_AUTH_LOGON_PROOF",
          Envelope.LOGON + 0x02,
          "CMD_AUTH_RECONNECT_CHALLENGE",
          Envelope.LOGON + 0x03,
          "CMD_AUTH_RECONNECT_PROOF",
          Envelope.LOGON + 0x10,
          "CMD_REALM_LIST",
          SUMMARY,
          "VISOR_SUMMARY");

  private static final Map<Version, Opcodes> ALL = load();

  private final SortedMap<Integer, String> names = new TreeMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  private Opcodes() {}

  private static Map<Version, Opcodes> load() {
    Map<Version, Opcodes> all = new EnumMap<>(Version.class);
    List<List<String>> rows = Table.rows("opcodes");
    for (Version version : Version.values()) {
      Opcodes opcodes = new Opcodes();
      for (List<String> row : rows) {
        String cell = row.get(version.pick(1, 2, 3, 4));
        for (String number : cell.isEmpty() ? new String[0] : cell.split(" ", -1)) {
          opcodes.names.put(Integer.parseInt(number, 16), row.get(0));
          opcodes.numbers.putIfAbsent(row.get(0), Integer.parseInt(number, 16));
        }
      }
      all.put(version, opcodes);
    }
    return all;
  }

  public static Opcodes of(Version version) {
    return requireNonNull(ALL.get(version));
  }

  public @Nullable String name(int opcode) {
    return names.getOrDefault(opcode, OUTSIDE_THE_WORLD.get(opcode));
  }

  /** The opcode of a message that this version is known to have. */
  public int number(String name) {
    return requireNonNull(numbers.get(name), name);
  }

  /** The world server's messages, by rising opcode. */
  public SortedMap<Integer, String> all() {
    return Collections.unmodifiableSortedMap(names);
  }
}
