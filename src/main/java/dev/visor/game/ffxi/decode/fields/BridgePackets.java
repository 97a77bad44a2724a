package dev.visor.game.ffxi.decode.fields;

/**
 * What only the game's client knows. All else that a bridge reports is laid out as a server would
 * send it.
 */
public final class BridgePackets {
  private BridgePackets() {}

  /** The cursors and the chat line. Id 0 is nobody. */
  public static final class Input {
    public static final int OPCODE = 0x1F0;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x10);
    public static final Field TARGET_ID = LAYOUT.add(Field.u32("target_id", 0x04));
    public static final Field SUB_TARGET_ID = LAYOUT.add(Field.u32("sub_target_id", 0x08));
    public static final Field CHAT_LINE_OPEN = LAYOUT.add(Field.u8("chat_line_open", 0x0C));

    private Input() {}
  }

  /** A spell's timer that was running before the bridge connected. */
  public static final class SpellRecast {
    public static final int OPCODE = 0x1F1;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x10);
    public static final Field ID = LAYOUT.add(Field.u32("id", 0x04));
    public static final Field SPELL = LAYOUT.add(Field.u16("spell", 0x08));
    public static final Field SECONDS = LAYOUT.add(Field.u16("seconds", 0x0A));

    private SpellRecast() {}
  }
}
