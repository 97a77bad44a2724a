package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.ChatPackets.Heard;
import dev.visor.game.ffxi.decode.fields.ChatPackets.Said;
import dev.visor.game.ffxi.decode.fields.ChatPackets.Told;
import dev.visor.game.ffxi.decode.fields.GameText;
import dev.visor.world.ChatLine;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The latest lines of chat. They are private, so the journal keeps none. */
final class ChatLog implements Topic.State {
  static final Topic<ChatLog> TOPIC =
      new Topic<>(ChatLog.class, ChatLog::new)
          .reads(
              Rule.fromServer(Heard.OPCODE),
              (chat, packet) -> chat.heard(packet.time(), packet.bytes()))
          .reads(
              Rule.fromClient(Said.OPCODE),
              (chat, packet) -> chat.said(packet.time(), packet.bytes()))
          .reads(
              Rule.fromClient(Told.OPCODE),
              (chat, packet) -> chat.told(packet.time(), packet.bytes()));

  private static final int MOST_LINES = 100;

  private final Self self;
  private List<ChatLine> lines = List.of();

  private ChatLog(Decoding decoding) {
    self = decoding.state(Self.class);
  }

  @Override
  public void tell(World.Builder world, long now) {
    world.chat(lines);
  }

  private String player() {
    return Objects.requireNonNullElse(self.name, "");
  }

  private void heard(long time, byte[] packet) {
    if ((Heard.FLAGS.read(packet) & Heard.CODED) != 0) {
      return; // numbers that the client looks up in its own files
    }
    int start = Heard.TEXT.offset();
    if (start < packet.length && packet[start] == 0) {
      start++;
    }
    add(time, channel(Heard.KIND.readInt(packet)), Heard.SENDER.readName(packet), packet, start);
  }

  /** The server does not echo the player's own lines. */
  private void said(long time, byte[] packet) {
    add(time, channel(Said.KIND.readInt(packet)), player(), packet, Said.TEXT.offset());
  }

  private void told(long time, byte[] packet) {
    add(
        time,
        ChatLine.TELL_TO + Told.RECIPIENT.readName(packet),
        player(),
        packet,
        Told.TEXT.offset());
  }

  private void add(long time, String channel, String sender, byte[] packet, int start) {
    String text = GameText.decode(packet, start, packet.length);
    if (!text.isEmpty()) {
      List<ChatLine> kept =
          new ArrayList<>(lines.subList(lines.size() < MOST_LINES ? 0 : 1, lines.size()));
      kept.add(new ChatLine(time, channel, sender, text));
      lines = List.copyOf(kept);
    }
  }

  private static String channel(int kind) {
    return switch (kind) {
      case 0x00, 0x0D -> "say";
      case 0x01, 0x0E -> "shout";
      case 0x03 -> "tell";
      case 0x04, 0x0F -> "party";
      case 0x05, 0x10 -> "linkshell";
      case 0x06, 0x07, 0x1D -> "system";
      case 0x08 -> "emote";
      case 0x1A -> "yell";
      case 0x1B, 0x1C -> "linkshell2";
      case 0x21 -> "unity";
      default -> "other";
    };
  }
}
