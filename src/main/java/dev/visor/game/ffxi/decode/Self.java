package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.BridgePackets.Input;
import dev.visor.game.ffxi.decode.fields.EntityPackets.OwnPet;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Assist;
import dev.visor.game.ffxi.decode.fields.SelfPackets.BuffTimers;
import dev.visor.game.ffxi.decode.fields.SelfPackets.JobLevels;
import dev.visor.game.ffxi.decode.fields.SelfPackets.OwnPosition;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Stats;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Status;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.world.Fix;
import dev.visor.world.Position;
import dev.visor.world.Unit;
import dev.visor.world.World;
import org.jspecify.annotations.Nullable;

/** What is told of the player alone. The current vitals come as a party member's. */
final class Self implements Topic.State {
  static final Topic<Self> TOPIC =
      new Topic<>(Self.class, Self::new)
          .reads(Zoning.entry(), (self, packet) -> self.zoneIn(packet.bytes()))
          .reads(
              statusRule()
                  .file(
                      (packet, filer) -> filer.ties.ownPet(petIndex(packet.read(Status.PET_BITS))))
                  .keep(Lifetime.UNTIL_LOGOUT),
              (self, packet) -> self.status(packet.bytes()))
          .reads(
              Rule.fromServer(Stats.OPCODE)
                  .when(packet -> packet.read(Stats.LEVEL) != 0)
                  .keep(Lifetime.UNTIL_LOGOUT),
              (self, packet) -> self.stats(packet.bytes()))
          .reads(
              Rule.fromServer(JobLevels.OPCODE)
                  .when(packet -> packet.read(JobLevels.JOB) != 0)
                  .keep(Lifetime.UNTIL_LOGOUT),
              (self, packet) -> self.jobLevels(packet.bytes()))
          .reads(
              Rule.fromServer(BuffTimers.OPCODE)
                  .when(packet -> packet.read(BuffTimers.TYPE) == BuffTimers.BUFFS_TYPE)
                  .when(packet -> packet.hasAll(BuffTimers.EXPIRIES))
                  .keep(Lifetime.UNTIL_LOGOUT),
              (self, packet) -> self.buffs.timers(packet.time(), packet.bytes()))
          .reads(
              Rule.fromClient(OwnPosition.OPCODE)
                  .when(packet -> packet.isFinite(OwnPosition.POSITION))
                  .file(
                      (packet, filer) ->
                          filer.ties.targetAt(packet.readInt(OwnPosition.TARGET_INDEX)))
                  .keep(Lifetime.IN_ZONE),
              (self, packet) -> self.ownPosition(packet.bytes()))
          .reads(
              Rule.fromServer(Assist.OPCODE)
                  .file((packet, filer) -> filer.ties.target(packet.read(Assist.TARGET_ID)))
                  .keep(Lifetime.IN_ZONE),
              (self, packet) -> self.assistId = Assist.TARGET_ID.read(packet.bytes()))
          .reads(
              Surroundings.linkRule(OwnPet.PET_MODE)
                  .when(packet -> OwnPet.LAYOUT.fits(packet.length))
                  .file((packet, filer) -> filer.ties.ownPet(packet.readInt(OwnPet.INDEX)))
                  .keep(Lifetime.IN_ZONE),
              (self, packet) -> self.ownPet(packet.bytes()))
          .reads(
              Rule.fromBridge(Input.OPCODE)
                  .file((packet, filer) -> filer.ties.target(packet.read(Input.TARGET_ID)))
                  .file((packet, filer) -> filer.ties.subTarget(packet.read(Input.SUB_TARGET_ID)))
                  .keep(Lifetime.UNTIL_LOGOUT),
              (self, packet) -> self.input(packet.bytes()));

  record Pet(int index, int healthPercent, int manaPercent, int tp, long targetId, String name) {}

  /** What a bridge sees in the client, sooner and more exactly than any packet tells it. */
  record Cursors(long targetId, long subTargetId, boolean chatLineOpen) {}

  final OwnBuffs buffs;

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

  private final Decoding decoding;
  private @Nullable Jobs jobsInEffect;
  private @Nullable Jobs jobsAtZoneIn;
  private @Nullable Jobs jobsChosen;

  private Self(Decoding decoding) {
    this.decoding = decoding;
    buffs = new OwnBuffs(decoding.state(GameClock.class));
  }

  /** The packet with the player's state, which this topic retains for all. */
  static Rule statusRule() {
    return Rule.fromServer(Status.OPCODE).when(packet -> packet.read(Status.ID) != 0);
  }

  private static int petIndex(long petBits) {
    return (char) (petBits >> Status.PET_INDEX_SHIFT);
  }

  private void zoneIn(byte[] packet) {
    id = ZoneIn.ID.read(packet);
    index = ZoneIn.INDEX.readInt(packet);
    zone = ZoneIn.ZONE.readInt(packet);
    zoneInOrder = decoding.order();
    name = ZoneIn.NAME.readName(packet);
    position =
        ZoneIn.POSITION.isFinite(packet, 0)
            ? ZoneIn.POSITION.readPosition(packet, ZoneIn.HEADING)
            : null;
    status = Ids.status(ZoneIn.STATUS.readInt(packet));
    healthPercent = Ids.percent(ZoneIn.HP_PERCENT.readInt(packet));
    maxHealth = ZoneIn.HP_MAX.readInt(packet);
    maxMana = maxHealth == 0 ? null : ZoneIn.MP_MAX.readInt(packet);
    jobsAtZoneIn =
        Jobs.fromTable(packet, ZoneIn.JOB, ZoneIn.SUB_JOB, ZoneIn.LEVELS, decoding.order());
  }

  @Override
  public void changeZone() {
    position = null;
    targetIndex = 0;
    assistId = 0;
    petIndex = 0;
    pet = null;
  }

  private void status(byte[] packet) {
    id = Status.ID.read(packet);
    status = Ids.status(Status.STATUS.readInt(packet));
    healthPercent = Ids.percent(Status.HP_PERCENT.readInt(packet));
    petIndex = petIndex(Status.PET_BITS.read(packet));
    buffs.status(packet);
  }

  private void stats(byte[] packet) {
    maxHealth = Stats.HP_MAX.readInt(packet);
    maxMana = maxHealth == 0 ? null : Stats.MP_MAX.readInt(packet);
    jobsInEffect = Jobs.read(packet, Stats.JOB, decoding.order());
  }

  private void jobLevels(byte[] packet) {
    jobsChosen =
        Jobs.fromTable(
            packet, JobLevels.JOB, JobLevels.SUB_JOB, JobLevels.LEVELS, decoding.order());
  }

  private void ownPosition(byte[] packet) {
    position = OwnPosition.POSITION.readPosition(packet, OwnPosition.HEADING);
    targetIndex = OwnPosition.TARGET_INDEX.readInt(packet);
    assistId = 0;
    decoding.fix = new Fix(null, position);
  }

  private void ownPet(byte[] packet) {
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

  private void input(byte[] packet) {
    cursors =
        new Cursors(
            Input.TARGET_ID.read(packet),
            Input.SUB_TARGET_ID.read(packet),
            Input.CHAT_LINE_OPEN.read(packet) != 0);
  }

  @Override
  public void tell(World.Builder world, long now) {
    world.selfId(Ids.orNull(id));
    if (cursors != null) {
      world.subTargetId(Ids.orNull(cursors.subTargetId())).chatLineOpen(cursors.chatLineOpen());
    }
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
