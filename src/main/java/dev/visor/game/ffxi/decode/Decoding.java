package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.packet.Packet;
import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.Event;
import dev.visor.world.Fix;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the topics of one decoder share: each other's states, and what the last packet told. */
final class Decoding {
  final Catalog catalog = new FfxiCatalog();
  final List<Event> events = new ArrayList<>();
  @Nullable Fix fix;
  @Nullable Action ownAction;

  private final Topics topics;
  private final Map<Class<?>, Topic.State> states = new LinkedHashMap<>();
  private long order;

  Decoding(Topics topics) {
    this.topics = topics;
    forgetCharacter();
  }

  /** A state may keep those of the topics above its own in the list. */
  <S> S state(Class<S> type) {
    return type.cast(Objects.requireNonNull(states.get(type), "a topic is listed too late"));
  }

  Collection<Topic.State> states() {
    return states.values();
  }

  /** Grows with each packet, to say which of two facts is the later. */
  long order() {
    return order;
  }

  /** Starts every topic afresh. */
  void forgetCharacter() {
    for (Topic<?> topic : topics.list()) {
      Topic.State state = topic.start(this);
      states.put(state.getClass(), state);
    }
  }

  /** Returns whether any topic read it. */
  boolean read(Packet packet) {
    order++;
    events.clear();
    fix = null;
    ownAction = null;
    boolean read = false;
    Borrowed seen = Borrowed.of(packet);
    for (Topics.Entry entry : topics.lookingAt(seen)) {
      read |= offer(entry.reading(), seen, packet);
    }
    for (Event event : events) {
      states().forEach(state -> state.hear(event));
    }
    return read;
  }

  private <S> boolean offer(Topic.Reading<S> reading, Borrowed seen, Packet packet) {
    if (reading.reader() == null || !reading.rule().accepts(seen)) {
      return false;
    }
    reading.reader().accept(state(reading.type()), packet);
    return true;
  }
}
