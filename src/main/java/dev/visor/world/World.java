package dev.visor.world;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one client knows at one moment. Immutable. Null means unknown, never zero or dead. Times
 * are microseconds on the feed's clock. Make one with {@link #builder}.
 *
 * @param phaseSince when the phase began
 * @param groups the player's own group first, even when alone; empty before login
 * @param units everyone known by id: group members wherever they are, and all who are nearby
 * @param recasts the timers that may still be running, by when each is ready
 * @param chat the latest lines, oldest first
 * @param chatLineOpen known only through a bridge; false otherwise
 * @param room null in a game without rooms
 * @param facts what a game tells that has no place above, by name: numbers and strings
 * @param parts each further subject that is known, by its class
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
    Map<String, Object> facts,
    Map<Class<? extends Part>, Part> parts) {

  /** As released. */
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
      boolean chatLineOpen,
      @Nullable Room room,
      Map<String, Object> facts) {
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
        room,
        facts,
        Map.of());
  }

  /** As released. */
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

  public static final World EMPTY = builder().phase(Phase.LOGGED_OUT, 0).build();

  /** Starts from a world in play of which nothing is known. */
  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    Builder builder =
        builder()
            .phase(phase, phaseSince)
            .zone(zone)
            .selfId(selfId)
            .groups(groups)
            .units(units)
            .targetId(targetId)
            .subTargetId(subTargetId)
            .recasts(recasts)
            .chat(chat)
            .chatLineOpen(chatLineOpen)
            .room(room)
            .facts(facts);
    parts.values().forEach(builder::part);
    return builder;
  }

  public World withUnits(Map<Long, Unit> others) {
    return toBuilder().units(others).build();
  }

  /** Null while the subject is unknown, and in a game that lacks it. */
  public <T extends Part> @Nullable T part(Class<T> type) {
    return type.cast(parts.get(type));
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

  /** Keeps the lists and maps that it is given, which must not change afterwards. */
  public static final class Builder {
    private final Map<Class<? extends Part>, Part> parts = new HashMap<>();
    private Phase phase = Phase.PLAYING;
    private long phaseSince;
    private @Nullable Integer zone;
    private @Nullable Long selfId;
    private List<Group> groups = List.of();
    private Map<Long, Unit> units = Map.of();
    private @Nullable Long targetId;
    private @Nullable Long subTargetId;
    private Map<Recast.Timer, Recast> recasts = Map.of();
    private List<ChatLine> chat = List.of();
    private boolean chatLineOpen;
    private @Nullable Room room;
    private Map<String, Object> facts = Map.of();

    private Builder() {}

    public Builder phase(Phase value, long since) {
      phase = value;
      phaseSince = since;
      return this;
    }

    public Builder zone(@Nullable Integer value) {
      zone = value;
      return this;
    }

    public Builder selfId(@Nullable Long value) {
      selfId = value;
      return this;
    }

    public Builder groups(List<Group> value) {
      groups = value;
      return this;
    }

    public Builder units(Map<Long, Unit> value) {
      units = value;
      return this;
    }

    public Builder targetId(@Nullable Long value) {
      targetId = value;
      return this;
    }

    public Builder subTargetId(@Nullable Long value) {
      subTargetId = value;
      return this;
    }

    public Builder recasts(Map<Recast.Timer, Recast> value) {
      recasts = value;
      return this;
    }

    public Builder chat(List<ChatLine> value) {
      chat = value;
      return this;
    }

    public Builder chatLineOpen(boolean value) {
      chatLineOpen = value;
      return this;
    }

    public Builder room(@Nullable Room value) {
      room = value;
      return this;
    }

    public Builder facts(Map<String, Object> value) {
      facts = value;
      return this;
    }

    /** Takes the place of an earlier part of the same class. */
    public Builder part(Part part) {
      parts.put(part.getClass(), part);
      return this;
    }

    public World build() {
      return new World(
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
          room,
          facts,
          Map.copyOf(parts));
    }
  }
}
