package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Member;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Vitals;
import org.jspecify.annotations.Nullable;

/** What the server told of one party member, who may be the player. */
final class MemberFacts {
  record Pools(int hp, int mp, int tp, int hpPercent, int mpPercent) {}

  @Nullable String name;
  @Nullable Pools pools;
  @Nullable Jobs jobs;
  @Nullable Integer slot;
  int index;

  /** Zero means the zone that the player was in at the time. */
  int zone;

  /** The order of the packet that told the zone, or 0 if none has. */
  long placedOrder;

  /** Anonymous players and those in other zones have level 0: the last known jobs then stay. */
  static boolean vitalsTellJobs(byte[] buffer, int base, int length) {
    return Vitals.SUB_LEVEL.fits(length) && Vitals.LEVEL.read(buffer, base) != 0;
  }

  /**
   * Of a member in another zone only id, flags, zone and name count. Retail leaves junk between.
   */
  static boolean tellsOfElsewhere(byte[] buffer, int base, int ownZone) {
    int zone = Member.ZONE.readInt(buffer, base);
    return zone != 0 && zone != ownZone;
  }

  void member(long order, byte[] packet, boolean elsewhere) {
    String told = nameField(packet, elsewhere).readName(packet);
    name = told.isEmpty() ? null : told;
    zone = Member.ZONE.readInt(packet);
    placedOrder = order;
    if (elsewhere) {
      index = 0;
      pools = null;
      slot = null;
      return;
    }
    index = Member.INDEX.readInt(packet);
    Pools read =
        new Pools(
            Member.HP.readInt(packet),
            Member.MP.readInt(packet),
            Member.TP.readInt(packet),
            Ids.percent(Member.HP_PERCENT.readInt(packet)),
            Ids.percent(Member.MP_PERCENT.readInt(packet)));
    // Whoever is between zones is sent as all zeros. The dead keep their index.
    boolean blank = index == 0 && read.hp() == 0;
    pools = blank ? null : read;
    slot = blank && Member.SLOT.read(packet) == 0 ? null : Member.SLOT.readInt(packet);
    if (Member.LEVEL.read(packet) != 0) {
      jobs = Jobs.read(packet, Member.JOB, order);
    }
  }

  void vitals(long order, byte[] packet) {
    index = Vitals.INDEX.readInt(packet);
    pools =
        new Pools(
            Vitals.HP.readInt(packet),
            Vitals.MP.readInt(packet),
            Vitals.TP.readInt(packet),
            Ids.percent(Vitals.HP_PERCENT.readInt(packet)),
            Ids.percent(Vitals.MP_PERCENT.readInt(packet)));
    if (vitalsTellJobs(packet, 0, packet.length)) {
      jobs = Jobs.read(packet, Vitals.JOB, order);
    }
  }

  /**
   * Where the old name began, newer packets have a master level, which stays below 'A' unless it is
   * junk. Only players are ever elsewhere, and their names have one capital.
   */
  private static Field nameField(byte[] packet, boolean elsewhere) {
    boolean old =
        beginsWithCapital(Member.OLD_NAME, packet)
            && !(elsewhere && beginsWithCapital(Member.NAME, packet));
    return old ? Member.OLD_NAME : Member.NAME;
  }

  private static boolean beginsWithCapital(Field name, byte[] packet) {
    int offset = name.offset();
    return offset < packet.length && packet[offset] >= 'A' && packet[offset] <= 'Z';
  }
}
