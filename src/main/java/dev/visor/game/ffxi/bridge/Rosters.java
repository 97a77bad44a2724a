package dev.visor.game.ffxi.bridge;

import dev.visor.game.ffxi.decode.fields.PartyPackets.Member;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Roster;
import dev.visor.game.ffxi.wire.SubPackets;
import java.util.ArrayList;
import java.util.List;

/** Joins the host's list of members, which may lack ids, with the server's last roster. */
final class Rosters {
  private record Seat(long id, int index, int zone) {}

  private Rosters() {}

  /** Returns the roster packet that holds, and gives members their ids where those are certain. */
  static byte[] settle(ClientState state, List<byte[]> earlier) {
    for (byte[] packet : earlier) {
      if (SubPackets.opcode(packet, 0) == Member.OPCODE && Member.LAYOUT.fits(packet.length)) {
        identifyByName(state.members, packet);
      }
    }
    for (byte[] packet : earlier) {
      if (SubPackets.opcode(packet, 0) == Roster.OPCODE && agrees(seats(packet), state.members)) {
        identifyByZone(state, seats(packet));
        return packet;
      }
    }
    return madeUp(state.members.stream().filter(member -> member.id != 0).toList());
  }

  private static void identifyByName(List<ClientState.Member> members, byte[] packet) {
    for (ClientState.Member member : members) {
      if (member.id == 0 && member.name.equals(Member.NAME.readName(packet))) {
        member.id = Member.ID.read(packet);
        // That of a member in another zone may be junk.
        member.index = Member.ZONE.read(packet) == 0 ? Member.INDEX.readInt(packet) : 0;
      }
    }
  }

  private static boolean agrees(List<Seat> seats, List<ClientState.Member> members) {
    List<Long> ids = seats.stream().map(Seat::id).toList();
    return ids.size() == members.size()
        && members.stream().allMatch(member -> member.id == 0 || ids.contains(member.id));
  }

  /** One of several in a zone stays without a name: a guess could show another's health. */
  private static void identifyByZone(ClientState state, List<Seat> seats) {
    for (ClientState.Member member : state.members) {
      List<Seat> free =
          seats.stream()
              .filter(seat -> (seat.zone() == 0 ? state.zone : seat.zone()) == member.zone)
              .filter(seat -> state.members.stream().noneMatch(other -> other.id == seat.id()))
              .toList();
      if (member.id == 0 && free.size() == 1) {
        member.id = free.get(0).id();
        member.index = free.get(0).index();
      }
    }
  }

  private static List<Seat> seats(byte[] roster) {
    List<Seat> seats = new ArrayList<>();
    for (int i = 0; i < Roster.ENTRIES.countIn(roster.length); i++) {
      int at = Roster.ENTRIES.at(i);
      long id = Roster.ID.read(roster, at);
      if (id != 0) {
        seats.add(new Seat(id, Roster.INDEX.readInt(roster, at), Roster.ZONE.readInt(roster, at)));
      }
    }
    return seats;
  }

  private static byte[] madeUp(List<ClientState.Member> members) {
    byte[] roster = Roster.LAYOUT.blank();
    for (int i = 0; i < Math.min(members.size(), Roster.ENTRIES.count()); i++) {
      ClientState.Member member = members.get(i);
      int at = Roster.ENTRIES.at(i);
      Roster.ID.write(roster, at, member.id);
      Roster.INDEX.write(roster, at, member.index);
      Roster.FLAGS.write(roster, at, member.flags);
      Roster.ZONE.write(roster, at, member.zone);
    }
    return roster;
  }
}
