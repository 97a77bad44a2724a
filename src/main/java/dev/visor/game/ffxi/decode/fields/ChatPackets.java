package dev.visor.game.ffxi.decode.fields;

/** Chat, in Shift-JIS with auto-translate phrases. */
public final class ChatPackets {
  private ChatPackets() {}

  /** A line for the player. Older servers leave the text's first byte zero. */
  public static final class Heard {
    public static final int OPCODE = 0x017;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field KIND = LAYOUT.field("kind");
    public static final Field FLAGS = LAYOUT.field("flags");
    public static final Field ZONE = LAYOUT.field("zone");
    public static final Field SENDER = LAYOUT.field("sender");
    public static final Field TEXT = LAYOUT.field("text");

    public static final int CODED = 0x08;

    private Heard() {}
  }

  /** From the client: the player speaks. */
  public static final class Said {
    public static final int OPCODE = 0x0B5;
    public static final Layout LAYOUT = Layouts.fromClient(OPCODE);
    public static final Field KIND = LAYOUT.field("kind");
    public static final Field TEXT = LAYOUT.field("text");

    private Said() {}
  }

  /** From the client: the player sends a tell. */
  public static final class Told {
    public static final int OPCODE = 0x0B6;
    public static final Layout LAYOUT = Layouts.fromClient(OPCODE);
    public static final Field RECIPIENT = LAYOUT.field("recipient");
    public static final Field TEXT = LAYOUT.field("text");

    private Told() {}
  }
}
