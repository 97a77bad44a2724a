package dev.visor.game.wow.message;

import dev.visor.game.wow.wire.Version;
import dev.visor.game.wow.wire.Zlib;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;

/** Puts fields into bytes. */
final class WriteWalk extends Walk {
  private static final int FIRST_ROOM = 512;

  private final ByteBuffer out;

  private WriteWalk(Version version, Fields fields, int room) {
    super(version, fields);
    out = ByteBuffer.allocate(room).order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] write(Layout layout, Version version, Fields fields) {
    for (int room = FIRST_ROOM; ; room *= 8) {
      WriteWalk walk = new WriteWalk(version, fields, room);
      try {
        layout.describe(walk);
        return Arrays.copyOf(walk.out.array(), walk.out.position());
      } catch (BufferOverflowException tooSmall) {
        // Once more, with more room.
      }
    }
  }

  @Override
  Object value(String name, Codec codec) {
    Object value = Objects.requireNonNullElse(fields.get(name), codec.blank());
    codec.write(out, value);
    return value;
  }

  @Override
  long derived(String name, Type type, ToLongFunction<Fields> derive) {
    long number = derive.applyAsLong(fields);
    type.write(out, number);
    return number;
  }

  @Override
  boolean has(String name) {
    return fields.has(name);
  }

  @Override
  void group(String name, Layout layout) {
    inner(fields.group(name), layout);
  }

  private void inner(Fields group, Layout layout) {
    Fields outer = fields;
    fields = group;
    layout.describe(this);
    fields = outer;
  }

  @Override
  void groups(String name, long count, Layout layout) {
    List<Fields> given = fields.groups(name);
    for (int i = 0; i < count; i++) {
      inner(i < given.size() ? given.get(i) : new Fields(), layout);
    }
  }

  @Override
  void groupsToEnd(String name, Layout layout) {
    fields.groups(name).forEach(group -> inner(group, layout));
  }

  @Override
  void values(String name, long count, Codec codec) {
    List<Object> given = fields.list(name, Object.class);
    for (int i = 0; i < count; i++) {
      codec.write(out, i < given.size() ? given.get(i) : codec.blank());
    }
  }

  @Override
  void compressed(Layout layout) {
    out.put(Zlib.deflate(write(layout, version, fields)));
  }

  @Override
  void sized(String lengthName, Type lengthType, Layout layout) {
    byte[] part = write(layout, version, fields);
    lengthType.write(out, part.length);
    out.put(part);
  }

  @Override
  void leniently(Layout layout) {
    layout.describe(this);
  }
}
