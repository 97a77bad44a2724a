package dev.visor.game.wow.message;

import dev.visor.game.wow.wire.Version;
import java.util.function.ToLongFunction;

/** A pass over a message's fields, which takes each from bytes or puts it into them. */
public abstract sealed class Walk permits ReadWalk, WriteWalk {
  final Version version;

  /** The group that is being filled or emptied. */
  Fields fields;

  Walk(Version version, Fields fields) {
    this.version = version;
    this.fields = fields;
  }

  abstract Object value(String name, Codec codec);

  /** A number that follows from other fields, such as a count. A writer works it out. */
  abstract long derived(String name, Type type, ToLongFunction<Fields> derive);

  /** Whether a field that may be missing at the end is there. */
  abstract boolean has(String name);

  abstract void group(String name, Layout layout);

  abstract void groups(String name, long count, Layout layout);

  abstract void groupsToEnd(String name, Layout layout);

  abstract void values(String name, long count, Codec codec);

  /** The rest of the body is compressed; its fields join those here. */
  abstract void compressed(Layout layout);

  /** A part with its length in front, which bounds it. Its fields join those here. */
  abstract void sized(String lengthName, Type lengthType, Layout layout);

  /** A part that servers get wrong. If it runs short, what came before it stands. */
  abstract void leniently(Layout layout);

  final boolean from(Version first) {
    return version.atLeast(first);
  }

  final boolean is(Version only) {
    return version == only;
  }

  final long number(String name, Codec codec) {
    return ((Number) value(name, codec)).longValue();
  }

  final long u8(String name) {
    return number(name, Type.U8);
  }

  final long u16(String name) {
    return number(name, Type.U16);
  }

  final long u32(String name) {
    return number(name, Type.U32);
  }

  final long guid(String name) {
    return number(name, Type.GUID);
  }

  final long packedGuid(String name) {
    return number(name, Type.PACKED_GUID);
  }

  final void real(String name) {
    value(name, Type.FLOAT);
  }

  final void vector(String name) {
    value(name, Type.VECTOR);
  }

  final void text(String name) {
    value(name, Type.TEXT);
  }

  final void bytes(String name, long size) {
    value(name, new Bytes(size));
  }

  /** Bytes with a u8 length in front. */
  final void shortBytes(String name) {
    bytes(name, derived(name + "_length", Type.U8, given -> given.bytes(name).length));
  }

  /** Whatever is left, if anything is. */
  final void rest(String name) {
    if (has(name)) {
      value(name, Bytes.REST);
    }
  }

  /** The length of the list with this name. */
  final long count(String list, Type type) {
    return derived(list + "_count", type, given -> given.list(list, Object.class).size());
  }

  static boolean any(long flags, long wanted) {
    return (flags & wanted) != 0;
  }
}
