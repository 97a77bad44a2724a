package dev.visor.game.ffxi.decode.fields;

import static java.util.Objects.requireNonNullElse;

import dev.visor.base.VisorException;
import dev.visor.game.ffxi.names.OpcodeNames;
import dev.visor.packet.Direction;
import dev.visor.protocol.Outline;
import dev.visor.protocol.PacketField;
import dev.visor.protocol.Protocol;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** This game's packets as the tools see them. */
public final class FfxiProtocol implements Protocol {
  /** The game's client takes nothing longer. */
  private static final int LONGEST_TO_CLIENT = 260;

  private static final Set<String> PRIVATE =
      Set.of(
          "CHAT_STD",
          "CHAT_NAME",
          "TELL",
          "TALK",
          "GROUP_TALK",
          "LINKSHELL_MESSAGE",
          "SET_LSMSG",
          "FAQ_GMCALL",
          "GM",
          "GMCOMMAND",
          "SET_GMMSG");

  @Override
  public @Nullable String name(Direction direction, int opcode) {
    return OpcodeNames.of(direction, opcode);
  }

  @Override
  public List<PacketField> fields(Direction direction, int opcode, byte[] packet) {
    Layout layout = Layouts.of(direction, opcode);
    return layout == null ? List.of() : layout.locate(packet);
  }

  @Override
  public @Nullable Outline outline(Direction direction, int opcode) {
    Layout layout = Layouts.of(direction, opcode);
    return layout == null ? null : layout.outline();
  }

  @Override
  public int headerSize() {
    return Layout.HEADER_SIZE;
  }

  @Override
  public byte[] frame(Direction direction, int opcode, byte[] body) {
    if (opcode > Layout.LAST_OPCODE) {
      throw new VisorException("This game's opcodes end at 0x1FF.");
    }
    int size = Layout.HEADER_SIZE + body.length;
    int longest = direction == Direction.TO_CLIENT ? LONGEST_TO_CLIENT : Layout.LONGEST;
    if (size > longest) {
      throw new VisorException(
          "The packet would have " + size + " bytes, and the limit is " + longest + ".");
    }
    byte[] packet = Layout.blank(opcode, size);
    System.arraycopy(body, 0, packet, Layout.HEADER_SIZE, body.length);
    return packet;
  }

  @Override
  public boolean isWhole(int opcode, byte[] bytes) {
    return bytes.length >= Layout.HEADER_SIZE
        && Layout.OPCODE.read(bytes) == opcode
        && Layout.UNITS.read(bytes) * Layout.SIZE_UNIT == bytes.length;
  }

  @Override
  public Charset charset() {
    return GameText.CHARSET;
  }

  @Override
  public String gameText(byte[] bytes, int from, int to) {
    return GameText.decode(bytes, from, to);
  }

  /** Entering and leaving a zone changes the key and the numbering. */
  @Override
  public boolean isEditable(Direction direction, int opcode) {
    return opcode != SelfPackets.ZoneIn.OPCODE
        && (direction == Direction.TO_SERVER || opcode != SelfPackets.ZoneOut.OPCODE);
  }

  @Override
  public boolean isPrivateChat(Direction direction, int opcode) {
    return PRIVATE.contains(requireNonNullElse(name(direction, opcode), ""));
  }
}
