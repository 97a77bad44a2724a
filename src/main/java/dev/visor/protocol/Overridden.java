package dev.visor.protocol;

import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.world.Position;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A game's protocol under the user's definitions. */
record Overridden(Protocol builtIn, Definitions definitions) implements Protocol {
  @Override
  public @Nullable String name(Direction direction, int opcode) {
    Definition definition = definitions.find(direction, opcode);
    return definition != null && definition.name() != null
        ? definition.name()
        : builtIn.name(direction, opcode);
  }

  /** Visor's own fields give way to any with the same name, or on the same bits. */
  @Override
  public List<PacketField> fields(Direction direction, int opcode, byte[] packet) {
    Definition definition = definitions.find(direction, opcode);
    if (definition == null) {
      return builtIn.fields(direction, opcode, packet);
    }
    List<PacketField> fields = FieldReader.read(builtIn, definition, packet);
    if (!definition.replaces()) {
      Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      BitSet taken = new BitSet();
      for (PacketField own : fields) {
        names.add(own.path());
        taken.set(own.firstBit(), own.firstBit() + own.bits());
      }
      for (PacketField usual : builtIn.fields(direction, opcode, packet)) {
        if (!names.contains(usual.path())
            && (usual.alias() == null || !names.contains(usual.alias()))
            && taken.get(usual.firstBit(), usual.firstBit() + usual.bits()).isEmpty()) {
          fields.add(usual);
        }
      }
    }
    fields.sort(Comparator.comparingInt(PacketField::firstBit));
    return fields;
  }

  @Override
  public @Nullable Outline outline(Direction direction, int opcode) {
    return builtIn.outline(direction, opcode);
  }

  @Override
  public int headerSize() {
    return builtIn.headerSize();
  }

  @Override
  public int envelopeSize() {
    return builtIn.envelopeSize();
  }

  @Override
  public byte[] frame(Direction direction, int opcode, byte[] body) {
    return builtIn.frame(direction, opcode, body);
  }

  @Override
  public boolean isWhole(int opcode, byte[] bytes) {
    return builtIn.isWhole(opcode, bytes);
  }

  @Override
  public Charset charset() {
    return builtIn.charset();
  }

  @Override
  public String gameText(byte[] bytes, int from, int to) {
    return builtIn.gameText(bytes, from, to);
  }

  @Override
  public boolean isEditable(Direction direction, int opcode) {
    return builtIn.isEditable(direction, opcode);
  }

  @Override
  public boolean isPrivateChat(Direction direction, int opcode) {
    return builtIn.isPrivateChat(direction, opcode);
  }

  @Override
  public boolean holdsSecrets(Direction direction, int opcode) {
    return builtIn.holdsSecrets(direction, opcode);
  }

  @Override
  public @Nullable Long clientClock(Packet packet) {
    return builtIn.clientClock(packet);
  }

  @Override
  public List<Float> coordinates(Position position) {
    return builtIn.coordinates(position);
  }
}
