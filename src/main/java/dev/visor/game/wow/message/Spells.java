package dev.visor.game.wow.message;

import dev.visor.game.wow.wire.Version;
import java.nio.ByteBuffer;

/** Casts, and the auras that they leave. */
public final class Spells {
  /** Flags of an aura from 3.3.5 on. */
  public static final int AURA_OWN = 0x08;

  public static final int AURA_TIMED = 0x20;
  public static final int AURA_HARMFUL = 0x80;

  /** The flag of a cast at a unit. */
  public static final int TARGET_UNIT = 0x02;

  private static final int AURA_AMOUNTS = 0x40;
  private static final int AURA_EFFECTS = 0x07;
  private static final int TARGET_OBJECT = 0x18A02;
  private static final int TARGET_ITEM = 0x1010;
  private static final int TARGET_SOURCE = 0x20;
  private static final int TARGET_DESTINATION = 0x40;
  private static final int TARGET_TEXT = 0x2000;
  private static final int REFLECTED = 11;

  /** A guid that some servers of 1.12.1 and 2.4.3 pack and others do not: the length tells. */
  private record EitherGuid(int bytesAfter) implements Codec {
    @Override
    public Object read(ByteBuffer in) {
      int room = in.remaining() - bytesAfter;
      boolean full =
          room == Long.BYTES && Integer.bitCount(in.get(in.position()) & 0xFF) + 1 != room;
      return (full ? Type.GUID : Type.PACKED_GUID).read(in);
    }

    @Override
    public void write(ByteBuffer out, Object value) {
      Type.PACKED_GUID.write(out, value);
    }

    @Override
    public Object blank() {
      return 0L;
    }
  }

  private Spells() {}

  private static void castAndSpell(Walk walk) {
    if (walk.from(Version.WRATH)) {
      walk.u8("cast_count");
    }
    walk.u32("spell");
  }

  static void request(Walk walk) {
    castAndSpell(walk);
    if (walk.is(Version.VANILLA)) {
      walk.group("targets", Spells::targets);
    }
    walk.rest("rest");
  }

  static void start(Walk walk) {
    walk.packedGuid("source");
    walk.packedGuid("caster");
    castAndSpell(walk);
    if (walk.is(Version.BURNING_CRUSADE)) {
      walk.u8("cast_count");
    }
    walk.number("flags", walk.from(Version.WRATH) ? Type.U32 : Type.U16);
    walk.u32("ms");
    if (walk.is(Version.CATACLYSM)) {
      walk.u32("full_ms");
    }
    walk.group("targets", Spells::targets);
    walk.rest("rest");
  }

  static void go(Walk walk) {
    walk.packedGuid("source");
    walk.packedGuid("caster");
    castAndSpell(walk);
    walk.number("flags", walk.from(Version.WRATH) ? Type.U32 : Type.U16);
    if (walk.is(Version.CATACLYSM)) {
      walk.u32("flags2");
    }
    if (!walk.is(Version.VANILLA)) {
      walk.u32("time");
    }
    walk.values("hits", walk.count("hits", Type.U8), Type.GUID);
    walk.groups("misses", walk.count("misses", Type.U8), Spells::miss);
    walk.group("targets", Spells::targets);
    walk.rest("rest");
  }

  private static void miss(Walk walk) {
    walk.guid("guid");
    if (walk.u8("reason") == REFLECTED) {
      walk.u8("reflection");
    }
  }

  private static void targets(Walk walk) {
    long mask = walk.number("mask", walk.is(Version.VANILLA) ? Type.U16 : Type.U32);
    if (Walk.any(mask, TARGET_OBJECT)) {
      walk.packedGuid("object");
    }
    if (Walk.any(mask, TARGET_ITEM)) {
      walk.packedGuid("item");
    }
    if (Walk.any(mask, TARGET_SOURCE)) {
      spot(walk, "source");
    }
    if (Walk.any(mask, TARGET_DESTINATION)) {
      spot(walk, "destination");
    }
    if (Walk.any(mask, TARGET_TEXT)) {
      walk.text("text");
    }
  }

  private static void spot(Walk walk, String name) {
    if (walk.from(Version.WRATH)) {
      walk.packedGuid(name + "_transport");
    }
    walk.vector(name);
  }

  static void failure(Walk walk, boolean withReason) {
    boolean reasoned = withReason || walk.from(Version.WRATH);
    int after = Integer.BYTES + (reasoned ? 1 : 0) + (walk.from(Version.WRATH) ? 1 : 0);
    walk.number("caster", new EitherGuid(after));
    castAndSpell(walk);
    if (walk.has("reason")) {
      walk.u8("reason");
    }
  }

  static void delayed(Walk walk) {
    walk.number("caster", new EitherGuid(Integer.BYTES));
    walk.u32("ms");
  }

  /** In 1.12.1 only the caster is told of a channelled spell. */
  static void channel(Walk walk, boolean starts) {
    if (!walk.is(Version.VANILLA)) {
      walk.packedGuid("caster");
    }
    if (starts) {
      walk.u32("spell");
    }
    walk.u32("ms");
    walk.rest("rest");
  }

  static void ownAuraDuration(Walk walk) {
    walk.u8("slot");
    walk.u32("ms");
  }

  static void auraDurations(Walk walk) {
    walk.packedGuid("guid");
    walk.groupsToEnd(
        "auras",
        aura -> {
          aura.u8("slot");
          aura.u32("spell");
          aura.number("full_ms", Type.I32);
          aura.u32("ms");
        });
  }

  static void auras(Walk walk) {
    walk.packedGuid("guid");
    walk.groupsToEnd("auras", Spells::aura);
  }

  private static void aura(Walk walk) {
    walk.u8("slot");
    if (walk.u32("spell") == 0) {
      return;
    }
    long flags = walk.number("flags", walk.is(Version.CATACLYSM) ? Type.U16 : Type.U8);
    walk.u8("level");
    walk.u8("stacks");
    if (!Walk.any(flags, AURA_OWN)) {
      walk.packedGuid("caster");
    }
    if (Walk.any(flags, AURA_TIMED)) {
      walk.u32("full_ms");
      walk.u32("ms");
    }
    if (walk.is(Version.CATACLYSM) && Walk.any(flags, AURA_AMOUNTS)) {
      walk.values("amounts", Long.bitCount(flags & AURA_EFFECTS), Type.I32);
    }
  }
}
