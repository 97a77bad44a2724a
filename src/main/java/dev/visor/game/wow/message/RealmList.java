package dev.visor.game.wow.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.game.wow.wire.Malformed;
import java.util.List;
import java.util.function.UnaryOperator;

/** The logon server's list of realms, which tells the client where each world server is. */
public final class RealmList {
  /** The command and the size of what follows. */
  private static final int HEAD = 3;

  private static final int LONGEST = 0xFFFF;

  private RealmList() {}

  /**
   * The message with other {@code host:port} texts. Every other byte stays, as names need not be
   * UTF-8 and servers check the ids.
   *
   * @throws Malformed if the list would outgrow its size field
   */
  public static byte[] redirect(byte[] message, Reading list, UnaryOperator<String> standIn) {
    List<Fields> realms = list.fields().groups("realms");
    List<String> addresses =
        realms.stream().map(realm -> realm.text("address")).map(standIn).toList();
    byte[] changed = message;
    // From the last, so that the places of the others hold.
    for (int i = realms.size() - 1; i >= 0; i--) {
      if (!addresses.get(i).equals(realms.get(i).text("address"))) {
        byte[] text = (addresses.get(i) + '\0').getBytes(UTF_8);
        changed = list.replace(changed, "realms[" + i + "].address", text);
      }
    }
    int size = changed.length - HEAD;
    if (size > LONGEST) {
      throw new Malformed("the realm list is too long");
    }
    return list.replace(changed, "size", new byte[] {(byte) size, (byte) (size >> Byte.SIZE)});
  }
}
