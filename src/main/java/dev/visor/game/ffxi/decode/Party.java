package dev.visor.game.ffxi.decode;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.PackedBuffs;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Member;
import dev.visor.game.ffxi.decode.fields.PartyPackets.PartyBuffs;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Roster;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Vitals;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The party and alliance. Only the roster decides who is in; all else may come before or after. */
final class Party implements Topic.State {
  static final Topic<Party> TOPIC =
      new Topic<>(Party.class, Party::new)
          .reads(Zoning.entry(), (party, packet) -> party.zoneIn(packet.time()))
          .reads(
              Rule.fromServer(Roster.OPCODE)
                  .when(packet -> Roster.ENTRIES.countIn(packet.length) >= Party.MOST_MEMBERS)
                  .file((packet, filer) -> filer.ties.roster(packet))
                  .keep(Lifetime.UNTIL_LOGOUT)
                  .log(), // who was in the party at the time of an event
              (party, packet) -> party.roster(packet.bytes()))
          .reads(
              Rule.fromServer(Member.OPCODE, Member.SECOND_OPCODE)
                  .when(packet -> packet.read(Member.ID) != 0)
                  .file(Party::fileMember),
              (party, packet) -> party.member(packet.bytes()))
          .reads(
              Rule.fromServer(Vitals.OPCODE)
                  .when(packet -> packet.read(Vitals.ID) != 0)
                  .file(Party::fileVitals),
              (party, packet) -> party.vitals(packet.bytes()))
          .reads(
              Rule.fromServer(PartyBuffs.OPCODE)
                  .when(packet -> packet.hasAll(PartyBuffs.ENTRIES))
                  .keep(Lifetime.UNTIL_ZONE_IN),
              (party, packet) -> party.partyBuffs(packet.bytes()));

  static final int MOST_MEMBERS = 18;

  private static final int MOST_REMEMBERED = 1024;

  /** A server repeats the roster in each zone. If it does not, the party ended on the way. */
  private static final long ROSTER_WAIT = 30 * Micros.SECOND;

  record Seat(long id, int index, int flags, int zone) {
    int party() {
      return flags & Roster.PARTY_NUMBER;
    }

    boolean isTrust() {
      return !Ids.isPlayer(id) || index >= Ids.FIRST_SUMMONED_INDEX;
    }

    Group.Member asMember() {
      return new Group.Member(
          id,
          (flags & Roster.PARTY_LEADER) != 0,
          (flags & Roster.ALLIANCE_LEADER) != 0,
          (flags & (Roster.QUARTERMASTER | Roster.ALLIANCE_QUARTERMASTER)) != 0);
    }
  }

