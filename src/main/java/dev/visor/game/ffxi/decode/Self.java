package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.BridgePackets.Input;
import dev.visor.game.ffxi.decode.fields.EntityPackets.OwnPet;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Assist;
import dev.visor.game.ffxi.decode.fields.SelfPackets.JobLevels;
import dev.visor.game.ffxi.decode.fields.SelfPackets.OwnPosition;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Stats;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Status;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.world.Position;
import dev.visor.world.Unit;
import org.jspecify.annotations.Nullable;

/** What is told of the player alone. The current vitals come as a party member's. */
final class Self {
  record Pet(int index, int healthPercent, int manaPercent, int tp, long targetId, String name) {}

  /** What a bridge sees in the client, sooner and more exactly than any packet tells it. */
  record Cursors(long targetId, long subTargetId, boolean chatLineOpen) {}

  final OwnBuffs buffs = new OwnBuffs();

  // Zero stands for unknown or none.
  long id;
  int index;
  int zone;
  long zoneInOrder;
  int maxHealth;
  @Nullable Integer maxMana;
  @Nullable Integer healthPercent;
  @Nullable String name;
  @Nullable Position position;
  Unit.@Nullable Status status;
  int targetIndex;
  long assistId;
  int petIndex;
  @Nullable Pet pet;
  @Nullable Cursors cursors;

  private @Nullable Jobs jobsInEffect;
  private @Nullable Jobs jobsAtZoneIn;
  private @Nullable Jobs jobsChosen;

  void zoneIn(long time, long order, byte[] packet) {
    id = ZoneIn.ID.read(packet);
    index = ZoneIn.INDEX.readInt(packet);
    zone = ZoneIn.ZONE.readInt(packet);
    zoneInOrder = order;
    name = ZoneIn.NAME.readName(packet);
    position =
        ZoneIn.POSITION.isFinite(packet, 0)
            ? ZoneIn.POSITION.readPosition(packet, ZoneIn.HEADING)
            : null;
    status = Ids.status(ZoneIn.STATUS.readInt(packet));
    healthPercent = Ids.percent(ZoneIn.HP_PERCENT.readInt(packet));
    maxHealth = ZoneIn.HP_MAX.readInt(packet);
    maxMana = maxHealth == 0 ? null : ZoneIn.MP_MAX.readInt(packet);
    jobsAtZoneIn = Jobs.fromTable(packet, ZoneIn.JOB, ZoneIn.SUB_JOB, ZoneIn.LEVELS, order);
    buffs.zoneIn(time, packet);
  }

  void leaveZone() {
    position = null;
    targetIndex = 0;
    assistId = 0;
    petIndex = 0;
    pet = null;
  }

  void status(long time, byte[] packet) {
    id = Status.ID.read(packet);
    status = Ids.status(Status.STATUS.readInt(packet));
    healthPercent = Ids.percent(Status.HP_PERCENT.readInt(packet));
    petIndex = (int) (Status.PET_BITS.read(packet) >> Status.PET_INDEX_SHIFT & 0xFFFF);
    buffs.status(time, packet);
  }

  void stats(long order, byte[] packet) {
    maxHealth = Stats.HP_MAX.readInt(packet);
    maxMana = maxHealth == 0 ? null : Stats.MP_MAX.readInt(packet);
    jobsInEffect = Jobs.read(packet, Stats.JOB, order);
  }

  void jobLevels(long order, byte[] packet) {
    jobsChosen = Jobs.fromTable(packet, JobLevels.JOB, JobLevels.SUB_JOB, JobLevels.LEVELS, order);
  }

  void ownPosition(byte[] packet) {
    position = OwnPosition.POSITION.readPosition(packet, OwnPosition.HEADING);
    targetIndex = OwnPosition.TARGET_INDEX.readInt(packet);
    assistId = 0;
  }

  void assist(byte[] packet) {
    assistId = Assist.TARGET_ID.read(packet);
  }

  void ownPet(byte[] packet) {
    petIndex = OwnPet.INDEX.readInt(packet);
    pet =
        new Pet(
            petIndex,
            Ids.percent(OwnPet.HP_PERCENT.readInt(packet)),
            Ids.percent(OwnPet.MP_PERCENT.readInt(packet)),
            OwnPet.TP.readInt(packet),
            OwnPet.TARGET_ID.fits(packet.length) ? OwnPet.TARGET_ID.read(packet) : 0,
            OwnPet.NAME.readName(packet));
  }

  void input(byte[] packet) {
    cursors =
        new Cursors(
            Input.TARGET_ID.read(packet),
            Input.SUB_TARGET_ID.read(packet),
            Input.CHAT_LINE_OPEN.read(packet) != 0);
  }

  /** The tables of levels know no level sync, so they count only when they tell of other jobs. */
  @Nullable Jobs jobs(@Nullable Jobs asMember) {
    Jobs exact = Jobs.later(jobsInEffect, asMember);
    Jobs chosen = Jobs.later(jobsAtZoneIn, jobsChosen);
    return exact != null && chosen != null && exact.differOnlyInLevel(chosen)
        ? exact
        : Jobs.later(exact, chosen);
  }
}
