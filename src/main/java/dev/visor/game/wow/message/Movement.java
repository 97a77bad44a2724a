package dev.visor.game.wow.message;

import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import java.util.List;

/** Where units are and where they go, up to 3.3.5. */
public final class Movement {
  /** Update flags: the player's own character, and a unit that moves by itself. */
  public static final int SELF = 0x01;

  public static final int LIVING = 0x20;

  private static final int TRANSPORT_TIME = 0x02;
  private static final int VICTIM = 0x04;
  private static final int LOW_GUID = 0x08;
  private static final int HIGH_GUID = 0x10;
  private static final int STANDING = 0x40;
  private static final int VEHICLE = 0x80;
  private static final int ON_TRANSPORT = 0x100;
  private static final int ROTATION = 0x200;

  private static final int ELEVATION = 0x04000000;
  private static final int ALWAYS_PITCHING = 0x20;
  private static final int INTERPOLATED = 0x400;

  private static final int STOP = 1;
  private static final int FACE_POINT = 2;
  private static final int FACE_UNIT = 3;
  private static final int FACE_ANGLE = 4;
  private static final int ANIMATION = 0x00200000;
  private static final int PARABOLA = 0x800;

  /** The movement flags that add fields. */
  private record Flags(int transport, int pitch, int jump, int spline) {
    static final Flags VANILLA = new Flags(0x02000000, 0x00200000, 0x2000, 0x00400000);
    static final Flags LATER = new Flags(0x200, 0x02200000, 0x1000, 0x08000000);

    static Flags of(Walk walk) {
      return walk.is(Version.VANILLA) ? VANILLA : LATER;
    }
  }

  private Movement() {}

  /** A MSG_MOVE_ message. */
  static void step(Walk walk, Direction direction) {
    if (direction == Direction.TO_CLIENT || walk.from(Version.WRATH)) {
      walk.packedGuid("guid");
    }
    info(walk);
  }

  static void teleport(Walk walk) {
    walk.packedGuid("guid");
    walk.u32("counter");
    info(walk);
  }

  /** Returns the movement flags. */
  private static long info(Walk walk) {
    Flags known = Flags.of(walk);
    boolean wrath = walk.is(Version.WRATH);
    long flags = walk.u32("flags");
    long more = walk.is(Version.VANILLA) ? 0 : walk.number("flags2", wrath ? Type.U16 : Type.U8);
    walk.u32("time");
    place(walk);
    if (Walk.any(flags, known.transport())) {
      walk.group("transport", part -> transport(part, Walk.any(more, INTERPOLATED)));
    }
    if (Walk.any(flags, known.pitch()) || (wrath && Walk.any(more, ALWAYS_PITCHING))) {
      walk.real("pitch");
    }
    walk.u32("fall_time");
    if (Walk.any(flags, known.jump())) {
      List.of("z_speed", "cos_angle", "sin_angle", "xy_speed").forEach(walk::real);
    }
    if (Walk.any(flags, ELEVATION)) {
      walk.real("elevation");
    }
    return flags;
  }

  static void place(Walk walk) {
    walk.vector("position");
    walk.real("orientation");
  }

  private static void transport(Walk walk, boolean interpolated) {
    walk.number("guid", walk.is(Version.WRATH) ? Type.PACKED_GUID : Type.GUID);
    place(walk);
    if (!walk.is(Version.VANILLA)) {
      walk.u32("time");
    }
    if (walk.is(Version.WRATH)) {
      walk.u8("seat");
    }
    if (interpolated) {
      walk.u32("time2");
    }
  }

  /** The movement part of an update block. */
  static void block(Walk walk) {
    boolean wrath = walk.is(Version.WRATH);
    long update = walk.number("update_flags", wrath ? Type.U16 : Type.U8);
    if (Walk.any(update, LIVING)) {
      long flags = info(walk);
      walk.values("speeds", walk.version.pick(6, 8, 9, 9), Type.FLOAT);
      if (Walk.any(flags, Flags.of(walk).spline())) {
        spline(walk);
      }
    } else if (Walk.any(update, ON_TRANSPORT)) {
      walk.packedGuid("transport_guid");
      walk.vector("position");
      walk.vector("transport_offset");
      walk.real("orientation");
      walk.real("corpse_orientation");
    } else if (Walk.any(update, STANDING)) {
      place(walk);
    }
    if (Walk.any(update, LOW_GUID)) {
      walk.u32("low_guid");
    }
    if (Walk.any(update, HIGH_GUID)) {
      walk.u32("high_guid");
    }
    if (Walk.any(update, VICTIM)) {
      walk.packedGuid("victim");
    }
    if (Walk.any(update, TRANSPORT_TIME)) {
      walk.u32("transport_time");
    }
    if (wrath && Walk.any(update, VEHICLE)) {
      walk.u32("vehicle");
      walk.real("vehicle_orientation");
    }
    if (Walk.any(update, ROTATION)) {
      walk.number("rotation", Type.U64);
    }
  }

  private static void spline(Walk walk) {
    boolean wrath = walk.is(Version.WRATH);
    long flags = walk.u32("spline_flags");
    int facePoint = wrath ? 0x8000 : 0x10000;
    if (Walk.any(flags, facePoint << 2)) {
      walk.real("face_angle");
    } else if (Walk.any(flags, facePoint << 1)) {
      walk.guid("face_unit");
    } else if (Walk.any(flags, facePoint)) {
      walk.vector("face_point");
    }
    List.of("elapsed", "duration", "spline_id").forEach(walk::u32);
    if (wrath) {
      List.of("pace", "next_pace", "vertical_acceleration").forEach(walk::real);
      walk.u32("effect_start");
    }
    walk.values("nodes", walk.count("nodes", Type.U32), Type.VECTOR);
    if (wrath) {
      walk.u8("spline_mode");
    }
    walk.vector("destination");
  }

  static void monsterMove(Walk walk, boolean onTransport) {
    boolean wrath = walk.is(Version.WRATH);
    walk.packedGuid("guid");
    if (onTransport) {
      walk.packedGuid("transport_guid");
    }
    if (onTransport && wrath) {
      walk.u8("seat");
    }
    if (wrath) {
      walk.u8("toggle");
    }
    walk.vector("start");
    walk.u32("spline_id");
    switch ((int) walk.u8("move_type")) {
      case STOP -> {
        return;
      }
      case FACE_POINT -> walk.vector("face_point");
      case FACE_UNIT -> walk.guid("face_unit");
      case FACE_ANGLE -> walk.real("face_angle");
      default -> {}
    }
    long flags = walk.u32("spline_flags");
    if (wrath && Walk.any(flags, ANIMATION)) {
      walk.u8("animation");
      walk.u32("animation_start");
    }
    walk.u32("duration");
    if (wrath && Walk.any(flags, PARABOLA)) {
      walk.real("vertical_acceleration");
      walk.u32("effect_start");
    }
    long points = walk.u32("point_count");
    if (Walk.any(flags, wrath ? 0x42000 : 0x200)) {
      walk.values("points", points, Type.VECTOR);
    } else if (points > 0) {
      walk.vector("destination");
      walk.values("packed_points", points - 1, Type.U32);
    }
  }
}