  private final Decoding decoding;
  private final Self self;
  private final Map<Long, MemberFacts> facts =
      new LinkedHashMap<>(MOST_MEMBERS, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Long, MemberFacts> eldest) {
          return size() > MOST_REMEMBERED;
        }
      };
  private final Map<Long, List<Effect>> buffs = new HashMap<>();
  private List<Seat> roster = List.of();
  private long rosterOrder;
  private long rosterLapsesAt = Micros.NEVER;

  private Party(Decoding decoding) {
    this.decoding = decoding;
    self = decoding.state(Self.class);
  }

  private static void fileMember(Borrowed packet, Filer filer) {
    boolean junk = MemberFacts.tellsOfElsewhere(packet.buffer, packet.base, filer.ties.zone());
    pin(filer, packet.read(Member.ID), !junk && packet.read(Member.LEVEL) != 0);
  }

  private static void fileVitals(Borrowed packet, Filer filer) {
    pin(
        filer,
        packet.read(Vitals.ID),
        MemberFacts.vitalsTellJobs(packet.buffer, packet.base, packet.length));
  }

  /** A packet without jobs must not supersede one that has them. Trusts stay behind. */
  private static void pin(Filer filer, long id, boolean tellsJobs) {
    filer.pin(
        tellsJobs ? 1 : 0, id, Ids.isPlayer(id) ? Lifetime.UNTIL_LOGOUT : Lifetime.UNTIL_ZONE_IN);
  }

  MemberFacts facts(long id) {
    return facts.computeIfAbsent(id, unused -> new MemberFacts());
  }

  @Nullable List<Effect> buffs(long id) {
    return buffs.get(id);
  }

  private void member(byte[] packet) {
    long id = Member.ID.read(packet);
    boolean elsewhere = id != self.id && MemberFacts.tellsOfElsewhere(packet, 0, ownZone());
    facts(id).member(decoding.order(), packet, elsewhere);
  }

  private void vitals(byte[] packet) {
    facts(Vitals.ID.read(packet)).vitals(decoding.order(), packet);
  }

  private void roster(byte[] packet) {
    Map<Long, Seat> seats = new LinkedHashMap<>();
    for (int i = 0; i < Roster.ENTRIES.countIn(packet.length); i++) {
      int at = Roster.ENTRIES.at(i);
      long id = Roster.ID.read(packet, at);
      if (id != 0 && seats.size() < MOST_MEMBERS) {
        seats.putIfAbsent(
            id,
            new Seat(
                id,
                Roster.INDEX.readInt(packet, at),
                Roster.FLAGS.readInt(packet, at),
                Roster.ZONE.readInt(packet, at)));
      }
    }
    roster = List.copyOf(seats.values());
    rosterOrder = decoding.order();
    rosterLapsesAt = Micros.NEVER;
  }

  private void partyBuffs(byte[] packet) {
    buffs.clear();
    for (int i = 0; i < PartyBuffs.ENTRIES.count(); i++) {
      int at = PartyBuffs.ENTRIES.at(i);
      List<Integer> ids = PackedBuffs.read(packet, at, PartyBuffs.BUFFS_LOW, PartyBuffs.BUFFS_HIGH);
      buffs.put(
          PartyBuffs.ID.read(packet, at), ids.stream().map(id -> new Effect(id, null)).toList());
    }
  }

  /** Trusts stay behind, and buffs are not told again until they change. */
  private void zoneIn(long time) {
    buffs.clear();
    facts.keySet().removeIf(id -> !Ids.isPlayer(id));
    roster = roster.stream().filter(seat -> !seat.isTrust()).toList();
    rosterLapsesAt = time + ROSTER_WAIT;
  }

  /** Everyone who is in, the player included even when alone. */
  List<Seat> seats(long now) {
    long selfId = self.id;
    if (selfId == 0) {
      return roster; // a log that starts in mid-session may not say who the player is
    }
    boolean holds = now < rosterLapsesAt && roster.stream().anyMatch(seat -> seat.id() == selfId);
    return holds ? roster : List.of(new Seat(selfId, 0, 0, 0));
  }

  /** A log may lack the packet that enters the zone. The player's own member packet tells too. */
  int ownZone() {
    MemberFacts own = facts(self.id);
    return own.placedOrder > self.zoneInOrder && own.zone != 0 ? own.zone : self.zone;
  }

  /** The member's zone by the latest word of it, or 0. */
  int zoneOf(Seat seat, int ownZone) {
    MemberFacts told = facts(seat.id());
    boolean toldHere = told.placedOrder > self.zoneInOrder;
    int placed = told.zone == 0 && toldHere ? ownZone : told.zone;
    return placed != 0 && (told.placedOrder > rosterOrder || seat.zone() == 0)
        ? placed
        : seat.zone();
  }

  @Override
  public void tell(World.Builder world, long now) {
    world.groups(groups(seats(now), self.id));
  }

  private List<Group> groups(List<Seat> seats, long selfId) {
    if (seats.isEmpty()) {
      return List.of();
    }
    int own =
        seats.stream().filter(seat -> seat.id() == selfId).findFirst().orElse(seats.get(0)).party();
    Map<Integer, List<Seat>> parties =
        new TreeMap<>(Comparator.comparing(party -> party == own ? -1 : party));
    for (Seat seat : seats) {
      // LandSandBoat gives trusts number 0 whatever the party's.
      parties
          .computeIfAbsent(seat.isTrust() ? own : seat.party(), unused -> new ArrayList<>())
          .add(seat);
    }
    // Private servers number the parties from 0; retail is said to start at 1.
    int first = parties.containsKey(Roster.PARTY_NUMBER) && !parties.containsKey(0) ? 0 : 1;
    return parties.entrySet().stream()
        .map(party -> new Group(party.getKey() + first, listed(party.getValue(), selfId)))
        .toList();
  }

  /** The player first, then by slot; in the roster's order while slots are missing or clash. */
  private List<Group.Member> listed(List<Seat> seats, long selfId) {
    long slots =
        seats.stream()
            .map(seat -> facts(seat.id()).slot)
            .filter(Objects::nonNull)
            .distinct()
            .count();
    Comparator<Seat> order = Comparator.comparing(seat -> seat.id() != selfId);
    if (slots == seats.size()) {
      order = order.thenComparing(seat -> Objects.requireNonNull(facts(seat.id()).slot));
    }
    return seats.stream().sorted(order).map(Seat::asMember).toList();
  }
}
