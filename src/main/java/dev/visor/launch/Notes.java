package dev.visor.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ProtocolException;

/**
 * The named texts that a relay leaves with its standby, and the standby with the next relay. That
 * may be of a newer build, so the names and the encoding stay as they are.
 */
final class Notes {
  /** Without a text. From here on, the relay is worth starting again. */
  static final String SERVING = "serving";

  /** Without a text. The relay needs this standby no longer. */
  static final String DISMISSED = "dismissed";

  /** The build that the next relay is to be, if not the standby's own. */
  static final String NEXT_BUILD = "next-build";

  /** Not empty while the player wants no overlay. */
  static final String OVERLAY_CLOSED = "overlay-closed";

  /** The standby's last note: its port, token and process, and whether it draws. */
  static final String STANDBY = "standby";

  static final String STANDBY_ROOT = "standby-root";

  /** To an overlay that is not the relay's own child: the port and token to call the relay at. */
  static final String CALL = "call";

  /**
   * To an {@link ElevatedLauncher}, with the overlay's variables. It answers with the process's id.
   */
  static final String START = "start";

  /** To an elevated launcher, with the id of its overlay's process. */
  static final String KILL = "kill";

  /** Opens what a standby tells a new relay. */
  static final Note FORMAT = new Note("visor-handover", "1");

  private static final int LONGEST = 16 << 20;

  record Note(String name, String text) {
    /** The text may hold keys. */
    @Override
    public String toString() {
      return name;
    }
  }

  private Notes() {}

  static void write(DataOutputStream out, Note note) throws IOException {
    byte[] text = note.text().getBytes(UTF_8);
    out.writeUTF(note.name());
    out.writeInt(text.length);
    out.write(text);
  }

  /** Throws at the end of the stream, and so gives no note that was cut off. */
  static Note read(DataInputStream in) throws IOException {
    String name = in.readUTF();
    int length = in.readInt();
    if (length < 0 || length > LONGEST) {
      throw new ProtocolException("a note claims " + length + " bytes");
    }
    byte[] text = new byte[length];
    in.readFully(text);
    return new Note(name, new String(text, UTF_8));
  }
}
