package dev.visor.world;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one client knows at one moment. Immutable. Null means unknown, never zero or dead. Times
 * are microseconds on the feed's clock.
 *
 * @param phaseSince when the phase began
 * @param groups the player's own group first, even when alone; empty before login
 * @param units everyone known by id: group members wherever they are, and all who are nearby
 * @param recasts the timers that may still be running, by when each is ready
 * @param chat the latest lines, oldest first
 * @param chatLineOpen known only through a bridge; false otherwise
 * @param room null in a game without rooms
 * @param facts what a game tells that has no place above, by name: numbers and strings
 */
public record World(
    Phase phase,
    long phaseSince,
    @Nullable Integer zone,
    @Nullable Long selfId,
    List<Group> groups,
    Map<Long, Unit> units,
    @Nullable Long targetId,
    @Nullable Long subTargetId,
    Map<Recast.Timer, Recast> recasts,
    List<ChatLine> chat,
    boolean chatLineOpen,
    @Nullable Room room,
    Map<String, Object> facts) {

  public World(
      Phase phase,
      long phaseSince,
      @Nullable Integer zone,
      @Nullable Long selfId,
      List<Group> groups,
      Map<Long, Unit> units,
      @Nullable Long targetId,
      @Nullable Long subTargetId,
      Map<Recast.Timer, Recast> recasts,
      List<ChatLine> chat,
      boolean chatLineOpen) {
    this(
        phase,
        phaseSince,
        zone,
        selfId,
        groups,
        units,
        targetId,
        subTargetId,
        recasts,
        chat,
        chatLineOpen,
        null,
        Map.of());
  }

  public enum Phase {
    LOGGED_OUT,
    ZONING,
    PLAYING
  }

  public static final World EMPTY =
      new World(
          Phase.LOGGED_OUT,
          0,
          null,
          null,
          List.of(),
          Map.of(),
          null,
          null,
          Map.of(),
          List.of(),
          false);

  public World withUnits(Map<Long, Unit> others) {
    return new World(
        phase,
        phaseSince,
        zone,
        selfId,
        groups,
        others,
        targetId,
        subTargetId,
        recasts,
        chat,
        chatLineOpen,
        room,
        facts);
  }

  public @Nullable Unit unit(@Nullable Long id) {
    return id == null ? null : units.get(id);
  }

  public @Nullable Unit self() {
    return unit(selfId);
  }

  public @Nullable Unit target() {
    return unit(targetId);
  }

  public boolean inParty() {
    return groups.stream()
        .flatMap(group -> group.members().stream())
        .anyMatch(member -> member.partyLeader() || !Long.valueOf(member.id()).equals(selfId));
  }

  public boolean inAlliance() {
    return groups.size() > 1
        || groups.stream()
            .flatMap(group -> group.members().stream())
            .anyMatch(Group.Member::allianceLeader);
  }

  public boolean inCutscene() {
    Unit self = self();
    return self != null && self.status() == Unit.Status.CUTSCENE;
  }

  /** Whether the unit is known to be in another zone than the player. */
  public boolean isElsewhere(Unit unit) {
    return unit.zone() != null && zone != null && !unit.zone().equals(zone);
  }

  /** From the player, over all three axes. */
  public @Nullable Double distanceTo(Unit unit) {
    Unit self = self();
    return self == null || self.position() == null || unit.position() == null
        ? null
        : self.position().distanceTo(unit.position());
  }
}
