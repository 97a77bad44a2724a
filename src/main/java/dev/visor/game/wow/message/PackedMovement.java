package dev.visor.game.wow.message;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/**
 * The movement part of a 4.3.4 create block: bits that say what is there, then shuffled bytes. It
 * is read to get past it, keeping only the flags and the place.
 */
enum PackedMovement implements Codec {
  CODEC;

  private static final long WORD = Integer.BYTES;

  @Override
  public Object read(ByteBuffer in) {
    Bits bits = new Bits(in);
    bits.take(2);
    boolean rotation = bits.flag();
    boolean animated = bits.flag();
    boolean attacking = bits.flag();
    boolean self = bits.flag();
    boolean vehicle = bits.flag();
    boolean alive = bits.flag();
    int pauses = bits.take(24);
    bits.take(1);
    boolean carried = bits.flag();
    boolean standing = bits.flag();
    boolean areaTrigger = bits.flag();
    bits.take(1);
    boolean timed = bits.flag();
    Living living = alive ? new Living(bits) : null;

    long passed = 0;
    if (carried) {
      passed += Integer.bitCount(bits.take(1)) + bits.take(1) * WORD;
      passed += Integer.bitCount(bits.take(6)) + bits.take(1) * WORD;
      passed += Integer.bitCount(bits.take(1)) + 5 * WORD + 1;
    }
    passed += (vehicle ? 2 * WORD : 0) + (rotation ? Long.BYTES : 0);
    passed += areaTrigger ? 16 * WORD + 1 : 0;
    long trailing = attacking ? Integer.bitCount(bits.take(Long.BYTES)) : 0;
    trailing += animated ? (3L - Integer.bitCount(bits.take(3))) * Short.BYTES : 0;
    trailing += timed ? WORD : 0;

    Fields movement =
        new Fields()
            .with("update_flags", (self ? Movement.SELF : 0) | (alive ? Movement.LIVING : 0));
    skip(in, (long) pauses * WORD);
    if (living != null) {
      living.read(in, movement);
    }
    skip(in, passed);
    if (standing) {
      movement.with("orientation", in.getFloat()).with("position", Type.VECTOR.read(in));
    }
    skip(in, trailing);
    return movement;
  }

  private static void skip(ByteBuffer in, long count) {
    if (count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    in.position(in.position() + (int) count);
  }

  /** Writes a unit that stands still. */
  @Override
  public void write(ByteBuffer out, Object value) {
    Fields movement = (Fields) value;
    Vec3 at = Objects.requireNonNullElse(movement.vector("position"), Vec3.ZERO);
    Bits bits = new Bits(out).put(6, movement.integer("update_flags") & Movement.SELF);
    bits.put(2, 1).put(24, 0).put(6, 0);
    // Has no flags, pitch, elevation, time or second flags, each of which is said by a set bit.
    bits.put(1, 1).put(5, 0).put(1, 1).put(2, 0).put(1, 1).put(2, 0).put(1, 1).put(5, 0).put(1, 1);
    out.putLong(0).putFloat(at.z()).putFloat(at.x()).putLong(0).putFloat(at.y());
    out.put(new byte[3 * Integer.BYTES]).putFloat(movement.real("orientation")).putLong(0);
  }

  @Override
  public Object blank() {
    return new Fields();
  }

  /** The sizes of the parts of a unit that moves by itself. */
  private static final class Living {
    private static final int FACING_ANGLE = 0;
    private static final int FACING_POINT = 1;
    private static final int FACING_UNIT = 2;

    private final boolean oriented;
    private final boolean timed;
    private final boolean pitched;
    private int guid;
    private long beforeHeight;
    private long transport;

    Living(Bits bits) {
      boolean flagged = !bits.flag();
      oriented = !bits.flag();
      guid = bits.mask(7, 3, 2);
      bits.take(flagged ? 30 : 0);
      bits.take(1);
      pitched = !bits.flag();
      boolean spline = bits.flag();
      boolean falling = bits.flag();
      beforeHeight = 2 * WORD + (bits.flag() ? 0 : WORD);
      guid |= bits.mask(5);
      boolean carried = bits.flag();
      timed = !bits.flag();
      if (carried) {
        transport = bits.take(1) + bits.take(1) * WORD + Integer.bitCount(bits.take(3));
        transport += bits.take(1) * WORD + Integer.bitCount(bits.take(4)) + 5 * WORD + 1;
      }
      guid |= bits.mask(4);
      if (spline) {
        beforeHeight += (bits.flag() ? pathSize(bits) : 0) + 4 * WORD;
      }
      guid |= bits.mask(6);
      if (falling) {
        beforeHeight += (bits.flag() ? 5 : 2) * WORD;
      }
      guid |= bits.mask(0, 1);
      bits.take(1);
      bits.take(bits.flag() ? 0 : 12);
    }

    private static long pathSize(Bits bits) {
      bits.take(2);
      long size = 4L * WORD + bits.take(1) * WORD + 3L * WORD * bits.take(22);
      size +=
          switch (bits.take(2)) {
            case FACING_ANGLE -> WORD;
            case FACING_POINT -> 3 * WORD;
            case FACING_UNIT -> Integer.bitCount(bits.take(Long.BYTES));
            default -> 0;
          };
      size += bits.take(1) * WORD;
      bits.take(25);
      return size;
    }

    private int guidBytes(int... indices) {
      return Arrays.stream(indices).map(index -> (guid >> index) & 1).sum();
    }

    void read(ByteBuffer in, Fields movement) {
      skip(in, guidBytes(4) + beforeHeight);
      float z = in.getFloat();
      skip(in, guidBytes(5) + transport);
      float x = in.getFloat();
      skip(in, guidBytes(3, 0) + 2L * WORD);
      movement.with("position", new Vec3(x, in.getFloat(), z));
      skip(in, guidBytes(7, 1, 2, 6) + (timed ? 4L : 3L) * WORD);
      movement.with("orientation", oriented ? in.getFloat() : 0f);
      skip(in, (pitched ? 3L : 2L) * WORD);
    }
  }
}
