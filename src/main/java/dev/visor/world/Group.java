package dev.visor.world;

import java.util.List;

/**
 * A party, in the order in which the game lists it.
 *
 * @param number the server's number for it within an alliance or raid, from 1
 */
public record Group(int number, List<Member> members) {
  /** A place in a group. The {@link World} has a unit for each. */
  public record Member(
      long id, boolean partyLeader, boolean allianceLeader, boolean quartermaster) {}
}
