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
    public static final Layout LAYOUT = Layouts.fromBridge(OPCODE);
    public static final Field TARGET_ID = LAYOUT.field("target_id");
    public static final Field SUB_TARGET_ID = LAYOUT.field("sub_target_id");
    public static final Field CHAT_LINE_OPEN = LAYOUT.field("chat_line_open");

    private Input() {}
  }

  /** A spell's timer that was running before the bridge connected. */
  public static final class SpellRecast {
    public static final int OPCODE = 0x1F1;
    public static final Layout LAYOUT = Layouts.fromBridge(OPCODE);
    public static final Field ID = LAYOUT.field("id");
    public static final Field SPELL = LAYOUT.field("spell");
    public static final Field SECONDS = LAYOUT.field("seconds");

    private SpellRecast() {}
  }
}
