package dev.visor.game.wow.message;

import dev.visor.game.wow.message.Reading.Place;
import dev.visor.game.wow.wire.Malformed;
import dev.visor.game.wow.wire.Version;
import dev.visor.game.wow.wire.Zlib;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Takes fields from bytes. An entry of a list counts only once all of it has been read. */
final class ReadWalk extends Walk {
  private ByteBuffer in;
  private final @Nullable List<Place> places;
  private String path = "";

  private ReadWalk(Version version, byte[] body, @Nullable List<Place> places) {
    super(version, new Fields());
    this.in = littleEndian(body);
    this.places = places;
  }

  static Reading read(Layout layout, Version version, byte[] body, boolean locate) {
    List<Place> places = new ArrayList<>();
    ReadWalk walk = new ReadWalk(version, body, locate ? places : null);
    boolean whole = walk.attempt(layout);
    return new Reading(walk.fields, whole, walk.in.position(), places);
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private boolean attempt(Layout layout) {
    try {
      layout.describe(this);
      return true;
    } catch (BufferUnderflowException | Malformed bad) {
      return false;
    }
  }

  private Object take(String name, Codec codec) {
    int start = in.position();
    Object value = codec.read(in);
    if (places != null) {
      String type = codec instanceof Type known ? known.name().toLowerCase(Locale.ROOT) : "bytes";
      places.add(new Place(path + name, type, start, in.position() - start, value));
    }
    return value;
  }

  @Override
  Object value(String name, Codec codec) {
    Object value = take(name, codec);
    fields.with(name, value);
    return value;
  }

  @Override
  long derived(String name, Type type, ToLongFunction<Fields> derive) {
    return number(name, type);
  }

  @Override
  boolean has(String name) {
    return in.hasRemaining();
  }

  @Override
  void group(String name, Layout layout) {
    fields.with(name, inner(name, layout));
  }

  private Fields inner(String name, Layout layout) {
    Fields outer = fields;
    String outerPath = path;
    fields = new Fields();
    path = places == null ? path : path + name + ".";
    try {
      layout.describe(this);
      return fields;
    } finally {
      fields = outer;
      path = outerPath;
    }
  }

  private String entryName(String list, int index) {
    return places == null ? list : list + "[" + index + "]";
  }

  private List<Object> newList(String name) {
    List<Object> list = new ArrayList<>();
    fields.with(name, list);
    return list;
  }

  @Override
  void groups(String name, long count, Layout layout) {
    for (List<Object> list = newList(name); list.size() < count; ) {
      list.add(inner(entryName(name, list.size()), layout));
    }
  }

  @Override
  void groupsToEnd(String name, Layout layout) {
    for (List<Object> list = newList(name); in.hasRemaining(); ) {
      list.add(inner(entryName(name, list.size()), layout));
    }
  }

  @Override
  void values(String name, long count, Codec codec) {
    for (List<Object> list = newList(name); list.size() < count; ) {
      list.add(take(entryName(name, list.size()), codec));
    }
  }

  @Override
  void compressed(Layout layout) {
    byte[] packed = (byte[]) take("compressed", Bytes.REST);
    ByteBuffer outer = in;
    int inner = places == null ? 0 : places.size();
    try {
      in = littleEndian(Zlib.inflate(packed));
      layout.describe(this);
    } finally {
      in = outer;
      if (places != null) {
        // All that was inside lies in the compressed bytes.
        int start = outer.position() - packed.length;
        places
            .subList(inner, places.size())
            .replaceAll(
                place ->
                    new Place(place.path(), place.type(), start, packed.length, place.value())
                        .derived());
      }
    }
  }

  @Override
  void sized(String lengthName, Type lengthType, Layout layout) {
    long length = number(lengthName, lengthType);
    if (length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    int outerLimit = in.limit();
    in.limit(in.position() + (int) length);
    try {
      layout.describe(this);
    } finally {
      in.position(in.limit()).limit(outerLimit);
    }
  }

  @Override
  void leniently(Layout layout) {
    if (!attempt(layout)) {
      in.position(in.limit());
    }
  }
}
