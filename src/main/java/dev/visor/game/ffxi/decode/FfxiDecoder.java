package dev.visor.game.ffxi.decode;

import dev.visor.game.Decoder;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.decode.fields.BridgePackets.SpellRecast;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.ForcedMove;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Member;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Vitals;
import dev.visor.game.ffxi.decode.fields.SelfPackets;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.Fix;
import dev.visor.world.Position;
import dev.visor.world.World;
import dev.visor.world.World.Phase;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds FFXI's world. A packet only overwrites what it tells, whatever came before, and facts are
 * joined when a snapshot is taken. That is why the latest packet of each kind, which is all that
 * {@link FfxiJournalRules} keeps, gives the same world as all of them.
 */
public final class FfxiDecoder implements Decoder {
  private final Catalog catalog = new FfxiCatalog();
  private final Surroundings surroundings = new Surroundings();
  private final Casts casts = new Casts(catalog);
  private Self self = new Self();
  private Party party = new Party();
  private Recasts recasts = new Recasts(catalog);
  private ChatLog chat = new ChatLog();

  private Phase phase = Phase.LOGGED_OUT;
  private long phaseSince;
  private boolean phaseTold;
  private long order;
  private long now;
  private boolean stale;
  private World world = World.EMPTY;
  private Meaning lastMeaning = Meaning.NOTHING;
  private @Nullable Packet lastPacket;

  @Override
  public void accept(Packet packet) {
    byte[] bytes = packet.bytes();
    Meaning meaning = Meaning.of(packet.direction(), packet.opcode(), bytes, 0, bytes.length);
    lastMeaning = meaning;
    lastPacket = packet;
    if (meaning != Meaning.NOTHING) {
      order++;
      now = packet.time();
      stale = true;
      apply(meaning, packet.direction(), bytes);
    }
  }

  private void apply(Meaning meaning, Direction direction, byte[] packet) {
    switch (meaning) {
      case ZONE_IN -> zoneIn(direction, packet);
      case ZONE_OUT -> enter(Phase.ZONING);
      case LOGOUT -> {
        enter(Phase.LOGGED_OUT);
        forgetCharacter();
      }
      case JOB_LEVELS -> self.jobLevels(order, packet);
      case STATUS -> self.status(now, packet);
      case STATS -> self.stats(order, packet);
      case BUFF_TIMERS -> self.buffs.timers(now, packet);
      case OWN_POSITION -> self.ownPosition(packet);
      case ASSIST -> self.assist(packet);
      case OWN_PET -> self.ownPet(packet);
      case INPUT -> self.input(packet);
      case ROSTER -> party.roster(order, packet);
      case MEMBER -> member(packet);
      case VITALS -> party.facts(Vitals.ID.read(packet)).vitals(order, packet);
      case PARTY_BUFFS -> party.partyBuffs(packet);
      case PLAYER, NPC -> surroundings.update(meaning, packet);
      case DESPAWN -> surroundings.despawn(packet);
      case FORCED_MOVE -> forcedMove(packet);
      case OWNER_LINK -> surroundings.link(packet);
      case CAST_BEGINS -> casts.begin(now, packet);
      case CAST_ENDS -> casts.end(packet);
      case SPELL_LANDS -> spellLands(packet);
      case ABILITY_RECASTS -> recasts.abilities(now, packet);
      case SPELL_RECAST ->
          recasts.spell(
              now,
              SpellRecast.ID.read(packet),
              SpellRecast.SPELL.readInt(packet),
              SpellRecast.SECONDS.read(packet));
      case HEARD -> chat.heard(now, packet);
      case SAID -> chat.said(now, Objects.requireNonNullElse(self.name, ""), packet);
      case TOLD -> chat.told(now, Objects.requireNonNullElse(self.name, ""), packet);
      case NOTHING -> {}
    }
  }

  private void zoneIn(Direction direction, byte[] packet) {
    if (self.id != 0 && self.id != ZoneIn.ID.read(packet)) {
      forgetCharacter();
    }
    enter(Phase.PLAYING);
    if (direction == Direction.FROM_BRIDGE) {
      phaseSince = 0; // the player was there all along: no loading screen to wait out
    }
    self.zoneIn(now, order, packet);
    party.zoneIn(now);
  }

  private void enter(Phase next) {
    phase = next;
    phaseSince = now;
    phaseTold = true;
    self.leaveZone();
    surroundings.clear();
    casts.clear();
  }

  private void forgetCharacter() {
    self = new Self();
    party = new Party();
    recasts = new Recasts(catalog);
    chat = new ChatLog();
  }

  private void forcedMove(byte[] packet) {
    long id = ForcedMove.ID.read(packet);
    Position position = ForcedMove.POSITION.readPosition(packet, ForcedMove.HEADING);
    if (id == self.id) {
      self.position = position;
    } else {
      surroundings.move(id, ForcedMove.INDEX.readInt(packet), position);
    }
  }

  private void member(byte[] packet) {
    long id = Member.ID.read(packet);
    boolean elsewhere =
        id != self.id && MemberFacts.tellsOfElsewhere(packet, 0, party.ownZone(self));
    party.facts(id).member(order, packet, elsewhere);
  }

  private void spellLands(byte[] packet) {
    casts.end(packet);
    long caster = Act.ACTOR_ID.read(packet);
    if (caster == self.id || self.id == 0) {
      recasts.spell(now, caster, Act.ARGUMENT.readInt(packet), Act.RECAST.read(packet));
    }
  }

  @Override
  public World world() {
    if (stale) {
      stale = false;
      World next = snapshot();
      world = next.equals(world) ? world : next;
    }
    return world;
  }

  @Override
  public List<Fix> fixes() {
    byte[] packet = lastPacket == null ? new byte[0] : lastPacket.bytes();
    if (lastMeaning == Meaning.OWN_POSITION) {
      return List.of(
          new Fix(
              null,
              SelfPackets.OwnPosition.POSITION.readPosition(
                  packet, SelfPackets.OwnPosition.HEADING)));
    }
    boolean sighted = lastMeaning == Meaning.NPC || lastMeaning == Meaning.PLAYER;
    return sighted
            && (Sighting.partsIn(lastMeaning, packet, 0, packet.length) & Entity.HAS_POSITION) != 0
        ? List.of(
            new Fix(Entity.ID.read(packet), Entity.POSITION.readPosition(packet, Entity.HEADING)))
        : List.of();
  }

  @Override
  public @Nullable Action ownAction() {
    return lastPacket == null ? null : OwnActions.in(lastPacket, self.id);
  }

  private World snapshot() {
    if (phaseTold && phase == Phase.LOGGED_OUT) {
      World none = World.EMPTY;
      return new World(
          phase,
          phaseSince,
          null,
          null,
          none.groups(),
          none.units(),
          null,
          null,
          none.recasts(),
          none.chat(),
          false);
    }
    casts.expire(now);
    List<Party.Seat> seats = party.seats(self.id, now);
    Units units = new Units(self, party, surroundings, casts, seats);
    Self.Cursors cursors = self.cursors;
    // A log that starts in mid-session has no login, but has a player.
    return new World(
        phaseTold || seats.isEmpty() ? phase : Phase.PLAYING,
        phaseSince,
        units.zone(),
        Ids.orNull(self.id),
        party.groups(seats, self.id),
        units.build(world.units()),
        units.targetId(),
        cursors == null ? null : Ids.orNull(cursors.subTargetId()),
        recasts.running(self.id, now),
        chat.lines(),
        cursors != null && cursors.chatLineOpen());
  }
}
