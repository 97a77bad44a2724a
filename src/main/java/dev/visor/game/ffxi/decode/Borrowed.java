package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.game.ffxi.decode.fields.Records;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;

/** The packet that the rules are looking at. One instance serves again and again. */
final class Borrowed {
  Direction direction = Direction.TO_CLIENT;
  int opcode;
  byte[] buffer = {};
  int base;
  int length;

  static Borrowed of(Packet packet) {
    return new Borrowed()
        .hold(packet.direction(), packet.opcode(), packet.bytes(), 0, packet.bytes().length);
  }

  Borrowed hold(Direction direction, int opcode, byte[] buffer, int base, int length) {
    this.direction = direction;
    this.opcode = opcode;
    this.buffer = buffer;
    this.base = base;
    this.length = length;
    return this;
  }

  boolean has(Field field) {
    return field.fits(length);
  }

  boolean hasAll(Records run) {
    return run.countIn(length) == run.count();
  }

  long read(Field field) {
    return field.read(buffer, base);
  }

  int readInt(Field field) {
    return field.readInt(buffer, base);
  }

  boolean isFinite(Field position) {
    return position.isFinite(buffer, base);
  }
}
