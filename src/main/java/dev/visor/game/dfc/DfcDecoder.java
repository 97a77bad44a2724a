package dev.visor.game.dfc;

import dev.visor.base.Micros;
import dev.visor.game.Decoder;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.world.ChatLine;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.Resource;
import dev.visor.world.Room;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Builds the world of one Darkness Falls connection. */
final class DfcDecoder implements Decoder {
  static final int MOST_NAMES = 64;

  private static final long SELF = 1;
  private static final int CHAT_LINES = 50;
  private static final List<Group> ALONE =
      List.of(new Group(1, List.of(new Group.Member(SELF, false, false, false))));

  private final Unit.Builder self = Unit.builder(SELF, Unit.Kind.PLAYER).name("You");
  private final Set<Integer> afflictions = new TreeSet<>();
  private final Map<Code, Set<String>> sighted = new EnumMap<>(Code.class);
  private final Map<String, Object> facts = new HashMap<>();
  private final Deque<ChatLine> chat = new ArrayDeque<>();
  private Content.@Nullable Place place;
  private @Nullable Long playingSince;
  private World world = World.EMPTY;

  @Override
  public void accept(Packet packet) {
    Code code = Code.of(packet.opcode());
    if (code == null
        || code == Code.TEXT
        || (code == Code.ACTIVITY) != (packet.direction() == Direction.TO_SERVER)) {
      return;
    }
    apply(code, Content.of(code, packet.bytes()), packet.time());
    if (playingSince == null && code.isBoundary()) {
      playingSince = packet.time();
    }
    World next = playingSince == null ? world : snapshot(playingSince);
    if (!next.equals(world)) {
      world = next;
    }
  }

  @Override
  public World world() {
    return world;
  }

  private void apply(Code code, Content content, long time) {
    switch (code) {
      case HP -> self.health(pool(code, content));
      case FP -> self.mana(pool(code, content));
      case PP -> self.power(pool(code, content));
      case BLEED, DISEASE, POISON -> afflict(code, content);
      case VITALS, EXPERIENCE, IDOL -> note(code, content);
      case ROOM -> enter(content.place());
      case MONSTER, ITEM, PLAYER -> sight(code, content.text());
      case CHAT, CHAT_TEXT -> hear(new ChatLine(time, "chat", "", content.text()));
      case SEND_TEXT -> hear(new ChatLine(time, "send", "", content.text()));
      case ACTIVITY -> facts.put("last_input", time / Micros.SECOND);
      case TEXT -> {}
    }
  }

  private Resource pool(Code code, Content content) {
    note(code, content);
    Content.Amount amount = content.amount();
    return amount == null
        ? new Resource(null, null, null, code.opcode)
        : new Resource(amount.current(), amount.max(), null, code.opcode);
  }

  private void afflict(Code code, Content content) {
    note(code, content);
    if (content.text().isEmpty() || content.value().equals(0L)) {
      afflictions.remove(code.opcode);
    } else {
      afflictions.add(code.opcode);
    }
    self.effects(afflictions.stream().map(id -> new Effect(id, null)).toList());
  }

  private void note(Code code, Content content) {
    facts.put(code.name().toLowerCase(Locale.ROOT), content.value());
  }

  private void enter(Content.@Nullable Place next) {
    place = next;
    sighted.clear();
  }

  private void sight(Code kind, String name) {
    Set<String> names = sighted.computeIfAbsent(kind, unused -> new LinkedHashSet<>());
    if (!name.isEmpty()
        && names.size() < MOST_NAMES
        && names.stream().noneMatch(name::equalsIgnoreCase)) {
      names.add(name);
    }
  }

  private void hear(ChatLine line) {
    if (!line.text().isEmpty()) {
      chat.addLast(line);
    }
    if (chat.size() > CHAT_LINES) {
      chat.removeFirst();
    }
  }

  private World snapshot(long since) {
    Room room =
        place == null
            ? null
            : new Room(
                "Room " + place.id(),
                place.exits(),
                names(Code.MONSTER),
                names(Code.ITEM),
                names(Code.PLAYER));
    return World.builder()
        .phase(World.Phase.PLAYING, since)
        .selfId(SELF)
        .groups(ALONE)
        .units(Map.of(SELF, self.build()))
        .chat(List.copyOf(chat))
        .room(room)
        .facts(Map.copyOf(facts))
        .build();
  }

  private List<String> names(Code kind) {
    return List.copyOf(sighted.getOrDefault(kind, Set.of()));
  }
}
