package dev.visor.game.ffxi.decode.fields;

/** Chat, in Shift-JIS with auto-translate phrases. */
public final class ChatPackets {
  private ChatPackets() {}

  /** A line for the player. Older servers leave the text's first byte zero. */
  public static final class Heard {
    public static final int OPCODE = 0x017;
    public static final Layout LAYOUT = new Layout(OPCODE, 0xB0);
    public static final Field KIND = LAYOUT.add(Field.u8("kind", 0x04));
    public static final Field FLAGS = LAYOUT.add(Field.u8("flags", 0x05));
    public static final Field ZONE = LAYOUT.add(Field.u16("zone", 0x06));
    public static final Field SENDER = LAYOUT.add(Field.text("sender", 0x08, 15));
    public static final Field TEXT = LAYOUT.optional(Field.text("text", 0x17, 236));

    public static final int CODED = 0x08;

    private Heard() {}
  }

  /** From the client: the player speaks. */
  public static final class Said {
    public static final int OPCODE = 0x0B5;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x98);
    public static final Field KIND = LAYOUT.add(Field.u8("kind", 0x04));
    static final Field SPARE = LAYOUT.optional(Field.u8("spare", 0x05));
    public static final Field TEXT = LAYOUT.optional(Field.text("text", 0x06, 236));

    private Said() {}
  }

  /** From the client: the player sends a tell. */
  public static final class Told {
    public static final int OPCODE = 0x0B6;
    public static final Layout LAYOUT = new Layout(OPCODE, 0xA8);
    public static final Field RECIPIENT = LAYOUT.add(Field.text("recipient", 0x06, 15));
    public static final Field TEXT = LAYOUT.optional(Field.text("text", 0x15, 236));

    private Told() {}
  }
}
